package org.aleator.pricing.lattices;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.processes.pricing.EuropeanOption;

/**
 * A contract as finite differences see it.
 *
 * @param payoff what exercise pays, which is linear on each side of the strike
 * @param dates when it may be exercised; the last is the maturity
 * @param american whether it may also be exercised at any other time
 * @param lowBarrier the price at which it ends, or 0
 * @param highBarrier the same, or infinity
 * @param rebate what it pays on ending there
 */
record GridClaim(
    DoubleUnaryOperator payoff,
    double strike,
    List<Double> dates,
    boolean american,
    double lowBarrier,
    double highBarrier,
    double rebate) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  static GridClaim european(EuropeanOption option) {
    return new GridClaim(
        option::payoff, option.strike(), List.of(option.maturity()), false, 0, NONE, 0);
  }

  static GridClaim american(AmericanOption option) {
    return new GridClaim(
        option::payoff, option.strike(), List.of(option.maturity()), true, 0, NONE, 0);
  }

  static GridClaim bermudan(BermudanOption option) {
    return new GridClaim(option::payoff, option.strike(), option.exercises(), false, 0, NONE, 0);
  }

  static GridClaim knockOut(BarrierOption option, DoubleUnaryOperator payoff, double rebate) {
    double low = option.kind().isUp() ? 0 : option.barrier();
    double high = option.kind().isUp() ? option.barrier() : NONE;
    return new GridClaim(
        payoff, option.strike(), List.of(option.maturity()), false, low, high, rebate);
  }

  double maturity() {
    return dates.get(dates.size() - 1);
  }

  boolean endsAt(double price) {
    return price <= lowBarrier || price >= highBarrier;
  }
}
