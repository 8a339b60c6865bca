package org.aleator.cli.plot;

import java.util.List;
import java.util.stream.Stream;
import org.aleator.series.plot.PlotAxis;
import org.aleator.series.plot.PlotLayer;
import org.aleator.series.plot.PlotPanel;

/**
 * One panel of a {@link Figure}. Its first curve is blue and its second orange, unless it has more
 * than six.
 *
 * @param levels the heights of lines across it
 * @param wide whether it takes a whole row
 */
public record Chart(
    String title, PlotAxis x, PlotAxis y, List<Curve> curves, List<Double> levels, boolean wide) {
  public static Chart small(String title, PlotAxis x, PlotAxis y, Curve... curves) {
    return new Chart(title, x, y, List.of(curves), List.of(), false);
  }

  public static Chart wide(String title, PlotAxis x, PlotAxis y, Curve... curves) {
    return new Chart(title, x, y, List.of(curves), List.of(), true);
  }

  public Chart withLevels(Double... heights) {
    return new Chart(title, x, y, curves, List.of(heights), wide);
  }

  PlotPanel panel() {
    List<PlotLayer> layers = Stream.concat(
            curves.stream().map(Curve::layer), levels.stream().map(PlotLayer::level))
        .toList();
    PlotPanel panel = PlotPanel.of(title, x, y, layers);
    return wide ? panel.wide() : panel;
  }
}
