package org.aleator.processes.events;

import java.util.Arrays;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.GammaJumps;

/**
 * The running total of independent jumps that follow independent waits, also called a
 * continuous-time random walk. Exact. The jumps are its events' marks.
 *
 * <pre>{@code
 * RenewalReward repairs = new RenewalReward(new GammaJumps(4, 0.1), new NormalJumps(100, 20));
 * double[] costs = repairs.sample(grid, random);
 * }</pre>
 *
 * @param waits the law of the time to the first event and between events, never negative
 * @param jumps the law of a jump; {@code draws -> 1} counts the events
 * @since 0.2.0
 */
public record RenewalReward(Variate waits, Variate jumps) implements StochasticProcess, Arrivals {
  /** So many waits of 0 in a row are taken to mean that time will never pass. */
  private static final int MOST_EMPTY_WAITS = 100_000;

  /** Checks the parameters. */
  public RenewalReward {
    Objects.requireNonNull(waits, "waits");
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      Arrays.fill(path[0], 0);
      EventTimes.draw(this, grid.horizon(), draws).addMarks(grid, 0, path[0]);
    };
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    if (waits instanceof GammaJumps gamma) {
      Require.within(
          "the horizon over the mean wait", horizon / gamma.shape() / gamma.scale(), 0, MAX_EVENTS);
    }
    double time = 0;
    int emptyWaits = 0;
    while (true) {
      double wait = waits.draw(draws);
      Require.check(wait >= 0, "each of waits", "be at least 0", wait);
      emptyWaits = wait == 0 ? emptyWaits + 1 : 0;
      Require.count("the number of waits of 0 in a row", emptyWaits, 0, MOST_EMPTY_WAITS);
      time += wait;
      if (time > horizon) {
        return;
      }
      sink.accept(time, 0, jumps.draw(draws));
    }
  }
}
