package org.aleator.processes.catalogue;

import java.util.List;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.rates.DuffieKan;
import org.aleator.processes.rates.HeathJarrowMorton;
import org.aleator.processes.rates.LiborMarketModel;
import org.aleator.processes.rates.QuadraticGaussian;
import org.aleator.processes.rates.TwoFactorCir;
import org.aleator.processes.rates.WuZhang;

/** The catalogue's rates with several factors, and its models of the forward curve. */
final class RateFamily {
  static final List<ProcessType> TYPES = List.of(
      ProcessType.exact(
          "two-factor-cir",
          "Short rate: two independent cir factors and a shift",
          p -> new TwoFactorCir(
              cir(p.nested("first"), 0.02, 0.8, 0.02, 0.1),
              cir(p.nested("second"), 0.01, 0.1, 0.02, 0.05),
              curve(p.nested("shift"), 0))),
      ProcessType.exact(
          "quadratic-gaussian",
          "Short rate that is quadratic in independent ou factors",
          p -> new QuadraticGaussian(
              p.list("starts", Bounds.FINITE, 0.15),
              p.list("reversions", Bounds.NON_NEGATIVE, 0.5),
              p.list("means", Bounds.FINITE, 0.18),
              p.list("volatilities", Bounds.NON_NEGATIVE, 0.05),
              p.list("linear", Bounds.FINITE, 0),
              p.list("quadratic", Bounds.FINITE, 1),
              curve(p.nested("shift"), 0))),
      new ProcessType(
          "duffie-kan",
          "Duffie-Kan affine short rate with a second factor, and optional jumps",
          "Euler; bias O(step)",
          p -> new DuffieKan(
              equation(p.nested("rate"), new DuffieKan.Equation(0.03, 0, -0.5, 0.25, 0.05, 0)),
              equation(p.nested("factor"), new DuffieKan.Equation(0.06, 0.021, 0, -0.3, 0.1, 1)),
              p.number("offset", 0),
              p.within("correlation", 0.3, -1, 1),
              p.nonNegative("intensity", 0),
              new NormalJumps(p.number("jumpMean", 0), p.nonNegative("jumpDeviation", 0.005)))),
      ProcessType.exact(
          "hjm",
          "Gaussian Heath-Jarrow-Morton forward rates, one for each tenor",
          p -> new HeathJarrowMorton(
              p.list("tenors", Bounds.NON_NEGATIVE, 0, 1, 10),
              p.list("volatilities", Bounds.NON_NEGATIVE, 0.01),
              p.list("slopes", Bounds.FINITE, 0.004),
              p.list("decays", Bounds.NON_NEGATIVE, 0.5),
              curve(p, 0.03))),
      new ProcessType(
          "libor-market",
          "LIBOR market model: lognormal forward rates under the spot measure",
          "predictor-corrector in logarithms; bias O(step)",
          RateFamily::libor),
      new ProcessType(
          "wu-zhang",
          "libor-market with one cir multiplier of the variances",
          "as libor-market; bias O(step)",
          p -> new WuZhang(
              libor(p),
              cir(p.nested("multiplier"), 1, 1, 1, 1.2),
              p.list("leverages", Bounds.closed(-1, 1), -0.3))));

  private RateFamily() {}

  private static CoxIngersollRoss cir(
      ParameterReader p, double start, double reversion, double mean, double volatility) {
    return new CoxIngersollRoss(
        p.nonNegative("start", start),
        p.nonNegative("reversion", reversion),
        p.nonNegative("mean", mean),
        p.nonNegative("volatility", volatility));
  }

  private static ForwardCurve curve(ParameterReader p, double level) {
    return new ForwardCurve(
        p.list("maturities", Bounds.FINITE, 0), p.list("forwards", Bounds.FINITE, level));
  }

  private static DuffieKan.Equation equation(ParameterReader p, DuffieKan.Equation usual) {
    return new DuffieKan.Equation(
        p.number("start", usual.start()),
        p.number("constant", usual.constant()),
        p.number("onRate", usual.onRate()),
        p.number("onFactor", usual.onFactor()),
        p.nonNegative("volatility", usual.volatility()),
        p.number("weight", usual.weight()));
  }

  private static LiborMarketModel libor(ParameterReader p) {
    return new LiborMarketModel(
        p.positive("accrual", 1),
        p.list("forwards", Bounds.POSITIVE, 0.03, 0.032, 0.034, 0.035),
        p.list("volatilities", Bounds.NON_NEGATIVE, 0.2),
        p.list("correlations", Bounds.closed(-1, 1), 0.8));
  }
}
