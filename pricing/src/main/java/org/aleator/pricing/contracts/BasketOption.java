package org.aleator.pricing.contracts;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * A European option on a weighted basket of assets. An arithmetic basket is worth Σ wᵢ Sᵢ. A
 * geometric one is worth W Π Sᵢ^(wᵢ/W), where W is the sum of the weights, and so never more.
 *
 * <pre>{@code
 * BasketOption call = new BasketOption(Average.ARITHMETIC, Right.CALL, 100, 1, List.of(0.6, 0.4));
 * }</pre>
 *
 * @param average how the prices are combined
 * @param right a call or a put
 * @param strike the value with which the basket is compared
 * @param maturity when it pays
 * @param weights a positive weight for each asset
 * @since 0.2.0
 */
public record BasketOption(
    Average average, Right right, double strike, double maturity, List<Double> weights)
    implements Serializable {
  /** Checks the terms. */
  public BasketOption {
    Objects.requireNonNull(average, "average");
    Terms.check(right, strike, maturity);
    weights = List.copyOf(weights);
    Require.count("the number of weights", weights.size(), 1, Long.MAX_VALUE);
    weights.forEach(weight -> Require.positive("each of weights", weight));
  }

  /** Returns what the option pays if the assets have these prices at maturity. */
  public double payoff(double... prices) {
    Terms.prices(prices, weights.size());
    boolean arithmetic = average == Average.ARITHMETIC;
    double total = 0;
    double sum = 0;
    for (int i = 0; i < prices.length; i++) {
      total += weights.get(i);
      sum += weights.get(i) * (arithmetic ? prices[i] : StrictMath.log(prices[i]));
    }
    return Terms.payoff(right, arithmetic ? sum : total * StrictMath.exp(sum / total), strike);
  }
}
