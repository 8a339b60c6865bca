package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.noise.ColouredNoise;
import org.aleator.processes.noise.Kernel;
import org.aleator.processes.noise.PowerLawNoise;

/** The catalogue's noises. */
final class NoiseFamily {
  static final List<ProcessType> TYPES = List.of(
      new ProcessType(
          "coloured",
          "Smooth noise of autocovariance scale^2 exp(-(lag/correlation time)^2/2)",
          "sparse convolution; exact covariance, excess kurtosis 0.4/density",
          p -> new ColouredNoise(
              p.nonNegative("scale", 1),
              p.positive("correlationTime", 0.05),
              p.integer("density", 30, 1, 10_000),
              Kernel.GAUSSIAN)),
      exact(
          "power-law",
          "1/f^exponent noise: 0 is white, 1 pink and 2 brown",
          p -> new PowerLawNoise(p.within("exponent", 1, -2, 3), p.nonNegative("scale", 1))));

  private NoiseFamily() {}
}
