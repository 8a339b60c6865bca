package org.aleator.processes.estimation.samples;

import java.util.ArrayList;
import java.util.List;

/** Checks the assumptions behind a fit's error bars: independent and normal steps. */
public final class ResidualChecks {
  /** Standard errors that a true model exceeds once in some 15,000 series. */
  public static final double LIMIT = 4;

  private ResidualChecks() {}

  /** Returns warnings on residuals that have mean zero and should be independent and normal. */
  public static List<String> warnings(double[] residuals) {
    int n = residuals.length;
    double variance = SeriesArithmetic.dot(residuals, residuals) / n;
    double neighbours = 0;
    for (int t = 0; t < n; t++) {
      neighbours += t == 0 ? 0 : residuals[t] * residuals[t - 1] / variance;
    }
    List<String> warnings = new ArrayList<>();
    if (Math.abs(neighbours) > LIMIT * Math.sqrt(n)) {
      warnings.add("successive steps are correlated, which this model does not allow, so its"
          + " estimates and error bars are off; a fractional model may suit the series");
    }
    if (PredictionErrors.haveHeavyTails(residuals)) {
      warnings.add("the steps have heavier tails than a normal distribution, so the error bars of"
          + " the volatility are too narrow");
    }
    return warnings;
  }
}
