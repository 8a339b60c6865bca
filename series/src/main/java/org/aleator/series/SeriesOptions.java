package org.aleator.series;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves open. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * ObservedSeries.read(file, SeriesOptions.DEFAULT.withColumn("Close").withMissingSkipped());
 * }</pre>
 *
 * @since 0.2.0
 */
public final class SeriesOptions {
  /** Settles nothing, so that any doubt gives an error or a warning. */
  public static final SeriesOptions DEFAULT = new SeriesOptions(Map.of(), SeriesOptions::asJava);

  /** The options that an error or a warning may advise. Later releases may add more. */
  public enum Name {
    /** {@link SeriesOptions#withColumn}. */
    COLUMN,
    /** {@link SeriesOptions#withDecimalMark}. */
    DECIMAL_MARK,
    /** {@link SeriesOptions#withSkippedLines}. */
    SKIPPED_LINES,
    /** {@link SeriesOptions#withMissingSkipped}. */
    MISSING_SKIPPED,
    /** {@link SeriesOptions#withTimesIgnored}. */
    TIMES_IGNORED,
    /** {@link SeriesOptions#withOrderKept}. */
    ORDER_KEPT,
    /** {@link SeriesOptions#withRows}. */
    ROWS,
    /** {@link SeriesOptions#withTable}. */
    TABLE,
    /** {@link SeriesOptions#withSheet}. */
    SHEET
  }

  /** How messages write an option, for a program whose users set it in some other way. */
  @FunctionalInterface
  public interface Spelling {
    /** Returns text such as {@code --skip 3}. The value is empty where none is advised. */
    String of(Name option, String value);
  }

  record RowRange(int first, int last) {
    static final RowRange ALL = new RowRange(1, Integer.MAX_VALUE);
  }

  private final Map<Name, Object> given;
  private final RowRange rows;
  private final Spelling spelling;

  private SeriesOptions(Map<Name, Object> given, Spelling spelling) {
    this.given = given;
    rows = (RowRange) given.getOrDefault(Name.ROWS, RowRange.ALL);
    this.spelling = spelling;
  }

  /**
   * Chooses the series' column by its header or, if no header matches, by its number from 1.
   * {@code name:2} and {@code number:2} say which is meant.
   */
  public SeriesOptions withColumn(String name) {
    return with(Name.COLUMN, requireNonNull(name, "name"));
  }

  /** Says which mark is the decimal one, where 1,234 or 1.234 has two readings. */
  public SeriesOptions withDecimalMark(DecimalMark mark) {
    return with(Name.DECIMAL_MARK, requireNonNull(mark, "mark"));
  }

  /** Passes over the first lines. Messages still count lines from the top of the file. */
  public SeriesOptions withSkippedLines(int lines) {
    if (lines < 0) {
      throw new IllegalArgumentException("lines must be at least 0, but was " + lines);
    }
    return with(Name.SKIPPED_LINES, lines);
  }

  /** Closes up the gaps that missing values leave, with a warning. */
  public SeriesOptions withMissingSkipped() {
    return with(Name.MISSING_SKIPPED, true);
  }

  /** Takes the rows as even steps, whatever their times. The oldest still comes first. */
  public SeriesOptions withTimesIgnored() {
    return with(Name.TIMES_IGNORED, true);
  }

  /** Keeps the file's order even if its times run backwards, as years before the present do. */
  public SeriesOptions withOrderKept() {
    return with(Name.ORDER_KEPT, true);
  }

  /**
   * Reads only these rows of data, counted from 1 at the top of the table, with both ends included.
   * Faults in the other rows are ignored.
   *
   * @param last {@link Integer#MAX_VALUE} for all the rest
   */
  public SeriesOptions withRows(int first, int last) {
    if (first < 1 || last < first) {
      throw new IllegalArgumentException(
          "rows must satisfy 1 <= first <= last, but were " + first + " to " + last);
    }
    return with(Name.ROWS, new RowRange(first, last));
  }

  /** Chooses among tables that stand one below another, by number from 1. */
  public SeriesOptions withTable(int number) {
    if (number < 1) {
      throw new IllegalArgumentException("table must be at least 1, but was " + number);
    }
    return with(Name.TABLE, number);
  }

  /** Chooses a workbook's sheet by its name or, if no name matches, by its number from 1. */
  public SeriesOptions withSheet(String name) {
    return with(Name.SHEET, requireNonNull(name, "name"));
  }

  /** Makes errors and warnings write options this way, rather than as the methods of this class. */
  public SeriesOptions withSpelling(Spelling spelling) {
    return new SeriesOptions(given, requireNonNull(spelling, "spelling"));
  }

  private SeriesOptions with(Name option, Object value) {
    Map<Name, Object> changed = new EnumMap<>(Name.class);
    changed.putAll(given);
    changed.put(option, value);
    return new SeriesOptions(changed, spelling);
  }

  /** Returns the chosen column's name, or nothing. */
  List<String> columns() {
    return given.get(Name.COLUMN) instanceof String name ? List.of(name) : List.of();
  }

  @Nullable
  DecimalMark decimalMark() {
    return (DecimalMark) given.get(Name.DECIMAL_MARK);
  }

  int skippedLines() {
    return (Integer) given.getOrDefault(Name.SKIPPED_LINES, 0);
  }

  boolean skipsMissing() {
    return given.containsKey(Name.MISSING_SKIPPED);
  }

  boolean ignoresTimes() {
    return given.containsKey(Name.TIMES_IGNORED);
  }

  boolean keepsOrder() {
    return given.containsKey(Name.ORDER_KEPT);
  }

  RowRange rows() {
    return rows;
  }

  int table() {
    return (Integer) given.getOrDefault(Name.TABLE, 1);
  }

  @Nullable
  String sheet() {
    return (String) given.get(Name.SHEET);
  }

  String spell(Name option) {
    return spelling.of(option, "");
  }

  String spell(Name option, Object value) {
    return spelling.of(option, value.toString());
  }

  private static String asJava(Name option, String value) {
    String call = switch (option) {
      case COLUMN -> "withColumn(" + (value.isEmpty() ? "name" : '"' + value + '"') + ")";
      case DECIMAL_MARK -> "withDecimalMark(" + value + ")";
      case SKIPPED_LINES -> "withSkippedLines(" + value + ")";
      case MISSING_SKIPPED -> "withMissingSkipped()";
      case TIMES_IGNORED -> "withTimesIgnored()";
      case ORDER_KEPT -> "withOrderKept()";
      case ROWS -> "withRows(first, last)";
      case TABLE -> "withTable(" + value + ")";
      case SHEET -> "withSheet(name)";
    };
    return "SeriesOptions." + call;
  }
}
