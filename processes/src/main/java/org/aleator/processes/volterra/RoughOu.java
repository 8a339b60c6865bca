package org.aleator.processes.volterra;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Mean reversion under rough noise: dX = reversion (mean - X) dt + volatility dY, where Y is the
 * {@link VolterraProcess} with the fractional kernel. It has that process's accuracy and limits, at
 * any reversion.
 *
 * <pre>{@code
 * double[] logVolatility = new RoughOu(-2, 1, -2, 0.3, 0.1).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0
 * @param reversion the rate of return to the mean
 * @param mean the long-run mean
 * @param volatility the size of the noise
 * @param hurst in (0, 1); 0.5 gives the Ornstein-Uhlenbeck process
 * @since 0.2.0
 */
public record RoughOu(double start, double reversion, double mean, double volatility, double hurst)
    implements StochasticProcess {
  /** From here on, the asymptotic series has terms below rounding. */
  private static final int ASYMPTOTIC = 40;

  /** Checks the parameters. */
  public RoughOu {
    Require.finite("start", start);
    Require.nonNegative("reversion", reversion);
    Require.finite("mean", mean);
    Require.nonNegative("volatility", volatility);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return GaussianConvolution.workingBytes(grid) + 8L * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    GaussianConvolution noise =
        new GaussianConvolution(hurst, reversion, this::damping, volatility, grid);
    double[] means = grid.times();
    Arrays.setAll(means, i -> start + (start - mean) * Math.expm1(-reversion * means[i]));
    return (draws, path) -> {
      noise.fill(draws, path[0]);
      for (int i = 0; i < means.length; i++) {
        path[0][i] += means[i];
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  /**
   * Returns X's kernel over Y's at the lag x/reversion: Kummer's function M(1, hurst + 1/2, -x).
   */
  private double damping(double x) {
    double power = hurst - 0.5;
    double sum = 0;
    if (x > ASYMPTOTIC) {
      double term = power / x;
      for (int n = 1; n < ASYMPTOTIC && sum + term != sum; n++) {
        sum += term;
        term *= (n - power) / x;
      }
      return sum;
    }
    // Kummer's transformation leaves terms of one sign.
    double term = x;
    for (int n = 1; sum + term != sum; n++) {
      sum += term / (n + power);
      term *= x / (n + 1);
    }
    return Math.exp(-x) * (1 + power * sum);
  }
}
