package org.aleator.processes.scalar;

import org.aleator.processes.equations.ScalarDiffusion;

/** Rules of thumb for the longest step of a scheme that is not exact. */
final class StepLimits {
  private StepLimits() {}

  /** Returns a quarter of the time scale of something that changes at this rate. */
  static double ofRate(double rate) {
    return 0.25 / Math.abs(rate);
  }

  /** Returns the step over which neither coefficient changes much, from this value. */
  static double near(ScalarDiffusion diffusion, double value) {
    double noiseSlope = diffusion.noise(0, value) == 0 ? 0 : diffusion.noiseSlope(0, value);
    return ofRate(Math.abs(diffusion.driftSlope(0, value)) + noiseSlope * noiseSlope);
  }
}
