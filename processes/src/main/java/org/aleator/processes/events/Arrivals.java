package org.aleator.processes.events;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.aleator.processes.Draws;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.distributions.Variate;

/**
 * A point process: events at random times, each with a kind and a mark. Unless a process says
 * otherwise, every kind is 0 and every mark is 1.
 *
 * <pre>{@code
 * Arrivals shocks = new Hawkes(2, 3, 5).marked(new NormalJumps(0, 0.1));
 * double[] times = shocks.events(10, random).times();
 * StochasticProcess spiky = shocks.laidOver(new OrnsteinUhlenbeck(0, 1, 0, 0.2), 20);
 * }</pre>
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface Arrivals extends Serializable {
  /** The most events in one path. Each takes 20 bytes. */
  int MAX_EVENTS = 10_000_000;

  /** Takes events in order of time. */
  @FunctionalInterface
  interface Sink {
    /** Takes one event. */
    void accept(double time, int kind, double mark);
  }

  /**
   * Passes each event from time 0 to a positive horizon to the sink, in order. This is the method
   * to implement; {@link #events} calls it, checks the events and limits their number.
   */
  void generate(double horizon, Draws draws, Sink sink);

  /**
   * Returns the events of one path up to a horizon.
   *
   * @throws IllegalArgumentException if there are more than {@link #MAX_EVENTS}
   */
  default EventTimes events(double horizon, RandomGenerator random) {
    return EventTimes.draw(this, horizon, Draws.of(random));
  }

  /** Returns these arrivals with independent marks from a law, in place of their own. */
  default Arrivals marked(Variate marks) {
    return new MarkedArrivals(this, marks);
  }

  /**
   * Returns an independent process with a jump added to its main component at each event. The jump
   * is the event's mark, and fades at the rate {@code decay}, which may be 0. The result is exact
   * if that process is.
   */
  default StochasticProcess laidOver(StochasticProcess process, double decay) {
    return new Overlay(this, process, decay);
  }
}
