package org.aleator.processes.scalar;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * A short rate that reverts faster the further it strays (Aït-Sahalia, 1996): dX = (inverse/X +
 * constant + linear X + quadratic X²) dt + noise dW. The noise, or its square, is noiseConstant +
 * noiseLinear X + noisePower X<sup>exponent</sup>.
 *
 * <pre>{@code
 * AitSahalia rate = new AitSahalia(0.05, 1e-4, 0, 0.1, -2, 0, 0, 0.5, 3, AitSahalia.Form.VARIANCE);
 * }</pre>
 *
 * <p>The Euler step is implicit in the drift's first and last terms, so it is never negative. Its
 * bias is O(step), or O(√step) if paths often reach 0, which reflects them. A path that comes to a
 * negative variance is refused.
 *
 * @param start the value at time 0, above 0
 * @param inverse at least 0, to push away from 0
 * @param constant the drift's constant term
 * @param linear the drift's coefficient of X
 * @param quadratic at most 0, to pull large values down
 * @param noiseConstant at least 0
 * @param noiseLinear of either sign
 * @param noisePower at least 0
 * @param exponent above 0
 * @param form what the last four parameters describe
 * @since 0.2.0
 */
public record AitSahalia(
    double start,
    double inverse,
    double constant,
    double linear,
    double quadratic,
    double noiseConstant,
    double noiseLinear,
    double noisePower,
    double exponent,
    Form form)
    implements ScalarDiffusion {
  /** The steps of the path without noise along which {@link #longestStep} looks. */
  private static final int PROBES = 64;

  /** What the noise's parameters describe. */
  public enum Form {
    /** The square of the coefficient of dW, as in the paper. */
    VARIANCE,
    /** That coefficient itself. */
    NOISE
  }

  /** Checks the parameters. */
  public AitSahalia {
    Require.positive("start", start);
    Require.nonNegative("inverse", inverse);
    Require.finite("constant", constant);
    Require.finite("linear", linear);
    Require.finite("quadratic", quadratic);
    Require.check(quadratic <= 0, "quadratic", "be at most 0", quadratic);
    Require.nonNegative("noiseConstant", noiseConstant);
    Require.finite("noiseLinear", noiseLinear);
    Require.nonNegative("noisePower", noisePower);
    Require.positive("exponent", exponent);
    Objects.requireNonNull(form, "form");
  }

  @Override
  public double drift(double time, double value) {
    return (inverse == 0 ? 0 : inverse / value) + constant + value * (linear + quadratic * value);
  }

  @Override
  public double noise(double time, double value) {
    double sum = noiseConstant + noiseLinear * value + noisePower * Math.pow(value, exponent);
    if (form == Form.VARIANCE && sum < 0) {
      throw new IllegalArgumentException(
          "the variance is " + sum + " at the value " + value + "; choose a larger noiseLinear");
    }
    return form == Form.VARIANCE ? Math.sqrt(sum) : sum;
  }

  @Override
  public Boundary boundary() {
    return Boundary.reflecting(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double step(double time, double dt, double value, double increment) {
    // The next value y solves damping y² - explicit y - push = 0.
    double explicit = value + (constant + linear * value) * dt + noise(time, value) * increment;
    double damping = 1 - quadratic * value * dt;
    double push = inverse * dt;
    double root = Math.sqrt(explicit * explicit + 4 * damping * push);
    return explicit >= 0 ? (explicit + root) / (2 * damping) : 2 * push / (root - explicit);
  }

  @Override
  public double longestStep(double horizon) {
    double longest = Double.POSITIVE_INFINITY;
    double value = start;
    for (int i = 0; i < PROBES && Double.isFinite(value); i++) {
      longest = Math.min(longest, StepLimits.near(this, value));
      value = step(0, horizon / PROBES, value, 0);
    }
    return longest;
  }
}
