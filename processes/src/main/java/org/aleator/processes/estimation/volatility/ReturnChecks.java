package org.aleator.processes.estimation.volatility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;

/** Checks the returns from which a hidden variance is to be inferred. */
final class ReturnChecks {
  /** Fewer returns say next to nothing about how their variance moves. */
  static final int FEWEST = 100;

  private static final double MOST_ZEROS = 0.05;

  /** A hidden variance gives heavy tails, but hardly ever this many standard deviations. */
  private static final int JUMP = 10;

  /** No series of returns is this much like its own past, and a price is more so. */
  private static final double MOST_CORRELATION = 0.8;

  /** A log-likelihood that gains less over a constant variance is far from quadratic. */
  private static final double CLEAR_GAIN = 10;

  private ReturnChecks() {}

  static double[] logReturns(double[] prices, int fewest) {
    SeriesChecks.check(prices, fewest);
    SeriesChecks.checkPositive(prices);
    double[] logs =
        Arrays.stream(prices).map(price -> Math.log(price / prices[0])).toArray();
    SeriesChecks.check(logs, fewest);
    return SeriesArithmetic.differences(logs);
  }

  static void refuseLevels(double[] returns) {
    if (correlation(returns) > MOST_CORRELATION) {
      throw new IllegalArgumentException("each value is close to the one before, as in a series of"
          + " prices, but this model is of returns; fit the log returns");
    }
  }

  static double deviation(double[] returns) {
    double[] centred = SeriesArithmetic.centred(returns);
    return Math.sqrt(SeriesArithmetic.dot(centred, centred) / returns.length);
  }

  /** Compares the fit with independent normal returns of this standard deviation. */
  static List<String> ofWeakClustering(VariancePath path, double deviation) {
    double constant = -path.terms().length * (Logs.ROOT_TWO_PI + Math.log(deviation) + 0.5);
    return path.logLikelihood() - constant > CLEAR_GAIN
        ? List.of()
        : List.of("the returns show little sign of a changing variance, so the estimates of how it"
            + " changes, and their intervals, are unreliable; fit a longer series, or a constant"
            + " variance");
  }

  static List<String> warnings(double[] returns, double[] residuals) {
    List<String> warnings = new ArrayList<>();
    long zeros = Arrays.stream(returns).filter(value -> value == 0).count();
    if (zeros > MOST_ZEROS * returns.length) {
      warnings.add(zeros + " of the returns are exactly 0, which the model reads as moments of no"
          + " variance, so volOfVol comes out too high; leave out the days without trading");
    }
    IntStream.range(0, residuals.length)
        .filter(t -> Math.abs(residuals[t]) > JUMP)
        .findFirst()
        .ifPresent(t ->
            warnings.add("the return at index " + t + " is " + Math.round(Math.abs(residuals[t]))
                + " times its expected size, which looks like a jump or an error in the data; this model"
                + " has no jumps, so volOfVol comes out too high"));
    if (Math.abs(correlation(residuals)) > ResidualChecks.LIMIT / Math.sqrt(residuals.length)) {
      warnings.add("successive returns are correlated, which this model does not allow, so its"
          + " estimates and error bars are off");
    }
    return warnings;
  }

  private static double correlation(double[] values) {
    double[] centred = SeriesArithmetic.centred(values);
    return IntStream.range(1, values.length)
            .mapToDouble(t -> centred[t - 1] * centred[t])
            .sum()
        / SeriesArithmetic.dot(centred, centred);
  }
}
