package org.aleator.pricing.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.aleator.pricing.montecarlo.tallies.Tally;
import org.aleator.processes.Estimate;

/** The reasons to doubt a result. */
final class Warnings {
  /** If one path makes this share of the variance, the error rests on about ten paths. */
  private static final double TOO_HEAVY = 0.1;

  private final Estimate value;
  private final List<String> sentences = new ArrayList<>();

  Warnings(Estimate value) {
    this.value = value;
  }

  List<String> sentences() {
    return sentences;
  }

  static boolean restsOnFewPaths(Tally tally) {
    return tally.isConstant() || tally.largestShare() > TOO_HEAVY;
  }

  /** Tells whether a column's mean is too far from 0 for chance. Few groups can be skewed. */
  private static boolean misses(Tally tally, int column, double slack) {
    Estimate mean = tally.column(column);
    return Math.abs(mean.value()) > (4 + 128 / tally.freedom()) * mean.standardError() + slack;
  }

  void missedTarget(double target) {
    add(
        "The standard error is still %.3g at the limit of %,d paths, so it misses the"
            + " target of %.3g.",
        value.standardError(), value.paths(), target);
  }

  void checkSpread(Tally tally, Columns columns) {
    if (tally.isConstant()) {
      add(
          "All %,d paths gave the same value%s, so the standard error does not account"
              + " for rarer events.",
          tally.paths(), columns.controls() > 0 ? " after controls" : "");
    } else if (tally.largestShare() > TOO_HEAVY) {
      add(
          "A few paths dominate the mean: one accounts for %.0f%% of the variance, so"
              + " the standard error is probably too small. Use more paths, controls or"
              + " importance sampling.",
          100 * tally.largestShare());
    }
  }

  void checkForwards(Tally tally, Columns columns, Payoff payoff, Underlying underlying) {
    boolean bounded = columns.byParity() || payoff.is(Trait.BOUNDED);
    for (int asset = 0; asset < columns.forwards(); asset++) {
      double forward = underlying.forward(asset, payoff.horizon());
      if (misses(tally, columns.forward(asset), 1e-9 * Math.abs(forward))) {
        Estimate miss = tally.column(columns.forward(asset));
        add(
            "The simulated forward%s is %.6g ± %.2g, but should be %.6g. %s",
            columns.forwards() > 1 ? " of asset " + asset : "",
            forward + miss.value(),
            miss.standardError(),
            forward,
            bounded
                ? "This result does not depend on rare high prices, which the paths may miss."
                : "The paths may miss rare high prices, and so undervalue a payoff that grows"
                    + " with the price.");
      }
    }
    if (underlying.hasInfiniteVariance(payoff.horizon()) && !payoff.is(Trait.BOUNDED)) {
      add(
          "The model's price is not known to have a finite variance, so %s.",
          columns.byParity()
              ? "the payoff was priced by parity with the forward"
              : "the standard error is not valid unless the payoff is bounded");
    }
  }

  void checkPayoff(Tally tally, Columns columns, Payoff payoff) {
    for (int control = 1; control <= payoff.controls.size(); control++) {
      if (misses(tally, control, 1e-12)) {
        add(
            "Control %d misses its stated mean by %.3g. If that mean is wrong, so is the result.",
            control, tally.column(control).value());
      }
    }
    int last = columns.functions().size() - 1;
    // The finite difference has a small bias of its own.
    if (columns.hasCrossCheck() && misses(tally, last, 0.01 * Math.abs(value.value()) + 1e-7)) {
      add(
          "A finite difference gives %.4g, so the payoff probably jumps and its pathwise derivative"
              + " is wrong.",
          value.value() + tally.column(last).value());
    }
    if (payoff.is(Trait.EXERCISABLE)) {
      sentences.add("Exercise follows a fitted rule on a finite set of dates, so the price is a"
          + " lower bound. The standard error does not include the shortfall.");
    }
  }

  void checkSteps(Estimate bias, StepGrid grid, double longestStep) {
    if (grid.longestStep() > longestStep * (1 + 1e-6)) {
      add(
          "A step of %.3g is longer than the %.3g that the process allows, so its bias may be large.",
          grid.longestStep(), longestStep);
    }
    double rounding = 1e-12 * Math.abs(value.value());
    if (Math.abs(bias.value())
        > Math.max(value.standardError() + rounding, 2 * bias.standardError())) {
      add(
          "With %d steps, the bias of about %.2g exceeds the standard error. Use shorter steps.",
          grid.steps(), bias.value());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  private void add(String format, Object... values) {
    sentences.add(String.format(Locale.ROOT, format, values));
  }
}
