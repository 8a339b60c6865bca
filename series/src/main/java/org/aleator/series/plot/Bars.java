package org.aleator.series.plot;

/** Bars that stand on the level 0, and show their values on hover. */
final class Bars {
  private final AxisScale y;
  private final StringBuilder outline = new StringBuilder();
  private final Trace tops = new Trace();

  Bars(AxisScale y) {
    this.y = y;
  }

  /** Adds a bar between two places in the drawing's units. Only a bar of 0 is too low to see. */
  void add(int left, int right, double value, String xText, String yText) {
    int base = y.units(0);
    int height = (int) Math.signum(value) * Math.max(6, Math.abs(y.units(value) - base));
    int gap = (right - left) / 12;
    outline.append("M" + (left + gap) + " " + (AxisScale.UNITS - base) + "v" + -height + "H"
        + (right - gap) + "v" + height + "z");
    tops.add((left + right) / 2, base + height, false, xText, yText);
  }

  String svg(String xLabel, String yLabel) {
    return "<path class=\"bars\" d=\"" + outline + "\"/>"
        + tops.svg(
            "class=\"column\" data-across=\"" + PlotText.escape(xLabel) + "\"", yLabel, true);
  }
}
