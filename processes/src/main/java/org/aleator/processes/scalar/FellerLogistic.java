package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * A population with logistic growth and the noise of births and deaths (Lambert, 2005): dX = growth
 * X (capacity - X) dt + volatility √X dW. It stays at 0 once it dies out.
 *
 * <pre>{@code
 * boolean extinct = new FellerLogistic(1, 1, 1, 0.5).samplePath(grid, random).last() == 0;
 * }</pre>
 *
 * <p>Milstein's steps leave a bias of O(step).
 *
 * @param start the value at time 0, at least 0
 * @param growth the strength of the drift, at least 0
 * @param capacity the size at which growth stops, at least 0
 * @param volatility the scale of the noise
 * @since 0.2.0
 */
public record FellerLogistic(double start, double growth, double capacity, double volatility)
    implements ScalarDiffusion {
  /** Checks the parameters. */
  public FellerLogistic {
    Require.nonNegative("start", start);
    Require.nonNegative("growth", growth);
    Require.nonNegative("capacity", capacity);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public double drift(double time, double value) {
    return growth * value * (capacity - value);
  }

  @Override
  public double noise(double time, double value) {
    return volatility * Math.sqrt(value);
  }

  @Override
  public double noiseSlope(double time, double value) {
    return volatility == 0 ? 0 : volatility / (2 * Math.sqrt(value));
  }

  @Override
  public Boundary boundary() {
    return Boundary.absorbing(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double longestStep(double horizon) {
    return start == 0
        ? Double.POSITIVE_INFINITY
        : StepLimits.ofRate(
            growth * Math.max(capacity, 2 * start - capacity) + volatility * volatility / start);
  }
}
