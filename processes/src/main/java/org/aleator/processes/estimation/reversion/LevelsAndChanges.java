package org.aleator.processes.estimation.reversion;

import java.util.Arrays;
import org.aleator.processes.estimation.samples.SeriesArithmetic;

/** A series as a regression sees it: each level beside the change that follows, both centred. */
public final class LevelsAndChanges {
  private final double[] levels;
  private final double[] changes;
  private final double meanLevel;
  private final double meanChange;

  public LevelsAndChanges(double[] values) {
    double[] starts = Arrays.copyOf(values, values.length - 1);
    meanLevel = SeriesArithmetic.mean(starts);
    meanChange = (values[starts.length] - values[0]) / starts.length;
    levels = SeriesArithmetic.centred(starts);
    changes = SeriesArithmetic.centred(SeriesArithmetic.differences(values));
  }

  public int count() {
    return levels.length;
  }

  public double[] levels() {
    return levels;
  }

  public double[] changes() {
    return changes;
  }

  double meanLevel() {
    return meanLevel;
  }

  double meanChange() {
    return meanChange;
  }

  /** Returns the changes less their least-squares fit. */
  public double[] residuals(double pull) {
    double[] residuals = new double[count()];
    Arrays.setAll(residuals, t -> changes[t] + pull * levels[t]);
    return residuals;
  }
}
