package org.aleator.series.inference;

import org.aleator.numerics.Require;

/**
 * The outcome of a statistical test. Each test's method says what its null hypothesis is.
 *
 * <pre>{@code
 * boolean notNormal = Normality.jarqueBera(returns).rejects(0.05);
 * }</pre>
 *
 * @param statistic the test statistic
 * @param pValue the chance of a statistic at least as extreme, if the null hypothesis holds
 * @param lags the lags that were given or chosen, or 0 for a test that has none
 * @since 0.2.0
 */
public record TestResult(double statistic, double pValue, int lags) {
  /** Checks that the statistic is finite and the p-value is a probability. */
  public TestResult {
    Require.finite("statistic", statistic);
    Require.within("pValue", pValue, 0, 1);
    Require.count("lags", lags, 0, Long.MAX_VALUE);
  }

  /** Returns whether the null hypothesis is rejected at a level such as 0.05. */
  public boolean rejects(double level) {
    Require.check(level > 0 && level < 1, "level", "lie in (0, 1)", level);
    return pValue < level;
  }
}
