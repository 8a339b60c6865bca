package org.aleator.processes.catalogue;

import java.util.List;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.DynamicSabr;
import org.aleator.processes.volatility.HestonKou;
import org.aleator.processes.volatility.HestonStochasticCorrelation;
import org.aleator.processes.volatility.MultiAssetHeston;
import org.aleator.processes.volatility.MultifactorHeston;

/** The catalogue's prices whose volatility has several factors, periods or assets. */
final class FactorPriceFamily {
  private static final Bounds CORRELATION = Bounds.closed(-1, 1);
  private static final String EXACT_MEAN = "exact mean; bias O(step)";

  static final List<ProcessType> TYPES = List.of(
      new ProcessType(
          "multifactor-heston",
          "Price with several independent heston variances; two make double Heston",
          "as heston, for each factor",
          p -> new MultifactorHeston(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.list("variances", Bounds.NON_NEGATIVE, 0.02, 0.02),
              p.list("reversions", Bounds.NON_NEGATIVE, 2, 0.3),
              p.list("meanVariances", Bounds.NON_NEGATIVE, 0.02, 0.02),
              p.list("volOfVols", Bounds.NON_NEGATIVE, 0.35, 0.2),
              p.list("correlations", CORRELATION, -0.8, -0.3))),
      new ProcessType(
          "heston-kou",
          "Heston price with kou's jumps",
          "as heston, with exact jumps",
          p -> new HestonKou(
              VolatilityFamily.heston(p),
              p.nonNegative("intensity", 3),
              p.within("upChance", 0.3, 0, 1),
              p.number("upRate", 25, Bounds.above(1)),
              p.positive("downRate", 10))),
      new ProcessType(
          "multi-asset-heston",
          "Several heston prices, with correlations among all prices and variances",
          "as heston for each asset; their dependence has bias O(step)",
          p -> new MultiAssetHeston(
              p.list("starts", Bounds.POSITIVE, 100, 50),
              p.list("drifts", Bounds.FINITE, 0.05, 0.05),
              p.list("variances", Bounds.NON_NEGATIVE, 0.04, 0.09),
              p.list("reversions", Bounds.NON_NEGATIVE, 1.5, 1),
              p.list("meanVariances", Bounds.NON_NEGATIVE, 0.04, 0.09),
              p.list("volOfVols", Bounds.NON_NEGATIVE, 0.5, 0.4),
              p.list("correlations", CORRELATION, 0.5, -0.7, -0.25, -0.35, -0.5, 0.175))),
      new ProcessType(
          "bergomi",
          "Bergomi price, whose log variance is an ou process",
          EXACT_MEAN,
          p -> new Bergomi(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("variance", 0.04),
              p.nonNegative("volOfVol", 1.2),
              p.nonNegative("reversion", 1),
              p.within("correlation", -0.7, -1, 1))),
      new ProcessType(
          "dynamic-sabr",
          "shifted-sabr forward whose parameters change at given times",
          EXACT_MEAN,
          p -> new DynamicSabr(
              p.number("start", 0.05),
              p.positive("volatility", 0.04),
              p.list("changes", Bounds.POSITIVE, 0.5),
              p.list("elasticities", Bounds.closed(0, 1), 0.5, 0.5),
              p.list("volOfVols", Bounds.NON_NEGATIVE, 0.6, 0.3),
              p.list("correlations", CORRELATION, -0.5, -0.2),
              p.nonNegative("shift", 0))),
      new ProcessType(
          "heston-stochastic-correlation",
          "Heston price whose correlation reverts to a mean",
          EXACT_MEAN,
          p -> new HestonStochasticCorrelation(
              VolatilityFamily.heston(p),
              p.nonNegative("correlationReversion", 1),
              p.number("meanCorrelation", -0.5, Bounds.open(-1, 1)),
              p.nonNegative("correlationVolatility", 0.5))));

  private FactorPriceFamily() {}
}
