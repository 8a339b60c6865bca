package org.aleator.processes.estimation.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.samples.PredictionErrors;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.estimation.samples.StandardisedSeries;
import org.aleator.processes.timeseries.HiddenMarkov;

/**
 * The hidden Markov model with normal values that best explains a series, and the regimes in it.
 *
 * <pre>{@code
 * HiddenMarkovFit fit = HiddenMarkovFit.of(returns, 2);
 * double[] chanceOfTurmoil = fit.stateChances(returns)[1];
 * int[] regimes = fit.likeliestStates(returns);
 * }</pre>
 *
 * <p>The parameters are the means, volatilities and transitions of {@link HiddenMarkov}, with the
 * states numbered from the calmest. The chain starts in its stationary law. Baum-Welch climbs from
 * four starts, and Newton's method finishes the best and gives standard errors from the Hessian. A
 * higher peak may remain, the more so with many states.
 *
 * <p>The likelihood grows without limit as a state shrinks about one value, so each volatility is
 * kept above a hundredth of the median change between values.
 *
 * @since 0.2.0
 */
public final class HiddenMarkovFit implements LikelihoodFit<HiddenMarkov> {
  private static final int MOST_STATES = 6;
  private static final int VALUES_A_STATE = 25;
  private static final double LEAST_VOLATILITY = 0.01;

  /** Fewer visits than this say little about a state's transitions. */
  private static final double FEW_VISITS = 5;

  private final FitSummary summary;
  private final RegimeChain chain;
  private final List<Double> lastChances;

  private HiddenMarkovFit(double[] values, int states) {
    StandardisedSeries series = StandardisedSeries.of(values);
    double[] changes = Arrays.stream(SeriesArithmetic.differences(series.values()))
        .map(Math::abs)
        .filter(change -> change > 0)
        .sorted()
        .toArray();
    double floor = LEAST_VOLATILITY * changes[changes.length / 2];
    RegimeChain start = BaumWelch.best(series.values(), states, floor);
    LikelihoodMaximum peak = finish(series.values(), start.sorted(), floor);
    RegimeChain found = RegimeCoordinates.chain(peak.point(), states);
    if (!Arrays.equals(found.volatilities, found.sorted().volatilities)) {
      peak = finish(series.values(), found.sorted(), floor);
      found = RegimeCoordinates.chain(peak.point(), states);
    }
    chain = new RegimeChain(
        Arrays.stream(found.means).map(series::restore).toArray(),
        Arrays.stream(found.volatilities)
            .map(volatility -> series.unit() * volatility)
            .toArray(),
        found.transitions);
    double[][] chances = new double[states][values.length];
    var unused = chain.filter(values, chances);
    lastChances = Arrays.stream(chances).map(state -> state[values.length - 1]).toList();
    summary = FitSummary.of(
        peak,
        series.logUnit(),
        estimates(peak, series, states),
        warnings(values, peak.logLikelihood(), chain.smooth(chances)));
  }

  /**
   * Maximises the likelihood.
   *
   * @param values at least 25 for each state
   * @param states from 2 to 6
   * @throws IllegalArgumentException if the series is constant or too short
   */
  public static HiddenMarkovFit of(double[] values, int states) {
    Require.count("states", states, 2, MOST_STATES);
    SeriesChecks.check(values, VALUES_A_STATE * states);
    Require.memory("the states' chances", 8.0 * values.length * (2 * states + 8));
    return new HiddenMarkovFit(values, states);
  }

  /**
   * Returns the chance of each state at each time, as {@code [state][time]}, given all of these
   * values. They may be the fitted ones or others.
   */
  public double[][] stateChances(double[] values) {
    double[][] chances = new double[chain.states][checked(values).length];
    var unusedLikelihood = chain.filter(values, chances);
    var unusedMoves = chain.smooth(chances);
    return chances;
  }

  /** Returns the one likeliest sequence of states behind these values, by Viterbi's algorithm. */
  public int[] likeliestStates(double[] values) {
    return chain.likeliestStates(checked(values));
  }

  /** Returns each value's error of prediction from those before it, in standard deviations. */
  public double[] residuals(double[] values) {
    return chain.residuals(checked(values));
  }

  /** Returns the process whose state at time 0 has the chances of the series' last. */
  @Override
  public HiddenMarkov process(double start) {
    return new HiddenMarkov(
        start,
        summary.values("means"),
        summary.values("volatilities"),
        Arrays.stream(chain.transitions)
            .map(row -> Arrays.stream(row).boxed().toList())
            .toList(),
        lastChances);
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

  private static double[] checked(double[] values) {
    Require.count("the number of values", values.length, 1, Long.MAX_VALUE);
    Arrays.stream(values).forEach(value -> Require.within("each value", value, -1e50, 1e50));
    return values;
  }

  private static LikelihoodMaximum finish(double[] values, RegimeChain start, double floor) {
    return LikelihoodSearch.maximise(
        x -> RegimeCoordinates.chain(x, start.states).filter(values, null),
        RegimeCoordinates.unknowns(start, floor, 1 / Math.sqrt(values.length)));
  }

  private static Map<String, Parameter> estimates(
      LikelihoodMaximum peak, StandardisedSeries series, int states) {
    Map<String, Parameter> estimates = new LinkedHashMap<>();
    IntStream.range(0, states)
        .forEach(i ->
            estimates.put(FitSummary.entry("means", i), peak.symmetric(x -> series.restore(x[i]))));
    IntStream.range(0, states)
        .forEach(i -> estimates.put(
            FitSummary.entry("volatilities", i),
            peak.positive(x -> series.unit() * StrictMath.exp(x[states + i]))));
    for (int cell = 0; cell < states * states; cell++) {
      int from = cell / states;
      int to = cell % states;
      estimates.put(
          RegimeCoordinates.transition(from, to),
          peak.chance(x -> RegimeCoordinates.chain(x, states).transitions[from][to]));
    }
    return estimates;
  }

  private List<String> warnings(double[] values, double standardised, double[][] moves) {
    List<String> warnings = new ArrayList<>();
    int n = values.length;
    int extraParameters = chain.states * (chain.states + 1) - 2;
    if (standardised + n * (Logs.ROOT_TWO_PI + 0.5) < extraParameters * StrictMath.log(n) / 2) {
      warnings.add("a single normal distribution explains the series as well (by the BIC), so"
          + " the states may be due to chance and the intervals do not hold; fit fewer states");
    }
    if (PredictionErrors.areCorrelated(chain.residuals(values))) {
      boolean positive = Arrays.stream(values).allMatch(value -> value > 0);
      warnings.add(
          "successive values are more alike than the states explain, so the estimates and error"
              + " bars are off" + (positive ? ". They may be prices; fit the log returns" : ""));
    }
    for (int i = 0; i < chain.states; i++) {
      if (Arrays.stream(moves[i]).sum() - moves[i][i] < FEW_VISITS) {
        warnings.add("the series leaves state " + i
            + " fewer than 5 times, so its transitions are poorly determined");
      }
    }
    return warnings;
  }
}
