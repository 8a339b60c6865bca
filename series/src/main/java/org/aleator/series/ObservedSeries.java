package org.aleator.series;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.aleator.series.ColumnChoice.Wanted;
import org.aleator.series.TimeColumn.Timing;

/**
 * The evenly spaced values of one column of a file, oldest first, and what the file says about
 * them.
 *
 * <pre>{@code
 * ObservedSeries levels = ObservedSeries.read(Path.of("nile.csv"));
 * levels.warnings().forEach(System.err::println);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ObservedSeries {
  private final String column;
  private final double[] values;
  private final int[] lines;
  private final Timing timing;
  private final String sha256;
  private final List<String> warnings;

  ObservedSeries(
      String column,
      double[] values,
      int[] lines,
      Timing timing,
      String sha256,
      List<String> warnings) {
    this.column = column;
    this.values = values;
    this.lines = lines;
    this.timing = timing;
    this.sha256 = sha256;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads CSV, plain text, an .xlsx workbook or a NumPy array, any of which may be gzipped, and
   * recognises its encoding, separator, header and times. It may unpack to 1 GiB at most.
   *
   * @throws SeriesFormatException if the file is faulty, or could be read in two ways
   */
  public static ObservedSeries read(Path file) throws IOException {
    return read(file, SeriesOptions.DEFAULT);
  }

  /** Reads a file as {@link #read(Path)} does, with options that settle its doubts. */
  public static ObservedSeries read(Path file, SeriesOptions options) throws IOException {
    try (InputStream in = open(file)) {
      return read(in, options);
    }
  }

  static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a file");
    }
    return Files.newInputStream(file);
  }

  /** Reads a stream to its end as {@link #read(Path)} reads a file, and leaves it open. */
  public static ObservedSeries read(InputStream in, SeriesOptions options) throws IOException {
    return TextSeriesReader.read(in, new Wanted(options.columns(), false), options)
        .get(0);
  }

  /** Returns the column's header, or its number from 1 if it has none. */
  public String column() {
    return column;
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns a copy of the values, which are all finite. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the time between two values, if the file has times and they are numbers, not dates. */
  public OptionalDouble step() {
    return timing.step();
  }

  /**
   * Returns the mean time between two values in years, if the file has dates, epoch times or years.
   * It is about 1/252 for trading days. As a fit's {@code dt}, it gives yearly parameters.
   */
  public OptionalDouble stepInYears() {
    return timing.stepInYears();
  }

  /** Returns the SHA-256 of the file as it is stored, in lower-case hex. */
  public String sha256() {
    return sha256;
  }

  /**
   * Returns the series of natural logarithms, which suits values that move in proportion to their
   * size, such as prices.
   *
   * @throws SeriesFormatException if a value is zero or less
   */
  public ObservedSeries logarithms() {
    requirePositive("a logarithm");
    double[] logs = new double[values.length];
    Arrays.setAll(logs, i -> Math.log(values[i]));
    return new ObservedSeries(column, logs, lines, timing, sha256, warnings);
  }

  /**
   * Returns the log returns, ln(x[i + 1]) - ln(x[i]), of which there is one fewer.
   *
   * @throws SeriesFormatException if a value is zero or less
   */
  public ObservedSeries returns() {
    requirePositive("a log return");
    double[] returns = new double[Math.max(0, values.length - 1)];
    Arrays.setAll(returns, i -> Math.log(values[i + 1]) - Math.log(values[i]));
    int[] ends = Arrays.copyOfRange(lines, values.length - returns.length, values.length);
    return new ObservedSeries(column, returns, ends, timing, sha256, warnings);
  }

  /** Returns what was assumed in reading, in sentences for the user to check. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Refuses a value of zero or less, by its line.
   *
   * @param purpose what needs positive values, such as a model's name; it opens the message
   * @throws SeriesFormatException if there is such a value
   */
  public void requirePositive(String purpose) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] <= 0) {
        throw new SeriesFormatException(purpose + " needs values above zero, but line " + lines[i]
            + " has " + values[i] + "; give levels, not changes or logarithms");
      }
    }
  }
}
