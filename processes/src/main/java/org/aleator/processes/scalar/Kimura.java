package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * The share of a gene in a population (Kimura, 1962): dX = selection X (1 - X) dt + volatility √(X
 * (1 - X)) dW. It stays at 0 once the gene is lost, and at 1 once it is fixed.
 *
 * <pre>{@code
 * boolean fixed = new Kimura(0.3, 0.5, 0.5).samplePath(grid, random).last() == 1;
 * }</pre>
 *
 * <p>Milstein's steps leave a bias of O(step).
 *
 * @param start the share at time 0, in [0, 1]
 * @param selection the gene's advantage, of either sign
 * @param volatility the scale of the noise
 * @since 0.2.0
 */
public record Kimura(double start, double selection, double volatility) implements ScalarDiffusion {
  /** Checks the parameters. */
  public Kimura {
    Require.within("start", start, 0, 1);
    Require.finite("selection", selection);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public double drift(double time, double value) {
    return selection * value * (1 - value);
  }

  @Override
  public double noise(double time, double value) {
    return volatility * Math.sqrt(value * (1 - value));
  }

  @Override
  public double noiseSlope(double time, double value) {
    return volatility == 0 ? 0 : volatility * (0.5 - value) / Math.sqrt(value * (1 - value));
  }

  @Override
  public Boundary boundary() {
    return Boundary.absorbing(0, 1);
  }

  @Override
  public double longestStep(double horizon) {
    double room = Math.min(start, 1 - start);
    return room == 0
        ? Double.POSITIVE_INFINITY
        : StepLimits.ofRate(Math.abs(selection) + volatility * volatility / room);
  }
}
