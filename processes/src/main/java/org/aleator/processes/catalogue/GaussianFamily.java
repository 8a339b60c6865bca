package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.gaussian.BrownianBridge;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.gaussian.CorrelatedBrownianMotion;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalCoxIngersollRoss;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.processes.gaussian.FractionalGeometricBrownianMotion;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;

/** The catalogue's Brownian and fractional Brownian motion, and the processes built on them. */
final class GaussianFamily {
  static final List<ProcessType> TYPES = List.of(
      exact(
          "bm",
          "Brownian motion: dX = drift dt + volatility dW",
          p -> new BrownianMotion(
              p.number("start", 0), p.number("drift", 0), p.nonNegative("volatility", 1))),
      exact(
          "bridge",
          "Brownian motion tied to reach end at the horizon",
          p -> new BrownianBridge(
              p.number("start", 0), p.number("end", 0), p.nonNegative("volatility", 1))),
      exact(
          "correlated-bm",
          "Brownian motions; correlations above the diagonal, row by row",
          p -> new CorrelatedBrownianMotion(
              p.list("volatilities", Bounds.NON_NEGATIVE, 1, 1),
              p.list("correlations", Bounds.closed(-1, 1), 0.5))),
      exact(
          "fgn",
          "Fractional Gaussian noise: the increments of fbm",
          p -> new FractionalGaussianNoise(p.hurst(0.7), p.nonNegative("volatility", 1))),
      exact(
          "fbm",
          "Fractional Brownian motion, of variance volatility^2 t^(2 hurst)",
          p -> new FractionalBrownianMotion(p.hurst(0.7), p.nonNegative("volatility", 1))),
      exact(
          "ou",
          "Ornstein-Uhlenbeck: dX = reversion (mean - X) dt + volatility dW",
          p -> new OrnsteinUhlenbeck(
              p.number("start", 0),
              p.nonNegative("reversion", 1),
              p.number("mean", 0),
              p.nonNegative("volatility", 1))),
      new ProcessType(
          "fou",
          "Fractional Ornstein-Uhlenbeck: ou driven by fbm",
          "exponential Euler; variance low unless reversion * step << 1",
          p -> new FractionalOrnsteinUhlenbeck(
              p.number("start", 0),
              p.nonNegative("reversion", 1),
              p.number("mean", 0),
              p.nonNegative("volatility", 1),
              p.hurst(0.7))),
      exact(
          "fgbm",
          "Fractional geometric Brownian motion: a lognormal price driven by fbm",
          p -> new FractionalGeometricBrownianMotion(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.2),
              p.hurst(0.7))),
      new ProcessType(
          "fcir",
          "Fractional Cox-Ingersoll-Ross: cir driven by fbm (Stratonovich)",
          "implicit Euler on sqrt(X); bias falls with the step",
          p -> new FractionalCoxIngersollRoss(
              p.nonNegative("start", 0.03),
              p.nonNegative("reversion", 0.5),
              p.nonNegative("mean", 0.04),
              p.nonNegative("volatility", 0.1),
              p.hurst(0.7))));

  private GaussianFamily() {}
}
