package org.aleator.series.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One picture for a {@link PlotPage}. It is immutable, and keeps none of the arrays it is made
 * from.
 *
 * <pre>{@code
 * PlotPanel panel = PlotPanel.histogram("Daily returns", "return", returns).withNote("2015 to 2025.");
 * }</pre>
 *
 * <p>Any values will do: constant, huge, tiny, heavy-tailed, NaN or infinite. A note under the
 * picture says what was thinned, cut off or left out. Arrays whose lengths do not match are refused
 * with an {@link IllegalArgumentException}.
 *
 * @since 0.2.0
 */
public final class PlotPanel {
  private static final int LINES_WITH_FAN = 5;

  private final String title;
  private final Drawing drawing;
  private final boolean wide;

  private PlotPanel(String title, Drawing drawing, boolean wide) {
    this.title = Objects.requireNonNull(title, "title");
    this.drawing = drawing;
    this.wide = wide;
  }

  /**
   * Returns lines, points, levels and fans on shared axes, with a key if there are from 2 to 12.
   * Beside a fan on a linear axis, whatever lies over two of its widths beyond it is cut off.
   */
  public static PlotPanel of(String title, PlotAxis x, PlotAxis y, List<PlotLayer> layers) {
    return new PlotPanel(title, new LayerChart(x, y, layers).draw(), false);
  }

  /**
   * Returns the first five paths over the {@link PlotLayer#fan fan} of them all, or every path if
   * there are too few for a fan.
   *
   * @param label what the paths measure
   * @param paths each with a value for each time
   */
  public static PlotPanel paths(String title, String label, double[] times, double[][] paths) {
    boolean fanned = paths.length >= PlotLayer.FEWEST_FAN_PATHS;
    List<PlotLayer> layers = new ArrayList<>();
    for (int i = 0; i < (fanned ? LINES_WITH_FAN : paths.length); i++) {
      layers.add(PlotLayer.line("path " + i, times, paths[i]));
    }
    if (fanned) {
      layers.add(PlotLayer.fan(times, paths));
    }
    PlotPanel panel = of(title, PlotAxis.linear("time"), PlotAxis.linear(label), layers);
    return fanned
        ? panel.withNote("The fan rests on " + PlotText.count(paths.length, "path") + ".")
        : panel;
  }

  /**
   * Returns how many values fall in each of some equal bins. Values that lie beyond the middle 90%
   * by over 1.5 times its width are counted in the note instead.
   */
  public static PlotPanel histogram(String title, String label, double[] values) {
    return new PlotPanel(title, HistogramChart.draw(label, values), false);
  }

  /**
   * Returns the autocorrelation at lags from 1 to 40, or to a quarter of the series' length if that
   * is less. Several series, such as the paths of one process, are pooled about their common mean.
   */
  public static PlotPanel autocorrelation(String title, double[]... series) {
    return new PlotPanel(title, AutocorrelationChart.draw(series), false);
  }

  /**
   * Returns a table of values as colours. Cells are of one size, even where x or y is unevenly
   * spaced. Beyond 128 columns or rows, a cell is the mean of a block.
   *
   * @param x a finite number for each column, from the left
   * @param y a finite number for each row, from the bottom
   * @param label what the values measure
   * @param values {@code values[row][column]}
   */
  public static PlotPanel heatMap(
      String title,
      String xLabel,
      double[] x,
      String yLabel,
      double[] y,
      String label,
      double[][] values) {
    return new PlotPanel(
        title,
        HeatChart.draw(new HeatChart.Side(xLabel, x), new HeatChart.Side(yLabel, y), label, values),
        false);
  }

  /** Returns this panel with more text under it. */
  public PlotPanel withNote(String note) {
    return new PlotPanel(title, drawing.withNote(note), wide);
  }

  /** Returns this panel taking a whole row of the page. */
  public PlotPanel wide() {
    return new PlotPanel(title, drawing, true);
  }

  String html() {
    String notes = String.join(" ", drawing.notes());
    return (wide ? "<figure class=\"wide\">" : "<figure>") + PlotText.element("b", title)
        + drawing.html() + (notes.isEmpty() ? "" : PlotText.element("small", notes))
        + "</figure>\n";
  }
}
