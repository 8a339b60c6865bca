package org.aleator.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a table keeps its times.
 *
 * @param columns the column, or the several that make up a time
 * @param cell gives a row's time as one text
 * @param spread whether other columns may hold finer parts of the time
 */
record Clock(
    List<SampledColumn> columns, Kind kind, Function<TextRow, String> cell, boolean spread) {
  enum Kind {
    DATES,
    NUMBERS,
    /** Numbers that run one way, with nothing else to say that they are times. */
    GUESSED,
    /**
     * A part of the time that starts again and again, such as the hour. It shows only the order.
     */
    CYCLIC,
    UNREADABLE
  }

  /** Picks the best of the columns that could be times. Row numbers say least. */
  static Optional<Clock> among(List<SampledColumn> axes, List<SampledColumn> others) {
    Optional<SampledColumn> best = axes.stream()
        .min(Comparator.comparing((SampledColumn axis) -> !axis.holdsDates())
            .thenComparing(SampledColumn::holdsTimesOfDay)
            .thenComparing(axis -> !axis.isCalendar())
            .thenComparing(axis -> axis.isCalendar() ? !axis.isMonotonic() : axis.numbersRows()));
    boolean spread = axes.stream().filter(SampledColumn::isCalendar).count() > 1;
    return TimeParts.join(others, best)
        .or(() -> best.filter(column -> spread).flatMap(column -> finerThan(column, axes)))
        .or(() -> best.map(column -> of(column, spread)));
  }

  /** With no year, the step from December to January may be a month's only move. */
  private static Optional<Clock> finerThan(SampledColumn coarse, List<SampledColumn> axes) {
    if (coarse.holdsDates() || !coarse.repeats() || TimeParts.isYear(coarse)) {
      return Optional.empty();
    }
    return axes.stream()
        .filter(axis -> axis.isCalendar() && axis.holdsPlainNumbers() && axis.cycles())
        .max(Comparator.comparingLong(SampledColumn::moves))
        .map(axis -> new Clock(List.of(axis), Kind.CYCLIC, row -> row.cell(axis.index()), true));
  }

  private static Clock of(SampledColumn column, boolean spread) {
    Kind kind;
    if (column.holdsDates()) {
      kind = Kind.DATES;
    } else if (!column.holdsPlainNumbers()) {
      kind = Kind.UNREADABLE;
    } else {
      kind = column.isCalendar() || column.regularShare() > 0.5 ? Kind.NUMBERS : Kind.GUESSED;
    }
    return new Clock(List.of(column), kind, row -> row.cell(column.index()), spread);
  }

  boolean joined() {
    return columns.size() > 1;
  }

  boolean countsYears() {
    return TimeParts.isYear(columns.get(0));
  }

  @Override
  public String toString() {
    return joined()
        ? "the time of columns " + ColumnChoice.list(columns)
        : "column " + columns.get(0);
  }
}
