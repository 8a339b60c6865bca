package org.aleator.series;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aleator.series.ColumnChoice.Wanted;

/**
 * Several series from one file, aligned by row and oldest first. A missing value is an error. With
 * {@link SeriesOptions#withMissingSkipped}, every column loses that row. A column whose decimal
 * mark is ambiguous takes that of the other chosen columns, if they agree.
 *
 * <pre>{@code
 * ObservedColumns prices = ObservedColumns.read(file, List.of("gold", "silver"), SeriesOptions.DEFAULT);
 * double[][] returns = prices.returns().values();
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ObservedColumns {
  private final List<ObservedSeries> series;

  private ObservedColumns(List<ObservedSeries> series) {
    this.series = series;
  }

  /** Reads every column of numbers that is not a time or an index. There may be only one. */
  public static ObservedColumns read(Path file) throws IOException {
    return read(file, List.of(), SeriesOptions.DEFAULT);
  }

  /**
   * Reads some columns of a file, in any format that {@link ObservedSeries#read(Path)} takes.
   *
   * @param columns each as {@link SeriesOptions#withColumn} takes it, in the order wanted, or none
   *     for every series. A column that the options name comes before these
   * @throws SeriesFormatException if the file is faulty, or could be read in two ways
   */
  public static ObservedColumns read(Path file, List<String> columns, SeriesOptions options)
      throws IOException {
    try (InputStream in = ObservedSeries.open(file)) {
      return read(in, columns, options);
    }
  }

  /** Reads a stream to its end as a file is read, and leaves it open. */
  public static ObservedColumns read(InputStream in, List<String> columns, SeriesOptions options)
      throws IOException {
    List<String> names =
        Stream.concat(options.columns().stream(), columns.stream()).toList();
    return new ObservedColumns(TextSeriesReader.read(in, new Wanted(names, true), options));
  }

  /** Returns the columns, at least one. They share their size, step, checksum and warnings. */
  public List<ObservedSeries> series() {
    return series;
  }

  /** Returns each column's header, or its number from 1 if it has none. */
  public List<String> names() {
    return series.stream().map(ObservedSeries::column).toList();
  }

  /** Returns the number of rows. */
  public int size() {
    return series.get(0).size();
  }

  /** Returns a copy of the values, as {@code [column][row]}. */
  public double[][] values() {
    return series.stream().map(ObservedSeries::values).toArray(double[][]::new);
  }

  /** Returns what was assumed in reading, in sentences for the user to check. */
  public List<String> warnings() {
    return series.get(0).warnings();
  }

  /** Returns the {@linkplain ObservedSeries#logarithms logarithms} of every column. */
  public ObservedColumns logarithms() {
    return map(ObservedSeries::logarithms);
  }

  /** Returns the {@linkplain ObservedSeries#returns log returns} of every column. */
  public ObservedColumns returns() {
    return map(ObservedSeries::returns);
  }

  private ObservedColumns map(UnaryOperator<ObservedSeries> change) {
    return new ObservedColumns(
        series.stream().map(column -> changed(column, change)).toList());
  }

  private static ObservedSeries changed(
      ObservedSeries column, UnaryOperator<ObservedSeries> change) {
    try {
      return change.apply(column);
    } catch (SeriesFormatException e) {
      throw new SeriesFormatException(
          "in column " + CellKinds.quote(column.column()) + ", " + e.getMessage());
    }
  }
}
