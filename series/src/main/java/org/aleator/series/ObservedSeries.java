package org.aleator.series;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The evenly spaced values of one column of a file, oldest first, and what the file says about
 * them.
 *
 * <pre>{@code
 * ObservedSeries levels = ObservedSeries.read(Path.of("nile.csv"));
 * levels.warnings().forEach(System.err::println);
 * }</pre>
 */
public final class ObservedSeries {
  private final String column;
  private final double[] values;
  private final int[] lines;
  private final OptionalDouble step;
  private final List<String> warnings;

  ObservedSeries(
      String column, double[] values, int[] lines, OptionalDouble step, List<String> warnings) {
    this.column = column;
    this.values = values;
    this.lines = lines;
    this.step = step;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads CSV or plain text of up to 1 GiB, recognising its encoding, separator, header and times.
   *
   * @throws SeriesFormatException if the file is faulty, or could be read in two ways
   */
  public static ObservedSeries read(Path file) throws IOException {
    return read(file, SeriesOptions.DEFAULT);
  }

  /** Reads a file as {@link #read(Path)} does, with options that settle its doubts. */
  public static ObservedSeries read(Path file, SeriesOptions options) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return TextSeriesReader.read(TextDecoding.read(in, Files.size(file)), options);
    }
  }

  /** Reads a stream to its end as {@link #read(Path)} reads a file, and leaves it open. */
  public static ObservedSeries read(InputStream in, SeriesOptions options) throws IOException {
    return TextSeriesReader.read(TextDecoding.read(in, 0), options);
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
    return step;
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
