package org.aleator.cli.simulate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.aleator.conformance.numerics.MatrixFormat;
import org.aleator.conformance.numerics.MatrixWriter;
import org.aleator.series.output.TableWriter;
import org.jspecify.annotations.Nullable;

/** The ways to write a table of paths. Each keeps every bit of every value, in its precision. */
enum PathFormat {
  CSV,
  NPY,
  PLAIN,
  MATLAB,
  MATHEMATICA;

  private static final int ALL_DIGITS = 17;
  private static final int ALL_FLOAT_DIGITS = 9;

  /** Returns the format that a file's extension suggests. */
  static PathFormat of(@Nullable Path file) {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".npy" -> NPY;
      case ".m" -> MATLAB;
      case ".wl" -> MATHEMATICA;
      default -> CSV;
    };
  }

  /** CSV keeps times and paths' numbers as doubles. The others hold a matrix of one type. */
  boolean roundsFirstColumn(Precision precision) {
    return precision == Precision.SINGLE && this != CSV;
  }

  TableWriter open(
      long rows, int columns, IntFunction<String> heading, Precision precision, OutputStream out)
      throws IOException {
    boolean single = precision == Precision.SINGLE;
    return switch (this) {
      case CSV ->
        single
            ? TableWriter.floatCsv(out, headings(columns, heading), 1)
            : TableWriter.csv(out, headings(columns, heading));
      case NPY ->
        single ? TableWriter.floatNpy(out, rows, columns) : TableWriter.npy(out, rows, columns);
      case PLAIN -> matrix(MatrixFormat.Style.PLAIN, "", single, out);
      case MATLAB -> matrix(MatrixFormat.Style.MATLAB, "paths", single, out);
      case MATHEMATICA -> matrix(MatrixFormat.Style.MATHEMATICA, "paths", single, out);
    };
  }

  /** Returns a view, since there may be millions. */
  private static List<String> headings(int columns, IntFunction<String> heading) {
    return new AbstractList<>() {
      @Override
      public String get(int column) {
        return heading.apply(column);
      }

      @Override
      public int size() {
        return columns;
      }
    };
  }

  /** Returns the doubles that, rounded to nine digits, are spelt with their floats' fewest. */
  private static double[] shortened(double[] values) {
    return Arrays.stream(values)
        .map(value -> Double.parseDouble(TableWriter.floatText((float) value)))
        .toArray();
  }

  private static TableWriter matrix(
      MatrixFormat.Style style, String name, boolean single, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII), 1 << 15);
    MatrixWriter writer =
        new MatrixFormat(style, 0, single ? ALL_FLOAT_DIGITS : ALL_DIGITS).open(text, name);
    return new TableWriter() {
      @Override
      public void row(double... values) throws IOException {
        writer.row(single ? shortened(values) : values);
      }

      @Override
      public void finish() throws IOException {
        writer.finish();
        text.flush();
      }
    };
  }
}
