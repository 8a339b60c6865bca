package org.aleator.series.plot;

import java.util.Objects;

/**
 * An axis of a {@link PlotPanel#of panel of layers}, such as {@code PlotAxis.linear("time")}. Its
 * range follows the data.
 *
 * @param label what the axis measures
 * @param isLogarithmic if so, values of 0 or less are left out, and the panel says how many
 * @since 0.2.0
 */
public record PlotAxis(String label, boolean isLogarithmic) {
  /** Checks that there is a label. */
  public PlotAxis {
    Objects.requireNonNull(label, "label");
  }

  /** Returns an axis on which equal differences take equal room. */
  public static PlotAxis linear(String label) {
    return new PlotAxis(label, false);
  }

  /** Returns an axis on which equal ratios take equal room. */
  public static PlotAxis logarithmic(String label) {
    return new PlotAxis(label, true);
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (value > 0 || !isLogarithmic);
  }
}
