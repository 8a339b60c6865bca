package org.aleator.series.inference;

import java.util.Arrays;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Tests whose null hypothesis is that independent values come from some normal distribution.
 *
 * <pre>{@code
 * boolean notNormal = Normality.andersonDarling(returns).rejects(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Normality {
  private static final int FEWEST = 8;

  /** Royston's approximation was fitted up to this size. */
  private static final int MOST_SHAPIRO_FRANCIA = 5000;

  private Normality() {}

  /**
   * Jarque and Bera's (1987) test of skewness and kurtosis. Its p-value is from the limiting
   * chi-squared distribution, so below a few hundred values prefer {@link #andersonDarling}.
   */
  public static TestResult jarqueBera(double[] values) {
    double[] z = Sample.of("the Jarque-Bera test", values, FEWEST).scores();
    double skewness = Arrays.stream(z).map(x -> x * x * x).sum() / z.length;
    double excess = Arrays.stream(z).map(x -> x * x * x * x).sum() / z.length - 3;
    double statistic = z.length / 6.0 * (skewness * skewness + excess * excess / 4);
    return new TestResult(statistic, Math.exp(-statistic / 2), 0);
  }

  /**
   * The Anderson-Darling test of the whole distribution, with the p-value of D'Agostino and
   * Stephens (1986), table 4.9. It gives no p-value below 3.7e-24.
   */
  public static TestResult andersonDarling(double[] values) {
    double[] z = Sample.of("the Anderson-Darling test", values, FEWEST).scores();
    Arrays.sort(z);
    int n = z.length;
    double unbiased = Math.sqrt((n - 1.0) / n);
    double statistic = 0;
    for (int i = 0; i < n; i++) {
      double logs = logUpperTail(-z[i] * unbiased) + logUpperTail(z[n - 1 - i] * unbiased);
      statistic -= 1 + (2.0 * i + 1) / n * logs;
    }
    double a = Math.min(10, statistic * (1 + 0.75 / n + 2.25 / n / n));
    double p;
    if (a < 0.2) {
      p = -Math.expm1(-13.436 + a * (101.14 - 223.73 * a));
    } else if (a < 0.34) {
      p = -Math.expm1(-8.318 + a * (42.796 - 59.938 * a));
    } else if (a < 0.6) {
      p = Math.exp(0.9177 - a * (4.279 + 1.38 * a));
    } else {
      p = Math.exp(1.2937 - a * (5.709 - 0.0186 * a));
    }
    return new TestResult(statistic, p, 0);
  }

  /**
   * The Shapiro-Francia test of how straight the normal quantile plot is, with the p-value of
   * Royston (1993). It takes at most 5,000 values.
   */
  public static TestResult shapiroFrancia(double[] values) {
    double[] z = Sample.of("the Shapiro-Francia test", values, FEWEST).scores();
    int n = z.length;
    if (n > MOST_SHAPIRO_FRANCIA) {
      throw new IllegalArgumentException("the Shapiro-Francia test takes at most "
          + MOST_SHAPIRO_FRANCIA + " values, but the series has " + n + "; use Anderson-Darling");
    }
    Arrays.sort(z);
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double[] quantiles = new double[n];
    Arrays.setAll(quantiles, i -> normal.inverseCumulativeProbability((i + 0.625) / (n + 0.25)));
    double w = Math.min(1, Math.pow(Sums.products(z, quantiles), 2) / n / Sums.squares(quantiles));
    double u = Math.log(n);
    double v = Math.log(u);
    double score = (Math.log1p(-w) + 1.2725 - 1.0521 * (v - u)) / (1.0308 - 0.26758 * (v + 2 / u));
    return new TestResult(w, StandardNormal.cumulative(-score), 0);
  }

  private static double logUpperTail(double x) {
    return x > 0
        ? Math.log(StandardNormal.PEAK * StandardNormal.mills(x)) - x * x / 2
        : Math.log1p(-StandardNormal.cumulative(x));
  }
}
