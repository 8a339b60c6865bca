package org.aleator.pricing.surrogates;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.aleator.numerics.functions.Exp;

/**
 * Three hidden layers of 30 exponential linear units, as in Horvath, Muguruza and Tomas (2021,
 * "Deep learning volatility"). Its outputs are the exponentials of a last, linear layer.
 */
final class Perceptron {
  private static final int WIDTH = 30;

  /** {@code [layer][unit][input]}. A unit's last weight is its bias. Only training changes them. */
  final double[][][] layers;

  /** Takes the weights from a source, in the order of {@link #layers}. */
  Perceptron(int inputs, DoubleSupplier weights) {
    layers = new double[][][] {
      new double[WIDTH][inputs + 1],
      new double[WIDTH][WIDTH + 1],
      new double[WIDTH][WIDTH + 1],
      new double[SurfaceGrid.POINTS][WIDTH + 1]
    };
    for (double[][] layer : layers) {
      for (double[] unit : layer) {
        Arrays.setAll(unit, i -> weights.getAsDouble());
      }
    }
  }

  double[] weights() {
    return Arrays.stream(layers)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  double[] outputs(double[] inputs) {
    return activations(new double[][] {inputs})[layers.length][0];
  }

  /**
   * Returns the gradient, shaped like {@link #layers}, of half the mean over the samples of their
   * sums of squared errors.
   */
  double[][][] gradient(double[][] inputs, double[][] targets) {
    double[][][] activations = activations(inputs);
    double[][] slopes = activations[layers.length];
    for (int sample = 0; sample < inputs.length; sample++) {
      for (int unit = 0; unit < slopes[sample].length; unit++) {
        slopes[sample][unit] *= (slopes[sample][unit] - targets[sample][unit]) / inputs.length;
      }
    }
    double[][][] gradient = new double[layers.length][][];
    for (int layer = layers.length - 1; layer >= 0; layer--) {
      gradient[layer] = Matrices.times(Matrices.transpose(slopes), activations[layer]);
      if (layer > 0) {
        slopes = slopesBefore(layers[layer], activations[layer], slopes);
      }
    }
    return gradient;
  }

  /** Carries the loss's slopes in a layer's sums back to the sums of the layer before. */
  private static double[][] slopesBefore(double[][] layer, double[][] inputs, double[][] slopes) {
    double[][] before =
        Matrices.timesTransposed(slopes, Arrays.copyOf(Matrices.transpose(layer), WIDTH));
    for (int sample = 0; sample < before.length; sample++) {
      for (int unit = 0; unit < WIDTH; unit++) {
        before[sample][unit] *= Math.min(inputs[sample][unit], 0) + 1;
      }
    }
    return before;
  }

  /** Returns what enters each layer, with a last 1 for the bias, and then the outputs. */
  private double[][][] activations(double[][] inputs) {
    double[][][] activations = new double[layers.length + 1][][];
    double[][] values = inputs;
    for (int layer = 0; layer < layers.length; layer++) {
      activations[layer] = Arrays.stream(values).map(Perceptron::withOne).toArray(double[][]::new);
      values = Matrices.timesTransposed(activations[layer], layers[layer]);
      boolean last = layer == layers.length - 1;
      for (double[] sums : values) {
        for (int unit = 0; unit < sums.length; unit++) {
          sums[unit] = last ? Exp.of(sums[unit]) : elu(sums[unit]);
        }
      }
    }
    activations[layers.length] = values;
    return activations;
  }

  /** Has no branch, which would be mispredicted half of the time. */
  private static double elu(double x) {
    return Math.max(x, 0) + Exp.of(Math.min(x, 0)) - 1;
  }

  private static double[] withOne(double[] values) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = 1;
    return longer;
  }
}
