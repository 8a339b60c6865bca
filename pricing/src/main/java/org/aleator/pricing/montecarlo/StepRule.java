package org.aleator.pricing.montecarlo;

import java.util.List;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.aleator.processes.Estimate;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/** Whether a payoff on a process needs steps between its dates, and how many to start with. */
final class StepRule {
  /** The fewest steps where short and long ones can be compared on the same draws. */
  private static final int FEWEST_COUPLED = 16;

  /** The fewest where they cannot, so that only a large bias would show. */
  private static final int FEWEST_UNCOUPLED = 128;

  private final Payoff payoff;
  private final List<Underlying> underlyings;
  private final double requested;
  private final boolean exact;
  private final boolean blockScheme;
  private final StepGrid firstGrid;

  /** Takes the user's longest step, or 0 to choose one. */
  StepRule(Payoff payoff, List<Underlying> underlyings, double requested) {
    this.payoff = payoff;
    this.underlyings = underlyings;
    this.requested = requested;
    double horizon = payoff.horizon();
    List<StochasticProcess> processes =
        underlyings.stream().map(Underlying::process).toList();
    boolean exactPoints = processes.stream().allMatch(StochasticProcess::isExact);
    boolean exactBetween =
        payoff.is(Trait.BRIDGED) && underlyings.stream().allMatch(Underlying::isBrownian);
    exact = horizon == 0 || (exactPoints && (exactBetween || !payoff.is(Trait.WATCHED)));
    double longest = requested > 0
        ? requested
        : exact ? Double.POSITIVE_INFINITY : Math.min(longestStep(), horizon / FEWEST_COUPLED);
    StepGrid grid = grid(longest);
    TimeGrid times = grid.times();
    blockScheme =
        processes.stream().allMatch(process -> process.blockScheme(times).isPresent());
    boolean blind = !exact && requested == 0 && !blockScheme && !exactPoints;
    firstGrid = blind ? grid(Math.min(longest, horizon / FEWEST_UNCOUPLED)) : grid;
  }

  private StepGrid grid(double longest) {
    StochasticProcess process = underlyings.get(0).process();
    return exact
        ? StepGrid.of(payoff.dates, longest, process)
        : StepGrid.of(payoff.dates, 2 * longest, process).finer();
  }

  /** Tells whether steps cause no bias. */
  boolean isExact() {
    return exact;
  }

  boolean hasBlockScheme() {
    return blockScheme;
  }

  /** Returns the grid to start from. Unless it is exact, it has a coarser one. */
  StepGrid firstGrid() {
    return firstGrid;
  }

  /** Returns the processes' own limit on a step. */
  double longestStep() {
    return underlyings.stream()
        .filter(each -> payoff.horizon() > 0)
        .mapToDouble(each -> each.process().longestStep(payoff.horizon()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  boolean mayRefine(StepGrid grid, int mostSteps) {
    return requested == 0 && 2 * grid.steps() <= mostSteps;
  }

  /**
   * Returns the bias that is left so many halvings after a grid, given what the halving to that
   * grid added. The bias is taken to be proportional to the step.
   */
  static Estimate bias(Estimate correction, int halvings) {
    return new Estimate(
        Math.scalb(0 - correction.value(), -halvings),
        Math.scalb(correction.standardError(), -halvings),
        correction.paths());
  }
}
