package org.aleator.pricing.rates;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The right to buy or sell, on one date, a bond that pays 1 at its maturity and nothing before.
 *
 * <pre>{@code
 * BondOption call = new BondOption(Right.CALL, 0.84, 2, 7);
 * }</pre>
 *
 * @param right to buy or to sell
 * @param strike the price at which the bond is bought or sold
 * @param expiry when the option can be exercised
 * @param bondMaturity when the bond pays, no sooner than the expiry
 * @since 0.2.0
 */
public record BondOption(Right right, double strike, double expiry, double bondMaturity)
    implements Serializable {
  /** Checks the terms. */
  public BondOption {
    Objects.requireNonNull(right, "right");
    Require.nonNegative("strike", strike);
    Require.nonNegative("expiry", expiry);
    Require.check(
        bondMaturity >= expiry && Double.isFinite(bondMaturity),
        "bondMaturity",
        "be finite and no sooner than the expiry, " + Require.plain(expiry),
        bondMaturity);
  }
}
