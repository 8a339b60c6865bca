package org.aleator.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aleator.series.SeriesOptions.Name;

/**
 * The column that holds the series, and the one that holds its times.
 *
 * @param sharedClock whether the time is spread over several columns, such as year and month
 */
record ColumnChoice(SampledColumn data, Optional<SampledColumn> clock, boolean sharedClock) {
  private static final int MOST_LISTED = 12;

  static ColumnChoice of(List<SampledColumn> columns, SeriesOptions options) {
    String wanted = options.column();
    List<SampledColumn> numeric =
        columns.stream().filter(SampledColumn::holdsNumbers).toList();
    List<SampledColumn> axes = columns.stream()
        .filter(column -> column.isCalendar() || column.counts())
        .collect(Collectors.toCollection(ArrayList::new));
    SampledColumn first = columns.get(0);
    if (axes.isEmpty() && numeric.size() > 1 && first.isMonotonic()) {
      // Uneven times under some other name. If they are data, the check of their spacing says so.
      axes.add(first);
    }
    SampledColumn data =
        wanted == null ? theOnly(numeric, axes, options) : named(columns, wanted.strip());
    axes.remove(data);
    // Row numbers say least, and usually come first.
    Optional<SampledColumn> clock = axes.stream()
        .min(Comparator.comparing((SampledColumn axis) -> !axis.holdsDates())
            .thenComparing(axis -> !axis.isCalendar())
            .thenComparing(axis -> axis.isCalendar() ? !axis.isMonotonic() : axis.numbersRows()));
    return new ColumnChoice(
        data, clock, axes.stream().filter(SampledColumn::isCalendar).count() > 1);
  }

  private static SampledColumn theOnly(
      List<SampledColumn> numeric, List<SampledColumn> axes, SeriesOptions options) {
    List<SampledColumn> plausible =
        numeric.stream().filter(column -> !axes.contains(column)).toList();
    if (plausible.size() > 1) {
      throw new SeriesFormatException("several columns could be the series: " + list(plausible)
          + "; choose one with " + options.spell(Name.COLUMN));
    }
    if (plausible.isEmpty()
        || (axes.isEmpty()
            && plausible.get(0).isMonotonic()
            && plausible.get(0).cells().size() > 10)) {
      List<SampledColumn> suspects = axes.isEmpty() ? plausible : axes;
      throw new SeriesFormatException(
          "found no series, only what looks like a time or an index, in column " + list(suspects)
              + "; if that is the series, name it with " + options.spell(Name.COLUMN));
    }
    return plausible.get(0);
  }

  private static SampledColumn named(List<SampledColumn> columns, String name) {
    List<SampledColumn> matches =
        columns.stream().filter(column -> column.name().equals(name)).toList();
    if (matches.isEmpty()) {
      matches = columns.stream().filter(column -> column.isCalled(name)).toList();
    }
    if (matches.isEmpty()) {
      matches = columns.stream()
          .filter(column -> name.equals(Integer.toString(column.index() + 1)))
          .toList();
    }
    if (matches.size() != 1) {
      throw new SeriesFormatException((matches.isEmpty() ? "no column is" : "several columns are")
          + " called " + CellKinds.quote(name) + "; choose among " + list(columns)
          + ", by name or by number from 1");
    }
    return matches.get(0);
  }

  private static String list(List<SampledColumn> columns) {
    String shown = columns.stream()
        .limit(MOST_LISTED)
        .map(SampledColumn::toString)
        .collect(Collectors.joining(", "));
    return columns.size() > MOST_LISTED
        ? shown + " and " + (columns.size() - MOST_LISTED) + " more"
        : shown;
  }
}
