package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.List;
import org.aleator.numerics.Require;

/**
 * A note that pays coupons and ends early if the price is high. On each date, while it lives:
 *
 * <ol>
 *   <li>at or above the coupon barrier it pays a coupon, and with memory all those missed too;
 *   <li>at or above the autocall barrier it repays the notional and ends;
 *   <li>otherwise, on the last date, it repays the notional, unless the price is then below the
 *       knock-in barrier. In that case it repays notional × min(1, price / reference).
 * </ol>
 *
 * <pre>{@code
 * Autocallable note = new Autocallable(1000, 100, List.of(1.0, 2.0, 3.0), 100, 80, 0.06, true, 60);
 * }</pre>
 *
 * @param notional the sum invested
 * @param reference the price from which a loss is measured, usually the spot at issue
 * @param observations increasing dates after today
 * @param autocallBarrier the price at which the note ends early
 * @param couponBarrier the price at which a coupon is paid
 * @param coupon one date's coupon, as a share of the notional
 * @param memory whether missed coupons are paid with the next one
 * @param knockInBarrier the last price below which the holder bears the loss
 * @since 0.2.0
 */
public record Autocallable(
    double notional,
    double reference,
    List<Double> observations,
    double autocallBarrier,
    double couponBarrier,
    double coupon,
    boolean memory,
    double knockInBarrier)
    implements Serializable {
  /** Checks the terms. */
  public Autocallable {
    Require.positive("notional", notional);
    Require.positive("reference", reference);
    observations = Terms.dates("observations", observations, 1);
    Require.positive("the first observation", observations.get(0));
    Require.positive("autocallBarrier", autocallBarrier);
    Require.nonNegative("couponBarrier", couponBarrier);
    Require.nonNegative("coupon", coupon);
    Require.within("knockInBarrier", knockInBarrier, 0, autocallBarrier);
  }

  /** Returns the last date. */
  public double maturity() {
    return observations.get(observations.size() - 1);
  }

  /** Returns what the note pays on each of its dates, given the price on each. */
  public double[] payments(double... prices) {
    Terms.prices(prices, observations.size());
    double[] payments = new double[prices.length];
    int due = 0;
    for (int i = 0; i < prices.length; i++) {
      due = memory ? due + 1 : 1;
      if (prices[i] >= couponBarrier) {
        payments[i] = notional * coupon * due;
        due = 0;
      }
      if (prices[i] >= autocallBarrier || i == prices.length - 1) {
        payments[i] +=
            notional * (prices[i] < knockInBarrier ? Math.min(1, prices[i] / reference) : 1);
        break;
      }
    }
    return payments;
  }
}
