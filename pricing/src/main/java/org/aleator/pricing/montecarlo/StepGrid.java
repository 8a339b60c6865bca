package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/** The steps of a simulation, and where a payoff's dates lie among them. */
final class StepGrid implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_STEPS = 1 << 20;

  /** The most steps of an even grid that is searched for one that holds uneven dates. */
  private static final int MAX_EVEN_STEPS = 1 << 14;

  /** Times that include every date. */
  private final TimeGrid knots;

  /** The knot of each date. */
  private final int[] dateKnots;

  /** How many equal steps lie between neighbouring knots. */
  private final int split;

  private StepGrid(TimeGrid knots, int[] dateKnots, int split) {
    this.knots = knots;
    this.dateKnots = dateKnots;
    this.split = split;
  }

  /** Returns the fewest steps, none longer than {@code longest}, that the process accepts. */
  static StepGrid of(double[] dates, double longest, StochasticProcess process) {
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    int[] dateKnots = new int[dates.length];
    int knot = 0;
    double last = 0;
    for (int date = 0; date < dates.length; date++) {
      double gap = dates[date] - last;
      int steps = gap == 0 ? 0 : steps(gap, longest, knot);
      for (int step = 1; step <= steps; step++) {
        times.add(step == steps ? dates[date] : last + gap * step / steps);
      }
      knot += steps;
      dateKnots[date] = knot;
      last = dates[date];
    }
    // A payoff that is settled today still needs a grid, though it looks only at its start.
    TimeGrid knots =
        knot == 0 ? TimeGrid.uniform(1e-9, 1) : TimeGrid.of(times.build().toArray());
    try {
      process.scheme(knots);
    } catch (IllegalArgumentException refusal) {
      for (int steps = knot; !knots.isUniform() && steps <= MAX_EVEN_STEPS; steps++) {
        double length = last / steps;
        int[] even = Arrays.stream(dates)
            .mapToInt(date -> (int) Math.round(date / length))
            .toArray();
        if (Arrays.stream(dates)
            .allMatch(date -> Math.abs(Math.IEEEremainder(date, length)) < 1e-9 * length)) {
          return new StepGrid(TimeGrid.uniform(last, steps), even, 1);
        }
      }
      throw refusal;
    }
    return new StepGrid(knots, dateKnots, 1);
  }

  private static int steps(double gap, double longest, int before) {
    double steps = Math.max(1, Math.ceil(gap / longest - 1e-9));
    if (before + steps > MAX_STEPS) {
      throw new IllegalArgumentException("a path may have " + MAX_STEPS
          + " steps, but these dates with steps of at most " + Require.plain(longest)
          + " need more; use fewer dates, or set a longer step with withLongestStep");
    }
    return (int) steps;
  }

  /** Returns the grid with every step halved. */
  StepGrid finer() {
    return new StepGrid(knots, dateKnots, split * 2);
  }

  /** Undoes {@link #finer}. */
  StepGrid coarser() {
    return new StepGrid(knots, dateKnots, split / 2);
  }

  int steps() {
    return knots.steps() * split;
  }

  int dates() {
    return dateKnots.length;
  }

  /** Returns the point at which a date lies. */
  int point(int date) {
    return dateKnots[date] * split;
  }

  double longestStep() {
    double longest = 0;
    for (int knot = 0; knot < knots.steps(); knot++) {
      longest = Math.max(longest, knots.step(knot));
    }
    return longest / split;
  }

  TimeGrid times() {
    if (knots.isUniform()) {
      return TimeGrid.uniform(knots.horizon(), steps());
    }
    double[] times = new double[steps() + 1];
    Arrays.setAll(
        times,
        i -> knots.time(i / split)
            + (i % split == 0 ? 0 : knots.step(i / split) * (i % split) / split));
    return TimeGrid.of(times);
  }
}
