package org.aleator.series.diagnosis;

/**
 * What a {@link Diagnosis} found that a model should have. Later releases may add more.
 *
 * @since 0.2.0
 */
public enum Trait {
  /** Nothing shows that the series returns to a level or a line. */
  UNIT_ROOT,
  /** It is stationary around a straight line, but not around a level. */
  TREND,
  /** It reverts, but too slowly for the KPSS test, as with long memory or a shift in level. */
  SLOW_REVERSION,
  /** Its values are autocorrelated, or its changes are if it has a unit root or a trend. */
  AUTOCORRELATION,
  /** Large shocks follow large shocks. */
  VOLATILITY_CLUSTERS,
  /** Volatility responds differently to falls and rises. */
  LEVERAGE,
  /** Its shocks are not normal, and have heavier tails. */
  HEAVY_TAILS,
  /** Its mean or its autoregression changes at some time. */
  BREAK,
  /** Some combination of the series is stationary, though none is by itself. */
  COINTEGRATION,
  /** One series helps to forecast another. */
  CAUSALITY
}
