package org.aleator.processes.volterra;

import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;

/**
 * The Gaussian process volatility × ∫ K(t - s) dW(s), from 0 to t. With the fractional kernel it is
 * Riemann-Liouville fractional Brownian motion. It needs equal steps, at most 2^24.
 *
 * <pre>{@code
 * double[] rough = new VolterraProcess(VolterraKernel.fractional(0.1), 1).sample(grid, random);
 * }</pre>
 *
 * <p>Each value has its exact law, however long the steps. The covariance of two values errs by
 * less than 0.1% of the variance after one step.
 *
 * @param kernel K
 * @param volatility the size of the noise
 * @since 0.2.0
 */
public record VolterraProcess(VolterraKernel kernel, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public VolterraProcess {
    Objects.requireNonNull(kernel, "kernel");
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return GaussianConvolution.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    GaussianConvolution noise = convolution(grid);
    return (draws, path) -> noise.fill(draws, path[0]);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  GaussianConvolution convolution(TimeGrid grid) {
    return new GaussianConvolution(
        kernel.hurst(), kernel.decay(), x -> Math.exp(-x), volatility, grid);
  }
}
