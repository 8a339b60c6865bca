package org.aleator.processes.rates;

import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.equations.Combined;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.Mapped;

/**
 * A short rate that is the sum of two independent square-root factors and a function of time
 * (Longstaff and Schwartz 1992). Its components are the rate and the two factors. Exact.
 *
 * <pre>{@code
 * TwoFactorCir model = new TwoFactorCir(new CoxIngersollRoss(0.02, 0.8, 0.02, 0.1),
 *     new CoxIngersollRoss(0.01, 0.1, 0.02, 0.05), ForwardCurve.flat(0));
 * double bond = model.bondPrice(5);
 * }</pre>
 *
 * @param first one factor
 * @param second the other
 * @param shift what is added to them at each time; the rate is never below it
 * @since 0.2.0
 */
public record TwoFactorCir(CoxIngersollRoss first, CoxIngersollRoss second, ForwardCurve shift)
    implements Composed {
  /** Checks the parameters. */
  public TwoFactorCir {
    Objects.requireNonNull(first, "first");
    Objects.requireNonNull(second, "second");
    Objects.requireNonNull(shift, "shift");
  }

  /** Returns today's price of a bond that pays 1 at {@code maturity}. */
  public double bondPrice(double maturity) {
    return bondPrice(0, maturity, first.start(), second.start());
  }

  /** Returns that bond's price at a time up to its maturity, given the factors' values then. */
  public double bondPrice(double time, double maturity, double firstValue, double secondValue) {
    Require.nonNegative("time", time);
    Require.finite("maturity", maturity);
    Require.check(maturity >= time, "maturity", "be at least " + Require.plain(time), maturity);
    Require.nonNegative("firstValue", firstValue);
    Require.nonNegative("secondValue", secondValue);
    double price = factorBond(first, firstValue, maturity - time)
        * factorBond(second, secondValue, maturity - time)
        * Math.exp(-shiftIntegral(time, maturity));
    Require.finite("the bond's price", price);
    return price;
  }

  @Override
  public StochasticProcess definition() {
    return new Mapped(
        Combined.of(first, second), List.of("rate", "factor1", "factor2"), (t, x, out) -> {
          out[0] = x[0] + x[1] + shift.at(t);
          System.arraycopy(x, 0, out, 1, 2);
        });
  }

  private static double factorBond(CoxIngersollRoss factor, double value, double life) {
    return new CoxIngersollRoss(value, factor.reversion(), factor.mean(), factor.volatility())
        .bondPrice(life);
  }

  /** The shift is linear between its maturities, so the midpoint rule is exact. */
  private double shiftIntegral(double from, double to) {
    double sum = 0;
    double left = from;
    for (double knot : shift.maturities()) {
      if (knot > from && knot < to) {
        sum += (knot - left) * shift.at((left + knot) / 2);
        left = knot;
      }
    }
    return sum + (to - left) * shift.at((left + to) / 2);
  }
}
