package org.aleator.pricing.formulas;

import static org.aleator.numerics.functions.StandardNormal.density;
import static org.aleator.numerics.functions.StandardNormal.mills;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.Exp;

/**
 * A log return that moves as a Brownian motion from 0, between two barriers of which one may be
 * infinitely far away. Probabilities come from the method of images.
 *
 * <p>At a low volatility an image's weight overflows while its tail underflows, so the two are
 * always combined in one exponent.
 *
 * @param mean the mean at maturity
 * @param deviation the standard deviation at maturity, above 0
 * @param lower the barrier below 0
 * @param upper the barrier above 0
 */
record WatchedReturn(double mean, double deviation, double lower, double upper) {
  /** A path stays in a corridor narrower than this many deviations with probability below 1e-19. */
  private static final double NARROW = 1.0 / 3;

  /** An image further away than this many deviations adds less than 1e-21. */
  private static final double REACH = 10;

  /** Returns the law under which outcomes are weighted by the price. */
  WatchedReturn weighted() {
    return new WatchedReturn(mean + deviation * deviation, deviation, lower, upper);
  }

  /** Returns the probability of ending in an interval, having touched a barrier or not. */
  double probability(boolean touched, double from, double to) {
    double low = Math.max(from, lower);
    double high = Math.min(to, upper);
    double inside = image(0, low, high);
    double returned = upper - lower < NARROW * deviation ? inside : returned(low, high);
    return touched
        ? image(0, from, Math.min(to, lower)) + returned + image(0, Math.max(from, upper), to)
        : Math.max(0, inside - returned);
  }

  /** Returns the probability of touching a barrier and then ending in an interval between them. */
  private double returned(double from, double to) {
    double sum = image(2 * upper, from, to) + image(2 * lower, from, to);
    double period = 2 * (upper - lower);
    for (int n = 1; Double.isFinite(period) && (n - 1) * period < REACH * deviation; n++) {
      double shift = n * period;
      sum += image(2 * upper + shift, from, to) - image(shift, from, to);
      sum += image(2 * lower - shift, from, to) - image(-shift, from, to);
    }
    return sum;
  }

  /** Returns the weighted mass in an interval of a path that starts from {@code source}. */
  private double image(double source, double from, double to) {
    if (from >= to || Double.isInfinite(source)) {
      return 0;
    }
    double centre = source + mean;
    if (centre > from && centre < to) {
      return Exp.of(source * mean / (deviation * deviation))
          - tail(source, from)
          - tail(source, to);
    }
    return Math.abs(tail(source, from) - tail(source, to));
  }

  /** Returns an image's weighted mass beyond a level, on the side away from its centre. */
  private double tail(double source, double level) {
    if (Double.isInfinite(level)) {
      return 0;
    }
    return density((level - mean) / deviation)
        * Exp.of(source * (level - source / 2) / (deviation * deviation))
        * mills(Math.abs(level - source - mean) / deviation);
  }

  /**
   * Returns today's value of 1 paid when the only barrier is touched, if that is before maturity.
   *
   * @param interest rate × maturity
   */
  double paymentAtTouch(double interest) {
    boolean up = Double.isFinite(upper);
    double distance = (up ? upper : -lower) / deviation;
    double drift = (up ? mean : -mean) / deviation;
    double scale = Exp.of(-interest) * density(distance - drift);
    double square = drift * drift + 2 * interest;
    double root = Math.sqrt(Math.abs(square));
    if (square < 0) {
      // A negative rate makes the root imaginary, and the two Mills' ratios below conjugate.
      DoubleUnaryOperator realPart = u -> Exp.of(-u * (distance + u / 2)) * Math.cos(root * u);
      double end = Math.min(REACH, REACH * REACH / 2 / distance);
      return 2 * scale * Quadrature.integrate("the rebate", realPart, 0, end, 1e-16);
    }
    if (root <= distance) {
      return scale * (mills(distance - root) + mills(distance + root));
    }
    double decay = drift > 0 ? 2 * interest / (root + drift) : root - drift;
    return Exp.of(-distance * decay) + scale * (mills(root + distance) - mills(root - distance));
  }
}
