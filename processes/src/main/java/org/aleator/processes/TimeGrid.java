package org.aleator.processes;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * The times at which a path is observed. They start at 0, so n steps make n + 1 points.
 *
 * <pre>{@code
 * TimeGrid daily = TimeGrid.uniform(1, 252);
 * TimeGrid fixings = TimeGrid.of(0, 0.25, 1, 5);
 * }</pre>
 */
public final class TimeGrid implements Serializable {
  /** The most steps that a grid may have. */
  public static final int MAX_STEPS = 1 << 28;

  private static final long serialVersionUID = 1;

  /** The last time. */
  private final double horizon;

  /** The number of steps. */
  private final int steps;

  /** Every time, or null if they are evenly spaced. */
  private final double @Nullable [] times;

  private TimeGrid(double horizon, int steps, double @Nullable [] times) {
    this.horizon = horizon;
    this.steps = steps;
    this.times = times;
  }

  /** Returns the grid of equal steps from 0 to {@code horizon}. */
  public static TimeGrid uniform(double horizon, int steps) {
    Require.within("horizon", horizon, 1e-100, 1e100);
    Require.count("steps", steps, 1, MAX_STEPS);
    return new TimeGrid(horizon, steps, null);
  }

  /**
   * Returns the grid of these times, which must start at 0 and increase. If they are evenly spaced
   * up to rounding, the result is the {@link #uniform} grid.
   */
  public static TimeGrid of(double... times) {
    double[] copy = times.clone();
    Require.count("the number of times", copy.length, 2, MAX_STEPS + 1);
    if (copy[0] != 0) {
      throw new IllegalArgumentException("times must start at 0, but started at " + copy[0]);
    }
    TimeGrid even = uniform(copy[copy.length - 1], copy.length - 1);
    boolean uniform = true;
    for (int i = 1; i < copy.length; i++) {
      if (!(copy[i] > copy[i - 1])) {
        throw new IllegalArgumentException(
            "times must increase, but " + copy[i] + " followed " + copy[i - 1]);
      }
      uniform &= Math.abs(copy[i] - even.time(i)) <= 4 * Math.ulp(copy[i]);
    }
    return uniform ? even : new TimeGrid(even.horizon, even.steps, copy);
  }

  /** Returns the last time. */
  public double horizon() {
    return horizon;
  }

  /** Returns the number of steps. */
  public int steps() {
    return steps;
  }

  /** Returns the number of times, which is the length of a path. */
  public int points() {
    return steps + 1;
  }

  /** Returns whether all steps are equally long. */
  public boolean isUniform() {
    return times == null;
  }

  /** Returns the time of a point. */
  public double time(int point) {
    Objects.checkIndex(point, points());
    if (times != null) {
      return times[point];
    }
    return point == steps ? horizon : horizon * point / steps;
  }

  /** Returns the length of the step that starts at a point. */
  public double step(int point) {
    Objects.checkIndex(point, steps);
    return times == null ? horizon / steps : times[point + 1] - times[point];
  }

  /** Returns every time, in a new array. */
  public double[] times() {
    double[] all = new double[points()];
    Arrays.setAll(all, this::time);
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeGrid grid
        && horizon == grid.horizon
        && steps == grid.steps
        && Arrays.equals(times, grid.times);
  }

  @Override
  public int hashCode() {
    return Objects.hash(horizon, steps, Arrays.hashCode(times));
  }

  @Override
  public String toString() {
    return steps + (isUniform() ? " equal" : " unequal") + " steps from 0 to " + horizon;
  }

  /** Checks a deserialised grid as if it were new. */
  private Object readResolve() throws InvalidObjectException {
    try {
      return times == null ? uniform(horizon, steps) : of(times);
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException(e.getMessage());
    }
  }
}
