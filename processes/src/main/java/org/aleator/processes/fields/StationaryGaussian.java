package org.aleator.processes.fields;

import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;

/**
 * The stationary Gaussian process with any covariance, by the circulant embedding of Wood and Chan
 * (1994). Exact, on equal steps, up to 2^24 of them: no covariance errs by more than 1e-10 of the
 * variance.
 *
 * <pre>{@code
 * double[] waves = new StationaryGaussian(0, lag -> Math.exp(-lag) * Math.cos(5 * lag)).sample(grid, random);
 * }</pre>
 *
 * <p>The covariance is wrapped round a circle of twice the horizon or more. If that has negative
 * eigenvalues, the circle doubles, up to 16 times its size or 2^17 points if that is more, and
 * {@link #workingBytes} grows with it. If none will do, the grid is refused.
 *
 * @param mean the mean of every value
 * @param covariance the covariance at each lag
 * @since 0.2.0
 */
public record StationaryGaussian(double mean, Covariance covariance) implements StochasticProcess {
  /** Checks the parameters. */
  public StationaryGaussian {
    Require.finite("mean", mean);
    Objects.requireNonNull(covariance, "covariance");
    Require.nonNegative("the covariance at lag 0", covariance.at(0));
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CovarianceCircle.workingBytes(covariance, grid);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    CovarianceCircle circle = CovarianceCircle.around(covariance, grid);
    return (draws, path) -> circle.fill(draws, mean, path[0]);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
