package org.aleator.processes.catalogue;

import java.util.List;
import org.aleator.processes.correlation.BoundedCorrelation;
import org.aleator.processes.correlation.TengCorrelation;
import org.aleator.processes.equations.Increments;
import org.aleator.processes.gaussian.ComplexFou;
import org.aleator.processes.gaussian.CorrelatedFbm;
import org.aleator.processes.gaussian.FractionalJacobi;
import org.aleator.processes.scalar.AitSahalia;
import org.aleator.processes.scalar.FastSlowOu;
import org.aleator.processes.scalar.FellerLogistic;
import org.aleator.processes.scalar.Gompertz;
import org.aleator.processes.scalar.HyperbolicDiffusion;
import org.aleator.processes.scalar.Kimura;
import org.aleator.processes.scalar.Pearson;
import org.aleator.processes.scalar.QuadraticDrift;
import org.aleator.processes.scalar.RadialOu;
import org.aleator.processes.scalar.TermStructureGbm;

/** The catalogue's nonlinear diffusions, correlations, and further fractional processes. */
final class EquationFamily {
  private static final Bounds CORRELATION = Bounds.open(-1, 1);

  static final List<ProcessType> TYPES = List.of(
      new ProcessType(
          "ait-sahalia",
          "Short rate with drift inverse/X + constant + linear X + quadratic X^2",
          "implicit Euler, never negative; bias O(step)",
          p -> new AitSahalia(
              p.positive("start", 0.05),
              p.nonNegative("inverse", 1e-4),
              p.number("constant", 0),
              p.number("linear", 0.1),
              p.number("quadratic", -2, Bounds.closed(Double.NEGATIVE_INFINITY, 0)),
              p.nonNegative("noiseConstant", 0),
              p.number("noiseLinear", 0),
              p.nonNegative("noisePower", 0.5),
              p.positive("exponent", 3),
              p.choice("form", AitSahalia.Form.VARIANCE))),
      new ProcessType(
          "quadratic-drift",
          "Logistic growth: dX = (constant + linear X + quadratic X^2) dt + volatility X dW",
          "splitting into exact parts; bias O(step^2)",
          p -> new QuadraticDrift(
              p.number("start", 0.5),
              p.number("constant", 0),
              p.number("linear", 1),
              p.number("quadratic", -1),
              p.nonNegative("volatility", 0.2))),
      new ProcessType(
          "feller-logistic",
          "Population: dX = growth X (capacity - X) dt + volatility sqrt(X) dW",
          "Milstein, absorbed at 0; bias O(step)",
          p -> new FellerLogistic(
              p.nonNegative("start", 0.5),
              p.nonNegative("growth", 1),
              p.nonNegative("capacity", 1),
              p.nonNegative("volatility", 0.3))),
      new ProcessType(
          "kimura",
          "Gene frequency: dX = selection X (1 - X) dt + volatility sqrt(X (1 - X)) dW",
          "Milstein, absorbed at 0 and 1; bias O(step)",
          p -> new Kimura(
              p.within("start", 0.5, 0, 1),
              p.number("selection", 0.5),
              p.nonNegative("volatility", 0.3))),
      new ProcessType(
          "pearson",
          "Mean reversion with variance 2 reversion (quadratic X^2 + linear X + constant)",
          "Euler with exact decay; bias O(step)",
          p -> new Pearson(
              p.number("start", 0),
              p.nonNegative("reversion", 1),
              p.number("mean", 0),
              p.number("quadratic", 0.25),
              p.number("linear", 0),
              p.number("constant", 1))),
      new ProcessType(
          "hyperbolic",
          "Diffusion whose stationary law is hyperbolic",
          "Heun; bias O(step^2)",
          p -> new HyperbolicDiffusion(
              p.number("start", 0),
              p.number("skew", 0),
              p.nonNegative("steepness", 2),
              p.positive("scale", 1),
              p.number("location", 0),
              p.nonNegative("volatility", 1))),
      ProcessType.exact(
          "gompertz",
          "Gompertz growth: dX = (growth - reversion ln X) X dt + volatility X dW",
          p -> new Gompertz(
              p.positive("start", 1),
              p.number("growth", 1),
              p.nonNegative("reversion", 0.5),
              p.nonNegative("volatility", 0.2))),
      ProcessType.exact(
          "radial-ou",
          "Radial Ornstein-Uhlenbeck: dX = (repulsion/X - X) dt + volatility dW",
          p -> new RadialOu(
              p.nonNegative("start", 1),
              p.nonNegative("repulsion", 1),
              p.nonNegative("volatility", 0.5))),
      ProcessType.exact(
          "term-structure-gbm",
          "gbm whose volatility moves to the next in its list at each time in changes",
          p -> new TermStructureGbm(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.list("changes", Bounds.POSITIVE, 0.5),
              p.list("volatilities", Bounds.NON_NEGATIVE, 0.2, 0.3))),
      ProcessType.exact(
          "fast-slow-ou",
          "A slow ou with noise epsilon, and a fast one with time scale epsilon",
          p -> new FastSlowOu(
              p.number("slowStart", 0),
              p.number("fastStart", 0),
              p.nonNegative("reversion", 1),
              p.number("slowMean", 0),
              p.number("fastMean", 0),
              p.positive("epsilon", 0.1))),
      new ProcessType(
          "complex-fou",
          "Damped rotation in the plane, driven by fbm",
          "exponential Euler; exact mean; variance biased by O(step) unless hurst is 0.5",
          p -> new ComplexFou(
              p.number("realStart", 1),
              p.number("imaginaryStart", 0),
              p.nonNegative("reversion", 1),
              p.number("frequency", 1),
              p.nonNegative("variance", 1),
              p.hurst(0.7))),
      new ProcessType(
          "fractional-jacobi",
          "jacobi driven by fbm (Stratonovich)",
          "splitting in arcsin sqrt(X); bias O(step) away from 0 and 1",
          p -> new FractionalJacobi(
              p.within("start", 0.5, 0, 1),
              p.nonNegative("reversion", 1),
              p.within("mean", 0.5, 0, 1),
              p.nonNegative("volatility", 0.4),
              p.hurst(0.7))),
      ProcessType.exact(
          "correlated-fbm",
          "Fractional Brownian motions; correlations above the diagonal, row by row",
          EquationFamily::correlatedFbm),
      ProcessType.exact(
          "correlated-fgn",
          "The change of correlated-fbm over the step that ends at each time",
          p -> new Increments(correlatedFbm(p))),
      new ProcessType(
          "bounded-correlation",
          "Correlation that reverts to a level: a jacobi, or the tanh or arctangent of an ou",
          "as jacobi for that shape; the others have no bias",
          p -> new BoundedCorrelation(
              p.number("start", 0, CORRELATION),
              p.nonNegative("reversion", 1),
              p.number("level", 0.5, CORRELATION),
              p.nonNegative("volatility", 0.5),
              p.choice("shape", BoundedCorrelation.Shape.JACOBI))),
      new ProcessType(
          "teng-correlation",
          "Correlation tanh X, where dX = reversion (mean - tanh X) dt + volatility dW",
          "Heun; bias O(step^2)",
          p -> new TengCorrelation(
              p.number("start", 0, CORRELATION),
              p.nonNegative("reversion", 1),
              p.number("mean", 0.5, CORRELATION),
              p.nonNegative("volatility", 0.5))));

  private EquationFamily() {}

  private static CorrelatedFbm correlatedFbm(ParameterReader p) {
    return new CorrelatedFbm(
        p.hurst(0.7),
        p.list("volatilities", Bounds.NON_NEGATIVE, 1, 1),
        p.list("correlations", Bounds.closed(-1, 1), 0.5));
  }
}
