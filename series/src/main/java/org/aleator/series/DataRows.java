package org.aleator.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.series.SeriesOptions.Name;
import org.aleator.series.SeriesOptions.RowRange;
import org.jspecify.annotations.Nullable;

/** Walks the whole file, and tells rows of data from blank rows, comments and a footer. */
final class DataRows {
  private final TableLayout table;
  private final ColumnChoice choice;
  private final char separator;
  private final SeriesOptions options;
  private final List<ColumnText> values;
  private final ColumnText times = new ColumnText();
  /** The lines of blank rows since the last row of data, which are a gap only if more follows. */
  private final List<Integer> blanks = new ArrayList<>();

  private final TableBreaks breaks = new TableBreaks();
  private boolean anotherTable;
  private boolean doubleSpaced;
  private int rowsSeen;
  private final boolean[] hasPerCent;
  private int blanksAmongValues;
  private @Nullable TextRow footer;

  private DataRows(TableLayout table, ColumnChoice choice, char separator, SeriesOptions options) {
    this.table = table;
    this.choice = choice;
    this.separator = separator;
    this.options = options;
    values = choice.data().stream().map(column -> new ColumnText()).toList();
    hasPerCent = new boolean[values.size()];
  }

  static DataRows read(
      DelimitedText rows,
      TableLayout table,
      ColumnChoice choice,
      SeriesOptions options,
      List<String> notes) {
    DataRows reader = new DataRows(table, choice, rows.separator(), options);
    rows.visit(reader::accept);
    reader.doubleSpaced = reader.values.stream().allMatch(reader::isDoubleSpaced);
    RowRange range = options.rows();
    if (reader.rowsSeen < (range.last() == Integer.MAX_VALUE ? range.first() : range.last())) {
      throw new SeriesFormatException(
          "the table has only " + reader.rowsSeen + " rows of data; choose a range within them");
    }
    if (reader.anotherTable) {
      notes.add(
          "the file holds several tables, and only table " + options.table() + " was read, to line "
              + reader.breaks.lastLine() + "; for the next, pass "
              + options.spell(Name.TABLE, options.table() + 1));
    } else if (reader.footer != null) {
      notes.add("the text from line " + reader.footer.line() + " on, " + start(reader.footer)
          + ", was taken for a footer and left out");
    }
    return reader;
  }

  /** Returns the cells of one of the chosen columns, by its place among them. */
  ColumnText values(int chosen) {
    ColumnText cells = values.get(chosen);
    if (!doubleSpaced) {
      return cells;
    }
    ColumnText closed = new ColumnText();
    for (int i = 0; i < cells.size(); i += 2) {
      closed.add(cells.line(i), cells.cell(i));
    }
    return closed;
  }

  boolean hasPerCent(int chosen) {
    return hasPerCent[chosen];
  }

  /** Returns the time of each value, or nothing if no column holds times. */
  ColumnText times() {
    return times;
  }

  /** Returns whether to go on. */
  private boolean accept(TextRow row) {
    if (row.line() >= table.firstLine() && !row.isComment()) {
      anotherTable = breaks.startsAnotherTable(row);
      if (!anotherTable) {
        sort(row);
      }
    }
    return !anotherTable && rowsSeen < options.rows().last();
  }

  private void sort(TextRow row) {
    if (row.isBlank()) {
      // With times to vouch for the rows, or no cells where a row has several, no value is lost.
      if (choice.clock().isEmpty() && (table.width() == 1 || row.cells().size() > 1)) {
        blanks.add(row.line());
      }
    } else if (table.isText(row)) {
      footer = footer == null ? row : footer;
    } else if (footer != null) {
      // Skipping is a cure for a preamble. Further down, it would throw data away.
      boolean preamble = rowsSeen < TableBreaks.FEWEST_ROWS
          && (times.size() == 0 || !CellKinds.isDate(times.cell(0)))
          && !CellKinds.isNumber(footer.cell(choice.data().get(0).index()));
      throw new SeriesFormatException("line " + footer.line() + " holds the text " + start(footer)
          + " among the values; fix or remove it"
          + (preamble
              ? ", or if the " + rowsSeen + " rows above it are not data pass "
                  + options.spell(Name.SKIPPED_LINES, footer.line())
              : ""));
    } else if (row.width() > table.width() || (separator == ' ' && row.width() < table.width())) {
      throw new SeriesFormatException("line " + row.line() + " has " + row.width()
          + " cells where the table has " + table.width()
          + "; look for a missing value, or a separator inside a value without quotes");
    } else if (++rowsSeen < options.rows().first()) {
      blanks.clear();
    } else {
      add(row);
    }
  }

  private void add(TextRow row) {
    if (rowsSeen == options.rows().first()) {
      blanks.clear();
    } else if (!blanks.isEmpty()) {
      values.forEach(cells -> blanks.forEach(line -> cells.add(line, "")));
      blanksAmongValues += blanks.size();
      blanks.clear();
    }
    for (int chosen = 0; chosen < hasPerCent.length; chosen++) {
      String cell = row.cell(choice.data().get(chosen).index());
      hasPerCent[chosen] |= cell.indexOf('%') >= 0;
      values.get(chosen).add(row.line(), cell);
    }
    if (choice.clock().isPresent()) {
      times.add(row.line(), choice.clock().get().cell().apply(row));
    }
  }

  /** Line ends that were converted twice leave a blank row after every value. */
  private boolean isDoubleSpaced(ColumnText cells) {
    return blanksAmongValues == cells.size() / 2
        && IntStream.range(0, cells.size()).allMatch(i -> cells.cell(i).isEmpty() == (i % 2 == 1));
  }

  private static String start(TextRow row) {
    return CellKinds.quote(
        row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
  }
}
