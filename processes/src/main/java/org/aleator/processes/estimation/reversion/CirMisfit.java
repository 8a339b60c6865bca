package org.aleator.processes.estimation.reversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/**
 * Checks a series against the CIR process that was fitted to it. A step's law is skewed, but its
 * square root is nearly normal unless the step could well end at zero. Such steps are left out.
 */
public final class CirMisfit {
  /** The least mean of a step's noncentral chi-squared variable for which that holds. */
  private static final double FAR_FROM_ZERO = 10;

  private static final int FEWEST_STEPS = 30;

  /** Covers the approximation, whose error a long series would otherwise take for a misfit. */
  private static final double POWER_MARGIN = 0.05;

  private CirMisfit() {}

  /** Returns the warnings, for parameters as {@link CirLikelihood#log} takes them. */
  public static List<String> warnings(double[] values, double pull, double inflow, double sigma) {
    double scale = CirLikelihood.scale(pull, sigma);
    double[] residuals = new double[values.length - 1];
    double[] logLevels = new double[values.length - 1];
    int count = 0;
    for (int t = 0; t < residuals.length; t++) {
      double kept = (1 - pull) * values[t];
      double mean = inflow + kept;
      if (mean >= FAR_FROM_ZERO * scale) {
        double rootVariance = scale * (mean + kept) / (2 * mean);
        residuals[count] =
            (Math.sqrt(values[t + 1]) - Math.sqrt(mean - rootVariance)) / Math.sqrt(rootVariance);
        logLevels[count++] = Math.log(values[t]);
      }
    }
    if (count < FEWEST_STEPS) {
      return List.of("the steps are so large relative to the level that it could not be checked"
          + " whether the model suits the series");
    }
    residuals = SeriesArithmetic.centred(Arrays.copyOf(residuals, count));
    List<String> warnings = new ArrayList<>(ResidualChecks.warnings(residuals));
    if (sizeFollowsLevel(residuals, SeriesArithmetic.centred(Arrays.copyOf(logLevels, count)))) {
      warnings.add("the size of the steps does not follow the square root of the level, as this"
          + " model requires, so its estimates and error bars are off");
    }
    return warnings;
  }

  /** The slope of relative size on log level is how far the noise's true power lies from 1/2. */
  private static boolean sizeFollowsLevel(double[] residuals, double[] logLevels) {
    double[] sizes = Arrays.stream(residuals).map(Math::abs).toArray();
    double[] excesses = SeriesArithmetic.centred(sizes);
    double spread = SeriesArithmetic.dot(logLevels, logLevels);
    double slope = SeriesArithmetic.dot(excesses, logLevels) / spread;
    double error = Math.sqrt(SeriesArithmetic.dot(excesses, excesses) / sizes.length / spread);
    return Math.abs(slope)
        > POWER_MARGIN * SeriesArithmetic.mean(sizes) + ResidualChecks.LIMIT * error;
  }
}
