package org.aleator.pricing.rates;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.pricing.market.DiscountCurve;

/**
 * The right to enter, at expiry, a swap of a fixed for a floating rate that starts then. The
 * notional is 1, and one curve both discounts and sets the floating rate.
 *
 * <pre>{@code
 * Swaption twoIntoTen = Swaption.equallySpaced(Swaption.Kind.PAYER, 0.03, 2, 10, 2);
 * }</pre>
 *
 * @param kind whether the holder would pay or receive the fixed rate
 * @param fixedRate a simple rate per year, of either sign
 * @param expiry when the holder decides
 * @param payments the increasing dates of the fixed payments, each for the time since the last
 * @since 0.2.0
 */
public record Swaption(Kind kind, double fixedRate, double expiry, List<Double> payments)
    implements Serializable {
  private static final int MAX_PAYMENTS = 10_000;

  /** The holder's side of the swap. */
  public enum Kind {
    /** Pays the fixed rate. */
    PAYER,
    /** Receives the fixed rate. */
    RECEIVER
  }

  /** Checks the terms. */
  public Swaption {
    Objects.requireNonNull(kind, "kind");
    Require.finite("fixedRate", fixedRate);
    Require.nonNegative("expiry", expiry);
    Require.count("the number of payments", payments.size(), 1, MAX_PAYMENTS);
    payments = Require.finite("payments", payments);
    double previous = expiry;
    for (double date : payments) {
      if (date <= previous) {
        throw new IllegalArgumentException("payments must increase from the expiry, but "
            + Require.plain(date) + " follows " + Require.plain(previous));
      }
      previous = date;
    }
  }

  /** Returns an option on a swap that lasts {@code tenor} years, a whole number of periods. */
  public static Swaption equallySpaced(
      Kind kind, double fixedRate, double expiry, double tenor, int paymentsAYear) {
    Require.count("paymentsAYear", paymentsAYear, 1, 366);
    Require.positive("tenor", tenor);
    double periods = Math.rint(tenor * paymentsAYear);
    Require.check(
        Math.abs(tenor * paymentsAYear - periods) < 1e-6,
        "tenor",
        "be a whole number of periods, at " + paymentsAYear + " a year",
        tenor);
    Require.within("the number of payments", periods, 1, MAX_PAYMENTS);
    List<Double> dates = IntStream.rangeClosed(1, (int) periods)
        .mapToObj(i -> expiry + (double) i / paymentsAYear)
        .toList();
    return new Swaption(kind, fixedRate, expiry, dates);
  }

  /** Returns the present value of the fixed payments at a rate of 1. */
  public double annuity(DiscountCurve curve) {
    double sum = 0;
    double last = expiry;
    for (double date : payments) {
      sum += (date - last) * curve.discount(date);
      last = date;
    }
    return sum;
  }

  /** Returns the forward swap rate: the fixed rate that puts this option at the money. */
  public double swapRate(DiscountCurve curve) {
    double end = payments.get(payments.size() - 1);
    return (curve.discount(expiry) - curve.discount(end)) / annuity(curve);
  }
}
