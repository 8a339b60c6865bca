package org.aleator.pricing.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.pricing.montecarlo.Payoff.Amount;

/**
 * The functions that a run evaluates on each path: the quantity, then its controls, then a check of
 * each forward, and last any cross-check. All but the first should have a mean of 0.
 *
 * @param byParity whether the payoff's unbounded part was replaced by its known mean
 */
record Columns(List<Amount> functions, int controls, int forwards, boolean byParity) {
  /** The cost of a regression grows with the square of the number of columns. */
  private static final int MOST_FORWARDS = 8;

  static Columns of(
      Payoff payoff, Amount presentValue, Quantity quantity, boolean builtInControls) {
    Underlying underlying = quantity.main();
    boolean heavy = underlying.hasInfiniteVariance(payoff.horizon());
    Amount parity = heavy ? payoff.parity : null;
    Amount value = parity == null ? presentValue : path -> presentValue.of(path) - parity.of(path);
    Amount estimator = quantity.estimator().apply(value);
    List<Amount> forwards = IntStream.range(
            0, underlying.hasForward() ? Math.min(MOST_FORWARDS, underlying.assets()) : 0)
        .<Amount>mapToObj(asset -> path -> path.surprise(asset, path.count() - 1))
        .toList();

    List<Amount> functions = new ArrayList<>(List.of(estimator));
    functions.addAll(payoff.controls);
    if (builtInControls) {
      functions.addAll(payoff.builtInControls.apply(underlying));
      // SABR's forward may have no variance, and nothing states when.
      functions.addAll(heavy || !underlying.isPrice() ? List.of() : forwards);
    }
    int controls = functions.size() - 1;
    functions.addAll(forwards);
    UnaryOperator<Amount> crossCheck = quantity.crossCheck();
    if (crossCheck != null) {
      Amount other = crossCheck.apply(value);
      functions.add(path -> other.of(path) - estimator.of(path));
    }
    return new Columns(functions, controls, forwards.size(), parity != null);
  }

  /** Returns only those that the estimate needs. */
  Columns withoutChecks() {
    return new Columns(List.copyOf(functions.subList(0, 1 + controls)), controls, 0, byParity);
  }

  int forward(int asset) {
    return 1 + controls + asset;
  }

  boolean hasCrossCheck() {
    return functions.size() > 1 + controls + forwards;
  }
}
