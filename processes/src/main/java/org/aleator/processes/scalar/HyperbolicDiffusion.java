package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * The diffusion whose stationary law is hyperbolic (Barndorff-Nielsen, 1978): dX = ½ volatility²
 * (skew - steepness Y/√(scale² + Y²)) dt + volatility dW, where Y = X - location. That law's
 * density is proportional to exp(skew Y - steepness √(scale² + Y²)), if steepness exceeds |skew|.
 *
 * <pre>{@code
 * double[] path = new HyperbolicDiffusion(0, 0.5, 2, 1, 0, 1).sample(grid, random);
 * }</pre>
 *
 * <p>Heun's steps leave a bias of O(step²), or O(step) while volatility √step exceeds the scale.
 *
 * @param start the value at time 0
 * @param skew the tilt of the law
 * @param steepness the decay rate of its tails, at least 0
 * @param scale the width of its peak, above 0
 * @param location where that peak is without skew
 * @param volatility the scale of the noise
 * @since 0.2.0
 */
public record HyperbolicDiffusion(
    double start, double skew, double steepness, double scale, double location, double volatility)
    implements ScalarDiffusion {
  /** Checks the parameters. */
  public HyperbolicDiffusion {
    Require.finite("start", start);
    Require.finite("skew", skew);
    Require.nonNegative("steepness", steepness);
    Require.positive("scale", scale);
    Require.finite("location", location);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public double drift(double time, double value) {
    double gap = value - location;
    return volatility * volatility / 2 * (skew - steepness * gap / Math.hypot(scale, gap));
  }

  @Override
  public double noise(double time, double value) {
    return volatility;
  }

  @Override
  public double step(double time, double dt, double value, double increment) {
    double drift = drift(time, value);
    double guess = value + drift * dt + volatility * increment;
    return guess + (drift(time + dt, guess) - drift) * dt / 2;
  }

  @Override
  public double longestStep(double horizon) {
    // Once the peak is narrow, the tails set the time scale.
    return StepLimits.ofRate(
        volatility * volatility / 2 * steepness * Math.min(1 / scale, 2 * steepness));
  }
}
