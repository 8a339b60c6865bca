package org.aleator.series.plot;

import java.util.StringJoiner;

/**
 * An SVG path whose points carry their values as text. Every point is relative to the one before,
 * which is short, and lets the page's script find it by adding up.
 */
final class Trace {
  private final StringBuilder steps = new StringBuilder();
  private final StringJoiner xTexts = new StringJoiner("|");
  private final StringJoiner yTexts = new StringJoiner("|");
  private int lastX;
  private int lastY;

  /** Adds a point, whose height counts from the bottom. One that is not joined starts as a dot. */
  void add(int x, int height, boolean joined, String xText, String yText) {
    int y = AxisScale.UNITS - height;
    steps.append(joined ? "l" : "m").append(x - lastX).append(y < lastY ? "" : " ");
    steps.append(y - lastY).append(joined ? "" : "h0");
    lastX = x;
    lastY = y;
    xTexts.add(xText);
    yTexts.add(yText);
  }

  /** Tells whether the script can take this trace's x values from the one before it. */
  boolean sharesX(Trace other) {
    return xTexts.toString().equals(other.xTexts.toString());
  }

  /**
   * Returns the element. On hover the page shows the nearest point of all, and also, for each trace
   * of the class "column", the point that is nearest along x.
   */
  String svg(String attributes, String name, boolean withX) {
    return "<path " + attributes + " d=\"" + steps + "\" data-name=\"" + PlotText.escape(name)
        + (withX ? "\" data-x=\"" + xTexts : "") + "\" data-y=\"" + yTexts + "\"/>";
  }
}
