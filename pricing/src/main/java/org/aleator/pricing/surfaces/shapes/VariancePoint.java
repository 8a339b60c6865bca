package org.aleator.pricing.surfaces.shapes;

/**
 * The total implied variance w at one strike and maturity, with its derivatives.
 *
 * @param logMoneyness k = ln(strike / forward)
 * @param variance w
 * @param slope ∂w/∂k
 * @param curvature ∂²w/∂k²
 * @param growth ∂w/∂maturity at fixed k
 */
public record VariancePoint(
    double logMoneyness, double variance, double slope, double curvature, double growth) {
  /** Returns the point a share of the way to a later one, which lies {@code gap} years on. */
  public VariancePoint towards(VariancePoint later, double share, double gap) {
    return new VariancePoint(
        logMoneyness,
        (1 - share) * variance + share * later.variance,
        (1 - share) * slope + share * later.slope,
        (1 - share) * curvature + share * later.curvature,
        (later.variance - variance) / gap);
  }

  /**
   * Returns the implied density over the lognormal one of this variance: g of Gatheral and Jacquier
   * (2014, "Arbitrage-free SVI volatility surfaces").
   */
  public double densityRatio() {
    double tilt = 1 - logMoneyness * slope / (2 * variance);
    return tilt * tilt - slope * slope / 4 * (1 / variance + 0.25) + curvature / 2;
  }

  /** Returns d2 of Black's formula. */
  public double d2() {
    return -(logMoneyness + variance / 2) / Math.sqrt(variance);
  }
}
