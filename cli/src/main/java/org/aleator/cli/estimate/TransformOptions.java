package org.aleator.cli.estimate;

import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Fits a series' logarithms or returns in its place. */
final class TransformOptions {
  @Option(names = "--log", description = "Fit the natural logarithms. Use this for prices.")
  private boolean log;

  @Option(names = "--returns", description = "Fit the log returns, ln(x[i+1] / x[i]).")
  private boolean returns;

  ObservedSeries apply(ObservedSeries series) {
    return returns ? series.returns() : log ? series.logarithms() : series;
  }

  boolean takesReturns() {
    return returns;
  }

  /** Returns the name that reports give it, or null if the values stay as they are. */
  @Nullable
  String name() {
    return returns ? "returns" : log ? "log" : null;
  }

  /** Adds the flag to a warning that advises logarithms or returns, unless they have been taken. */
  String advise(String warning) {
    String cure = "; fit the logarithms";
    String forPrices = "; fit the log returns";
    return warning
        .replace(cure, name() == null ? cure + " with --log" : "")
        .replace(forPrices, returns ? "" : forPrices + " with --returns");
  }
}
