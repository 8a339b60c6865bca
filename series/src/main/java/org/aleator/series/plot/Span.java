package org.aleator.series.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The least and the greatest of some values. */
record Span(double low, double high) {
  static Span of(DoubleStream values) {
    DoubleSummaryStatistics summary = values.summaryStatistics();
    return new Span(summary.getMin(), summary.getMax());
  }

  boolean isEmpty() {
    return !(low <= high);
  }

  boolean isPoint() {
    return low == high;
  }

  boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** Returns this span with so many of its widths added on each side. */
  Span widened(double widths) {
    return new Span(low - widths * (high - low), high + widths * (high - low));
  }

  double size() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** Returns 0 for the low end and 1 for the high end, at any size without overflow. */
  double share(double value) {
    if (isPoint()) {
      return 0.5;
    }
    int shift = -Math.getExponent(size());
    double from = Math.scalb(low, shift);
    return (Math.scalb(value, shift) - from) / (Math.scalb(high, shift) - from);
  }

  /** Returns the significant digits that tell apart a thousand values spread over this span. */
  int digits() {
    double shared = isPoint() ? 2 : StrictMath.log10(size() / (high - low));
    return (int) Math.min(17, 4 + Math.max(0, Math.ceil(shared)));
  }

  String text() {
    return PlotText.number(low, digits()) + " to " + PlotText.number(high, digits());
  }
}
