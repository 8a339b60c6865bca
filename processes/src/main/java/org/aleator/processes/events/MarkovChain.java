package org.aleator.processes.events;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * A chain that moves among the states 0, 1, … in continuous time. Exact. Its path is the state, and
 * each move is an event whose kind is the state entered.
 *
 * <pre>{@code
 * MarkovChain machine = new MarkovChain(List.of(List.of(0.0, 1.0), List.of(4.0, 0.0)), 0);
 * EventTimes moves = machine.events(100, random);
 * }</pre>
 *
 * @param rates row i holds the rates of moving from state i to each state. It is the generator with
 *     0 on the diagonal, where a rate changes nothing
 * @param firstState the state at time 0
 * @since 0.2.0
 */
public record MarkovChain(List<List<Double>> rates, int firstState)
    implements StochasticProcess, Arrivals {
  /** Checks the parameters. */
  public MarkovChain {
    rates = RateTables.checked("rates", rates, Math.max(1, rates.size()));
    Require.count("firstState", firstState, 0, Integer.MAX_VALUE);
    Require.check(
        rates.size() > firstState,
        "the number of states",
        "exceed firstState, " + firstState,
        rates.size());
  }

  @Override
  public List<String> components() {
    return List.of("state");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      EventTimes moves = EventTimes.draw(this, grid.horizon(), draws);
      path[0][0] = firstState;
      int made = 0;
      for (int i = 1; i < grid.points(); i++) {
        while (made < moves.count() && moves.time(made) <= grid.time(i)) {
          made++;
        }
        path[0][i] = made == 0 ? firstState : moves.kind(made - 1);
      }
    };
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    double[] exits = new double[rates.size()];
    int state = firstState;
    double time = 0;
    while (true) {
      double total = 0;
      for (int to = 0; to < exits.length; to++) {
        exits[to] = to == state ? 0 : rates.get(state).get(to);
        total += exits[to];
      }
      Require.finite("the sum of a row of rates", total);
      time += draws.exponential() / total;
      if (!(time <= horizon)) {
        return;
      }
      // A uniform value is at most 1 - 2^-53, so the product is below the total.
      state = RateTables.passing(exits, total * draws.uniform());
      sink.accept(time, state, 1);
    }
  }
}
