package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import java.io.Serializable;
import java.util.List;
import org.aleator.pricing.montecarlo.draws.EndShift;
import org.aleator.processes.StochasticProcess;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a run's paths.
 *
 * @param underlyings the main one, and any others that take the same draws
 * @param watched whether the payoff may look between its dates
 * @param extremes whether each step needs a draw for the extremes or the touch within it
 * @param shift of the draws, for importance sampling
 * @param coupled whether each path is also taken with steps twice as long
 */
record PathPlan(
    List<Underlying> underlyings,
    StepGrid grid,
    boolean watched,
    boolean extremes,
    Sampling sampling,
    @Nullable EndShift shift,
    boolean coupled,
    long seed)
    implements Serializable {
  /** Returns about how much memory one thread needs: the paths, their draws, and coarse copies. */
  double bytes() {
    StochasticProcess process = underlyings.get(0).process();
    double rows = (underlyings.size() + 1.0) * process.components().size() + 3;
    return 1.5 * rows * (8.0 * LANES + 24) * (grid.steps() + 1)
        + process.workingBytes(grid.times());
  }
}
