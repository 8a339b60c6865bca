package org.aleator.processes.distributions;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Random shares that sum to 1.
 *
 * <pre>{@code
 * double[] shares = new Dirichlet(List.of(1.0, 2.0, 3.0)).sample(random);
 * }</pre>
 *
 * @param concentrations two or more numbers of at least 10^-300, to which the mean shares are
 *     proportional
 * @since 0.2.0
 */
public record Dirichlet(List<Double> concentrations) implements Serializable {
  /** Checks and copies the concentrations. */
  public Dirichlet {
    concentrations = List.copyOf(concentrations);
    Require.count("the number of concentrations", concentrations.size(), 2, Long.MAX_VALUE);
    concentrations.forEach(each -> Require.within("each of concentrations", each, 1e-300, 1e100));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private double total() {
    return concentrations.stream().mapToDouble(each -> each).sum();
  }

  /** Returns one set of shares. */
  public double[] sample(RandomGenerator random) {
    // In logarithms, since small concentrations make every gamma value underflow.
    double[] logs =
        concentrations.stream().mapToDouble(Draws.of(random)::logGamma).toArray();
    double most = Arrays.stream(logs).max().orElseThrow();
    double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - most)).toArray();
    double sum = sum(weights);
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Returns the log density of all shares but the last, given all of them, each positive. */
  public double logDensity(double... shares) {
    Require.count(
        "the number of shares", shares.length, concentrations.size(), concentrations.size());
    Require.check(Math.abs(sum(shares) - 1) < 1e-9, "the sum of the shares", "be 1", sum(shares));
    double log = LogGamma.value(total());
    for (int i = 0; i < shares.length; i++) {
      Require.positive("each share", shares[i]);
      log +=
          (concentrations.get(i) - 1) * Math.log(shares[i]) - LogGamma.value(concentrations.get(i));
    }
    return log;
  }

  /** Returns the exponential of {@link #logDensity}. */
  public double density(double... shares) {
    return Math.exp(logDensity(shares));
  }

  /** Returns the mean shares. */
  public double[] mean() {
    double total = total();
    return concentrations.stream().mapToDouble(each -> each / total).toArray();
  }

  /** Returns the covariance of two shares, counted from 0, or the variance of one. */
  public double covariance(int i, int j) {
    double total = total();
    double other = i == j
        ? IntStream.range(0, concentrations.size())
            .filter(k -> k != i)
            .mapToDouble(concentrations::get)
            .sum()
        : -concentrations.get(j);
    return concentrations.get(i) / total * (other / total) / (total + 1);
  }
}
