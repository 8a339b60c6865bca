package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.PathJob.BLOCK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.aleator.pricing.montecarlo.draws.EndShift;
import org.aleator.pricing.montecarlo.draws.NormalSource;
import org.aleator.pricing.montecarlo.tallies.Tally;
import org.aleator.processes.Estimate;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * One call of an engine: chooses the steps, then the number of paths. Every run in it has draws of
 * its own, so no choice is made on the paths that give the value.
 */
final class Valuation {
  /** A run to a target first takes this many paths, since an error from fewer is too unsure. */
  private static final long FIRST_PATHS = 4L * BLOCK;

  /** How far a run to a target goes on while only a few paths, or none, differ from the rest. */
  private static final long SEARCH_PATHS = 1 << 20;

  /** The engine stops halving its steps at this many. A multilevel run affords 8 times as many. */
  private static final int MOST_STEPS = 1024;

  /** It stops sooner if it cannot tell whether there is a bias. */
  private static final int MOST_STEPS_IN_DOUBT = 128;

  private static final Estimate NO_BIAS = new Estimate(0, 0, 0);

  private final Settings settings;
  private final Payoff payoff;
  private final Quantity quantity;
  private final StepRule rule;
  private final Columns columns;
  private final @Nullable EndShift shift;
  private int runs;

  Valuation(Settings settings, Payoff payoff, Quantity quantity) {
    this.settings = settings;
    this.payoff = payoff;
    this.quantity = quantity;
    rule = new StepRule(payoff, quantity.underlyings(), settings.longestStep);
    checkSettings();
    PathPlan plain = plan(rule.firstGrid(), Sampling.PLAIN, null, false);
    Payoff.Amount presentValue =
        payoff.presentValue.apply(new Training(plain, settings.trainingPaths));
    columns = Columns.of(payoff, presentValue, quantity, settings.controls);
    shift = settings.importance
        ? ShiftSearch.find(
            columns.functions().get(0),
            quantity.main(),
            settings,
            trial -> plan(rule.firstGrid(), Sampling.PLAIN, trial, false))
        : null;
  }

  private void checkSettings() {
    String method = settings.multilevel
        ? "a multilevel run"
        : settings.importance ? "importance sampling" : settings.sampling + " sampling";
    if (!rule.hasBlockScheme()
        && (settings.multilevel || settings.importance || settings.sampling.needsBlockScheme())) {
      throw new IllegalArgumentException(
          method + " needs a process with a block scheme, which takes a fixed number"
              + " of draws a step, but " + quantity.main().name()
              + " has none; use plain or antithetic paths, with controls");
    }
    if (settings.multilevel && settings.targetError == 0) {
      throw new IllegalArgumentException(
          "multilevel Monte Carlo needs a target error to choose each level's number of"
              + " paths; call withTargetError");
    }
  }

  private PathPlan plan(
      StepGrid grid, Sampling sampling, @Nullable EndShift drift, boolean coupled) {
    long seed = NormalSource.stream(settings.seed, runs++).nextLong();
    return new PathPlan(
        quantity.underlyings(),
        grid,
        payoff.is(Trait.WATCHED),
        payoff.is(Trait.EXTREMES),
        sampling,
        drift,
        coupled,
        seed);
  }

  private Run run(String stage, StepGrid grid) {
    return new Run(
        stage,
        settings,
        plan(grid, settings.sampling, shift, false),
        columns,
        tally -> tally.estimate());
  }

  /** Returns the run of what halving the steps to this grid adds, with another run's controls. */
  private Run correction(String stage, StepGrid grid, Supplier<double[]> slopes) {
    PathPlan plan = plan(grid, settings.sampling, shift, true);
    return new Run(
        stage, settings, plan, columns.withoutChecks(), tally -> tally.estimate(slopes.get()));
  }

  MonteCarloResult result() {
    if (rule.isExact()) {
      return singleLevel(rule.firstGrid(), NO_BIAS);
    }
    return settings.multilevel ? multilevel() : refined();
  }

  /**
   * Halves the steps until their bias is below half of the expected error. The bias shows best on
   * the first, coarse grid, so it is measured there, scaled down, and then checked on the chosen
   * grid.
   */
  private MonteCarloResult refined() {
    StepGrid grid = rule.firstGrid();
    Run trial = run("trial", grid)
        .extendTo(Math.min(FIRST_PATHS, Math.max(BLOCK, settings.paths / 16 / BLOCK * BLOCK)));
    double deviation = trial.estimate().standardError() * Math.sqrt((double) trial.tally.paths());
    double error = Math.max(settings.targetError, deviation / Math.sqrt((double) settings.paths));
    long budget = error == 0 ? 0 : (long) (deviation * deviation / (error * error) / 4);
    double[] slopes = trial.tally.slopes();
    Estimate added = correction("step bias", grid, () -> slopes)
        .extendTo(BLOCK)
        .reach(error / 4, budget)
        .estimate();
    while (true) {
      double size = Math.abs(added.value());
      int mostSteps = size > 2 * added.standardError() ? MOST_STEPS : MOST_STEPS_IN_DOUBT;
      int halvings = 0;
      for (;
          Math.scalb(size + added.standardError(), -halvings) > error / 2
              && rule.mayRefine(grid, mostSteps);
          halvings++) {
        grid = grid.finer();
      }
      Estimate expected = StepRule.bias(added, halvings);
      if (halvings == 0) {
        return singleLevel(grid, expected);
      }
      added = correction("step bias", grid, () -> slopes)
          .extendTo(BLOCK)
          .reach(error / 4, budget / 4)
          .estimate();
      if (Math.abs(added.value() + expected.value()) <= 3 * added.standardError()) {
        return singleLevel(grid, expected);
      }
    }
  }

