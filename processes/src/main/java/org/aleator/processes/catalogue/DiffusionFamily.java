package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.diffusion.AveragedCkls;
import org.aleator.processes.diffusion.Ckls;
import org.aleator.processes.diffusion.ConstantElasticity;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.diffusion.HoLee;
import org.aleator.processes.diffusion.HullWhite;
import org.aleator.processes.diffusion.IntegratedHullWhite;
import org.aleator.processes.diffusion.Jacobi;
import org.aleator.processes.diffusion.ThreeHalves;
import org.aleator.processes.diffusion.TwoFactorGaussian;
import org.aleator.processes.diffusion.Vasicek;

/** The catalogue's diffusions and short rates. */
final class DiffusionFamily {
  static final List<ProcessType> TYPES = List.of(
      exact(
          "gbm",
          "Geometric Brownian motion: dS = drift S dt + volatility S dW",
          p -> new GeometricBrownianMotion(
              p.positive("start", 100), p.number("drift", 0.05), p.nonNegative("volatility", 0.2))),
      exact(
          "cir",
          "Cox-Ingersoll-Ross: dX = reversion (mean - X) dt + volatility sqrt(X) dW",
          p -> new CoxIngersollRoss(
              p.nonNegative("start", 0.03),
              p.nonNegative("reversion", 0.5),
              p.nonNegative("mean", 0.04),
              p.nonNegative("volatility", 0.1))),
      exact(
          "cev",
          "Constant elasticity: dS = drift S dt + volatility S^elasticity dW",
          p -> new ConstantElasticity(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 2),
              p.number("elasticity", 0.5))),
      new ProcessType(
          "ckls",
          "CKLS rate: dX = reversion (mean - X) dt + volatility X^elasticity dW",
          "gamma steps; exact mean, variance biased by O(step)",
          p -> new Ckls(
              p.nonNegative("start", 0.03),
              p.nonNegative("reversion", 0.5),
              p.nonNegative("mean", 0.04),
              p.nonNegative("volatility", 1.2),
              p.number("elasticity", 1.5, Bounds.atLeast(0.5)))),
      new ProcessType(
          "averaged-ckls",
          "CKLS rate under a scheme for long steps and starts near 0",
          "gamma steps; exact mean, variance exact at elasticity 0.5 and else biased by O(step)",
          p -> new AveragedCkls(
              p.nonNegative("start", 0.03),
              p.nonNegative("reversion", 0.5),
              p.nonNegative("mean", 0.04),
              p.nonNegative("volatility", 1.2),
              p.number("elasticity", 1.5, Bounds.atLeast(0.5)))),
      new ProcessType(
          "jacobi",
          "Jacobi: dX = reversion (mean - X) dt + volatility sqrt(X (1 - X)) dW",
          "beta steps; exact mean and covariance, higher moments biased",
          p -> new Jacobi(
              p.within("start", 0.5, 0, 1),
              p.nonNegative("reversion", 2),
              p.within("mean", 0.3, 0, 1),
              p.nonNegative("volatility", 0.5))),
      exact(
          "three-halves",
          "3/2 model: dX = reversion X (mean - X) dt + volatility X^1.5 dW",
          p -> new ThreeHalves(
              p.positive("start", 0.04),
              p.nonNegative("reversion", 20),
              p.nonNegative("mean", 0.05),
              p.nonNegative("volatility", 3))),
      exact(
          "vasicek",
          "Vasicek rate: dr = reversion (mean - r) dt + volatility dW",
          p -> new Vasicek(
              p.number("start", 0.03),
              p.nonNegative("reversion", 0.5),
              p.number("mean", 0.04),
              p.nonNegative("volatility", 0.01))),
      exact(
          "hull-white",
          "Hull-White rate, fitted to the forward rates at the maturities",
          DiffusionFamily::hullWhite),
      exact(
          "integrated-hull-white",
          "Hull-White rate with its integral, which discounts along the path",
          p -> new IntegratedHullWhite(hullWhite(p))),
      exact(
          "ho-lee",
          "Ho-Lee rate, fitted to the forward rates at the maturities",
          p -> new HoLee(p.nonNegative("volatility", 0.01), curve(p))),
      exact(
          "g2",
          "G2++ rate: two correlated Gaussian factors, fitted to the forward rates",
          p -> new TwoFactorGaussian(
              p.nonNegative("firstReversion", 0.5),
              p.nonNegative("firstVolatility", 0.01),
              p.nonNegative("secondReversion", 0.05),
              p.nonNegative("secondVolatility", 0.008),
              p.within("correlation", -0.7, -1, 1),
              curve(p))));

  private DiffusionFamily() {}

  private static HullWhite hullWhite(ParameterReader p) {
    return new HullWhite(
        p.nonNegative("reversion", 0.1), p.nonNegative("volatility", 0.01), curve(p));
  }

  private static ForwardCurve curve(ParameterReader p) {
    return new ForwardCurve(
        p.list("maturities", Bounds.FINITE, 0), p.list("forwards", Bounds.FINITE, 0.03));
  }
}
