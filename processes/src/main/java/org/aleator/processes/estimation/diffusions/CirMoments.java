package org.aleator.processes.estimation.diffusions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;

/**
 * The Cox-Ingersoll-Ross process whose steps have a series' means and variances, by Hansen's (1982)
 * generalised method of moments.
 *
 * <pre>{@code
 * CoxIngersollRoss rate = CirMoments.of(rates, 1.0 / 12).process(rates[rates.length - 1]);
 * }</pre>
 *
 * <p>The moments are exact for any step. Each step is weighted by the inverse of its variance
 * (Bibby and Sørensen 1995), which leaves three equations with a closed form. Unlike {@code CirFit}
 * it allows zeros, and its standard errors hold under heavy tails; it is less precise near 0.
 *
 * @param reversion the rate of return to the mean; negative for a series that runs away
 * @param mean the long-run mean
 * @param volatility the scale of the noise
 * @param warnings reasons to distrust the fit, each a sentence
 * @since 0.2.0
 */
public record CirMoments(
    Parameter reversion, Parameter mean, Parameter volatility, List<String> warnings)
    implements ProcessFit<CoxIngersollRoss> {
  /** The weights depend on the estimates, and settle within a few rounds. */
  private static final int ROUNDS = 8;

  /** Copies the warnings. */
  public CirMoments {
    warnings = List.copyOf(warnings);
  }

  /**
   * Fits at least 32 values that lie {@code dt} apart.
   *
   * @throws IllegalArgumentException if the series is constant, too short, not finite, negative or
   *     without memory
   */
  public static CirMoments of(double[] values, double dt) {
    SeriesChecks.check(values, 32);
    SeriesChecks.checkStep(dt);
    new Coefficients((t, x) -> 0, (t, x) -> 0, Boundary.NON_NEGATIVE).checkInside(values, true);
    int n = values.length - 1;
    double average = SeriesArithmetic.mean(values);
    double[] spreads = each(n, t -> 1);
    Line line = Line.through(values, spreads);
    for (int round = 0; round < ROUNDS; round++) {
      // A step's variance is proportional to this. The floor keeps every weight finite.
      double floor = Math.max(line.inflow, average / n) / 2;
      double kept = Math.max(0, line.kept);
      spreads = each(n, t -> kept * values[t] + floor);
      line = Line.through(values, spreads);
    }
    if (!(line.kept > 0)) {
      throw new IllegalArgumentException("the series has no memory from one value to the next, so"
          + " no rate of reversion fits it; sample it more often");
    }
    return estimates(values, dt, line, spreads);
  }

  private static CirMoments estimates(double[] values, double dt, Line line, double[] spreads) {
    int n = spreads.length;
    double[] squares = each(n, t -> line.errors[t] * line.errors[t] / spreads[t]);
    double scale = SeriesArithmetic.mean(squares) * n / (n - 2);
    if (!(scale > 1e-20 * SeriesArithmetic.mean(values))) {
      throw SeriesChecks.noiseless();
    }
    double rate = -Math.log(line.kept) / dt;
    double mean = line.inflow / (1 - line.kept);
    double volatility = Math.sqrt(scale / Exp.decayIntegral(rate, dt));

    // Each step's pull on an estimate; their squares sum to its sandwich variance.
    double byKept = SeriesArithmetic.mean(each(n, t -> values[t] / spreads[t])) + 0.5 / line.kept;
    double byInflow = SeriesArithmetic.mean(each(n, t -> 0.5 / spreads[t]));
    double rateError = norm(line.onKept) / (line.kept * dt);
    double meanError =
        norm(each(n, t -> (line.onInflow[t] + mean * line.onKept[t]) / (1 - line.kept)));
    double scaleError = norm(each(
        n,
        t -> (squares[t] / scale - 1) / n - byKept * line.onKept[t] - byInflow * line.onInflow[t]));

    List<String> warnings =
        new ArrayList<>(Intervals.ofWeakReversion("reversion", rate, rateError));
    double[] levels = SeriesArithmetic.centred(Arrays.copyOf(values, n));
    double[] fourth = each(n, t -> (squares[t] - scale) * levels[t]);
    if (Math.abs(Arrays.stream(fourth).sum()) > ResidualChecks.LIMIT * norm(fourth)) {
      warnings.add("the noise does not grow as the square root of the level, as this model needs;"
          + " try ckls");
    }
    Parameter reversion = Intervals.symmetric(rate, rateError);
    return new CirMoments(
        reversion,
        Intervals.ofMean(
            Intervals.symmetric(mean, meanError),
            reversion,
            mean > 0 ? 0 : Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY),
        Intervals.positive(volatility, volatility * scaleError / 2),
        warnings);
  }

  @Override
  public Map<String, Parameter> parameters() {
    return Intervals.named(List.of("reversion", "mean", "volatility"), reversion, mean, volatility);
  }

  @Override
  public CoxIngersollRoss process(double start) {
    return new CoxIngersollRoss(start, reversion.value(), mean.value(), volatility.value());
  }

  private static double[] each(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).toArray();
  }

  private static double norm(double[] values) {
    return Math.sqrt(SeriesArithmetic.dot(values, values));
  }

  /** The next value as inflow + kept × value, with each step's error and its pull on the two. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or kept.
  private record Line(
      double inflow, double kept, double[] errors, double[] onInflow, double[] onKept) {
    static Line through(double[] values, double[] spreads) {
      int n = spreads.length;
      double weight = Arrays.stream(each(n, t -> 1 / spreads[t])).sum();
      double[] shares = each(n, t -> 1 / (spreads[t] * weight));
      double from = SeriesArithmetic.dot(shares, values);
      double to = SeriesArithmetic.dot(shares, Arrays.copyOfRange(values, 1, n + 1));
      double[] levers = each(n, t -> shares[t] * (values[t] - from));
      double spread = SeriesArithmetic.dot(levers, each(n, t -> values[t] - from));
      double kept = SeriesArithmetic.dot(levers, each(n, t -> values[t + 1] - to)) / spread;
      double[] errors = each(n, t -> values[t + 1] - to - kept * (values[t] - from));
      double[] onKept = each(n, t -> levers[t] * errors[t] / spread);
      return new Line(
          to - kept * from,
          kept,
          errors,
          each(n, t -> shares[t] * errors[t] - from * onKept[t]),
          onKept);
    }
  }
}
