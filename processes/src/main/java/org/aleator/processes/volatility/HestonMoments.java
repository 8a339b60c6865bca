package org.aleator.processes.volatility;

import org.aleator.processes.MomentRange;

/**
 * Finds which moments of Heston's price are finite, from the times at which they explode (Andersen
 * and Piterbarg 2007, "Moment explosions in stochastic volatility models").
 */
final class HestonMoments {
  /** A moment of this order that is still finite is taken to mean that all are. */
  private static final double GREATEST_ORDER = 1e100;

  private HestonMoments() {}

  static MomentRange range(Heston model, double time) {
    boolean neverMoves = model.variance() == 0 && model.reversion() * model.meanVariance() == 0;
    if (model.volOfVol() == 0 || neverMoves) {
      return MomentRange.ALL;
    }
    return new MomentRange(-reach(model, time, 0, -1), 1 + reach(model, time, 1, 1));
  }

  /** Returns how far from 0 or 1 the moments stay finite. Those further out explode sooner. */
  private static double reach(Heston model, double time, double edge, double direction) {
    double finite = 1 / GREATEST_ORDER;
    double infinite = GREATEST_ORDER;
    if (explosionTime(model, edge + direction * infinite) > time) {
      return Double.POSITIVE_INFINITY;
    }
    while (infinite > finite * (1 + 1e-14)) {
      double middle = Math.sqrt(finite * infinite);
      if (explosionTime(model, edge + direction * middle) > time) {
        finite = middle;
      } else {
        infinite = middle;
      }
    }
    return finite;
  }

  private static double explosionTime(Heston model, double p) {
    double kappa = model.reversion();
    double xi = model.volOfVol();
    double rho = model.correlation();
    double b = kappa - rho * xi * p;
    double square = kappa * kappa + xi * p * (xi - 2 * kappa * rho - (1 - rho * rho) * xi * p);
    double d = Math.sqrt(Math.abs(square));
    if (square < 0) {
      return 2 * Math.atan2(d, -b) / d;
    } else if (b >= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return d == 0 ? -2 / b : Math.log1p(2 * d * (d - b) / (xi * xi * p * (p - 1))) / d;
  }
}