  private MonteCarloResult singleLevel(StepGrid grid, Estimate bias) {
    Run run = run("value", grid);
    if (settings.targetError == 0) {
      run.extendTo(settings.paths);
    } else {
      start(run, settings.paths).reach(settings.targetError, settings.paths);
    }
    return result(List.of(run), bias);
  }

  private Run start(Run run, long most) {
    run.extendTo(Math.min(FIRST_PATHS, most));
    while (!isCertain()
        && Warnings.restsOnFewPaths(run.tally)
        && run.tally.paths() < Math.min(most, SEARCH_PATHS)) {
      run.grow(2, most);
    }
    return run;
  }

  private boolean isCertain() {
    Underlying main = quantity.main();
    return payoff.horizon() == 0
        || (main.isLognormal() && main.assets() == 1 && main.volatility(0) == 0);
  }

  /** Adds paths where they buy the most accuracy for their cost, and levels while a bias shows. */
  private MonteCarloResult multilevel() {
    StepGrid grid = rule.firstGrid();
    Run base =
        start(run("level 0", grid.coarser()), Math.max(BLOCK, settings.paths / 2 / BLOCK * BLOCK));
    List<Run> levels = new ArrayList<>(List.of(base));
    while (true) {
      Run finest =
          correction("level " + levels.size(), grid, base.tally::slopes).extendTo(BLOCK);
      levels.add(finest);
      while (sum(levels).standardError() > settings.targetError && spare(levels) > 0) {
        Run best = levels.stream()
            .max(Comparator.comparingDouble(Valuation::gainPerStep))
            .orElseThrow();
        best.grow(1.25, best.tally.paths() + spare(levels));
      }
      Estimate bias = StepRule.bias(finest.estimate(), 0);
      double size = Math.abs(bias.value());
      if (levels.size() > 2) {
        // One small correction may be chance, or the bias changing its sign.
        size = Math.max(size, Math.abs(levels.get(levels.size() - 2).estimate().value()) / 2);
      }
      if ((levels.size() > 2 && size <= settings.targetError / 2)
          || spare(levels) <= 0
          || !rule.mayRefine(grid, 8 * MOST_STEPS)) {
        return result(levels, bias);
      }
      grid = grid.finer();
    }
  }

  private long spare(List<Run> levels) {
    return settings.paths
        - levels.stream().mapToLong(level -> level.tally.paths()).sum();
  }

  private static double gainPerStep(Run level) {
    double error = level.estimate().standardError();
    return error
        * error
        / level.tally.paths()
        / level.plan.grid().steps()
        / (level.plan.coupled() ? 1.5 : 1);
  }

  private static Estimate sum(List<Run> levels) {
    return levels.stream()
        .map(Run::estimate)
        .reduce((a, b) -> new Estimate(
            a.value() + b.value(),
            StrictMath.hypot(a.standardError(), b.standardError()),
            a.paths() + b.paths()))
        .orElseThrow();
  }

  private MonteCarloResult result(List<Run> levels, Estimate bias) {
    Estimate value = sum(levels);
    StepGrid grid = levels.get(levels.size() - 1).plan.grid();
    double freedom =
        levels.stream().mapToDouble(level -> level.tally.freedom()).min().orElseThrow();
    double margin =
        TDistribution.of(freedom).inverseCumulativeProbability(0.975) * value.standardError();
    boolean reached = settings.targetError == 0 || value.standardError() <= settings.targetError;
    Warnings warnings = new Warnings(value);
    if (!reached) {
      warnings.missedTarget(settings.targetError);
    }
    if (!isCertain()) {
      Tally tally = levels.get(0).tally;
      warnings.checkSpread(tally, columns);
      warnings.checkForwards(tally, columns, payoff, quantity.main());
      warnings.checkPayoff(tally, columns, payoff);
    }
    warnings.checkSteps(bias, grid, rule.longestStep());
    return new MonteCarloResult(
        value.value(),
        value.standardError(),
        margin,
        bias,
        value.paths(),
        grid.steps(),
        reached,
        warnings.sentences());
  }
}
