package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import java.util.List;
import java.util.function.LongFunction;
import org.aleator.numerics.Require;
import org.aleator.pricing.montecarlo.draws.NormalSource;
import org.aleator.pricing.montecarlo.tallies.Tally;

/**
 * Evaluates several functions on each path of a block, and sums them up for a {@link Tally}. On
 * coupled paths it takes each function's value with the short steps less that with the long ones.
 *
 * @param end the number of the path at which the last block stops
 */
record PathJob(PathPlan paths, List<Payoff.Amount> columns, long end)
    implements BlockExecutor.Task {
  /** The paths in a block: a batch for each scrambling. */
  static final int BLOCK = LANES * NormalSource.SCRAMBLINGS;

  @Override
  public LongFunction<double[][]> worker() {
    PathMaker maker = new PathMaker(paths);
    Fixings fine = maker.fine();
    Fixings coarse = paths.coupled() ? maker.coarse() : fine;
    Tally.Grouping grouping = paths.sampling().grouping(paths.shift() != null);
    double[][] values = new double[columns.size()][BLOCK];
    return block -> {
      int count = (int) Math.min(BLOCK, end - block * BLOCK);
      for (int first = 0; first < count; first += LANES) {
        maker.draw((block * BLOCK + first) / LANES);
        for (int column = 0; column < values.length; column++) {
          Payoff.Amount function = columns.get(column);
          for (int lane = 0; lane < LANES; lane++) {
            double value = function.of(fine.select(lane));
            if (paths.coupled()) {
              value -= function.of(coarse.select(lane));
            }
            Require.finite("the payoff on a path", value);
            values[column][first + lane] = value * maker.weights[lane];
          }
        }
      }
      return grouping.summarise(values, count);
    };
  }
}
