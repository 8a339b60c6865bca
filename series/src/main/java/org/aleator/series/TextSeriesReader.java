package org.aleator.series;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.aleator.series.SeriesOptions.Name;

/** Takes one text from its rows to its series, and collects what was assumed on the way. */
final class TextSeriesReader {
  private final SeriesOptions options;
  private final List<String> notes = new ArrayList<>();

  private TextSeriesReader(SeriesOptions options) {
    this.options = options;
  }

  static ObservedSeries read(String text, SeriesOptions options) {
    String kept = blankOut(text, options.skippedLines());
    return new TextSeriesReader(options).read(SeparatorDetection.split(kept, options));
  }

  private ObservedSeries read(DelimitedText rows) {
    TableLayout table = new TableLayout(rows);
    ColumnChoice choice = ColumnChoice.of(table.columns(), options);
    DataRows entries = DataRows.read(rows, table, choice, options, notes);
    ColumnText cells = entries.values();
    DecimalMark mark = mark(cells, rows);
    noteDoubtsAtTheTop(table, choice.data(), cells);

    OptionalDouble step = OptionalDouble.empty();
    boolean backwards = false;
    if (choice.clock().isPresent() && !options.ignoresTimes()) {
      SampledColumn times = choice.clock().get();
      TimeColumn clock = times.holdsDates()
          ? TimeColumn.ofDates(entries.times(), times)
          : TimeColumn.ofNumbers(entries.times(), times, mark(entries.times(), rows));
      step = clock.check(choice.sharedClock(), options, notes);
      backwards = clock.runsBackwards();
    }
    ColumnValues values = new ColumnValues(cells, choice.data(), mark, backwards);
    values.gaps().ifPresent(gaps -> {
      if (!options.skipsMissing()) {
        throw new SeriesFormatException(gaps + "; fill it in, or pass "
            + options.spell(Name.MISSING_SKIPPED) + " to close up the gap");
      }
      notes.add(gaps + ", and closing up gaps biases the estimates");
    });
    SuspectValues.note(values.numbers(), values.lines(), notes);
    return new ObservedSeries(choice.data().name(), values.numbers(), values.lines(), step, notes);
  }

  private void noteDoubtsAtTheTop(TableLayout table, SampledColumn data, ColumnText cells) {
    if (data.labels().isEmpty() && table.width() == 1 && isBareZero(cells)) {
      notes.add("the 0 on line 1 was read as a value; if it is a header, pass "
          + options.spell(Name.SKIPPED_LINES, 1));
    }
    if (table.width() == 1
        && table.followsBlank()
        && table.firstLine() > options.skippedLines() + 1) {
      notes.add(
          "line " + (table.firstLine() - 1) + " is blank, and the series was read from below it");
    }
    table
        .doubtfulHeader(data)
        .ifPresent(row ->
            notes.add("line " + row.line() + " was taken for a header, though it holds the number "
                + CellKinds.quote(row.cell(data.index())) + "; if it is data, mend it"));
  }

  private DecimalMark mark(ColumnText cells, DelimitedText rows) {
    return DecimalMarkDetection.of(cells, rows.separator(), options, notes);
  }

  /** A data frame calls its one column 0, and a path may well start at 0. */
  private static boolean isBareZero(ColumnText cells) {
    return cells.size() > 1
        && cells.line(0) == 1
        && cells.cell(0).equals("0")
        && cells.cell(1).contains(".");
  }

  /** Empties the skipped lines, so that the others keep their numbers. */
  private static String blankOut(String text, int skip) {
    return skip == 0
        ? text
        : "\n".repeat((int) Math.min(skip, text.lines().count()))
            + text.lines().skip(skip).collect(Collectors.joining("\n"));
  }
}
