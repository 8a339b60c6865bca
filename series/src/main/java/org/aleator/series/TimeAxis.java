package org.aleator.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.series.calendar.DateCells;
import org.aleator.series.calendar.DateOrder;

/** A series' times as numbers, with NaN for any that cannot be read. */
final class TimeAxis {
  /** Months differ by less than this, and a missing row by far more. */
  private static final double MOST_UNEVEN = 0.25;

  private static final double YEAR = 365.25 * DateCells.DAY;

  private final double[] times;
  private final boolean dates;
  private final double usual;
  private final double unevenness;

  private TimeAxis(int size, boolean dates, IntToDoubleFunction time) {
    this.dates = dates;
    times = new double[size];
    Arrays.setAll(times, time);
    usual = medianMove();
    double most = steps() == 0 ? Double.NaN : 0;
    for (int i = 0; i < steps(); i++) {
      most = Math.max(most, Math.abs(step(i) / usual - 1));
    }
    unevenness = most;
  }

  static TimeAxis ofNumbers(int size, IntToDoubleFunction time) {
    return new TimeAxis(size, false, time);
  }

  /** Reads 01/02/03 whichever way makes the steps most even. */
  static TimeAxis ofDates(ColumnText cells) {
    TimeAxis dayFirst = ofDates(cells, DateOrder.DAY_FIRST);
    if (dayFirst.oddSteps().findAny().isEmpty() || cells.cell(0).matches("\\d{4}\\D.*")) {
      return dayFirst;
    }
    return Arrays.stream(DateOrder.values())
        .map(order -> order == DateOrder.DAY_FIRST ? dayFirst : ofDates(cells, order))
        .min(Comparator.comparingLong(TimeAxis::faults)
            .thenComparingLong(axis -> axis.oddSteps().count())
            .thenComparingDouble(TimeAxis::span))
        .orElseThrow();
  }

  private static TimeAxis ofDates(ColumnText cells, DateOrder order) {
    return new TimeAxis(cells.size(), true, i -> DateCells.seconds(cells.cell(i), order));
  }

  /** Returns the seconds in one unit of a spreadsheet's day number or an epoch time, or NaN. */
  static double epochUnit(double time) {
    if (time > 10_000 && time < 80_000) {
      return DateCells.DAY;
    }
    for (double unit : new double[] {1, 1e-3, 1e-6, 1e-9}) {
      if (time * unit > 1e8 && time * unit < 1e10) {
        return unit;
      }
    }
    return Double.NaN;
  }

  /** Returns the median of the steps that are neither zero nor unreadable. */
  private double medianMove() {
    double[] moves = new double[steps()];
    int count = 0;
    for (int i = 0; i < moves.length; i++) {
      if (Math.abs(step(i)) > 0) {
        moves[count++] = step(i);
      }
    }
    Arrays.sort(moves, 0, count);
    return count == 0 ? 0 : moves[count / 2];
  }

  boolean holdsDates() {
    return dates;
  }

  int steps() {
    return Math.max(0, times.length - 1);
  }

  double step(int i) {
    return times[i + 1] - times[i];
  }

  /** Returns the usual step, which is negative if the newest row is first. */
  double usual() {
    return usual;
  }

  double span() {
    return steps() == 0 ? 0 : Math.abs(times[steps()] - times[0]);
  }

  /** Returns the most that a step differs from the usual one, as a share of it, or NaN. */
  double unevenness() {
    return unevenness;
  }

  /** Even times have no fault to look for. */
  private IntStream suspects(int count) {
    return IntStream.range(0, unevenness <= MOST_UNEVEN ? 0 : count);
  }

  IntStream unreadable() {
    return suspects(times.length).filter(i -> !Double.isFinite(times[i]));
  }

  IntStream reversals() {
    return suspects(steps()).filter(i -> step(i) * usual < 0);
  }

  IntStream repeats() {
    return suspects(steps()).filter(i -> step(i) == 0);
  }

  IntStream oddSteps() {
    return suspects(steps()).filter(i -> !(Math.abs(step(i) / usual - 1) <= MOST_UNEVEN));
  }

  private long faults() {
    return unreadable().count() + reversals().count();
  }

  /** Returns the seconds in one unit of these times, or NaN if they are not on the calendar. */
  double unit() {
    return dates ? 1 : steps() == 0 ? Double.NaN : epochUnit(Math.max(times[0], times[steps()]));
  }

  double[] seconds() {
    double unit = unit();
    return unit == 1 ? times : Arrays.stream(times).map(time -> time * unit).toArray();
  }

  /** Returns the mean step in years, where a month is exactly a twelfth. */
  OptionalDouble stepInYears() {
    double years = span() * unit() / steps() / YEAR;
    double months = Math.rint(12 * years);
    if (!(years > 0)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(Math.abs(12 * years / months - 1) < 0.01 ? months / 12 : years);
  }
}
