package org.aleator.pricing.surrogates;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.aleator.generators.Generator;

/** Fits a perceptron's weights to samples, by least squares on random batches. */
final class NetworkFit {
  private static final int BATCH = 256;
  private static final double PEAK_RATE = 0.04;
  private static final double WARM_UP_STEPS = 200;
  private static final double FIRST_WEIGHT_SIZE = 0.3;

  /** The untrained network's output, a typical volatility. */
  private static final double FIRST_OUTPUT = 0.3;

  private NetworkFit() {}

  /** Returns the fitted perceptron, and tells {@code progress} the share of the steps done. */
  static Perceptron fit(
      double[][] inputs, double[][] targets, int steps, Generator random, DoubleConsumer progress) {
    Perceptron perceptron =
        new Perceptron(inputs[0].length, () -> FIRST_WEIGHT_SIZE * random.nextGaussian());
    for (double[] unit : perceptron.layers[perceptron.layers.length - 1]) {
      Arrays.fill(unit, 0);
      unit[unit.length - 1] = StrictMath.log(FIRST_OUTPUT);
    }
    List<LayerDescent> descents =
        Arrays.stream(perceptron.layers).map(LayerDescent::new).toList();
    double[][] batchInputs = new double[BATCH][];
    double[][] batchTargets = new double[BATCH][];
    for (int step = 0; step < steps; step++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the training was interrupted");
      }
      for (int i = 0; i < BATCH; i++) {
        int sample = random.nextInt(inputs.length);
        batchInputs[i] = inputs[sample];
        batchTargets[i] = targets[sample];
      }
      double[][][] gradient = perceptron.gradient(batchInputs, batchTargets);
      double left = 1 - (double) step / steps;
      double rate = PEAK_RATE * Math.min(1, (step + 1) / WARM_UP_STEPS) * left;
      for (int layer = 0; layer < gradient.length; layer++) {
        descents.get(layer).step(gradient[layer], rate);
      }
      progress.accept((step + 1.0) / steps);
    }
    return perceptron;
  }
}
