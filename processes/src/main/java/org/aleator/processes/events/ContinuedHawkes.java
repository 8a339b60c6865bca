package org.aleator.processes.events;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.HawkesWaits;

/**
 * A {@link org.aleator.processes.jump.Hawkes} count that is still excited by events before time 0.
 * Exact, for paths of up to {@link Arrivals#MAX_EVENTS}. Its components are the count and the
 * intensity.
 *
 * <pre>{@code
 * double[] nextTimes = HawkesFit.of(times).process().events(100, random).times();
 * }</pre>
 *
 * @param start the count at time 0
 * @param baseline the intensity without any excitement, above 0
 * @param excitation what each event adds to the intensity
 * @param decay the rate at which excitement fades, above 0
 * @param excitement how far the intensity is above the baseline at time 0
 * @since 0.2.0
 */
public record ContinuedHawkes(
    double start, double baseline, double excitation, double decay, double excitement)
    implements StochasticProcess, Arrivals {
  /** Checks the parameters. */
  public ContinuedHawkes {
    Require.nonNegative("start", start);
    Require.positive("baseline", baseline);
    Require.nonNegative("excitation", excitation);
    Require.positive("decay", decay);
    Require.nonNegative("excitement", excitement);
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
    double horizon = grid.horizon();
    double growth = Exp.decayIntegral(decay - excitation, horizon);
    Require.within(
        "a bound on the expected number of events",
        horizon * baseline * (1 + excitation * growth) + excitement * growth,
        0,
        MAX_EVENTS);
    return (draws, path) -> {
      EventTimes events = EventTimes.draw(this, horizon, draws);
      int count = 0;
      double lastEvent = 0;
      double excess = excitement;
      for (int i = 0; i < grid.points(); i++) {
        for (; count < events.count() && events.time(count) < grid.time(i); count++) {
          excess = excess * Exp.of(-decay * (events.time(count) - lastEvent)) + excitation;
          lastEvent = events.time(count);
        }
        path[0][i] = start + count;
        path[1][i] = baseline + excess * Exp.of(-decay * (grid.time(i) - lastEvent));
      }
    };
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    double time = 0;
    double excess = excitement;
    while (true) {
      double wait = HawkesWaits.draw(baseline, decay, excess, draws);
      time += wait;
      if (!(time < horizon)) {
        return;
      }
      excess = excess * Exp.of(-decay * wait) + excitation;
      sink.accept(time, 0, 1);
    }
  }
}
