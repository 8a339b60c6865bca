package org.aleator.processes.gaussian;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * The increments of fractional Brownian motion: stationary noise with long memory. Exact (Davies
 * and Harte), on equal steps, up to 2^24 of them. The value at each point is the increment over the
 * step that starts there, so its standard deviation is volatility × step<sup>hurst</sup>.
 *
 * <pre>{@code
 * double[] unitNoise = new FractionalGaussianNoise(0.7, 1).series(4096, random);
 * }</pre>
 *
 * @param hurst in (0, 1); 0.5 is white noise, and more is persistent
 * @param volatility the standard deviation of an increment over unit time
 */
public record FractionalGaussianNoise(double hurst, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public FractionalGaussianNoise {
    ProcessChecks.hurst(hurst);
    Require.nonNegative("volatility", volatility);
  }

  /** Returns so many increments over steps of length 1. */
  public double[] series(int length, RandomGenerator random) {
    Require.count("length", length, 1, ProcessChecks.MAX_TRANSFORM_STEPS + 1);
    int steps = Math.max(1, length - 1);
    double[] values = sample(TimeGrid.uniform(steps, steps), random);
    return length == values.length ? values : Arrays.copyOf(values, length);
  }

  /** Returns the correlation of increments so many steps apart, to full precision at any lag. */
  public double autocorrelation(long lag) {
    return autocorrelation(hurst, Math.abs((double) lag));
  }

  /** The textbook second difference of k^2H cancels, so this sums its binomial series. */
  static double autocorrelation(double hurst, double lag) {
    double power = 2 * hurst;
    if (lag < 2) {
      return lag == 0 ? 1 : Math.expm1((power - 1) * Math.log(2));
    }
    double ratio = 1 / (lag * lag);
    double term = hurst * (power - 1) * ratio;
    double sum = 0;
    for (int j = 2; sum + term != sum; j += 2) {
      sum += term;
      term *= (power - j) * (power - j - 1) / ((j + 1) * (j + 2)) * ratio;
    }
    return Math.pow(lag, power) * sum;
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    CirculantEmbedding noise = new CirculantEmbedding(hurst, volatility, grid);
    return (draws, path) -> noise.increments(draws, path[0], 0);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
