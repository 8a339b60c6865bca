package org.aleator.series.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.series.plot.PlotLayer.Kind;

/** Draws lines, points, levels and fans on shared axes. */
final class LayerChart {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

  private static final int MOST_IN_KEY = 12;

  /** Lines are cut off this many of a fan's widths beyond it, so that the fan stays visible. */
  private static final double FAN_WIDTHS = 2;

  /** In the drawing's units, about a pixel. Thinning would widen a narrower gap into a hole. */
  private static final int NARROW_GAP = 3;

  private final PlotAxis xAxis;
  private final PlotAxis yAxis;
  private final List<PlotLayer> layers;
  private final StringBuilder marks = new StringBuilder();
  private final StringBuilder key = new StringBuilder();
  private Trace previous = new Trace();
  private boolean thinnedLine;
  private boolean thinnedDots;

  LayerChart(PlotAxis xAxis, PlotAxis yAxis, List<PlotLayer> layers) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.layers = List.copyOf(layers);
  }

  Drawing draw() {
    Span xSpan = Span.of(layers.stream()
        .flatMapToDouble(layer -> Arrays.stream(layer.rows)
            .flatMapToInt(row -> shown(layer, row))
            .mapToDouble(i -> layer.x[i])));
    if (xSpan.isEmpty()) {
      return Drawing.none("There is no point that these axes can show.");
    }
    Span all = Span.of(heights(layers.stream()));
    AxisScale x = new AxisScale(xAxis, xSpan, 0.02);
    AxisScale y = new AxisScale(yAxis, framed(all), 0.04);
    of(Kind.FAN).forEach(fan -> drawBands(fan, x, y));
    List<PlotLayer> curves = layers.stream()
        .filter(layer -> layer.kind != Kind.FAN && layer.kind != Kind.LEVEL)
        .toList();
    for (int i = 0; i < curves.size(); i++) {
      PlotLayer curve = curves.get(i);
      // More curves than colours are taken to be in some order, which their hues follow.
      String colour = curves.size() <= COLOURS.size()
          ? COLOURS.get(i)
          : "hsl(" + (10 + 280 * i / curves.size()) + " 75% 45%)";
      drawCurve(curve, colour, x, y);
      if (layers.size() - of(Kind.LEVEL).count() > 1 && curves.size() <= MOST_IN_KEY) {
        addToKey(curve.kind == Kind.POINTS ? "dot" : "line", colour, curve.name);
      }
    }
    // Over the lines, which would hide the whole fan if they are noise.
    of(Kind.FAN).forEach(fan -> drawQuantiles(fan, x, y));
    of(Kind.LEVEL)
        .filter(level -> yAxis.canShow(level.rows[0][0]))
        .forEach(level -> marks.append(level(y, level.rows[0][0])));
    return new Drawing(
        ChartFrame.gridded(x, y, marks.toString())
            + (key.isEmpty() ? "" : "<div class=\"key\">" + key + "</div>"),
        notes(all, y.span()));
  }

  static String level(AxisScale y, double value) {
    return "<path class=\"level\" d=\"M0 " + (AxisScale.UNITS - y.units(value)) + "h"
        + AxisScale.UNITS + "\"/>";
  }

  private Span framed(Span all) {
    Span fan = Span.of(heights(of(Kind.FAN)));
    if (fan.isEmpty() || fan.isPoint() || yAxis.isLogarithmic()) {
      return all;
    }
    Span limits = fan.widened(FAN_WIDTHS);
    return new Span(Math.max(all.low(), limits.low()), Math.min(all.high(), limits.high()));
  }

  private List<String> notes(Span all, Span framed) {
    List<String> notes = new ArrayList<>();
    if (all.low() < framed.low() || all.high() > framed.high()) {
      notes.add("Cut off to keep the fan visible: the values drawn run from " + all.text() + ".");
    }
    long missing = 0;
    for (PlotLayer layer : layers) {
      missing += layer.unranked;
      for (double[] row : layer.rows) {
        missing += layer.x.length - shown(layer, row).count();
      }
    }
    if (missing > 0) {
      notes.add(
          xAxis.isLogarithmic() || yAxis.isLogarithmic()
              ? "Left out as NaN, infinite or, on a logarithmic axis, not above 0: "
                  + PlotText.count(missing, "value") + "."
              : Drawing.leftOut(missing));
    }
    if (thinnedLine) {
      notes.add("Long lines are thinned, keeping their peaks and troughs.");
    }
    if (thinnedDots) {
      notes.add("Dots that overlap are drawn once, so the picture does not show their density.");
    }
    return notes;
  }

  private void drawCurve(PlotLayer curve, String colour, AxisScale x, AxisScale y) {
    double[] row = curve.rows[0];
    int[] points = shown(curve, row).toArray();
    String paint = "\" color=\"" + colour + "\"";
    int[] dots = points;
    if (curve.kind != Kind.POINTS) {
      int[] kept = Thinning.line(points, curve.x, row, x);
      boolean thinned = kept.length < points.length;
      thinnedLine |= thinned;
      BitSet joined = joins(curve, row, kept, thinned ? NARROW_GAP : 0, x);
      add(trace(curve, row, kept, joined, x, y), "class=\"line" + paint, curve.name);
      if (curve.kind == Kind.LINE) {
        // A point between two gaps would be too small to see.
        dots = IntStream.range(0, kept.length)
            .filter(i -> !joined.get(i) && !joined.get(i + 1))
            .map(i -> kept[i])
            .toArray();
      }
    }
    if (dots.length > 0) {
      int[] kept = Thinning.dots(dots, curve.x, row, x, y);
      thinnedDots |= kept.length < dots.length;
      add(trace(curve, row, kept, new BitSet(), x, y), "class=\"dots" + paint, curve.name);
    }
  }

  /** Marks the points that a line reaches from the one before, across no gap of this width. */
  private BitSet joins(PlotLayer layer, double[] row, int[] points, int gap, AxisScale x) {
    BitSet joined = new BitSet();
    for (int i = 1; i < points.length; i++) {
      int from = points[i - 1];
      int to = points[i];
      joined.set(
          i,
          Math.abs(x.units(layer.x[to]) - x.units(layer.x[from])) < gap
              || IntStream.range(from + 1, to).allMatch(k -> canShow(layer, row, k)));
    }
    return joined;
  }

  private void drawBands(PlotLayer fan, AxisScale x, AxisScale y) {
    int last = fan.rows.length - 1;
    for (int row = 0; row < last / 2; row++) {
      drawBand(fan, fan.rows[row], fan.rows[last - row], x, y);
      addToKey(
          row == 0 ? "band" : "band inner",
          "inherit",
          PlotLayer.FAN_PERCENTS.get(row) + "–" + PlotLayer.FAN_PERCENTS.get(last - row) + "%");
    }
    addToKey("line", "inherit", "median");
  }

  private void drawQuantiles(PlotLayer fan, AxisScale x, AxisScale y) {
    int last = fan.rows.length - 1;
    for (int row = last; row >= 0; row--) {
      double[] quantile = fan.rows[row];
      int[] points = shown(fan, quantile).toArray();
      add(
          trace(fan, quantile, points, joins(fan, quantile, points, 0, x), x, y),
          row == last / 2 ? "class=\"column median\"" : "class=\"column edge\"",
          row == last / 2 ? "median" : PlotLayer.FAN_PERCENTS.get(row) + "%");
    }
  }

  /** Fills a polygon for each run of times at which both edges can be shown. */
  private void drawBand(PlotLayer fan, double[] lower, double[] upper, AxisScale x, AxisScale y) {
    for (int from = 0, to = 0; from < fan.x.length; from = ++to) {
      while (to < fan.x.length && canShow(fan, lower, to) && canShow(fan, upper, to)) {
        to++;
      }
      StringJoiner corners = new StringJoiner(" ", "<polygon points=\"", "\"/>").setEmptyValue("");
      for (int i = from; i < 2 * to - from; i++) {
        int at = i < to ? i : 2 * to - 1 - i;
        int height = y.units(i < to ? lower[at] : upper[at]);
        corners.add(x.units(fan.x[at]) + "," + (AxisScale.UNITS - height));
      }
      marks.append(corners);
    }
  }

  private Trace trace(
      PlotLayer layer, double[] row, int[] points, BitSet joined, AxisScale x, AxisScale y) {
    Trace trace = new Trace();
    // Neighbours on a long line differ only in later digits.
    int xDigits =
        Math.min(17, x.span().digits() + Integer.toString(row.length / 1000).length());
    int yDigits = y.span().digits();
    for (int i = 0; i < points.length; i++) {
      int at = points[i];
      trace.add(
          x.units(layer.x[at]),
          y.units(row[at]),
          joined.get(i),
          PlotText.number(layer.x[at], xDigits),
          PlotText.number(row[at], yDigits));
    }
    return trace;
  }

  private void add(Trace trace, String attributes, String name) {
    String quantity = " data-across=\"" + PlotText.escape(xAxis.label()) + "\"";
    marks.append(trace.svg(attributes + quantity, name, !trace.sharesX(previous)));
    previous = trace;
  }

  private void addToKey(String shape, String colour, String name) {
    key.append("<span><u class=\"" + shape + "\" style=\"color:" + colour + "\"></u>"
        + PlotText.escape(name) + "</span>");
  }

  private Stream<PlotLayer> of(Kind kind) {
    return layers.stream().filter(layer -> layer.kind == kind);
  }

  private DoubleStream heights(Stream<PlotLayer> some) {
    return some.flatMapToDouble(layer -> Arrays.stream(layer.rows)
        .flatMapToDouble(row -> layer.kind == Kind.LEVEL
            ? DoubleStream.of(row).filter(yAxis::canShow)
            : shown(layer, row).mapToDouble(i -> row[i])));
  }

  private IntStream shown(PlotLayer layer, double[] row) {
    return IntStream.range(0, layer.x.length).filter(i -> canShow(layer, row, i));
  }

  private boolean canShow(PlotLayer layer, double[] row, int point) {
    return xAxis.canShow(layer.x[point]) && yAxis.canShow(row[point]);
  }
}
