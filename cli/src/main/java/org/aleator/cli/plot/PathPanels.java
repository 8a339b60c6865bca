package org.aleator.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.rates.HeathJarrowMorton;
import org.aleator.processes.rates.LiborMarketModel;
import org.aleator.processes.rates.WuZhang;
import org.aleator.series.plot.PlotAxis;
import org.aleator.series.plot.PlotLayer;
import org.aleator.series.plot.PlotPage;
import org.aleator.series.plot.PlotPanel;

/** A run's panels: for each component its paths, their distribution and their autocorrelation. */
public record PathPanels(RunCaption run, PathSample sample) {
  private static final int LINES_WITH_FAN = 5;

  public void addTo(PlotPage page) {
    StochasticProcess process = run.simulation().process();
    int components = sample.components().size();
    int shown = Math.min(components, PathSample.MOST_COMPONENTS);
    if (!hasFan()) {
      page.addText("A fan and a final distribution need at least " + PlotLayer.FEWEST_FAN_PATHS
          + " paths; try --paths 1000.");
    }
    if (shown < components) {
      page.addText("The first " + shown + " of " + components
          + " components have panels; --component chooses another.");
    }
    Figure.addWarnings(page, process.biasWarning(grid()).stream().toList());
    for (int k = 0; k < shown; k++) {
      String name = sample.components().get(k);
      boolean ofValues = SteadyComponents.includes(run.name(), process, name);
      page.add(paths(k, name))
          .add(hasFan() ? finalValues(k, name) : pooledValues(k, name, ofValues))
          .add(autocorrelation(k, name, ofValues));
    }
    if (components > 1) {
      addForwardCurve(page, process instanceof WuZhang scaled ? scaled.libor() : process);
    }
  }

  private PlotPanel paths(int component, String name) {
    double[][] whole = sample.wholePaths(component);
    int lines = hasFan() ? Math.min(LINES_WITH_FAN, whole.length) : whole.length;
    double[] times = grid().times();
    List<PlotLayer> layers = new ArrayList<>();
    for (int path = 0; path < lines; path++) {
      layers.add(PlotLayer.line("path " + path, times, whole[path]));
    }
    if (hasFan()) {
      layers.add(PlotLayer.fan(sample.fanTimes(), sample.atFanTimes(component)));
    }
    return PlotPanel.of(name + ": paths", PlotAxis.linear("time"), PlotAxis.linear(name), layers)
        .withNote(
            hasFan()
                ? "The fan is from " + run.share(sample.paths()) + ", at "
                    + sample.fanTimes().length + " times."
                : "From " + run.share(lines) + ".");
  }

  private PlotPanel finalValues(int component, String name) {
    double[] last = Arrays.stream(sample.atFanTimes(component))
        .mapToDouble(path -> path[path.length - 1])
        .toArray();
    return PlotPanel.histogram(name + ": final distribution", name, last)
        .withNote("From " + run.share(last.length) + ".");
  }

  private PlotPanel pooledValues(int component, String name, boolean ofValues) {
    double[][] whole = sample.wholePaths(component);
    return PlotPanel.histogram(
            name + ": distribution of " + (ofValues ? "values" : "steps"),
            ofValues ? name : "change over a step",
            Arrays.stream(whole).flatMapToDouble(path -> series(path, ofValues)).toArray())
        .withNote("From all the times of " + run.share(whole.length) + ".");
  }

  private PlotPanel autocorrelation(int component, String name, boolean ofValues) {
    double[][] whole = sample.wholePaths(component);
    // A mirrored path repeats its twin's correlations, and would only make the band too narrow.
    boolean mirrored = run.simulation().antithetic();
    double[][] series = IntStream.range(0, whole.length)
        .filter(path -> !mirrored || path % 2 == 0)
        .mapToObj(path -> series(whole[path], ofValues).toArray())
        .toArray(double[][]::new);
    return PlotPanel.autocorrelation(
            name + ": autocorrelation of " + (ofValues ? "values" : "steps"), series)
        .withNote("From " + run.share(whole.length) + (mirrored ? ", less the mirrored ones." : ".")
            + (grid().isUniform() ? "" : " A lag counts steps, whatever their lengths."));
  }

  /** The value at time 0 is left out, since most processes are given it. */
  private static DoubleStream series(double[] path, boolean ofValues) {
    if (ofValues) {
      return Arrays.stream(path, 1, path.length);
    }
    double[] steps = new double[path.length - 1];
    Arrays.setAll(steps, t -> path[t + 1] - path[t]);
    // The steps of a straight line differ by rounding, whose pattern is not the process's.
    double rounding = 4 * Math.ulp(Math.max(Math.abs(path[0]), Math.abs(path[steps.length])));
    boolean straight = DoubleStream.of(steps).allMatch(s -> Math.abs(s - steps[0]) <= rounding);
    return DoubleStream.of(steps).map(step -> straight ? steps[0] : step);
  }

  private void addForwardCurve(PlotPage page, StochasticProcess process) {
    if (process instanceof HeathJarrowMorton model) {
      page.add(forwardCurve("tenor", model.tenors().stream().mapToDouble(tenor -> tenor)));
    } else if (process instanceof LiborMarketModel model) {
      page.add(forwardCurve(
          "fixing time",
          IntStream.range(1, model.forwards().size()).mapToDouble(i -> i * model.accrual())));
    }
  }

  /** The forward rates are the first components, one for each row. */
  private PlotPanel forwardCurve(String label, DoubleStream places) {
    double[] rows = places.toArray();
    double[][] rates =
        IntStream.range(0, rows.length).mapToObj(sample::firstPath).toArray(double[][]::new);
    return PlotPanel.heatMap(
            "the forward curve over time", "time", grid().times(), label, rows, "rate", rates)
        .withNote("From path 0.")
        .wide();
  }

  private boolean hasFan() {
    return sample.paths() >= PlotLayer.FEWEST_FAN_PATHS;
  }

  private TimeGrid grid() {
    return run.simulation().grid();
  }
}
