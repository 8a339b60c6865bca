package org.aleator.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aleator.series.SeriesOptions.Name;

/** The columns that hold the series, and where their times are. */
record ColumnChoice(List<SampledColumn> data, Optional<Clock> clock) {
  private static final int MOST_LISTED = 12;
  private static final String BY_NAME = "name:";
  private static final String BY_NUMBER = "number:";

  /** What is asked for. With no names, it is the only series or, if several are allowed, all. */
  record Wanted(List<String> names, boolean several) {}

  static ColumnChoice of(
      List<SampledColumn> columns, Wanted wanted, SeriesOptions options, List<String> notes) {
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
    List<SampledColumn> others = new ArrayList<>(columns);
    if (!wanted.names().isEmpty()) {
      List<SampledColumn> data = new ArrayList<>();
      for (String name : wanted.names()) {
        SampledColumn column = named(columns, name.strip(), options, notes);
        if (data.contains(column)) {
          throw new SeriesFormatException("column " + column + " is named twice; name it once");
        }
        data.add(column);
      }
      axes.removeAll(data);
      others.removeAll(data);
      return new ColumnChoice(data, Clock.among(axes, others));
    }
    Optional<Clock> clock = Clock.among(axes, others);
    List<SampledColumn> parts = clock.map(Clock::columns).orElse(List.of());
    parts.stream().filter(part -> !axes.contains(part)).toList().forEach(axes::add);
    List<SampledColumn> plausible =
        numeric.stream().filter(column -> !axes.contains(column)).toList();
    if (wanted.several()) {
      others.removeAll(parts);
      others.removeIf(column -> column.labels().isEmpty() && column.cells().isEmpty());
      others.removeAll(plausible);
      if (!others.isEmpty()) {
        notes.add("column " + list(others)
            + " was left out because it is blank or holds text, times or an index; to choose"
            + " the columns, name each with " + options.spell(Name.COLUMN));
      }
      if (plausible.size() > 1) {
        return new ColumnChoice(plausible, clock);
      }
    }
    return new ColumnChoice(List.of(theOnly(plausible, axes, options)), clock);
  }

  private static SampledColumn theOnly(
      List<SampledColumn> plausible, List<SampledColumn> axes, SeriesOptions options) {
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

  private static SampledColumn named(
      List<SampledColumn> columns, String name, SeriesOptions options, List<String> notes) {
    List<SampledColumn> matches = called(columns, name);
    List<SampledColumn> placed = numbered(columns, name);
    if (matches.size() == 1 && !placed.isEmpty() && !placed.equals(matches)) {
      notes.add(CellKinds.quote(name) + " is both the name of column "
          + (matches.get(0).index() + 1)
          + ", which was read, and the number of column " + placed.get(0) + "; say which with "
          + options.spell(Name.COLUMN, BY_NAME + name) + " or "
          + options.spell(Name.COLUMN, BY_NUMBER + name));
    } else if (matches.isEmpty() && name.startsWith(BY_NAME)) {
      matches = called(columns, name.substring(BY_NAME.length()));
    } else if (matches.isEmpty()) {
      matches = name.startsWith(BY_NUMBER)
          ? numbered(columns, name.substring(BY_NUMBER.length()))
          : placed;
    }
    if (matches.size() != 1) {
      throw new SeriesFormatException((matches.isEmpty() ? "no column is" : "several columns are")
          + " called " + CellKinds.quote(name) + "; choose among " + list(columns)
          + ", by name or by number from 1");
    }
    return matches.get(0);
  }

  private static List<SampledColumn> called(List<SampledColumn> columns, String name) {
    List<SampledColumn> exact =
        columns.stream().filter(column -> column.name().equals(name)).toList();
    return exact.isEmpty()
        ? columns.stream().filter(column -> column.isCalled(name)).toList()
        : exact;
  }

  private static List<SampledColumn> numbered(List<SampledColumn> columns, String number) {
    return columns.stream()
        .filter(column -> number.equals(Integer.toString(column.index() + 1)))
        .toList();
  }

  static String list(List<SampledColumn> columns) {
    String shown = columns.stream()
        .limit(MOST_LISTED)
        .map(SampledColumn::toString)
        .collect(Collectors.joining(", "));
    return columns.size() > MOST_LISTED
        ? shown + " and " + (columns.size() - MOST_LISTED) + " more"
        : shown;
  }
}
