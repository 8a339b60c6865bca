package org.aleator.processes.catalogue;

import java.util.List;
import org.aleator.processes.volatility.Bates;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.NormalSabr;
import org.aleator.processes.volatility.RoughBergomi;
import org.aleator.processes.volatility.Sabr;
import org.aleator.processes.volatility.ShiftedSabr;

/** The catalogue's prices with stochastic volatility. */
final class VolatilityFamily {
  private static final String QE =
      "quadratic-exponential; small bias, and a warning for steps that are too long";

  static final List<ProcessType> TYPES = List.of(
      new ProcessType(
          "heston", "Heston price, whose variance is a cir process", QE, VolatilityFamily::heston),
      new ProcessType(
          "bates",
          "Bates price: heston with merton's jumps",
          QE,
          p -> new Bates(heston(p), p.nonNegative("intensity", 1), JumpFamily.crashes(p))),
      new ProcessType(
          "sabr",
          "SABR forward: dF = a F^elasticity dW, with a lognormal volatility a",
          "Euler, absorbed at 0; bias O(step), more if paths often reach 0",
          p -> new Sabr(
              p.positive("start", 0.05),
              p.positive("volatility", 0.04),
              p.within("elasticity", 0.5, 0, 1),
              p.nonNegative("volOfVol", 0.4),
              p.within("correlation", -0.3, -1, 1))),
      new ProcessType(
          "shifted-sabr",
          "Shifted SABR forward: sabr for F + shift, under a scheme that keeps the mean",
          "exact mean, absorbed at -shift; bias O(step)",
          p -> new ShiftedSabr(
              p.number("start", 0.05),
              p.positive("volatility", 0.04),
              p.within("elasticity", 0.5, 0, 1),
              p.nonNegative("volOfVol", 0.4),
              p.within("correlation", -0.3, -1, 1),
              p.nonNegative("shift", 0))),
      new ProcessType(
          "normal-sabr",
          "Normal SABR forward of either sign: dF = a dW, with a lognormal volatility a",
          "exact mean; bias O(step)",
          p -> new NormalSabr(
              p.number("start", 0.01),
              p.positive("volatility", 0.008),
              p.nonNegative("volOfVol", 0.4),
              p.within("correlation", -0.3, -1, 1))),
      new ProcessType(
          "rough-bergomi",
          "Rough Bergomi price, whose log variance is fractional",
          "hybrid scheme; bias falls slowly, so use hundreds of steps",
          p -> new RoughBergomi(
              p.positive("start", 100),
              p.number("drift", 0),
              p.nonNegative("variance", 0.055),
              p.nonNegative("volOfVol", 1.9),
              p.hurst(0.07),
              p.within("correlation", -0.9, -1, 1))));

  private VolatilityFamily() {}

  static Heston heston(ParameterReader p) {
    return new Heston(
        p.positive("start", 100),
        p.number("drift", 0.05),
        p.nonNegative("variance", 0.04),
        p.nonNegative("reversion", 1.5),
        p.nonNegative("meanVariance", 0.04),
        p.nonNegative("volOfVol", 0.5),
        p.within("correlation", -0.7, -1, 1));
  }
}
