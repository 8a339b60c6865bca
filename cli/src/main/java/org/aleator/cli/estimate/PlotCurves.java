package org.aleator.cli.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.processes.estimation.FitCurves;

/**
 * What {@code --plot} draws, with a value of each curve at each time.
 *
 * @param meaning what the fitted curve is; it follows "in orange"
 * @param residuals errors of prediction, in standard deviations
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or kept.
record PlotCurves(
    double[] times, double[] observed, double[] fitted, String meaning, double[] residuals) {
  static PlotCurves of(FitCurves curves) {
    return new PlotCurves(
        curves.points(),
        curves.observed(),
        curves.fitted(),
        "the path expected from its first value",
        curves.residuals());
  }

  /** Draws the last values, one for each error of prediction. */
  static PlotCurves ofErrors(double dt, double[] values, double[] errors) {
    double[] observed = Arrays.copyOfRange(values, values.length - errors.length, values.length);
    double deviation =
        Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / errors.length);
    return evenlySpaced(
        dt,
        observed,
        IntStream.range(0, errors.length)
            .mapToDouble(t -> observed[t] - errors[t])
            .toArray(),
        "each value as predicted from those before",
        Arrays.stream(errors).map(error -> error / deviation).toArray());
  }

  static PlotCurves evenlySpaced(
      double dt, double[] observed, double[] fitted, String meaning, double[] residuals) {
    double[] times =
        IntStream.range(0, observed.length).mapToDouble(t -> t * dt).toArray();
    return new PlotCurves(times, observed, fitted, meaning, residuals);
  }
}
