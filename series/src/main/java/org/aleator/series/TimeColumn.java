package org.aleator.series;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.aleator.series.SeriesOptions.Name;
import org.aleator.series.calendar.DateCells;
import org.aleator.series.calendar.TradingCalendar;

/** Checks that a series' times run one way in even steps, and says which way and how fast. */
final class TimeColumn {
  /** What the times say about the values. */
  record Timing(boolean backwards, OptionalDouble step, OptionalDouble stepInYears) {
    static final Timing NONE = new Timing(false, OptionalDouble.empty(), OptionalDouble.empty());
  }

  private final ColumnText cells;
  private final Clock clock;
  private final TimeAxis axis;
  private final SeriesOptions options;
  private final List<String> notes;

  TimeColumn(
      ColumnText cells, Clock clock, TimeAxis axis, SeriesOptions options, List<String> notes) {
    this.cells = cells;
    this.clock = clock;
    this.axis = axis;
    this.options = options;
    this.notes = notes;
  }

  /** Refuses times that are out of order or uneven, unless they are to be ignored. */
  Timing check() {
    if (clock.kind() == Clock.Kind.UNREADABLE) {
      return byYearsAlone();
    } else if (clock.kind() == Clock.Kind.CYCLIC) {
      notes.add("the time is spread over several columns, so gaps in it were not looked for"
          + (axis.usual() == 0 ? " and the order of the rows was not checked" : ""));
      return new Timing(turnsRound(), OptionalDouble.empty(), OptionalDouble.empty());
    }
    boolean even = !options.ignoresTimes() && checkSteps();
    if (options.ignoresTimes()) {
      axis.reversals()
          .findFirst()
          .ifPresent(i -> notes.add(at(i) + " is out of order, and the rows were not sorted"));
    }
    OptionalDouble step = even && !axis.holdsDates() && axis.steps() > 0
        ? OptionalDouble.of(axis.span() / axis.steps())
        : OptionalDouble.empty();
    boolean inOrder = axis.reversals().findAny().isEmpty();
    OptionalDouble years = clock.countsYears() && step.isPresent()
        ? step
        : inOrder ? axis.stepInYears() : OptionalDouble.empty();
    return new Timing(turnsRound(), step, years);
  }

