package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.pricing.montecarlo.draws.NormalTable;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.jspecify.annotations.Nullable;

/** One batch of paths of one process on one grid, with the draws that made them. */
final class PathBatch {
  final Underlying underlying;
  final int assets;
  final StepGrid grid;
  final TimeGrid times;
  final NormalTable draws;

  /** {@code [component][point][lane]}. */
  final double[][][] values;

  /** The discount factor at each point. */
  final double[] discounts;

  /** Each asset's expected price at each date, worked out when first asked for. */
  private final double[] @Nullable [] forwards;

  private final PathPlan plan;
  private final @Nullable BlockScheme scheme;

  PathBatch(PathPlan plan, Underlying underlying, StepGrid grid, NormalTable draws) {
    this.plan = plan;
    this.underlying = underlying;
    this.grid = grid;
    this.draws = draws;
    times = grid.times();
    scheme = underlying.process().blockScheme(times).orElse(null);
    values = new double[underlying.process().components().size()][times.points()][LANES];
    discounts = Arrays.stream(times.times()).map(underlying.curve()::discount).toArray();
    assets = underlying.assets();
    forwards = new double[assets][];
  }

  /** Steps the process with the table's draws or, if it has no block scheme, with its own. */
  void fill(long batch) {
    if (scheme != null) {
      scheme.fill(draws, values);
      checkFinite();
      return;
    }
    Simulation paths = Simulation.of(underlying.process(), times, ~plan.seed()).withThreads(1);
    (plan.sampling() == Sampling.ANTITHETIC ? paths.withAntitheticPaths() : paths)
        .reduce(
            batch * LANES,
            (batch + 1) * LANES,
            () -> values,
            (block, path) -> {
              int lane = (int) (path.index() % LANES);
              for (int component = 0; component < block.length; component++) {
                double[] drawn = path.component(component);
                for (int point = 0; point < drawn.length; point++) {
                  block[component][point][lane] = drawn[point];
                }
              }
            },
            (total, part) -> {});
  }

  /** Takes every second point of an exact process's finer paths, which is a path of its own. */
  void shareEveryOtherPoint(PathBatch fine) {
    for (int component = 0; component < values.length; component++) {
      double[][] rows = fine.values[component];
      Arrays.setAll(values[component], point -> rows[2 * point]);
    }
  }

  double forward(int asset, int date) {
    double[] known = forwards[asset];
    if (known == null) {
      known = new double[grid.dates()];
      Arrays.setAll(known, i -> underlying.forward(asset, times.time(grid.point(i))));
      forwards[asset] = known;
    }
    return known[date];
  }

  /** A payoff could hide an overflow, as a put does. Once there, it lasts to the end. */
  private void checkFinite() {
    for (double[][] component : values) {
      for (double value : component[times.steps()]) {
        if (!Double.isFinite(value)) {
          throw new IllegalArgumentException(underlying.process() + " reached " + value
              + " by time " + Require.plain(times.horizon())
              + "; choose milder parameters or a shorter horizon");
        }
      }
    }
  }
}
