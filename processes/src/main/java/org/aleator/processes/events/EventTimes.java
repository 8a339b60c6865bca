package org.aleator.processes.events;

import java.util.Arrays;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;

/**
 * The events of one path of some {@link Arrivals}, in order of time. Immutable.
 *
 * <pre>{@code
 * EventTimes claims = new CompoundPoisson(10, new GammaJumps(2, 500)).events(1, random);
 * for (int i = 0; i < claims.count(); i++) {
 *   System.out.println(claims.time(i) + " " + claims.mark(i));
 * }
 * }</pre>
 *
 * @since 0.2.0
 */
public final class EventTimes {
  private static final int FIRST_CAPACITY = 16;
  private static final double BYTES_AN_EVENT = 20;

  private final double horizon;
  private double[] times = new double[FIRST_CAPACITY];
  private int[] kinds = new int[FIRST_CAPACITY];
  private double[] marks = new double[FIRST_CAPACITY];
  private int count;

  private EventTimes(double horizon) {
    this.horizon = horizon;
  }

  /** Does what {@link Arrivals#events} does, from the draws that a scheme is given. */
  public static EventTimes draw(Arrivals arrivals, double horizon, Draws draws) {
    Require.positive("horizon", horizon);
    EventTimes events = new EventTimes(horizon);
    arrivals.generate(horizon, draws, events::add);
    return events;
  }

  /** Returns the time up to which events were drawn. */
  public double horizon() {
    return horizon;
  }

  /** Returns the number of events. */
  public int count() {
    return count;
  }

  /** Returns the time of an event; the first has the index 0. */
  public double time(int index) {
    return times[Objects.checkIndex(index, count)];
  }

  /** Returns an event's kind, such as the state that a Markov chain enters. */
  public int kind(int index) {
    return kinds[Objects.checkIndex(index, count)];
  }

  /** Returns an event's mark, such as the size of a jump. */
  public double mark(int index) {
    return marks[Objects.checkIndex(index, count)];
  }

  /** Returns all the times, in a new array. */
  public double[] times() {
    return Arrays.copyOf(times, count);
  }

  @Override
  public String toString() {
    return count + " events up to time " + horizon;
  }

  /** Adds to the value at each point the marks so far, each faded by its age. */
  void addMarks(TimeGrid grid, double decay, double[] values) {
    double total = 0;
    int next = 0;
    for (int i = 1; i < values.length; i++) {
      total *= decay == 0 ? 1 : Math.exp(-decay * grid.step(i - 1));
      for (double now = grid.time(i); next < count && times[next] <= now; next++) {
        total += marks[next] * Math.exp(-decay * (now - times[next]));
      }
      values[i] += total;
    }
  }

  private void add(double time, int kind, double mark) {
    Require.within("the time of the next event", time, count == 0 ? 0 : times[count - 1], horizon);
    Require.finite("an event's mark", mark);
    if (count == Arrivals.MAX_EVENTS) {
      throw new IllegalArgumentException(
          "a path may have " + count + " events at most, and this one reached that by time " + time
              + "; choose a shorter horizon or rarer events");
    } else if (count == times.length) {
      int capacity = Math.min(2 * count, Arrivals.MAX_EVENTS);
      Require.memory("a path of over " + count + " events", BYTES_AN_EVENT * (count + capacity));
      times = Arrays.copyOf(times, capacity);
      kinds = Arrays.copyOf(kinds, capacity);
      marks = Arrays.copyOf(marks, capacity);
    }
    times[count] = time;
    kinds[count] = kind;
    marks[count++] = mark;
  }
}
