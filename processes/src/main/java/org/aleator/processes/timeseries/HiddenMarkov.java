package org.aleator.processes.timeseries;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Normal values whose mean and volatility are set by the state of a Markov chain, which may change
 * at each step. Exact. Its components are the value and the state, from 0.
 *
 * <pre>{@code
 * var stay = List.of(List.of(0.98, 0.02), List.of(0.05, 0.95));
 * var returns = new HiddenMarkov(0, List.of(0.001, -0.002), List.of(0.01, 0.03), stay, List.of(1.0));
 * }</pre>
 *
 * @param start the value at time 0, on which nothing later depends
 * @param means the mean in each state
 * @param volatilities the standard deviation in each state
 * @param transitions row i holds the chances of each state after state i, which sum to 1
 * @param startChances the chances of each state at time 0, which sum to 1; those left out are 0
 * @since 0.2.0
 */
public record HiddenMarkov(
    double start,
    List<Double> means,
    List<Double> volatilities,
    List<List<Double>> transitions,
    List<Double> startChances)
    implements StochasticProcess {
  private static final double ROUNDING = 1e-9;

  /** Checks the parameters. */
  public HiddenMarkov {
    Require.finite("start", start);
    means = Require.finite("means", means);
    volatilities = List.copyOf(volatilities);
    volatilities.forEach(volatility -> Require.nonNegative("each of volatilities", volatility));
    transitions = transitions.stream().map(row -> chances("transitions", row)).toList();
    startChances = chances("startChances", startChances);
    int states = means.size();
    String rule = "be that of means, " + states;
    Require.check(
        volatilities.size() == states, "the length of volatilities", rule, volatilities.size());
    Require.check(
        transitions.size() == states, "the length of transitions", rule, transitions.size());
    for (List<Double> row : transitions) {
      Require.check(row.size() == states, "the length of a row of transitions", rule, row.size());
    }
    Require.count("the length of startChances", startChances.size(), 1, states);
  }

  @Override
  public List<String> components() {
    return List.of("value", "state");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("a hidden Markov model", grid);
    double[] first = LagCoefficients.toArray(startChances);
    double[][] next = transitions.stream().map(LagCoefficients::toArray).toArray(double[][]::new);
    return (draws, path) -> {
      double[] values = path[0];
      draws.gaussians(values, 1, values.length);
      int state = choose(first, draws.uniform());
      values[0] = start;
      path[1][0] = state;
      for (int i = 1; i < values.length; i++) {
        state = choose(next[state], draws.uniform());
        values[i] = means.get(state) + volatilities.get(state) * values[i];
        path[1][i] = state;
      }
    };
  }

  private static List<Double> chances(String name, List<Double> chances) {
    chances.forEach(chance -> Require.within("each of " + name, chance, 0, 1));
    double sum = LagCoefficients.sum(chances);
    Require.check(Math.abs(sum - 1) <= ROUNDING, "the sum of a row of " + name, "be 1", sum);
    return List.copyOf(chances);
  }

  /** What rounding leaves over goes to the last state that is possible. */
  private static int choose(double[] chances, double uniform) {
    int chosen = 0;
    double below = 0;
    for (int state = 0; state < chances.length && below <= uniform; state++) {
      chosen = chances[state] > 0 ? state : chosen;
      below += chances[state];
    }
    return chosen;
  }
}
