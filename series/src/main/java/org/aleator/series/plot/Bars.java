package org.aleator.series.plot;

/** Bars that stand on the level 0, and show their values on hover. */
final class Bars {
  /** In the drawing's units, so that a bin with one value among thousands can be seen. */
  private static final int LEAST_HEIGHT = 8;

  private final AxisScale y;
  private final StringBuilder outline = new StringBuilder();
  private final Trace tops = new Trace();

  Bars(AxisScale y) {
    this.y = y;
  }

  /** Adds a bar between two places in the drawing's units. */
  void add(int left, int right, double value, String xText, String yText) {
    int base = y.units(0);
    int height = (int) Math.signum(value) * Math.max(LEAST_HEIGHT, Math.abs(y.units(value) - base));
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
