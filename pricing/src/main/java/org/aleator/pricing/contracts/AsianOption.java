package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * An option on the average of a price, either on fixing dates or continuously from today.
 *
 * <pre>{@code
 * AsianOption monthly = AsianOption.equallySpaced(Average.ARITHMETIC, Right.CALL, 100, 1, 12);
 * }</pre>
 *
 * @param average which mean is taken
 * @param right a call or a put
 * @param strike the price with which the average is compared
 * @param maturity when it pays
 * @param fixings increasing dates in [0, maturity], or none for a continuous average
 * @since 0.2.0
 */
public record AsianOption(
    Average average, Right right, double strike, double maturity, List<Double> fixings)
    implements Serializable {
  /** Checks the terms. */
  public AsianOption {
    Objects.requireNonNull(average, "average");
    Terms.check(right, strike, maturity);
    fixings = Terms.dates("fixings", fixings, 0);
    if (!fixings.isEmpty()) {
      Require.within("the last fixing", fixings.get(fixings.size() - 1), 0, maturity);
    }
  }

  /** Returns an option with fixings at i × maturity / n for i = 1…n, or continuous if n is 0. */
  public static AsianOption equallySpaced(
      Average average, Right right, double strike, double maturity, int fixings) {
    List<Double> dates =
        fixings == 0 ? List.of() : Terms.periodEnds("fixings", 0, maturity, fixings);
    return new AsianOption(average, right, strike, maturity, dates);
  }

  /** Returns whether the average runs over all times from today to maturity. */
  public boolean isContinuous() {
    return fixings.isEmpty();
  }

  /** Returns what the option pays if the average has this value. */
  public double payoff(double averagePrice) {
    return Terms.payoff(right, averagePrice, strike);
  }
}
