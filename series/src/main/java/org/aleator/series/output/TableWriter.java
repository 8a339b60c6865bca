package org.aleator.series.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes a table of numbers a row at a time, so that each reads back as exactly the same double, or
 * in a table of floats as the nearest float.
 *
 * <pre>{@code
 * TableWriter table = TableWriter.csv(out, List.of("time", "level"));
 * table.row(0, 11.57);
 * table.finish();
 * }</pre>
 *
 * @since 0.2.0
 */
public interface TableWriter {
  /**
   * Starts comma-separated UTF-8 under a header, with decimal points in every locale. A heading is
   * quoted where it needs to be, and gets an apostrophe if a spreadsheet would run it as a formula.
   */
  static TableWriter csv(OutputStream out, List<String> headings) throws IOException {
    return new CsvWriter(out, headings, headings.size());
  }

  /**
   * Starts CSV whose values are rounded to floats and spelt by {@link #floatText}.
   *
   * @param doubleColumns how many of the first columns, such as times, are not rounded
   */
  static TableWriter floatCsv(OutputStream out, List<String> headings, int doubleColumns)
      throws IOException {
    return new CsvWriter(out, headings, doubleColumns);
  }

  /**
   * Returns the fewest digits that read back as a float, whether they are read as one or as a
   * double that is then rounded. The text is the same on every JDK.
   */
  static String floatText(float value) {
    return FloatDigits.of(value);
  }

  /**
   * Returns a line of CSV, without its line break, for a table that has text too. Each cell is
   * guarded as a heading of {@link #csv} is, unless it is a plain number.
   */
  static String csvLine(List<String> cells) {
    return String.join(",", cells.stream().map(CsvWriter::textOrNumber).toList());
  }

  /** Starts a matrix that {@code numpy.load} reads. The format needs its shape beforehand. */
  static TableWriter npy(OutputStream out, long rows, int columns) throws IOException {
    return new NpyWriter(out, rows, columns, Double.BYTES);
  }

  /** Starts a matrix of NumPy's {@code float32}, to which every value is rounded. */
  static TableWriter floatNpy(OutputStream out, long rows, int columns) throws IOException {
    return new NpyWriter(out, rows, columns, Float.BYTES);
  }

  /**
   * Writes the next row.
   *
   * @throws IllegalArgumentException unless there is one value for each column, or if a finite
   *     value would round to an infinite float
   * @throws IllegalStateException if the table has all the rows that it declared
   */
  void row(double... values) throws IOException;

  /**
   * Ends the table and flushes, leaving the stream open.
   *
   * @throws IllegalStateException if the table has fewer rows than it declared
   */
  void finish() throws IOException;
}
