package org.aleator.pricing.formulas;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Require;

/** A function's values at five evenly spaced points, and the derivatives that they give at one. */
final class Stencil {
  private static final int POINTS = 5;

  /** Twelve times the weights of the first derivative, at each of the points. */
  private static final int[][] SLOPE = {
    {-25, 48, -36, 16, -3},
    {-3, -10, 18, -6, 1},
    {1, -8, 0, 8, -1},
    {-1, 6, -18, 10, 3},
    {3, -16, 36, -48, 25}
  };

  /** The same for the second derivative. */
  private static final int[][] CURVATURE = {
    {35, -104, 114, -56, 11},
    {11, -20, 6, 4, -1},
    {-1, 16, -30, 16, -1},
    {-1, 4, 6, -20, 11},
    {11, -56, 114, -104, 35}
  };

  private static final int[] TWICE_THIRD_DIFFERENCE = {-1, 2, 0, -2, 1};
  private static final int[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};

  /** A smooth function's differences shrink by at least this factor every two orders. */
  private static final double SMOOTH = 1e-3;

  private static final int ATTEMPTS = 5;
  private static final int SHRINK = 8;

  /** An argument's value, and the interval that the points must stay in. */
  record Axis(String name, double at, double low, double high) {
    /**
     * Shrinks the step until the function is smooth across the points.
     *
     * @param value the function's value here
     * @param noise a change in it that is too small to count
     */
    Stencil fit(DoubleUnaryOperator function, double value, double firstStep, double noise) {
      return search(function, value, firstStep, noise).orElseThrow(this::rough);
    }

    /** The same, but at a kink it takes the points above, or else those below. */
    Stencil fitEitherSide(
        DoubleUnaryOperator function, double value, double firstStep, double noise) {
      return search(function, value, firstStep, noise)
          .or(() -> new Axis(name, at, at, high).search(function, value, firstStep, noise))
          .or(() -> new Axis(name, at, low, at).search(function, value, firstStep, noise))
          .orElseThrow(this::rough);
    }

    private Optional<Stencil> search(
        DoubleUnaryOperator function, double value, double firstStep, double noise) {
      double step = Math.min(firstStep, (high - low) / (POINTS + 1));
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        Stencil stencil = new Stencil(this, step, function, value);
        if (stencil.isSmooth(noise)) {
          return Optional.of(stencil);
        }
        step /= SHRINK;
      }
      return Optional.empty();
    }

    private IllegalArgumentException rough() {
      return new IllegalArgumentException("the price has no Greeks by differences, since it jumps, "
          + "has a kink or is noisy near " + name + " " + Require.plain(at));
    }
  }

  private final double at;
  private final double step;

  /** Which of the points the derivatives are taken at: the middle one, unless a limit is near. */
  private final int place;

  /** The values less that at {@link #place}, so that a constant has derivatives of exactly 0. */
  private final double[] changes = new double[POINTS];

  private Stencil(Axis axis, double step, DoubleUnaryOperator function, double value) {
    this.at = axis.at();
    this.step = step;
    int index = POINTS / 2;
    while (at - index * step < axis.low()) {
      index--;
    }
    while (at + (POINTS - 1 - index) * step > axis.high()) {
      index++;
    }
    place = index;
    for (int i = 0; i < POINTS; i++) {
      changes[i] = i == place ? 0 : function.applyAsDouble(at + (i - place) * step) - value;
    }
  }

  double slope() {
    return sum(SLOPE[place]) / (12 * step);
  }

  double curvature() {
    return sum(CURVATURE[place]) / (12 * step) / step;
  }

  /** Returns the first derivative of another function, from the same points. */
  double slopeOf(DoubleUnaryOperator function) {
    double first = function.applyAsDouble(at - place * step);
    double sum = 0;
    for (int i = 1; i < POINTS; i++) {
      if (SLOPE[place][i] != 0) {
        sum += SLOPE[place][i] * (function.applyAsDouble(at + (i - place) * step) - first);
      }
    }
    return sum / (12 * step);
  }

  /** The fourth difference shows a kink at the middle point, but only the third shows a jump. */
  private boolean isSmooth(double noise) {
    double first = Math.abs(slope()) * step;
    double second = Math.abs(curvature()) * step * step;
    double third = Math.abs(sum(TWICE_THIRD_DIFFERENCE)) / 2;
    return third <= SMOOTH * first + Math.sqrt(SMOOTH) * second + noise
        && Math.abs(sum(FOURTH_DIFFERENCE)) <= SMOOTH * second + noise;
  }

  private double sum(int[] weights) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += weights[i] * changes[i];
    }
    return sum;
  }
}
