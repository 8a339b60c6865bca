package org.aleator.processes.estimation.volatility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.diffusions.CirMoments;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.volatility.Heston;

/**
 * The {@link Heston} process that explains prices and their variances, in closed form. Immutable.
 *
 * <pre>{@code
 * Heston future = HestonFit.of(closes, variances, 1.0 / 252).process(closes[closes.length - 1]);
 * }</pre>
 *
 * <p>The variance's parameters are those of {@link CirMoments}. The drift is a weighted mean of the
 * returns, and the correlation that of the two series' standardised errors, which is biased by
 * O(dt). These are moments, so there is no likelihood. The variances are taken to be exact: noise
 * in them, as realised variance has, raises reversion and volOfVol and weakens the correlation.
 *
 * @since 0.2.0
 */
public final class HestonFit implements ProcessFit<Heston> {
  static final List<String> NAMES =
      List.of("drift", "reversion", "meanVariance", "volOfVol", "correlation");

  /** No premium for risk makes implied variance this many times the returns' own. */
  private static final double WRONG_UNIT = 4;

  private final Map<String, Parameter> parameters;
  private final double lastVariance;
  private final double[] residuals;
  private final List<String> warnings;

  private HestonFit(double[] returns, double[] variances, double dt, CirMoments variance) {
    int n = returns.length;
    double rate = variance.reversion().value();
    double inflow = rate * variance.mean().value();
    double memory = Exp.decayIntegral(rate, dt);
    double floor = Math.max(inflow * dt, SeriesArithmetic.mean(variances) / n) / 2;
    // The expected integral of the variance over a step is its return's variance.
    double[] integrals = each(n, t -> memory * (variances[t] + floor));
    double weight = Arrays.stream(integrals).map(integral -> 1 / integral).sum();
    double growth = Arrays.stream(each(n, t -> returns[t] / integrals[t] + 0.5)).sum() / weight;
    double[] errors = each(n, t -> returns[t] - growth + integrals[t] / 2);
    double[] pulls = each(n, t -> errors[t] / (integrals[t] * weight));
    residuals = each(n, t -> errors[t] / Math.sqrt(integrals[t]));
    double[] shocks = each(
        n,
        t -> (variances[t + 1] - variances[t] - (inflow - rate * variances[t]) * memory)
            / Math.sqrt(integrals[t]));
    parameters = Intervals.named(
        NAMES,
        Intervals.symmetric(growth / dt, Math.sqrt(SeriesArithmetic.dot(pulls, pulls)) / dt),
        variance.reversion(),
        variance.mean(),
        variance.volatility(),
        correlation(residuals, shocks));
    lastVariance = variances[n];
    List<String> all = new ArrayList<>(variance.warnings());
    all.addAll(checkScale(residuals));
    all.addAll(checkNoise(shocks));
    warnings = List.copyOf(all);
  }

  /**
   * Fits at least 32 prices that lie {@code dt} apart.
   *
   * @param variances the variance at each price, per unit of time: 0.04 for a volatility of 20% a
   *     year, if {@code dt} is in years
   * @throws IllegalArgumentException if a series is constant, too short or not finite, a price is
   *     not positive, or the variances are negative or far from those of the returns
   */
  public static HestonFit of(double[] prices, double[] variances, double dt) {
    if (prices.length != variances.length) {
      throw new IllegalArgumentException("each price needs a variance, but there are "
          + prices.length + " prices and " + variances.length + " variances");
    }
    double[] returns = ReturnChecks.logReturns(prices, 32);
    CirMoments variance;
    try {
      variance = CirMoments.of(variances, dt);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in the variances, " + e.getMessage(), e);
    }
    return new HestonFit(returns, variances, dt, variance);
  }

  @Override
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  /** Returns the error in predicting each log return, in standard deviations. */
  public double[] residuals() {
    return residuals.clone();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the process whose variance starts at the series' last. */
  @Override
  public Heston process(double start) {
    return process(start, lastVariance, parameters);
  }

  static Heston process(double start, double variance, Map<String, Parameter> parameters) {
    double[] p = parameters.values().stream().mapToDouble(Parameter::value).toArray();
    return new Heston(start, p[0], variance, p[1], p[2], p[3], p[4]);
  }

  /** Its standard error holds for errors that are not normal. */
  private static Parameter correlation(double[] first, double[] second) {
    double[] x = unit(first);
    double[] y = unit(second);
    double rho = Math.max(-1, Math.min(1, SeriesArithmetic.dot(x, y)));
    double[] pulls = each(x.length, t -> x[t] * y[t] - rho * (x[t] * x[t] + y[t] * y[t]) / 2);
    return Intervals.correlation(rho, Math.sqrt(SeriesArithmetic.dot(pulls, pulls)));
  }

  private static List<String> checkScale(double[] residuals) {
    double[] squares =
        Arrays.stream(residuals).map(residual -> residual * residual).toArray();
    double ratio = SeriesArithmetic.mean(squares);
    String finding = String.format(
        Locale.ROOT, "the returns have %.3g times the variance that is given for them", ratio);
    if (ratio > WRONG_UNIT || ratio < 1 / WRONG_UNIT) {
      throw new IllegalArgumentException(finding + "; give variances, not volatilities or"
          + " percentages, in the same unit of time as dt");
    }
    double error = ReturnChecks.deviation(squares) / Math.sqrt(squares.length);
    return Math.abs(Math.log(ratio)) > ResidualChecks.LIMIT * error / ratio
        ? List.of(finding + ", so the fitted process will not vary as the prices do")
        : List.of();
  }

  private static List<String> checkNoise(double[] shocks) {
    double[] products = each(shocks.length - 1, t -> shocks[t] * shocks[t + 1]);
    double error = Math.sqrt(SeriesArithmetic.dot(products, products));
    return Math.abs(Arrays.stream(products).sum()) > ResidualChecks.LIMIT * error
        ? List.of("the variance's successive steps are correlated, as when it is measured with"
            + " noise or averaged, so reversion and volOfVol are off; fit the prices alone")
        : List.of();
  }

  private static double[] unit(double[] values) {
    double length = Math.sqrt(SeriesArithmetic.dot(values, values));
    return Arrays.stream(values).map(value -> value / length).toArray();
  }

  private static double[] each(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).toArray();
  }
}
