package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A strip of forward-start options, each starting when the one before ends and paid at its own end.
 * A period pays its first price times its gain, where a call's gain is last price / first price -
 * moneyness, kept between a floor and a cap. {@link CliquetNote} has global limits too.
 *
 * <pre>{@code
 * CliquetOption capped = CliquetOption.equallySpaced(Right.CALL, 1, 0, 2, 8).withLocalLimits(0, 0.05);
 * }</pre>
 *
 * @param right whether a rise or a fall gains
 * @param moneyness each strike divided by the price at the start of its period
 * @param dates the first reset, and then the end of each period
 * @param localFloor the least gain of a period, 0 for plain options; may be negative infinity
 * @param localCap the greatest gain of a period; may be infinite
 * @since 0.2.0
 */
public record CliquetOption(
    Right right, double moneyness, List<Double> dates, double localFloor, double localCap)
    implements Serializable {
  /** Checks the terms. */
  public CliquetOption {
    Objects.requireNonNull(right, "right");
    Require.positive("moneyness", moneyness);
    dates = Terms.dates("dates", dates, 2);
    Terms.limits("local", localFloor, localCap);
  }

  /** Returns plain options over equal periods from the first reset to maturity. */
  public static CliquetOption equallySpaced(
      Right right, double moneyness, double firstReset, double maturity, int periods) {
    return new CliquetOption(
        right, moneyness, Terms.resets(firstReset, maturity, periods), 0, Double.POSITIVE_INFINITY);
  }

  /** Returns this option with other limits on each period's gain. */
  public CliquetOption withLocalLimits(double floor, double cap) {
    return new CliquetOption(right, moneyness, dates, floor, cap);
  }

  /** Returns the end of the last period. */
  public double maturity() {
    return dates.get(dates.size() - 1);
  }

  /** Returns what a period pays at its end, given its first and last prices. */
  public double payoff(double first, double last) {
    return first == 0
        ? 0
        : first * Terms.clamp(Terms.gain(right, last / first, moneyness), localFloor, localCap);
  }
}
