package org.aleator.cli.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.DecimalMark;
import org.aleator.series.ObservedColumns;
import org.aleator.series.ObservedSeries;
import org.aleator.series.SeriesOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file argument of a command that reads a series, with the options that settle doubts. */
public final class SeriesFile {
  private static final int LONG_SERIES = 2_000_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})?[-:](\\d{1,9})?");

  @Parameters(
      paramLabel = "FILE",
      description = "A CSV, text, .xlsx or .npy file, gzipped or not, or - for standard input.")
  private Path file;

  @Option(
      names = "--column",
      paramLabel = "C",
      description = "The column to read, by name or by number from 1. Write name:2 or number:2 if"
          + " it could be either. Repeat the option if the command takes several columns.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark, point or comma. By default it is detected.")
  private @Nullable DecimalMark decimal;

  @Option(names = "--skip", paramLabel = "N", description = "Skip the first N lines.")
  private int skip;

  @Option(names = "--skip-missing", description = "Drop the rows that have a missing value.")
  private boolean skipMissing;

  @Option(
      names = "--ignore-times",
      description = "Treat the rows as evenly spaced, whatever their times. They are still read"
          + " oldest first.")
  private boolean ignoreTimes;

  @Option(
      names = "--keep-order",
      description = "Keep the file's order even if its times run backwards.")
  private boolean keepOrder;

  @Option(
      names = "--rows",
      paramLabel = "FIRST:LAST",
      description =
          "Read only these rows of data, counted from 1 at the top. Either end may be left out.")
  private String rows = ":";

  @Option(
      names = "--table",
      paramLabel = "N",
      description = "The table to read if the file has several, counted from 1.")
  private int table = 1;

  @Option(
      names = "--sheet",
      paramLabel = "S",
      description = "The sheet of an .xlsx file, by name or by number from 1.")
  private @Nullable String sheet;

  /** Reads the series, or fails with the line, the cause and the cure. */
  public ObservedSeries read(Terminal terminal) throws IOException {
    if (columns.size() > 1) {
      throw Failure.badInput("this command takes one series; give --column once");
    }
    SeriesOptions options = columns.isEmpty() ? options() : options().withColumn(columns.get(0));
    ObservedSeries series = isPiped()
        ? ObservedSeries.read(terminal.in(), options)
        : ObservedSeries.read(file, options);
    freeCells(series.size());
    return series;
  }

  /** Reads each column that {@code --column} names, in that order, or else every series. */
  public ObservedColumns readColumns(Terminal terminal) throws IOException {
    return readColumns(terminal, columns);
  }

  /** Reads these columns, for a command that names some by options of its own. */
  public ObservedColumns readColumns(Terminal terminal, List<String> names) throws IOException {
    ObservedColumns table = isPiped()
        ? ObservedColumns.read(terminal.in(), names, options())
        : ObservedColumns.read(file, names, options());
    freeCells((long) table.size() * table.names().size());
    return table;
  }

  /** Returns what {@code --column} was given, in order. */
  public List<String> columns() {
    return List.copyOf(columns);
  }

  /** Returns the arguments with which another command reads these columns in the same way. */
  public List<String> arguments(List<String> names) {
    String path = file.toString();
    List<String> words = new ArrayList<>(List.of(path.matches("(?s)[-@].+") ? "./" + path : path));
    names.forEach(name -> addOption(words, "--column", name, ""));
    addOption(
        words, "--decimal", decimal == null ? "" : decimal.name().toLowerCase(Locale.ROOT), "");
    addOption(words, "--skip", Integer.toString(skip), "0");
    addOption(words, "--rows", rows, ":");
    addOption(words, "--table", Integer.toString(table), "1");
    addOption(words, "--sheet", sheet == null ? "" : sheet, "");
    words.addAll(skipMissing ? List.of("--skip-missing") : List.of());
    words.addAll(ignoreTimes ? List.of("--ignore-times") : List.of());
    words.addAll(keepOrder ? List.of("--keep-order") : List.of());
    return words;
  }

  private static void addOption(List<String> words, String option, String value, String unset) {
    if (!value.equals(unset)) {
      // Standing alone, such a value would be taken for an option or a file of arguments.
      words.addAll(
          value.matches("(?s)[-@].*") ? List.of(option + "=" + value) : List.of(option, value));
    }
  }

  private boolean isPiped() {
    return file.toString().equals("-");
  }

  /** With memory to spare, the heap would grow for the fit and keep the file's dead cells too. */
  private static void freeCells(long count) {
    if (count > LONG_SERIES) {
      System.gc();
    }
  }

  private SeriesOptions options() {
    Bounds.check("--skip", skip, 0, Long.MAX_VALUE);
    SeriesOptions options =
        SeriesOptions.DEFAULT.withSpelling(SeriesFile::asFlag).withSkippedLines(skip);
    options = decimal == null ? options : options.withDecimalMark(decimal);
    options = skipMissing ? options.withMissingSkipped() : options;
    options = ignoreTimes ? options.withTimesIgnored() : options;
    options = keepOrder ? options.withOrderKept() : options;
    options = sheet == null ? options : options.withSheet(sheet);
    return withRows(options.withTable(table));
  }

  private SeriesOptions withRows(SeriesOptions options) {
    Matcher range = RANGE.matcher(rows);
    if (!range.matches()) {
      throw Failure.badInput(
          "--rows takes a range such as 101:600, 101: or :600, but was '" + rows + "'");
    }
    return options.withRows(
        range.group(1) == null ? 1 : Integer.parseInt(range.group(1)),
        range.group(2) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(2)));
  }

  /** Spells a reader's option as the commands do. */
  public static String asFlag(SeriesOptions.Name option, String value) {
    return switch (option) {
      case COLUMN -> ("--column " + value).strip();
      case DECIMAL_MARK -> "--decimal " + value.toLowerCase(Locale.ROOT);
      case SKIPPED_LINES -> "--skip " + value;
      case MISSING_SKIPPED -> "--skip-missing";
      case TIMES_IGNORED -> "--ignore-times";
      case ORDER_KEPT -> "--keep-order";
      case ROWS -> "--rows";
      case TABLE -> "--table " + value;
      case SHEET -> "--sheet";
    };
  }
}
