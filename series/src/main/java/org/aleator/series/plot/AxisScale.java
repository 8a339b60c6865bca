package org.aleator.series.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Places values along an axis, and chooses round ones to label. */
final class AxisScale {
  /** A label, at a share of the axis's length. */
  record Tick(double share, String text) {}

  /** An axis is this long in the drawing's own units. */
  static final int UNITS = 1000;

  private static final int MOST_INTERVALS = 7;

  /** Labels that need more digits than this are given as differences from a round number. */
  private static final int MOST_DIGITS = 7;

  /** A line to a place this many lengths away leaves the panel as one to any farther place does. */
  private static final double FARTHEST = 1000;

  private final PlotAxis axis;
  private final Span span;
  private final Span placed;
  private final double margin;
  private final List<Tick> ticks = new ArrayList<>();
  private BigDecimal origin = BigDecimal.ZERO;

  /** Makes a scale that leaves a share of its length free at each end. */
  AxisScale(PlotAxis axis, Span span, double margin) {
    this.axis = axis;
    this.span = span;
    this.margin = margin;
    placed = new Span(placed(span.low()), placed(span.high()));
    if (placed.isPoint()) {
      ticks.add(new Tick(0.5, PlotText.number(span.low(), span.digits())));
    } else if (axis.isLogarithmic() && placed.high() - placed.low() >= 1) {
      addPowersOfTen();
    } else {
      addMultiples();
    }
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on that covers a span in so many steps. */
  static BigDecimal roundStep(Span span, int steps) {
    BigDecimal least = new BigDecimal(span.high())
        .subtract(new BigDecimal(span.low()))
        .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL32);
    int exponent = PlotText.exponent(least);
    double lead = least.movePointLeft(exponent).doubleValue();
    return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -exponent);
  }

  /** Returns the greatest multiple of the step that is not above the value. */
  static BigDecimal floor(BigDecimal value, BigDecimal step) {
    return value.divide(step, 0, RoundingMode.FLOOR).multiply(step);
  }

  Span span() {
    return span;
  }

  List<Tick> ticks() {
    return ticks;
  }

  String label() {
    return origin.signum() == 0
        ? axis.label()
        : axis.label() + (origin.signum() > 0 ? " − " : " + ") + PlotText.number(origin.abs());
  }

  double share(double value) {
    return margin + (1 - 2 * margin) * placed.share(placed(value));
  }

  int units(double value) {
    return (int) Math.round(UNITS * Math.max(-FARTHEST, Math.min(FARTHEST, share(value))));
  }

  private double placed(double value) {
    return axis.isLogarithmic() ? StrictMath.log10(value) : value;
  }

  private void addPowersOfTen() {
    int[] leads = placed.high() - placed.low() < 2.5 ? new int[] {1, 2, 5} : new int[] {1};
    for (int power = (int) Math.floor(placed.low()); power <= placed.high(); power++) {
      for (int lead : leads) {
        BigDecimal value = BigDecimal.valueOf(lead, -power);
        add(share(value.doubleValue()), value);
      }
    }
  }

  /** Works in decimals, since a round number may lie between two neighbouring doubles. */
  private void addMultiples() {
    BigDecimal step = roundStep(span, MOST_INTERVALS);
    BigDecimal low = new BigDecimal(span.low());
    BigDecimal width = new BigDecimal(span.high()).subtract(low);
    if (PlotText.exponent(new BigDecimal(span.size())) - PlotText.exponent(step) >= MOST_DIGITS) {
      origin = floor(low.add(width), BigDecimal.valueOf(1, -2 - PlotText.exponent(step)));
    }
    BigDecimal value = floor(low, step);
    for (int i = 0; i <= MOST_INTERVALS + 1; i++, value = value.add(step)) {
      double even = value.subtract(low).divide(width, MathContext.DECIMAL32).doubleValue();
      add(
          axis.isLogarithmic() ? share(value.doubleValue()) : margin + (1 - 2 * margin) * even,
          value.subtract(origin));
    }
  }

  private void add(double share, BigDecimal value) {
    if (share >= 0 && share <= 1) {
      ticks.add(new Tick(share, PlotText.number(value)));
    }
  }
}
