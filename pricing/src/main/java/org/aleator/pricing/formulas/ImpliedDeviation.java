package org.aleator.pricing.formulas;

import static org.aleator.numerics.functions.StandardNormal.PEAK;
import static org.aleator.numerics.functions.StandardNormal.ROOT_TWO;
import static org.aleator.numerics.functions.StandardNormal.mills;
import static org.aleator.numerics.functions.StandardNormal.millsSlope;

import org.apache.commons.numbers.gamma.InverseErf;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * Finds volatility × √maturity from an option's time value.
 *
 * <p>As in Jäckel, "Let's be rational" (2015), Householder's method of order four is applied to the
 * logarithm of the distance from the nearer bound, written with Mills' ratios so that nothing
 * cancels or underflows. It starts from a lower bound that is exact at the money, after Choi, Huh
 * and Su, "Tighter uniform bounds for Black-Scholes implied volatility", and takes two or three
 * steps.
 */
final class ImpliedDeviation {
  /** A relative step this small leaves an error near its fourth power, which is below rounding. */
  private static final double LAST_STEP = 5e-5;

  /** A share whose square is lost in rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MAX_STEPS = 12;

  private ImpliedDeviation() {}

  /**
   * Inverts Black's formula.
   *
   * @param above the price less its lower bound, which is positive
   * @param below the upper bound less the price, which is positive
   */
  static double lognormal(double forward, double strike, double above, double below) {
    double low = Math.min(forward, strike);
    double high = Math.max(forward, strike);
    double range = above + below;
    double share = above / range;
    if (low == high && share < NEGLIGIBLE) {
      return share / PEAK;
    }
    double x = LognormalPrice.logRatio(high, low);
    double near = share * (low / high);
    double gap = (high - low) / high;
    double divisor = 2 * near + gap;
    double probability = share * (1 + near) / divisor;
    double z = probability < Double.MIN_NORMAL
        ? -farQuantile(above, range * divisor)
        : quantile(
            probability,
            (2 * share * near + gap * (2 * share - 1)) / divisor,
            below / range * (near + gap) / divisor);
    double root = Math.sqrt(z * z + 2 * x);
    double s = z > 0 ? z + root : 2 * x / (root - z);
    boolean fromBelow = above <= below;
    for (int i = 0; i < MAX_STEPS; i++) {
      double h = x / s;
      double t = s / 2;
      double step = fromBelow
          ? step(h, t, s, s * millsSlope(h, t), above, range)
          : step(h, t, s, -mills(t - h) - mills(t + h), below, range);
      s += s * step;
      if (Math.abs(step) * Math.max(1, s) < LAST_STEP) {
        return s;
      }
    }
    throw unconverged();
  }

  /** Inverts Bachelier's formula, given |forward - strike| and a positive time value. */
  static double normal(double distance, double timeValue) {
    if (distance <= NEGLIGIBLE * timeValue) {
      return (timeValue + distance / 2) / PEAK;
    }
    double share = timeValue / distance;
    double probability = share / (2 * share + 1);
    double s = probability < Double.MIN_NORMAL
        ? 1 / farQuantile(timeValue, distance)
        : -1 / quantile(probability, -1 / (2 * share + 1), 1 - probability);
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = step(1 / s, 0, s, s * millsSlope(1 / s), timeValue, distance);
      s += s * step;
      if (Math.abs(step) < LAST_STEP) {
        return s * distance;
      }
    }
    throw unconverged();
  }

  /**
   * Returns the relative change of s that brings φ(h - t) |ratio| to target / unit.
   *
   * @param ratio that function divided by its derivative in s
   */
  private static double step(
      double h, double t, double s, double ratio, double target, double unit) {
    double size = PEAK * Math.abs(ratio);
    double quotient = size * (unit / target);
    double logarithm = Double.isFinite(quotient)
        ? Math.log(quotient)
        : Math.log(size) + Math.log(unit) - Math.log(target);
    double slope = s / ratio;
    double newton = ((h - t) * (h - t) / 2 - logarithm) / slope;
    // The logarithm's second and third derivatives over its first, in units of s.
    double bend = h * h - t * t;
    double second = bend - slope;
    double third = second * (second - slope) - 3 * h * h - t * t;
    return newton * (1 + newton * second / 2) / (1 + newton * (second + newton * third / 6));
  }

  /** Returns Φ⁻¹(p) from whichever of p, 2p - 1 and 1 - p holds the most digits. */
  private static double quantile(double p, double centred, double complement) {
    if (Math.abs(centred) < 0.5) {
      return ROOT_TWO * InverseErf.value(centred);
    }
    return centred < 0
        ? -ROOT_TWO * InverseErfc.value(2 * p)
        : ROOT_TWO * InverseErfc.value(2 * complement);
  }

  /** Returns roughly -Φ⁻¹(a / b), for a ratio that underflows. */
  private static double farQuantile(double a, double b) {
    return Math.sqrt(2 * (Math.log(b) - Math.log(a)));
  }

  private static IllegalArgumentException unconverged() {
    return new IllegalArgumentException(
        "the implied volatility does not converge, since the price, "
            + "forward and strike are too near the limits of a double; state them in another unit");
  }
}
