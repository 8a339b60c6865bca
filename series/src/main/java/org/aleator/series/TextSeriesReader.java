package org.aleator.series;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.series.ColumnChoice.Wanted;
import org.aleator.series.SeriesOptions.Name;
import org.aleator.series.TimeColumn.Timing;

/** Takes one file from its rows to its series, and collects what was assumed on the way. */
final class TextSeriesReader {
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[6-9]|20)\\d\\d(?!\\d)");

  private final SeriesOptions options;
  private final List<String> notes = new ArrayList<>();

  private TextSeriesReader(SeriesOptions options) {
    this.options = options;
  }

  /** Returns the series, which share their lines and their warnings. */
  static List<ObservedSeries> read(InputStream in, Wanted wanted, SeriesOptions options)
      throws IOException {
    TextSeriesReader reader = new TextSeriesReader(options);
    try (SeriesInput input = new SeriesInput(in)) {
      return reader.read(reader.chosenTable(input.text(options, reader.notes)), wanted, input);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private DelimitedText chosenTable(TextPieces text) {
    DelimitedText rows = SeparatorDetection.split(text, options.skippedLines(), options);
    for (int table = 1; table < options.table(); table++) {
      String fault = "there is no table " + options.table() + "; the last is table " + table;
      int end = rows.endOfFirstTable().orElseThrow(() -> new SeriesFormatException(fault));
      rows = SeparatorDetection.split(text, end, options);
    }
    return rows;
  }

  private List<ObservedSeries> read(DelimitedText rows, Wanted wanted, SeriesInput input)
      throws IOException {
    TableLayout table = new TableLayout(rows);
    ColumnChoice choice = ColumnChoice.of(table.columns(), wanted, options, notes);
    List<SampledColumn> data = choice.data();
    DataRows entries = DataRows.read(rows, table, choice, options, notes);
    String sha256 = input.finish();
    List<ColumnText> cells = IntStream.range(0, data.size())
        .mapToObj(c -> entries.hasPerCent(c)
            ? withoutPerCent(entries.values(c), data.get(c))
            : entries.values(c))
        .toList();
    List<DecimalMark> marks = DecimalMarkDetection.of(cells, rows.separator(), options, notes);
    noteDoubtsAtTheTop(table, data.get(0), cells.get(0));

    Timing timing =
        choice.clock().map(clock -> timing(clock, entries.times(), rows)).orElse(Timing.NONE);
    List<ColumnValues> columns = IntStream.range(0, data.size())
        .mapToObj(
            c -> new ColumnValues(cells.get(c), data.get(c), marks.get(c), timing.backwards()))
        .toList();
    columns.forEach(column -> column.gaps().ifPresent(gaps -> allowGaps(gaps, data.size())));
    ColumnValues.keepFullRows(columns);
    for (int c = 0; c < data.size(); c++) {
      List<String> suspects = new ArrayList<>();
      SuspectValues.note(columns.get(c).numbers(), columns.get(c).lines(), suspects);
      String where = data.size() == 1 ? "" : "in column " + data.get(c) + ", ";
      suspects.forEach(suspect -> notes.add(where + suspect));
    }
    return IntStream.range(0, data.size())
        .mapToObj(c -> new ObservedSeries(
            data.get(c).name(),
            columns.get(c).numbers(),
            columns.get(0).lines(),
            timing,
            sha256,
            notes))
        .toList();
  }

  private void allowGaps(String gaps, int columns) {
    if (!options.skipsMissing()) {
      throw new SeriesFormatException(gaps + "; fill it in, or pass "
          + options.spell(Name.MISSING_SKIPPED) + " to drop that row");
    }
    notes.add(gaps + (columns == 1 ? "" : ", so every column loses those rows")
        + ", and dropping rows biases the estimates");
  }

  private Timing timing(Clock clock, ColumnText times, DelimitedText rows) {
    TimeAxis axis = switch (clock.kind()) {
      case DATES -> TimeAxis.ofDates(times);
      case UNREADABLE -> TimeAxis.ofNumbers(times.size(), i -> year(times.cell(i)));
      case NUMBERS, GUESSED, CYCLIC -> {
        DecimalMark mark = timeMark(times, rows);
        yield TimeAxis.ofNumbers(times.size(), i -> times.number(i, mark));
      }
    };
    return new TimeColumn(times, clock, axis, options, notes).check();
  }

  /** Times that are ignored still give the order, which a doubtful mark must not refuse. */
  private DecimalMark timeMark(ColumnText times, DelimitedText rows) {
    if (!options.ignoresTimes()) {
      return mark(times, rows);
    }
    return times.cell(times.size() / 2).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private static double year(String cell) {
    Matcher year = YEAR.matcher(cell);
    return year.find() ? Integer.parseInt(year.group()) : Double.NaN;
  }

  private ColumnText withoutPerCent(ColumnText cells, SampledColumn column) {
    ColumnText bare = new ColumnText();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.cell(i);
      if (cell.indexOf('%') < 0 && CellKinds.isNumber(cell)) {
        throw new SeriesFormatException("column " + column + " has per cent signs, but not in "
            + cells.locate(i) + "; write every value in the same unit");
      }
      bare.add(cells.line(i), CellKinds.withoutPerCent(cell));
    }
    notes.add("column " + column + " is in per cent, and was read in that unit: 1.5% as 1.5");
    return bare;
  }

  private void noteDoubtsAtTheTop(TableLayout table, SampledColumn data, ColumnText cells) {
    if (table.hasStackedHeader()) {
      notes.add("the header takes several lines, which together call the column " + data);
    }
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
                + CellKinds.quote(row.cell(data.index())) + "; if it is data, fix it"));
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
}
