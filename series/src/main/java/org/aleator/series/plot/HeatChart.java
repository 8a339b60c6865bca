package org.aleator.series.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.series.plot.AxisScale.Tick;

/** Draws a table of values as coloured cells of one size. */
final class HeatChart {
  private static final int MOST_CELLS_ALONG = 128;
  private static final int SHADES = 64;

  /** Evenly spaced colours of Smith and van der Walt's viridis, whose lightness rises steadily. */
  private static final int[] STOPS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  private HeatChart() {}

  /** The columns or the rows, in blocks of neighbours if there are too many to show. */
  static final class Side {
    private final String label;
    private final double[] places;
    private final int block;
    private final int cells;
    private final Span span;

    Side(String label, double[] places) {
      Require.count("the number of values of " + label, places.length, 1, Long.MAX_VALUE);
      DoubleStream.of(places).forEach(place -> Require.finite("each value of " + label, place));
      this.label = label;
      this.places = places;
      block = (places.length - 1) / MOST_CELLS_ALONG + 1;
      cells = (places.length - 1) / block + 1;
      span = Span.of(DoubleStream.of(places));
    }

    private int end(int cell) {
      return (int) Math.min(places.length, (cell + 1L) * block);
    }

    private boolean isEven() {
      int last = places.length - 1;
      return last == 0
          || IntStream.rangeClosed(0, last)
              .allMatch(i -> Math.abs(span.share(places[i]) * last - i) < 0.01);
    }

    /** The last block may hold fewer places than the others, and is as wide. */
    private List<Tick> ticks() {
      double length = (double) cells * block;
      if (!hasRoundTicks()) {
        return IntStream.range(0, cells)
            .mapToObj(cell -> new Tick(
                (cell * block + 0.5) / length,
                PlotText.number(places[cell * block], span.digits() - 1)))
            .toList();
      }
      return scale().ticks().stream()
          .map(tick -> new Tick((tick.share() * (places.length - 1) + 0.5) / length, tick.text()))
          .toList();
    }

    /** Among few cells, a round number could lie on the border between two. */
    private boolean hasRoundTicks() {
      return cells > 12 && isEven();
    }

    private AxisScale scale() {
      return new AxisScale(PlotAxis.linear(label), span, 0);
    }

    private String title() {
      return hasRoundTicks() ? scale().label() : label + (isEven() ? "" : " (not to scale)");
    }

    private String attributes(String name) {
      return " data-" + name + "-name=\"" + PlotText.escape(label) + "\" data-" + name + "s=\""
          + IntStream.range(0, cells)
              .mapToObj(cell -> IntStream.of(cell * block, end(cell) - 1)
                  .distinct()
                  .mapToObj(i -> PlotText.number(places[i], span.digits()))
                  .collect(Collectors.joining(" to ")))
              .collect(Collectors.joining("|"))
          + "\"";
    }
  }

  static Drawing draw(Side x, Side y, String label, double[][] values) {
    if (values.length != y.places.length) {
      throw new IllegalArgumentException("a heat map must have a row for each of the "
          + y.places.length + " values of " + y.label + ", but has " + values.length);
    }
    for (double[] row : values) {
      PlotLayer.requirePairs("a row of a heat map", x.places, row);
    }
    double[] cells = new double[x.cells * y.cells];
    Arrays.setAll(cells, i -> mean(values, x, i % x.cells, y, i / x.cells));
    SortedValues sorted = new SortedValues(DoubleStream.of(cells));
    if (sorted.count() == 0) {
      return Drawing.none("There is no finite value to draw.");
    }
    Span coloured = sorted.bulk();
    int digits = coloured.digits();
    String marks = String.format(
            Locale.ROOT,
            "<g class=\"cells\" transform=\"matrix(%.5f 0 0 -%.5f 0 %d)\"",
            (double) AxisScale.UNITS / x.cells,
            (double) AxisScale.UNITS / y.cells,
            AxisScale.UNITS)
        + x.attributes("column") + y.attributes("row") + " data-name=\"" + PlotText.escape(label)
        + "\" data-cells=\""
        + DoubleStream.of(cells)
            .mapToObj(cell -> Double.isNaN(cell) ? "" : PlotText.number(cell, digits))
            .collect(Collectors.joining("|"))
        + "\">" + paths(cells, x.cells, coloured) + "</g>";
    return new Drawing(
        ChartFrame.plain(x.title(), x.ticks(), y.title(), y.ticks(), marks) + key(label, coloured),
        notes(x, y, values, coloured));
  }

