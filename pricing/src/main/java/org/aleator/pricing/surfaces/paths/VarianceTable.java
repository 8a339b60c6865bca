package org.aleator.pricing.surfaces.paths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.numerics.Require;
import org.aleator.processes.TimeGrid;

/** A local variance or squared leverage, with one row for each short period up to a horizon. */
public final class VarianceTable implements Serializable {
  private static final long serialVersionUID = 1;

  /** About two hours. */
  private static final double FIRST_PERIOD = 2.5e-4;

  private final double[] times;
  private final VarianceRow[] rows;

  /** Takes the ends of the periods, from 0, and a row for each period. */
  public VarianceTable(double[] times, List<VarianceRow> rows) {
    this.times = times.clone();
    this.rows = rows.toArray(VarianceRow[]::new);
  }

  /**
   * Returns times from 0 to a horizon that include the maturities before it. Each period is about a
   * share of the time before it, since smiles change fastest when they are short.
   */
  public static double[] periods(
      List<Double> maturities, double horizon, double share, double longest) {
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    double[] ends = DoubleStream.concat(
            maturities.stream().mapToDouble(Double::doubleValue).filter(end -> end < horizon),
            DoubleStream.of(horizon))
        .toArray();
    double time = 0;
    for (double end : ends) {
      while (time < end) {
        double wanted = Math.min(longest, Math.max(FIRST_PERIOD, share * time));
        double count = Math.ceil((end - time) / wanted - 1e-9);
        time = count <= 1 ? end : time + (end - time) / count;
        times.add(time);
      }
    }
    return times.build().toArray();
  }

  /** Returns the end of the last period. */
  public double horizon() {
    return times[rows.length];
  }

  /**
   * Returns the mean row of each step of a grid.
   *
   * @throws IllegalArgumentException if the grid goes past the horizon
   */
  public VarianceRow[] over(TimeGrid grid) {
    if (grid.horizon() > horizon() * (1 + 1e-12)) {
      throw new IllegalArgumentException("the process was prepared up to time "
          + Require.plain(horizon()) + ", but paths up to " + Require.plain(grid.horizon())
          + " were asked for; make it with a later horizon");
    }
    VarianceRow[] means = new VarianceRow[grid.steps()];
    Arrays.setAll(means, step -> over(grid.time(step), grid.time(step + 1)));
    return means;
  }

  /** Returns the mean over a time, at each log moneyness. */
  public VarianceRow over(double from, double to) {
    int first = period(from);
    int last = period(Math.nextDown(to));
    if (last <= first) {
      return rows[first];
    }
    return new VarianceRow(rows[last].axis, logMoneyness -> {
      double sum = 0;
      for (int i = first; i <= last; i++) {
        sum += (Math.min(to, times[i + 1]) - Math.max(from, times[i])) * rows[i].at(logMoneyness);
      }
      return sum / (to - from);
    });
  }

  /** Returns the row in force at a time. */
  public VarianceRow at(double time) {
    return rows[period(time)];
  }

  private int period(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.min(rows.length - 1, found < 0 ? -found - 2 : found);
  }
}
