package org.aleator.processes.jump;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.events.Arrivals;
import org.aleator.processes.schemes.HawkesWaits;

/**
 * A count of events that excite further events. The intensity starts at the baseline, rises at each
 * event, and decays exponentially back. Exact. Its components are the count and the intensity.
 *
 * <pre>{@code
 * double[] counts = new Hawkes(10, 5, 8).sample(grid, random);
 * }</pre>
 *
 * <p>If the excitation exceeds the decay, the count grows exponentially. A horizon at which more
 * than 10^9 events are expected is refused. The {@link #events} of a seed are those that its path
 * counts.
 *
 * @param baseline the intensity without any excitement, above 0
 * @param excitation what each event adds to the intensity
 * @param decay the rate at which excitement fades, above 0
 */
public record Hawkes(double baseline, double excitation, double decay)
    implements StochasticProcess, Arrivals {
  /** Checks the parameters. */
  public Hawkes {
    Require.positive("baseline", baseline);
    Require.nonNegative("excitation", excitation);
    Require.positive("decay", decay);
  }

  @Override
  public List<String> components() {
    return List.of("count", "intensity");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double lastIntensity =
        baseline * (1 + excitation * Exp.decayIntegral(decay - excitation, grid.horizon()));
    Require.within(
        "horizon × the expected intensity at the horizon",
        grid.horizon() * lastIntensity,
        0,
        CompoundPoisson.MAX_COUNTED_EVENTS);
    return (draws, path) -> {
      long count = 0;
      double lastEvent = 0;
      double excess = 0;
      double wait = waitingTime(excess, draws);
      for (int i = 0; i < grid.points(); i++) {
        double time = grid.time(i);
        while (lastEvent + wait < time) {
          count++;
          lastEvent += wait;
          excess = excess * Math.exp(-decay * wait) + excitation;
          wait = waitingTime(excess, draws);
        }
        path[0][i] = (double) count;
        path[1][i] = baseline + excess * Math.exp(-decay * (time - lastEvent));
      }
    };
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    double time = 0;
    double excess = 0;
    for (double wait = waitingTime(0, draws);
        time + wait < horizon;
        wait = waitingTime(excess, draws)) {
      time += wait;
      excess = excess * Math.exp(-decay * wait) + excitation;
      sink.accept(time, 0, 1);
    }
  }

  private double waitingTime(double excess, Draws draws) {
    return HawkesWaits.draw(baseline, decay, excess, draws);
  }
}
