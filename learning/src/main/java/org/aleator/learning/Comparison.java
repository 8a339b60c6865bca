package org.aleator.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.aleator.processes.estimation.FouFit;
import org.aleator.processes.estimation.StepRule;

/**
 * A network and the classical estimator on the same fresh paths. The estimates of both are clipped
 * to the task's ranges.
 *
 * <pre>{@code
 * Comparison both = Comparison.of(estimator, Task.BENCHMARK, 2000, 1, done -> {});
 * Guess rmse = Guess.rmse(both.network(), both.truths());
 * }</pre>
 *
 * @param truths the parameters of each path
 * @param network the network's estimates
 * @param classical those of {@link FouFit}
 */
public record Comparison(List<Guess> truths, List<Guess> network, List<Guess> classical) {
  private static final int CHUNK = 50;

  /** Copies the lists. */
  public Comparison {
    truths = List.copyOf(truths);
    network = List.copyOf(network);
    classical = List.copyOf(classical);
  }

  /**
   * Draws paths that no training run sees, whatever its seed, and gives them to both.
   *
   * @param progress hears how many more paths are done
   */
  public static Comparison of(
      LstmEstimator estimator, Task task, int paths, long seed, IntConsumer progress) {
    if (paths < 1) {
      throw new IllegalArgumentException("paths must be at least 1, but was " + paths);
    }
    List<Guess> truths = new ArrayList<>();
    List<Guess> network = new ArrayList<>();
    List<Guess> classical = new ArrayList<>();
    for (int index = 0; truths.size() < paths; index++) {
      int size = Math.min(CHUNK, paths - truths.size());
      Batch batch = task.draw(seed, Task.Purpose.EVALUATION, index, size);
      truths.addAll(batch.truths);
      network.addAll(estimator.estimateAll(batch.paths));
      for (double[] path : batch.paths) {
        FouFit fit = FouFit.of(path, Task.DT, StepRule.EULER);
        classical.add(Guess.clipped(fit.hurst().value(), fit.theta().value()));
      }
      progress.accept(size);
    }
    return new Comparison(truths, network, classical);
  }
}
