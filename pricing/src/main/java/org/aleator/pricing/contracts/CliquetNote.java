package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.List;
import org.aleator.numerics.Require;

/**
 * A cliquet that pays once, at maturity: the notional times the sum of the periods' returns. Each
 * return is kept within local limits, and the sum within global ones. A limit that does not apply
 * is infinite.
 *
 * <pre>{@code
 * CliquetNote note = CliquetNote.equallySpaced(100, 0, 5, 5)
 *     .withLocalLimits(0, 0.08)
 *     .withGlobalLimits(0.16, Double.POSITIVE_INFINITY);
 * }</pre>
 *
 * @param notional what the sum is multiplied by
 * @param dates the first reset, and then the end of each period
 * @param localFloor the least return of a period
 * @param localCap the greatest return of a period
 * @param globalFloor the least sum
 * @param globalCap the greatest sum
 * @since 0.2.0
 */
public record CliquetNote(
    double notional,
    List<Double> dates,
    double localFloor,
    double localCap,
    double globalFloor,
    double globalCap)
    implements Serializable {
  /** Checks the terms. */
  public CliquetNote {
    Require.positive("notional", notional);
    dates = Terms.dates("dates", dates, 2);
    Terms.limits("local", localFloor, localCap);
    Terms.limits("global", globalFloor, globalCap);
  }

  /** Returns a note without limits, over equal periods from the first reset to maturity. */
  public static CliquetNote equallySpaced(
      double notional, double firstReset, double maturity, int periods) {
    double none = Double.POSITIVE_INFINITY;
    return new CliquetNote(
        notional, Terms.resets(firstReset, maturity, periods), -none, none, -none, none);
  }

  /** Returns this note with other limits on each period's return. */
  public CliquetNote withLocalLimits(double floor, double cap) {
    return new CliquetNote(notional, dates, floor, cap, globalFloor, globalCap);
  }

  /** Returns this note with other limits on the sum of the returns. */
  public CliquetNote withGlobalLimits(double floor, double cap) {
    return new CliquetNote(notional, dates, localFloor, localCap, floor, cap);
  }

  /** Returns the end of the last period. */
  public double maturity() {
    return dates.get(dates.size() - 1);
  }

  /** Returns what the note pays at maturity, given the price on each of its dates. */
  public double payoff(double... prices) {
    Terms.prices(prices, dates.size());
    double sum = 0;
    for (int i = 1; i < prices.length; i++) {
      // A price that has fallen to 0 stays there, with no further return.
      double change = prices[i - 1] == 0 ? 0 : prices[i] / prices[i - 1] - 1;
      sum += Terms.clamp(change, localFloor, localCap);
    }
    return notional * Terms.clamp(sum, globalFloor, globalCap);
  }
}
