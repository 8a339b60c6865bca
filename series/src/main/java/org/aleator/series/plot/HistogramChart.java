package org.aleator.series.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws how many values fall in each of some equal bins with round edges. */
final class HistogramChart {
  private static final int MOST_BINS = 80;

  /** Below this, a double holds every whole number and the halves between them. */
  private static final double EXACT = 0x1p51;

  private HistogramChart() {}

  static Drawing draw(String label, double[] values) {
    SortedValues sorted = new SortedValues(DoubleStream.of(values).filter(Double::isFinite));
    if (sorted.count() == 0) {
      return Drawing.none("There is no finite value to draw.");
    }
    Span all = sorted.span();
    Span bulk = sorted.bulk();
    double[] drawn = sorted.stream().filter(bulk::contains).toArray();
    List<String> notes = new ArrayList<>();
    if (all.isPoint()) {
      notes.add("Every finite value is " + PlotText.number(all.low(), 15) + ".");
    } else if (drawn.length < sorted.count()) {
      long below = sorted.stream().filter(value -> value < bulk.low()).count();
      notes.add("Left out as far from the rest: " + PlotText.count(below) + " below and "
          + PlotText.count(sorted.count() - drawn.length - below)
          + " above. The values run from " + all.text() + ".");
    }
    if (sorted.count() < values.length) {
      notes.add(Drawing.leftOut(values.length - sorted.count()));
    }
    return new Drawing(bulk.isPoint() ? oneBar(label, drawn) : bins(label, drawn, bulk), notes);
  }

  private static String oneBar(String label, double[] values) {
    AxisScale x = new AxisScale(PlotAxis.linear(label), new Span(values[0], values[0]), 0);
    AxisScale y = counts(values.length);
    Bars bars = new Bars(y);
    int middle = AxisScale.UNITS / 2;
    bars.add(
        middle - 20,
        middle + 20,
        values.length,
        PlotText.number(values[0], 15),
        PlotText.count(values.length));
    return ChartFrame.gridded(x, y, bars.svg(label, "count"));
  }

  /** A bin has its lower edge and not its upper one. Whole numbers lie within their bins. */
  private static String bins(String label, double[] sorted, Span span) {
    int wanted = (int) Math.min(MOST_BINS, 2 + 5 * StrictMath.cbrt(sorted.length));
    boolean whole = span.size() < EXACT && Arrays.stream(sorted).allMatch(v -> v == Math.rint(v));
    BigDecimal width = AxisScale.roundStep(span, wanted);
    width = whole ? width.max(BigDecimal.ONE) : width;
    // A bin narrower than the gap between doubles could hold nothing.
    width = width.max(AxisScale.roundStep(new Span(0, Math.ulp(span.size())), 1));
    BigDecimal edge = AxisScale.floor(new BigDecimal(span.low()), width);
    edge = edge.add(width).doubleValue() <= span.low() ? edge.add(width) : edge;
    List<Bin> bins = new ArrayList<>();
    for (int from = 0, to = 0; from < sorted.length; from = to, edge = edge.add(width)) {
      double end = edge.add(width).doubleValue();
      while (to < sorted.length && sorted[to] < end) {
        to++;
      }
      bins.add(new Bin(edge, edge.add(width), whole, to - from));
    }
    Span covered = new Span(bins.get(0).left(), bins.get(bins.size() - 1).right());
    if (whole && bins.size() < 4) {
      // Otherwise some ticks would be fractions.
      covered = new Span(covered.low() - 1, covered.high() + 1);
    }
    AxisScale x = new AxisScale(PlotAxis.linear(label), covered, 0.02);
    AxisScale y = counts(bins.stream().mapToInt(Bin::count).max().orElseThrow());
    Bars bars = new Bars(y);
    for (Bin bin : bins) {
      bars.add(
          x.units(bin.left()),
          x.units(bin.right()),
          bin.count(),
          bin.text(),
          PlotText.count(bin.count()));
    }
    return ChartFrame.gridded(x, y, bars.svg(label, "count"));
  }

  /** Reaches at least 4, below which some ticks would be fractions. */
  private static AxisScale counts(int most) {
    return new AxisScale(PlotAxis.linear("count"), new Span(0, Math.max(4, 1.04 * most)), 0);
  }

  private record Bin(BigDecimal from, BigDecimal to, boolean whole, int count) {
    double left() {
      return place(from);
    }

    double right() {
      return place(to);
    }

    String text() {
      BigDecimal last = whole ? to.subtract(BigDecimal.ONE) : to;
      return PlotText.number(from)
          + (last.compareTo(from) == 0 ? "" : " to " + PlotText.number(last));
    }

    private double place(BigDecimal edge) {
      double place = edge.doubleValue() - (whole ? 0.5 : 0);
      return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, place));
    }
  }
}
