package org.aleator.processes.estimation.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.events.ContinuedHawkes;

/**
 * The self-exciting process that best explains the times of events, by their exact likelihood.
 *
 * <pre>{@code
 * HawkesFit fit = HawkesFit.of(tradeTimes);
 * Parameter triggered = fit.branchingRatio();
 * }</pre>
 *
 * <p>The parameters are the baseline, excitation and decay of {@link ContinuedHawkes}, as rates in
 * the times' unit. Nothing before the first time is taken to excite. Standard errors come from the
 * Hessian.
 *
 * @since 0.2.0
 */
public final class HawkesFit implements LikelihoodFit<ContinuedHawkes> {
  private static final int FEWEST = 50;
  private static final double MOST_BRANCHING = 10;
  private static final double LEAST_BASELINE = 1e-9;

  /** The gain in log-likelihood over a constant rate that Poisson times seldom reach. */
  private static final double CLEAR_GAIN = 5;

  /** Kolmogorov's statistic, times √n, that a right model exceeds in under 1 of 1,000 series. */
  private static final double MISFIT = 1.95;

  private final FitSummary summary;
  private final Parameter branchingRatio;
  private final double[] residuals;
  private final int count;
  private final double excitement;

  private HawkesFit(double[] times, int given, double from, double to) {
    count = times.length;
    int events = count - given;
    double unit = (to - from) / events;
    double[] gaps = new double[events + 1];
    Arrays.setAll(
        gaps,
        i -> ((i == events ? to : times[given + i]) - (i == 0 ? from : times[given + i - 1]))
            / unit);
    HawkesLikelihood likelihood = new HawkesLikelihood(gaps, given);
    LikelihoodMaximum peak = maximise(likelihood, gaps);

    Map<String, Parameter> estimates = new LinkedHashMap<>();
    estimates.put("baseline", peak.positive(x -> StrictMath.exp(x[0]) / unit));
    estimates.put("excitation", peak.positive(x -> x[1] * StrictMath.exp(x[2]) / unit));
    estimates.put("decay", peak.positive(x -> StrictMath.exp(x[2]) / unit));
    branchingRatio = peak.within(x -> x[1], 0, Double.POSITIVE_INFINITY);
    residuals = likelihood.expectedCounts(peak.point());

    List<String> warnings = new ArrayList<>();
    if (peak.logLikelihood() + events < CLEAR_GAIN) {
      warnings.add(
          "the events do not clearly excite one another, so excitation and decay are poorly"
              + " determined and their intervals do not hold; a Poisson process may do as well");
    } else if (branchingRatio.value() >= 1) {
      warnings.add("excitation is at least decay, so the fitted count explodes; a rate that rises"
          + " through the series can cause this");
    }
    if (distanceFromExponential(residuals) * Math.sqrt(events) > MISFIT) {
      warnings.add("the waits between events do not follow the fitted model, so the estimates and"
          + " error bars are off; check that each value is the time of one event");
    }
    summary = FitSummary.of(peak, events * StrictMath.log(unit), estimates, warnings);
    excitement = summary.value("excitation") * likelihood.echoesAtEnd(peak.point());
  }

  /**
   * Fits events that were watched from the first to the last. The first is taken as given, so the
   * times may have any origin.
   *
   * @param times at least 50, each later than the one before
   * @throws IllegalArgumentException if there are too few, or they are equal, unsorted or evenly
   *     spaced
   */
  public static HawkesFit of(double[] times) {
    check(times);
    return new HawkesFit(times, 1, times[0], times[times.length - 1]);
  }

  /** Fits all the events that happened between two times, with the quiet spells at either end. */
  public static HawkesFit of(double[] times, double from, double to) {
    check(times);
    double last = times[times.length - 1];
    Require.check(
        from <= times[0] && Double.isFinite(from),
        "from",
        "be at most the first time, " + Require.plain(times[0]),
        from);
    Require.check(
        to >= last && Double.isFinite(to),
        "to",
        "be at least the last time, " + Require.plain(last),
        to);
    return new HawkesFit(times, 0, from, to);
  }

  /** Returns excitation / decay: how many events each one triggers directly, on average. */
  public Parameter branchingRatio() {
    return branchingRatio;
  }

  /**
   * Returns the count that the model expects in the wait before each event that is not taken as
   * given. If it is right, these are independent and exponential with mean 1.
   */
  public double[] residuals() {
    return residuals.clone();
  }

  /** Returns the process that continues the count. Its time 0 is the end of the watch. */
  public ContinuedHawkes process() {
    return process(count);
  }

  /** Returns the process that continues the events, counting from {@code start}. */
  @Override
  public ContinuedHawkes process(double start) {
    return new ContinuedHawkes(
        start,
        summary.value("baseline"),
        summary.value("excitation"),
        summary.value("decay"),
        excitement);
  }

  @Override
  public Map<String, Parameter> parameters() {
    return summary.parameters();
  }

  @Override
  public double logLikelihood() {
    return summary.logLikelihood();
  }

  @Override
  public boolean converged() {
    return summary.converged();
  }

  @Override
  public List<String> warnings() {
    return summary.warnings();
  }

  @Override
  public String toString() {
    return summary.toString();
  }

  private static void check(double[] times) {
    SeriesChecks.check(times, FEWEST);
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        throw new IllegalArgumentException(
            "each event must be later than the one before, but event " + (i + 1)
                + " is at " + Require.plain(times[i]) + ", after one at "
                + Require.plain(times[i - 1])
                + (times[i] == times[i - 1]
                    ? "; equal times make the likelihood unbounded, so merge such events, or"
                        + " move them apart by less than the clock's resolution"
                    : "; give sorted times, not counts or the waits between events"));
      }
    }
  }

  /** The likelihood may peak at several time scales, so each decade of them offers a start. */
  private static LikelihoodMaximum maximise(HawkesLikelihood likelihood, double[] gaps) {
    int events = gaps.length - 1;
    double rough = 1 / Math.sqrt(events);
    double slowest = StrictMath.log(0.1 / events);
    double fastest = StrictMath.log(10 / Arrays.stream(gaps, 1, events).min().orElseThrow());
    List<Unknown> unknowns = List.of(
        Unknown.between(
            "baseline", StrictMath.log(LEAST_BASELINE), Double.POSITIVE_INFINITY, rough),
        Unknown.between("excitation / decay", 0, MOST_BRANCHING, rough),
        Unknown.between("decay", slowest, fastest, rough));
    List<double[]> starts = DoubleStream.iterate(
            slowest + 2, logDecay -> logDecay < fastest, logDecay -> logDecay + StrictMath.log(10))
        .boxed()
        .flatMap(logDecay -> DoubleStream.of(0.1, 0.6)
            .mapToObj(ratio -> new double[] {StrictMath.log(1 - ratio), ratio, logDecay}))
        .map(start -> Map.entry(-likelihood.at(start), start))
        .sorted(Map.Entry.comparingByKey())
        .limit(3)
        .map(Map.Entry::getValue)
        .toList();
    return LikelihoodSearch.maximise(likelihood, unknowns, starts);
  }

  private static double distanceFromExponential(double[] sample) {
    double[] sorted = Arrays.stream(sample).sorted().toArray();
    int n = sorted.length;
    return IntStream.range(0, n)
            .mapToDouble(i -> Math.abs(1 - Exp.of(-sorted[i]) - (i + 0.5) / n))
            .max()
            .orElseThrow()
        + 0.5 / n;
  }
}
