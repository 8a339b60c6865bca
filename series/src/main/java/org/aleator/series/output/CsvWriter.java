package org.aleator.series.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.numerics.Require;

/** Comma-separated numbers under a header. */
final class CsvWriter implements TableWriter {
  private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d*+\\.?\\d*+(?<=[\\d.])([eE][-+]?\\d++)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private final Writer out;
  private final int columns;
  private final int doubleColumns;

  CsvWriter(OutputStream stream, List<String> headings, int doubleColumns) throws IOException {
    columns = headings.size();
    if (columns == 0) {
      throw new IllegalArgumentException("headings must name a column, but was empty");
    }
    Require.count("doubleColumns", doubleColumns, 0, columns);
    this.doubleColumns = doubleColumns;
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 15);
    for (int column = 0; column < columns; column++) {
      cell(column, text(headings.get(column)));
    }
  }

  @Override
  public void row(double... values) throws IOException {
    if (values.length != columns) {
      throw new IllegalArgumentException(
          "a row must have " + columns + " values, but had " + values.length);
    }
    FloatDigits.requireRange(values, doubleColumns);
    for (int column = 0; column < columns; column++) {
      double value = values[column];
      cell(column, column < doubleColumns ? number(value) : FloatDigits.of((float) value));
    }
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  private void cell(int column, String text) throws IOException {
    out.write(text);
    out.write(column + 1 < columns ? ',' : '\n');
  }

  static String textOrNumber(String cell) {
    return NUMBER.matcher(cell).matches() ? cell : text(cell);
  }

  private static String text(String cell) {
    String text = FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String number(double value) {
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
