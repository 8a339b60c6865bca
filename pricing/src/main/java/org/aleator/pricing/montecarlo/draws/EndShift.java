package org.aleator.pricing.montecarlo.draws;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.TimeGrid;

/**
 * Importance sampling: gives each Brownian motion a drift that moves its end. An eighth of each
 * batch is left as it is, so no weight exceeds 8, however badly the shift is chosen (Hesterberg
 * 1995, Weighted average importance sampling and defensive mixture distributions).
 *
 * @param shifts where each motion's end is centred, in standard deviations
 * @param spread what the standard deviation of each end is multiplied by
 */
public record EndShift(List<Double> shifts, double spread) implements Serializable {
  private static final int UNSHIFTED_LANES = LANES / 8;

  /** Shifts a batch's normal values, and writes each lane's likelihood ratio. */
  public void apply(double[][][] normals, TimeGrid grid, double[] weights) {
    double[] logRatios = new double[LANES];
    double[] moves = new double[LANES];
    for (int factor = 0; factor < shifts.size(); factor++) {
      double shift = shifts.get(factor);
      double[] ends = ends(normals[factor], grid);
      for (int lane = 0; lane < LANES; lane++) {
        double end = lane < UNSHIFTED_LANES ? ends[lane] : shift + spread * ends[lane];
        double standardised = (end - shift) / spread;
        moves[lane] = end - ends[lane];
        logRatios[lane] += (end * end - standardised * standardised) / 2;
      }
      for (int step = 0; step < grid.steps(); step++) {
        double share = Math.sqrt(grid.step(step) / grid.horizon());
        double[] row = normals[factor][step];
        for (int lane = 0; lane < LANES; lane++) {
          row[lane] += share * moves[lane];
        }
      }
    }
    double logSpread = shifts.size() * StrictMath.log(spread);
    Arrays.setAll(
        weights,
        lane -> LANES
            / (UNSHIFTED_LANES + (LANES - UNSHIFTED_LANES) * Exp.of(logRatios[lane] - logSpread)));
  }

  private static double[] ends(double[][] increments, TimeGrid grid) {
    double[] ends = new double[LANES];
    for (int step = 0; step < grid.steps(); step++) {
      double share = Math.sqrt(grid.step(step) / grid.horizon());
      for (int lane = 0; lane < LANES; lane++) {
        ends[lane] += share * increments[step][lane];
      }
    }
    return ends;
  }
}
