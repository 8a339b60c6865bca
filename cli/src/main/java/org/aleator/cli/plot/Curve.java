package org.aleator.cli.plot;

import org.aleator.series.plot.PlotLayer;

/** Named points of a {@link Chart}, drawn as a line, as dots or as both. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or kept.
public record Curve(String name, double[] x, double[] y, boolean joined, boolean dotted) {
  public static Curve line(String name, double[] x, double[] y) {
    return new Curve(name, x, y, true, x.length == 1);
  }

  public static Curve dots(String name, double[] x, double[] y) {
    return new Curve(name, x, y, false, true);
  }

  public static Curve lineAndDots(String name, double[] x, double[] y) {
    return new Curve(name, x, y, true, true);
  }

  PlotLayer layer() {
    if (!joined) {
      return PlotLayer.points(name, x, y);
    }
    return dotted ? PlotLayer.lineAndPoints(name, x, y) : PlotLayer.line(name, x, y);
  }
}