  private Timing byYearsAlone() {
    boolean ordered = axis.usual() != 0 && axis.reversals().findAny().isEmpty();
    notes.add(clock + " looks like times, but " + cells.locate(0) + " cannot be read as one, so "
        + (ordered
            ? "the order was taken from the years alone, and gaps were not looked for"
            : "the order of the rows was not checked; make sure that the oldest is first"));
    return new Timing(ordered && turnsRound(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  private boolean turnsRound() {
    if (axis.usual() >= 0) {
      return false;
    } else if (options.keepsOrder() || (options.ignoresTimes() && !isOrderSure())) {
      notes.add(clock + " runs backwards, but the rows were read in the file's order");
      return false;
    }
    notes.add(clock + " runs backwards, so the rows were read from the last up");
    return true;
  }

  /** A few reversals, as at midnight or the end of summer time, leave the direction plain. */
  private boolean isOrderSure() {
    return clock.kind() != Clock.Kind.GUESSED && 5 * axis.reversals().count() < axis.steps();
  }

  /** Returns whether the steps are even. If not, each row still counts as one. */
  private boolean checkSteps() {
    if (hasUnknownMonths()) {
      notes.add(
          "in " + clock + ", " + cells.locate(axis.unreadable().min().orElseThrow())
              + " and others have an unknown month, so the order was taken from the rest, and gaps were not looked for");
      return false;
    }
    axis.unreadable().findFirst().ifPresent(i -> {
      throw new SeriesFormatException("line " + cells.line(i) + " has no readable time in " + clock
          + ", but " + CellKinds.quote(cells.cell(i)) + "; fix or remove it" + override());
    });
    OptionalInt reversal = axis.reversals().findFirst();
    OptionalInt repeat = axis.repeats().findFirst();
    // The end of summer time puts a clock back by an hour.
    if (reversal.isPresent()
        && clock.joined()
        && axis.reversals().allMatch(i -> Math.abs(axis.step(i)) <= 3600)
        && isOrderSure()) {
      notes.add(at(reversal.getAsInt()) + " is out of order, so gaps were not looked for");
      return false;
    } else if (reversal.isPresent() || (repeat.isPresent() && !clock.spread())) {
      throw new SeriesFormatException((reversal.isPresent()
              ? at(reversal.getAsInt()) + " is out of order"
              : at(repeat.getAsInt()) + " repeats a time")
          + "; give one series, sorted by time, with one row for each time");
    } else if (repeat.isPresent()) {
      notes.add(at(repeat.getAsInt()) + " repeats a time; other columns may hold the rest of it, so"
          + " gaps were not looked for"
          + (axis.usual() == 0 ? " and the order of the rows was not checked" : ""));
      return false;
    }
    int[] gaps = axis.oddSteps().toArray();
    if (gaps.length > 0) {
      checkGaps(gaps);
      return false;
    }
    double spread = axis.unevenness();
    if (spread > 0.01 && !(axis.holdsDates() && Math.abs(axis.usual()) >= DateCells.DAY)) {
      notes.add(String.format(
          Locale.ROOT,
          "the steps in %s vary by up to %.0f%%, and were taken as even",
          clock,
          100 * spread));
    }
    return true;
  }

  private boolean hasUnknownMonths() {
    return axis.holdsDates()
        && axis.unreadable().count() > 1
        && axis.unreadable().allMatch(i -> cells.cell(i).matches("(?=.*\\p{L}{3})(?=.*\\d\\d).*"))
        && axis.usual() != 0
        && axis.reversals().findAny().isEmpty();
  }

  private void checkGaps(int[] gaps) {
    double usual = Math.abs(axis.usual()) * axis.unit();
    int gap = gaps[0];
    if (usual <= 1.05 * DateCells.DAY) {
      TradingCalendar calendar = new TradingCalendar(axis.seconds(), gaps, usual);
      OptionalInt unexplained = calendar.unexplainedGap();
      if (unexplained.isEmpty()) {
        announce(calendar);
        return;
      }
      gap = unexplained.getAsInt();
    }
    String fault = String.format(
        Locale.ROOT,
        "%s makes a step %.3g times the usual one, so rows are missing or unevenly spaced",
        at(gap),
        axis.step(gap) / axis.usual());
    if (!clock.joined()) {
      throw new SeriesFormatException(fault + "; resample the series" + override());
    }
    notes.add(fault + "; they were taken as even steps, which biases the estimates");
  }

  private void announce(TradingCalendar calendar) {
    long holidays = calendar.holidays();
    String note = calendar.isIntraday()
        ? "the times leave out the hours between trading sessions, so each row was taken as one"
            + " step, even across a night"
        : "the dates leave out weekends, so each row was taken as one step of a trading day, "
            + calendar.daysAWeek() + " to a week";
    int longest = calendar.longestGap();
    if (holidays > 0) {
      note += "; " + holidays + (holidays == 1 ? " other day has" : " other days have")
          + " no row, "
          + (calendar.hasTooManyHolidays()
              ? "which is too many for holidays, so rows are missing and the estimates are biased"
              : "which may be due to holidays or to missing rows")
          + " (the longest break ends at " + cells.locate(axis.usual() < 0 ? longest : longest + 1)
          + ")";
    }
    notes.add(note);
  }

  /** Advises ignoring the times only where the rows would then be in the right order. */
  private String override() {
    return axis.usual() > 0 || isOrderSure()
        ? ", or pass " + options.spell(Name.TIMES_IGNORED) + " to take the rows as even steps"
        : "";
  }

  private String at(int step) {
    return "in " + clock + ", " + cells.locate(step + 1) + " after "
        + CellKinds.quote(cells.cell(step));
  }
}
