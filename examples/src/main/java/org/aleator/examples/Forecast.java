package org.aleator.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.estimation.OuFit;
import org.aleator.series.ObservedSeries;

/** Fits an Ornstein-Uhlenbeck process to a CSV file, and simulates the next twelve rows. */
public final class Forecast {
  private Forecast() {}

  public static void main(String[] arguments) throws IOException {
    ObservedSeries series = ObservedSeries.read(Path.of(arguments[0]));
    double[] values = series.values();
    OuFit fit = OuFit.of(values, 1);
    series.warnings().forEach(System.err::println);
    fit.warnings().forEach(System.err::println);
    var process = fit.process(values[values.length - 1]);
    Simulation future = Simulation.of(process, TimeGrid.uniform(12, 12), 42);
    for (double[] path : future.paths(1000)) {
      System.out.println(path[12]);
    }
  }
}
