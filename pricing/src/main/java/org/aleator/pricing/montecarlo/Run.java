package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.PathJob.BLOCK;

import java.util.function.Consumer;
import java.util.function.Function;
import org.aleator.pricing.montecarlo.tallies.Tally;
import org.aleator.processes.Estimate;

/** The paths of one plan, tallied so far. More can be added while the last block is whole. */
final class Run {
  /** The fewest groups whose scatter gives a usable error. */
  private static final int FEWEST_GROUPS = 32;

  final PathPlan plan;
  final Tally tally;
  private final String stage;
  private final Settings settings;
  private final Columns columns;
  private final Tally.Grouping grouping;
  private final Function<Tally, Estimate> estimator;

  Run(
      String stage,
      Settings settings,
      PathPlan plan,
      Columns columns,
      Function<Tally, Estimate> estimator) {
    this.stage = stage;
    this.settings = settings;
    this.plan = plan;
    this.columns = columns;
    this.estimator = estimator;
    grouping = plan.sampling().grouping(plan.shift() != null);
    tally = new Tally(grouping, columns.functions().size(), columns.controls());
  }

  Estimate estimate() {
    return estimator.apply(tally);
  }

  /** Goes on to at least so many paths, in whole groups. */
  Run extendTo(long paths) {
    long end =
        roundUp(Math.max(paths, (long) FEWEST_GROUPS * grouping.size()), grouping.multiple());
    Consumer<MonteCarlo.Progress> listener = settings.listener;
    settings.executor.run(
        new PathJob(plan, columns.functions(), end),
        tally.paths() / BLOCK,
        roundUp(end, BLOCK) / BLOCK,
        part -> {
          tally.add(part);
          if (listener != null) {
            listener.accept(new MonteCarlo.Progress(stage, estimate(), end));
          }
        });
    return this;
  }

  /**
   * Goes on until the standard error is small enough, but not past the last block of {@code most}.
   */
  Run reach(double error, long most) {
    while (estimate().standardError() > error && tally.paths() < most) {
      double ratio = estimate().standardError() / error;
      grow(Math.min(16, 1.05 * ratio * ratio), most);
    }
    return this;
  }

  /**
   * Multiplies the paths. A point set is at its most even after a doubling, so it always doubles.
   */
  void grow(double factor, long most) {
    double wanted = tally.paths() * (grouping.replicates() > 0 ? 2 : factor);
    extendTo(roundUp(Math.min(most, (long) Math.ceil(wanted)), BLOCK));
  }

  private static long roundUp(long count, long multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }
}
