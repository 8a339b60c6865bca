package org.aleator.series;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.series.SeriesOptions.Name;

/** A series' times, which must run one way in even steps. */
final class TimeColumn {
  /** Months differ by less than this, and a missing row by far more. */
  private static final double MOST_UNEVEN = 0.25;

  private static final double LONGEST_MARKET_BREAK = 7 * DateCells.DAY;

  private final ColumnText cells;
  private final SampledColumn column;
  private final boolean dates;
  private final double[] times;
  private final double[] steps;
  private final double usual;

  private TimeColumn(
      ColumnText cells, SampledColumn column, boolean dates, IntToDoubleFunction time) {
    this.cells = cells;
    this.column = column;
    this.dates = dates;
    times = new double[cells.size()];
    Arrays.setAll(times, time);
    steps = new double[Math.max(0, times.length - 1)];
    Arrays.setAll(steps, i -> times[i + 1] - times[i]);
    usual = medianMove(steps);
  }

  static TimeColumn ofNumbers(ColumnText cells, SampledColumn column, DecimalMark mark) {
    return new TimeColumn(cells, column, false, i -> cells.number(i, mark));
  }

  /** Reads 01/02/2024 whichever way makes the steps more even. */
  static TimeColumn ofDates(ColumnText cells, SampledColumn column) {
    TimeColumn dayFirst =
        new TimeColumn(cells, column, true, i -> DateCells.seconds(cells.cell(i), true));
    if (dayFirst.oddSteps().findAny().isEmpty()) {
      return dayFirst;
    }
    TimeColumn monthFirst =
        new TimeColumn(cells, column, true, i -> DateCells.seconds(cells.cell(i), false));
    return monthFirst.oddSteps().count() < dayFirst.oddSteps().count() ? monthFirst : dayFirst;
  }

  /** Returns the median of the steps that are neither zero nor unreadable. */
  private static double medianMove(double[] steps) {
    double[] moves = new double[steps.length];
    int count = 0;
    for (double step : steps) {
      if (Math.abs(step) > 0) {
        moves[count++] = step;
      }
    }
    Arrays.sort(moves, 0, count);
    return count == 0 ? 0 : moves[count / 2];
  }

  boolean runsBackwards() {
    return usual < 0;
  }

  /**
   * Refuses times that are out of order or uneven, and returns the step if the times are numbers.
   *
   * @param shared whether other columns hold the finer parts of the time
   */
  OptionalDouble check(boolean shared, SeriesOptions options, List<String> notes) {
    String override =
        ", or pass " + options.spell(Name.TIMES_IGNORED) + " to take the rows as even steps";
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i])) {
        throw new SeriesFormatException(
            "line " + cells.line(i) + " has no readable time in column " + column + ", but "
                + CellKinds.quote(cells.cell(i)) + "; mend or remove it" + override);
      }
    }
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] * usual < 0 || (steps[i] == 0 && !shared)) {
        throw refusal(
            i,
            (steps[i] == 0 ? "repeats a time" : "is out of order")
                + "; give one series, sorted by time" + override);
      }
    }
    if (runsBackwards()) {
      notes.add("column " + column + " runs backwards, so the rows were read from the last up");
    }
    if (Arrays.stream(steps).anyMatch(step -> step == 0)) {
      notes.add("the time is spread over several columns, so gaps in it were not looked for");
      return OptionalDouble.empty();
    }
    OptionalInt odd = oddSteps().findFirst();
    if (odd.isPresent() && isTradingDays()) {
      notes.add("the dates leave out weekends, so each row was taken as one step of a trading day");
      return OptionalDouble.empty();
    } else if (odd.isPresent()) {
      throw refusal(
          odd.getAsInt(),
          String.format(
                  Locale.ROOT,
                  "makes a step %.3g times the usual one,"
                      + " so rows are missing or unevenly spaced; resample the series",
                  steps[odd.getAsInt()] / usual)
              + override);
    }
    double spread =
        Arrays.stream(steps).map(step -> Math.abs(step / usual - 1)).max().orElse(0);
    if (spread > 0.01 && !(dates && Math.abs(usual) >= DateCells.DAY)) {
      notes.add(String.format(
          Locale.ROOT,
          "the steps in column %s vary by up to %.0f%%, and were taken as even",
          column,
          100 * spread));
    }
    return dates || steps.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.abs(times[steps.length] - times[0]) / steps.length);
  }

  private IntStream oddSteps() {
    return IntStream.range(0, steps.length)
        .filter(i -> !(Math.abs(steps[i] / usual - 1) <= MOST_UNEVEN));
  }

  private boolean isTradingDays() {
    return dates
        && Math.abs(usual) == DateCells.DAY
        && Arrays.stream(times)
            .noneMatch(time -> DateCells.isWeekend(time - times[0] % DateCells.DAY))
        && Arrays.stream(steps).allMatch(step -> Math.abs(step) <= LONGEST_MARKET_BREAK);
  }

  private SeriesFormatException refusal(int step, String fault) {
    return new SeriesFormatException("in column " + column + ", " + cells.locate(step + 1)
        + " after " + CellKinds.quote(cells.cell(step)) + " " + fault);
  }
}
