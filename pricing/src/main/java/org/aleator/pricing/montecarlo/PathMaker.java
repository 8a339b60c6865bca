package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.pricing.montecarlo.draws.EndShift;
import org.aleator.pricing.montecarlo.draws.NormalSource;
import org.aleator.pricing.montecarlo.draws.NormalTable;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.TimeGrid;

/** Draws the numbered batches of a {@link PathPlan}. Not thread-safe. */
final class PathMaker {
  /** Each lane's likelihood ratio. */
  final double[] weights = new double[LANES];

  private final PathPlan plan;
  private final NormalSource source;
  private final List<PathBatch> fine;
  private final List<PathBatch> coarse;

  PathMaker(PathPlan plan) {
    Require.memory(LANES + " paths of " + plan.grid().steps() + " steps", plan.bytes());
    this.plan = plan;
    // Either grid may need the more draws a step, and their tables must match.
    List<BlockScheme> schemes = (plan.coupled()
            ? Stream.of(plan.grid(), plan.grid().coarser())
            : Stream.of(plan.grid()))
        .map(StepGrid::times)
        .flatMap(times ->
            plan.underlyings().stream().flatMap(each -> each.process().blockScheme(times).stream()))
        .toList();
    fine = batches(plan, plan.grid(), schemes);
    coarse = plan.coupled() ? batches(plan, plan.grid().coarser(), schemes) : List.of();
    source =
        plan.sampling().source(plan.seed(), fine.get(0).times, fine.get(0).draws.values().length);
    Arrays.fill(weights, 1);
  }

  private static List<PathBatch> batches(PathPlan plan, StepGrid grid, List<BlockScheme> schemes) {
    TimeGrid times = grid.times();
    int normals = schemes.stream().mapToInt(BlockScheme::normals).max().orElse(0);
    int uniforms = schemes.stream().mapToInt(BlockScheme::uniforms).max().orElse(0);
    NormalTable draws =
        new NormalTable(normals, uniforms + (plan.extremes() ? 1 : 0), times.steps());
    return plan.underlyings().stream()
        .map(each -> new PathBatch(plan, each, grid, draws))
        .toList();
  }

  /** Returns a view of the paths, which stays valid from batch to batch. */
  Fixings fine() {
    return new Fixings(fine, plan.watched());
  }

  /** Returns a view of the same paths with steps twice as long, if the plan is coupled. */
  Fixings coarse() {
    return new Fixings(coarse, plan.watched());
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the simulation was interrupted");
    }
  }

  void draw(long batch) {
    checkInterrupt();
    NormalTable draws = fine.get(0).draws;
    source.fill(batch, draws.values());
    EndShift shift = plan.shift();
    if (shift != null) {
      shift.apply(draws.values(), fine.get(0).times, weights);
    }
    fine.forEach(paths -> paths.fill(batch));
    if (plan.coupled()) {
      coarse.get(0).draws.coarsen(draws);
      for (int i = 0; i < coarse.size(); i++) {
        if (plan.underlyings().get(i).process().isExact()) {
          coarse.get(i).shareEveryOtherPoint(fine.get(i));
        } else {
          coarse.get(i).fill(batch);
        }
      }
    }
  }
}
