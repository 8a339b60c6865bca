package org.aleator.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.series.SeriesOptions.Name;
import org.jspecify.annotations.Nullable;

/** Walks the whole file, and tells rows of data from blank rows, comments and a footer. */
final class DataRows {
  private final TableLayout table;
  private final ColumnChoice choice;
  private final char separator;
  private final SeriesOptions options;
  private final ColumnText values = new ColumnText();
  private final ColumnText times = new ColumnText();
  /** The lines of blank rows since the last row of data, which are a gap only if more follows. */
  private final List<Integer> blanks = new ArrayList<>();

  private int blanksAmongValues;
  private @Nullable TextRow footer;

  private DataRows(TableLayout table, ColumnChoice choice, char separator, SeriesOptions options) {
    this.table = table;
    this.choice = choice;
    this.separator = separator;
    this.options = options;
  }

  static DataRows read(
      DelimitedText rows,
      TableLayout table,
      ColumnChoice choice,
      SeriesOptions options,
      List<String> notes) {
    DataRows reader = new DataRows(table, choice, rows.separator(), options);
    rows.visit(row -> {
      if (row.line() >= table.firstLine() && !row.isComment()) {
        reader.accept(row);
      }
      return true;
    });
    if (reader.footer != null) {
      notes.add("the text from line " + reader.footer.line() + " on, " + start(reader.footer)
          + ", was taken for a footer and left out");
    }
    return reader;
  }

  ColumnText values() {
    if (!isDoubleSpaced()) {
      return values;
    }
    ColumnText closed = new ColumnText();
    for (int i = 0; i < values.size(); i += 2) {
      closed.add(values.line(i), values.cell(i));
    }
    return closed;
  }

  /** Returns the time of each value, or nothing if no column holds times. */
  ColumnText times() {
    return times;
  }

  private void accept(TextRow row) {
    if (row.isBlank()) {
      // With times to vouch for the rows, or no cells where a row has several, no value is lost.
      if (choice.clock().isEmpty() && (table.width() == 1 || row.cells().size() > 1)) {
        blanks.add(row.line());
      }
    } else if (table.isText(row)) {
      footer = footer == null ? row : footer;
    } else if (footer != null) {
      throw new SeriesFormatException("line " + footer.line() + " holds the text " + start(footer)
          + " among the values; mend or remove it, or if the data starts below it pass "
          + options.spell(Name.SKIPPED_LINES, footer.line()));
    } else if (row.width() > table.width() || (separator == ' ' && row.width() < table.width())) {
      throw new SeriesFormatException("line " + row.line() + " has " + row.width()
          + " cells where the table has " + table.width()
          + "; look for a missing value, or a separator inside a value without quotes");
    } else {
      add(row);
    }
  }

  private void add(TextRow row) {
    if (!blanks.isEmpty()) {
      blanks.forEach(line -> values.add(line, ""));
      blanksAmongValues += blanks.size();
      blanks.clear();
    }
    values.add(row.line(), row.cell(choice.data().index()));
    if (choice.clock().isPresent()) {
      times.add(row.line(), row.cell(choice.clock().get().index()));
    }
  }

  /** Line ends that were converted twice leave a blank row after every value. */
  private boolean isDoubleSpaced() {
    return blanksAmongValues == values.size() / 2
        && IntStream.range(0, values.size())
            .allMatch(i -> values.cell(i).isEmpty() == (i % 2 == 1));
  }

  private static String start(TextRow row) {
    return CellKinds.quote(
        row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
  }
}
