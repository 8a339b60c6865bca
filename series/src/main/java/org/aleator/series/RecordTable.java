package org.aleator.series;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with named columns and one record a row, such as a list of contracts. It is read in the
 * formats and encodings of an {@link ObservedSeries}, and may have 5 million cells.
 *
 * <pre>{@code
 * RecordTable table = RecordTable.read(in, SeriesOptions.DEFAULT, Set.of("strike")::contains);
 * double strike = table.number(0, table.columns().indexOf("strike")).orElseThrow();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class RecordTable {
  static final int MAX_CELLS = 5_000_000;

  private final List<String> columns;
  private final List<TextRow> rows;
  private final DecimalMark mark;
  private final List<String> warnings;
  private final String sha256;

  private RecordTable(
      List<String> columns,
      List<TextRow> rows,
      DecimalMark mark,
      List<String> warnings,
      String sha256) {
    this.sha256 = sha256;
    this.columns = List.copyOf(columns);
    this.rows = rows;
    this.mark = mark;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads a stream to its end, and leaves it open. Of the options, the decimal mark, the skipped
   * lines and the sheet apply.
   *
   * @param isKnown tells the names of the columns that the caller can use. The header is the row
   *     with the most of them, and their cells settle the decimal mark
   * @throws SeriesFormatException if the file is faulty, or could be read in two ways
   */
  public static RecordTable read(InputStream in, SeriesOptions options, Predicate<String> isKnown)
      throws IOException {
    return read(in, options, isKnown, /* mayBeGrid= */ false);
  }

  /**
   * Reads as {@link #read} does, but also accepts a grid: a table whose header has
   * {@linkplain #isLabel values}, such as maturities, in place of names.
   */
  public static RecordTable readRecordsOrGrid(
      InputStream in, SeriesOptions options, Predicate<String> isKnown) throws IOException {
    return read(in, options, isKnown, /* mayBeGrid= */ true);
  }

  private static RecordTable read(
      InputStream in, SeriesOptions options, Predicate<String> isKnown, boolean mayBeGrid)
      throws IOException {
    List<String> notes = new ArrayList<>();
    try (SeriesInput input = new SeriesInput(in)) {
      RecordRows found =
          RecordRows.read(input.text(options, notes), options, isKnown, mayBeGrid, notes);
      String sha256 = input.finish();
      List<String> names = found.names();
      boolean grid = mayBeGrid && names.stream().anyMatch(RecordRows::isLabel);
      int[] known = IntStream.range(0, names.size())
          .filter(i ->
              isKnown.test(names.get(i)) || (grid && (i == 0 || RecordRows.isLabel(names.get(i)))))
          .toArray();
      return new RecordTable(
          names, found.rows(), mark(found, known, options, notes), notes, sha256);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static DecimalMark mark(
      RecordRows found, int[] known, SeriesOptions options, List<String> notes) {
    ColumnText cells = new ColumnText();
    boolean anyComma = false;
    for (TextRow row :
        Stream.concat(Stream.of(found.header()), found.rows().stream()).toList()) {
      for (int column : known) {
        cells.add(row.line(), CellKinds.withoutPerCent(row.cell(column)));
        anyComma |= row.cell(column).contains(",");
      }
    }
    return found.separator() == ',' && !anyComma && options.decimalMark() == null
        ? DecimalMark.POINT
        : DecimalMarkDetection.of(cells, found.separator(), options, notes);
  }

  /** Returns the header's cells, of which some may be empty or alike. */
  public List<String> columns() {
    return columns;
  }

  /** Returns the number of records, which is at least 1. */
  public int size() {
    return rows.size();
  }

  /** Returns the line of the file on which a record starts, from 1. */
  public int line(int row) {
    return rows.get(row).line();
  }

  /** Returns a cell as it is written, without spaces around it. */
  public String text(int row, int column) {
    return rows.get(row).cell(Objects.checkIndex(column, columns.size()));
  }

  /** Returns the number in a cell, if it has one with the table's decimal mark. 5% is 0.05. */
  public OptionalDouble number(int row, int column) {
    return number(text(row, column));
  }

  /** Returns the number in some text of this table, such as a grid's heading, if it has one. */
  public OptionalDouble number(String cell) {
    String bare = CellKinds.withoutPerCent(cell);
    double value = mark.parse(bare);
    if (!Double.isFinite(value)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        bare.equals(cell) ? value : BigDecimal.valueOf(value).movePointLeft(2).doubleValue());
  }

  /** Returns whether a column's heading is a value, as in a grid: 0.5, 90%, 3M or a date. */
  public boolean isLabel(int column) {
    return RecordRows.isLabel(columns.get(column));
  }

  /** Returns whether a cell is empty, or says that it has no value, as "-" and "#N/A" do. */
  public boolean isMissing(int row, int column) {
    return CellKinds.isMissing(text(row, column));
  }

  /** Returns the mark with which the table's numbers are read. */
  public DecimalMark decimalMark() {
    return mark;
  }

  /** Returns the SHA-256 of the file as it is stored, in hex. */
  public String sha256() {
    return sha256;
  }

  /** Returns what was assumed in reading, in sentences for the user to check. */
  public List<String> warnings() {
    return warnings;
  }
}
