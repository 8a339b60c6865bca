package org.aleator.pricing.market;

import java.util.Arrays;

/** Hagan and West's method (2006, Interpolation methods for curve construction), unameliorated. */
final class MonotoneConvex {
  private MonotoneConvex() {}

  /** Returns a forward rate whose mean is {@code means[i]} over the period that ends at time i. */
  static PiecewiseForwards through(double[] times, double[] means) {
    double[] knots = ratesAtKnots(times, means);
    PiecewiseForwards.Builder curve = new PiecewiseForwards.Builder();
    for (int i = 0; i < times.length; i++) {
      addPeriod(curve, i == 0 ? 0 : times[i - 1], times[i], means[i], knots[i], knots[i + 1]);
    }
    return curve.thenFlat(knots[times.length]);
  }

  private static double[] ratesAtKnots(double[] times, double[] means) {
    int last = times.length;
    double[] rates = new double[last + 1];
    Arrays.fill(rates, means[0]);
    for (int i = 1; i < last; i++) {
      double from = i == 1 ? 0 : times[i - 2];
      double share = (times[i - 1] - from) / (times[i] - from);
      rates[i] = means[i - 1] + share * (means[i] - means[i - 1]);
    }
    rates[0] = means[0] - (rates[1] - means[0]) / 2;
    rates[last] = means[last - 1] - (rates[last - 1] - means[last - 1]) / 2;
    if (Arrays.stream(means).allMatch(mean -> mean >= 0)) {
      // Within these limits no parabola dips below 0.
      for (int i = 0; i <= last; i++) {
        double most = 2 * Math.min(means[Math.max(0, i - 1)], means[Math.min(i, last - 1)]);
        rates[i] = Math.max(0, Math.min(rates[i], most));
      }
    }
    return rates;
  }

  private static void addPeriod(
      PiecewiseForwards.Builder curve,
      double from,
      double to,
      double mean,
      double left,
      double right) {
    double g0 = left - mean;
    double g1 = right - mean;
    // Where one parabola would not be monotone, two meet at a vertex, at the share eta.
    double eta;
    double vertex;
    if (g0 == 0 || g1 == 0) {
      curve.add(to, mean, 0, 0);
      return;
    } else if ((g0 > 0) == (g1 > 0)) {
      eta = g1 / (g0 + g1);
      vertex = mean - g0 * eta;
    } else if (Math.abs(g1) > 2 * Math.abs(g0)) {
      eta = (g1 + 2 * g0) / (g1 - g0);
      vertex = left;
    } else if (Math.abs(g0) > 2 * Math.abs(g1)) {
      eta = 3 * g1 / (g1 - g0);
      vertex = right;
    } else {
      curve.add(to, left, -4 * g0 - 2 * g1, 3 * (g0 + g1));
      return;
    }
    curve.add(Math.min(to, from + eta * (to - from)), left, 2 * (vertex - left), left - vertex);
    curve.add(to, vertex, 0, right - vertex);
  }
}
