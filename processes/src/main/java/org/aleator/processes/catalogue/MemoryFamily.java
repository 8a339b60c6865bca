package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.fields.PoweredExponential;
import org.aleator.processes.fields.StationaryGaussian;
import org.aleator.processes.volterra.LinearFractionalStable;
import org.aleator.processes.volterra.RoughBates;
import org.aleator.processes.volterra.RoughGbm;
import org.aleator.processes.volterra.RoughHeston;
import org.aleator.processes.volterra.RoughOu;
import org.aleator.processes.volterra.VolterraKernel;
import org.aleator.processes.volterra.VolterraProcess;

/** The catalogue's Volterra processes, and others whose next step depends on much of the past. */
final class MemoryFamily {
  private static final String HYBRID =
      "hybrid scheme; each value has its exact law, and covariances err by under 0.1% of a step's variance";
  private static final String IMPLICIT =
      "implicit in the integrated variance; exact forward; bias O(step)";

  static final List<ProcessType> TYPES = List.of(
      new ProcessType(
          "volterra",
          "Integral of noise against the kernel u^(hurst - 1/2) exp(-decay u)/Gamma(hurst + 1/2)",
          HYBRID,
          p -> new VolterraProcess(
              new VolterraKernel(p.hurst(0.1), p.nonNegative("decay", 0)),
              p.nonNegative("volatility", 1))),
      new ProcessType(
          "rough-ou",
          "Ornstein-Uhlenbeck process driven by the volterra process with no decay",
          HYBRID,
          p -> new RoughOu(
              p.number("start", 0),
              p.nonNegative("reversion", 1),
              p.number("mean", 0),
              p.nonNegative("volatility", 0.3),
              p.hurst(0.1))),
      new ProcessType(
          "rough-gbm",
          "Lognormal price driven by the volterra process with no decay",
          HYBRID,
          p -> new RoughGbm(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.2),
              p.hurst(0.3))),
      new ProcessType(
          "rough-heston",
          "Rough Heston price, whose variance remembers its past through a fractional kernel",
          IMPLICIT,
          MemoryFamily::roughHeston),
      new ProcessType(
          "rough-bates",
          "Rough Bates price: rough-heston with merton's jumps",
          IMPLICIT,
          p ->
              new RoughBates(roughHeston(p), p.nonNegative("intensity", 1), JumpFamily.crashes(p))),
      new ProcessType(
          "lfsm",
          "Linear fractional stable motion, with heavy tails and memory",
          "weighted sum over the whole past; scales of increments err by under 1%",
          p -> new LinearFractionalStable(
              p.within("alpha", 1.5, 1, 2), p.hurst(0.8), p.positive("scale", 1))),
      exact(
          "stationary-gaussian",
          "Gaussian process of covariance deviation^2 exp(-(lag/correlationTime)^exponent)",
          p -> new StationaryGaussian(
              p.number("mean", 0),
              new PoweredExponential(
                  p.nonNegative("deviation", 1),
                  p.positive("correlationTime", 0.2),
                  p.number("exponent", 1.5, new Bounds(0, false, 2, true))))));

  private MemoryFamily() {}

  private static RoughHeston roughHeston(ParameterReader p) {
    return new RoughHeston(
        p.positive("start", 100),
        p.number("drift", 0.05),
        p.nonNegative("variance", 0.04),
        p.nonNegative("reversion", 0.3),
        p.nonNegative("meanVariance", 0.04),
        p.nonNegative("volOfVol", 0.3),
        p.within("correlation", -0.7, -1, 1),
        p.number("hurst", 0.1, new Bounds(0, false, 0.5, true)));
  }
}