  private static List<String> notes(Side x, Side y, double[][] values, Span coloured) {
    List<String> notes = new ArrayList<>();
    if (x.block > 1 || y.block > 1) {
      notes.add("A cell is the mean of up to " + PlotText.count(x.block, "column") + " and "
          + PlotText.count(y.block, "row") + ".");
    }
    Span all = Span.of(finite(values));
    if (all.low() < coloured.low() || all.high() > coloured.high()) {
      notes.add("The values run from " + all.text() + ", beyond the ends of the colour scale.");
    }
    long missing = (long) x.places.length * y.places.length - finite(values).count();
    if (missing > 0) {
      notes.add("Left out as missing or infinite: " + PlotText.count(missing, "value") + ".");
    }
    return notes;
  }

  private static DoubleStream finite(double[][] values) {
    return Arrays.stream(values).flatMapToDouble(DoubleStream::of).filter(Double::isFinite);
  }

  /** Returns the mean of a block's finite values, or NaN. It cannot overflow. */
  private static double mean(double[][] values, Side x, int column, Side y, int row) {
    double mean = Double.NaN;
    long count = 0;
    for (int i = row * y.block; i < y.end(row); i++) {
      for (int j = column * x.block; j < x.end(column); j++) {
        if (Double.isFinite(values[i][j])) {
          count++;
          mean = count == 1 ? values[i][j] : mean + (values[i][j] / count - mean / count);
        }
      }
    }
    return mean;
  }

  /** Returns a path for each shade, in which a run of cells along a row is one stroke. */
  private static String paths(double[] cells, int columns, Span coloured) {
    int[] shades = DoubleStream.of(cells)
        .mapToInt(cell -> Double.isNaN(cell)
            ? -1
            : (int) Math.max(0, Math.min(SHADES - 1, SHADES * coloured.share(cell))))
        .toArray();
    Map<Integer, StringBuilder> strokes = new TreeMap<>();
    for (int from = 0, to = 1; from < shades.length; from = to++) {
      while (to % columns != 0 && shades[to] == shades[from]) {
        to++;
      }
      strokes
          .computeIfAbsent(shades[from], shade -> new StringBuilder())
          .append("M" + from % columns + " " + from / columns + ".5h" + (to - from));
    }
    strokes.remove(-1);
    return strokes.entrySet().stream()
        .map(stroke -> "<path color=\"" + colour((stroke.getKey() + 0.5) / SHADES) + "\" d=\""
            + stroke.getValue() + "\"/>")
        .collect(Collectors.joining());
  }

  private static String key(String label, Span coloured) {
    AxisScale scale = new AxisScale(PlotAxis.linear(label), coloured, 0);
    String stops = IntStream.range(0, STOPS.length)
        .mapToObj(i -> colour(coloured.isPoint() ? 0.5 : i / (STOPS.length - 1.0)))
        .collect(Collectors.joining(","));
    return "<div class=\"shades\"><div style=\"background:linear-gradient(90deg," + stops
        + ")\"></div>" + ChartFrame.bottom(scale.label(), scale.ticks()) + "</div>";
  }

  private static String colour(double share) {
    double place = share * (STOPS.length - 1);
    int below = Math.min(STOPS.length - 2, (int) place);
    long rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (STOPS[below] >> shift) & 0xff;
      int to = (STOPS[below + 1] >> shift) & 0xff;
      rgb |= Math.round(from + (place - below) * (to - from)) << shift;
    }
    return String.format(Locale.ROOT, "#%06x", rgb);
  }
}
