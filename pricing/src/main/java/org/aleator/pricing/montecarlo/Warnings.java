package org.aleator.pricing.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.aleator.pricing.montecarlo.tallies.Tally;
import org.aleator.processes.Estimate;

/** The reasons to doubt a result. */
final class Warnings {
  /** A sound check misses by this many standard errors in about one run of 10,000. */
  private static final double TOO_FAR = 4;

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

  void missedTarget(double target) {
    sentences.add(String.format(
        Locale.ROOT,
        "The standard error is %.3g after %,d paths, which is the limit, and so misses the target of %.3g.",
        value.standardError(),
        value.paths(),
        target));
  }

  void checkPaths(Tally tally, Columns columns, Payoff payoff, Underlying underlying) {
    if (tally.isConstant()) {
      sentences.add(String.format(
          Locale.ROOT,
          "All %,d paths gave the same value%s, so the error says nothing about rarer events.",
          tally.paths(),
          columns.controls() > 0 ? " after controls" : ""));
    } else if (tally.largestShare() > TOO_HEAVY) {
      sentences.add(String.format(
          Locale.ROOT,
          "A few paths carry the mean: one makes %.0f%% of the variance, so the error is probably too small."
              + " Use more paths, controls or importance sampling.",
          100 * tally.largestShare()));
    }
    boolean bounded = columns.byParity() || payoff.is(Trait.BOUNDED);
    for (int asset = 0; asset < columns.forwards(); asset++) {
      Estimate miss = tally.column(columns.forward(asset));
      double forward = underlying.forward(asset, payoff.horizon());
      if (Math.abs(miss.value()) > TOO_FAR * miss.standardError() + 1e-9 * forward) {
        sentences.add(
            String.format(
                Locale.ROOT,
                "The simulated forward%s is %.6g ± %.2g, but should be %.6g. %s",
                columns.forwards() > 1 ? " of asset " + asset : "",
                forward + miss.value(),
                miss.standardError(),
                forward,
                bounded
                    ? "This result does not rest on the rare high prices that the paths miss."
                    : "The paths miss rare high prices, so a payoff that grows with the price is too low."));
      }
    }
    if (underlying.hasInfiniteVariance(payoff.horizon()) && !payoff.is(Trait.BOUNDED)) {
      sentences.add("The model's price has infinite variance, so "
          + (columns.byParity()
              ? "the payoff was priced by parity with the forward."
              : "the error is not valid unless the payoff is bounded."));
    }
    if (columns.hasCrossCheck()) {
      Estimate gap = tally.column(columns.functions().size() - 1);
      if (Math.abs(gap.value())
          > TOO_FAR * gap.standardError() + 0.01 * Math.abs(value.value()) + 1e-7) {
        sentences.add(String.format(
            Locale.ROOT,
            "A finite difference gives %.4g, so the payoff probably jumps and its pathwise derivative is wrong.",
            value.value() + gap.value()));
      }
    }
    if (payoff.is(Trait.EXERCISABLE)) {
      sentences.add(
          "Exercise follows a fitted rule on a finite set of dates, so the price is a lower bound, by a margin that is not in the error.");
    }
  }

  void checkSteps(Estimate bias, StepGrid grid, double longestStep) {
    if (grid.longestStep() > longestStep * (1 + 1e-6)) {
      sentences.add(String.format(
          Locale.ROOT,
          "A step of %.3g is longer than the %.3g that the process allows, so its bias may be large.",
          grid.longestStep(),
          longestStep));
    }
    double rounding = 1e-12 * Math.abs(value.value());
    if (Math.abs(bias.value())
        > Math.max(value.standardError() + rounding, 2 * bias.standardError())) {
      sentences.add(String.format(
          Locale.ROOT,
          "With %d steps, the bias of about %.2g exceeds the standard error. Use shorter steps.",
          grid.steps(),
          bias.value()));
    }
  }
}
