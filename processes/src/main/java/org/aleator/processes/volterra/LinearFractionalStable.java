package org.aleator.processes.volterra;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.rng.sampling.distribution.StableSampler;

/**
 * Linear fractional stable motion, which has both heavy tails and memory: X(t) is proportional to ∫
 * ((t - s)₊<sup>d</sup> - (-s)₊<sup>d</sup>) dL(s) over all the past, where L is symmetric stable
 * motion and d = hurst - 1/alpha, of either sign. It needs equal steps, at most 2^24.
 *
 * <pre>{@code
 * double[] traffic = new LinearFractionalStable(1.5, 0.8, 1).sample(grid, random);
 * }</pre>
 *
 * <p>Every value and increment is stable, and the last value has its exact law. The integral is a
 * sum over six parts of each step and a few dozen parts of the past, none of it cut off. That
 * biases the scale of an increment by under 1%.
 *
 * @param alpha the tail index, in [1, 2]; with heavier tails the largest jump's rounding would
 *     swamp a path. 2 gives fractional Brownian motion of volatility √2 scale
 * @param hurst in (0, 1); 1/alpha gives independent increments
 * @param scale the scale of X(1); an increment over time t has scale × t<sup>hurst</sup>
 * @since 0.2.0
 */
public record LinearFractionalStable(double alpha, double hurst, double scale)
    implements StochasticProcess {
  /** Checks the parameters. */
  public LinearFractionalStable {
    Require.within("alpha", alpha, 1, 2);
    ProcessChecks.hurst(hurst);
    Require.positive("scale", scale);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return StableConvolution.workingBytes(grid.steps());
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.transformableStep("linear fractional stable motion", grid);
    StableConvolution convolution = new StableConvolution(alpha, hurst, grid.steps());
    double lastScale = scale * Math.pow(grid.horizon(), hurst);
    return (draws, path) ->
        convolution.fill(StableSampler.of(draws.provider(), alpha, 0)::sample, lastScale, path[0]);
  }
}
