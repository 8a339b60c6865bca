package org.aleator.pricing.rates;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * An option on the simple interest rate of one period, for a notional of 1. The rate is fixed at
 * the period's start, and the gain times the period's length is paid at its end. A cap or a floor
 * is a sum of these.
 *
 * <pre>{@code
 * Caplet floorlet = new Caplet(Right.PUT, 0.02, 1, 1.25);
 * }</pre>
 *
 * @param right a call for a caplet, or a put for a floorlet
 * @param strike a simple rate per year, of either sign
 * @param start when the rate is fixed
 * @param end when the option pays
 * @since 0.2.0
 */
public record Caplet(Right right, double strike, double start, double end) implements Serializable {
  /** Checks the terms. */
  public Caplet {
    Objects.requireNonNull(right, "right");
    Require.finite("strike", strike);
    Require.nonNegative("start", start);
    Require.check(
        end > start && Double.isFinite(end),
        "end",
        "be finite and after the start, " + Require.plain(start),
        end);
  }
}
