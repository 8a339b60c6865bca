package org.aleator.pricing.formulas;

import org.aleator.numerics.Require;
import org.aleator.pricing.market.MultiAssetMarket;

/** Two prices on a future date, and the correlation of their logarithms. */
record LognormalPair(LognormalPrice first, LognormalPrice second, double correlation) {
  static LognormalPair of(MultiAssetMarket market, double time) {
    Require.check(
        market.size() == 2, "for this formula, the number of assets", "be 2", market.size());
    return new LognormalPair(
        LognormalPrice.of(market.asset(0), time),
        LognormalPrice.of(market.asset(1), time),
        market.correlation(0, 1));
  }

  LognormalPair swapped() {
    return new LognormalPair(second, first, correlation);
  }

  /** Returns the standard deviation of ln(first / second), without cancellation. */
  double ratioDeviation() {
    double gap = first.deviation() - second.deviation();
    return Math.sqrt(gap * gap + 2 * (1 - correlation) * first.deviation() * second.deviation());
  }
}
