package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.jump.AlphaStable;
import org.aleator.processes.jump.CompoundPoisson;
import org.aleator.processes.jump.GammaSubordinator;
import org.aleator.processes.jump.Hawkes;
import org.aleator.processes.jump.InverseGaussianSubordinator;
import org.aleator.processes.jump.Kou;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalInverseGaussian;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.jump.PoissonProcess;
import org.aleator.processes.jump.VarianceGamma;

/** The catalogue's point processes, Lévy processes and prices with jumps. */
final class JumpFamily {
  static final List<ProcessType> TYPES = List.of(
      exact(
          "poisson",
          "Poisson count of events",
          p -> new PoissonProcess(p.nonNegative("intensity", 10))),
      exact(
          "compound-poisson",
          "Running total of normal jumps at Poisson times",
          p -> new CompoundPoisson(p.nonNegative("intensity", 10), jumps(p, 0, 1))),
      exact(
          "hawkes",
          "Self-exciting count: each event adds excitation to the intensity",
          p -> new Hawkes(
              p.positive("baseline", 10), p.nonNegative("excitation", 5), p.positive("decay", 8))),
      exact(
          "merton",
          "Merton price: gbm with normal jumps in its logarithm",
          p -> new Merton(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.15),
              p.nonNegative("intensity", 1),
              crashes(p))),
      exact(
          "kou",
          "Kou price: gbm with exponential jumps, of mean 1/rate, in its logarithm",
          p -> new Kou(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.16),
              p.nonNegative("intensity", 1),
              p.within("upChance", 0.4, 0, 1),
              p.number("upRate", 10, Bounds.above(1)),
              p.positive("downRate", 5))),
      exact(
          "variance-gamma",
          "Price whose logarithm is Brownian motion on a gamma clock",
          p -> new VarianceGamma(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.12),
              p.number("skew", -0.14),
              p.positive("clockVariance", 0.2))),
      exact(
          "nig",
          "Price whose logarithm is Brownian motion on an inverse Gaussian clock",
          p -> new NormalInverseGaussian(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.2),
              p.number("skew", -0.1),
              p.positive("clockVariance", 0.3))),
      exact(
          "gamma",
          "Gamma subordinator, with this mean and variance at time 1",
          p -> new GammaSubordinator(p.positive("mean", 1), p.positive("variance", 0.2))),
      exact(
          "inverse-gaussian",
          "Inverse Gaussian subordinator, with this mean and variance at time 1",
          p -> new InverseGaussianSubordinator(p.positive("mean", 1), p.positive("variance", 0.2))),
      exact(
          "alpha-stable",
          "Stable Levy motion, in the S1 parameters",
          p -> new AlphaStable(
              p.number("alpha", 1.5, new Bounds(0, false, 2, true)),
              p.within("skewness", 0, -1, 1),
              p.positive("scale", 1),
              p.number("drift", 0))));

  private JumpFamily() {}

  static NormalJumps crashes(ParameterReader p) {
    return jumps(p, -0.1, 0.15);
  }

  private static NormalJumps jumps(ParameterReader p, double mean, double deviation) {
    return new NormalJumps(p.number("jumpMean", mean), p.nonNegative("jumpDeviation", deviation));
  }
}
