package org.aleator.pricing.market;

import java.io.Serializable;
import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.processes.diffusion.ForwardCurve;
import org.jspecify.annotations.Nullable;

/**
 * Today's value of 1 paid at any later time.
 *
 * <pre>{@code
 * DiscountCurve curve = DiscountCurve.ofZeroRates(
 *     new double[] {1, 2, 5}, new double[] {0.02, 0.025, 0.03}, Interpolation.MONOTONE_CONVEX);
 * double value = curve.discount(3.5);
 * }</pre>
 *
 * <p>Times are in years, and rates are continuously compounded fractions: 0.03 is 3%. An
 * interpolated curve gives back its inputs, and its forward rate is flat after the last of them.
 *
 * @since 0.2.0
 */
public final class DiscountCurve implements Serializable {
  private static final long serialVersionUID = 1;

  /** How a curve runs between its inputs. */
  public enum Interpolation {
    /** The discount factor's logarithm is linear, so the forward rate is flat and jumps. */
    LOG_LINEAR,
    /**
     * Hagan and West's method. The forward rate is continuous, except beside periods of equal
     * forward rates, and is not negative unless the inputs imply a negative one.
     */
    MONOTONE_CONVEX
  }

  /** The instantaneous forward rate. */
  private final ForwardShape shape;

  private DiscountCurve(ForwardShape shape) {
    this.shape = shape;
  }

  /** Returns the curve with one rate for every time. */
  public static DiscountCurve flat(double rate) {
    Require.finite("rate", rate);
    return new DiscountCurve(new PiecewiseForwards.Builder().thenFlat(rate));
  }

  /** Returns the curve with these zero rates at positive, increasing times. */
  public static DiscountCurve ofZeroRates(
      double[] times, double[] rates, Interpolation interpolation) {
    checkInputs(times, rates, "zero rate");
    double[] forwards = rates.clone();
    for (int i = 1; i < times.length; i++) {
      forwards[i] += (rates[i] - rates[i - 1]) * times[i - 1] / (times[i] - times[i - 1]);
    }
    return ofForwardRates(times, forwards, interpolation);
  }

  /** Returns the curve with these discount factors at positive, increasing times. */
  public static DiscountCurve ofDiscountFactors(
      double[] times, double[] factors, Interpolation interpolation) {
    checkInputs(times, factors, "discount factor");
    double[] rates = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      Require.positive("the discount factor at " + Require.plain(times[i]), factors[i]);
      rates[i] = -StrictMath.log(factors[i]) / times[i];
    }
    return ofZeroRates(times, rates, interpolation);
  }

  /**
   * Returns the curve with these forward rates, each for the period that ends at its time. The
   * first period starts today. For instantaneous forward rates see {@link #of(ForwardCurve)}.
   */
  public static DiscountCurve ofForwardRates(
      double[] times, double[] rates, Interpolation interpolation) {
    checkInputs(times, rates, "forward rate");
    return new DiscountCurve(
        switch (interpolation) {
          case MONOTONE_CONVEX -> MonotoneConvex.through(times, rates);
          case LOG_LINEAR -> {
            PiecewiseForwards.Builder steps = new PiecewiseForwards.Builder();
            for (int i = 0; i < times.length; i++) {
              steps.add(times[i], rates[i], 0, 0);
            }
            yield steps.thenFlat(rates[rates.length - 1]);
          }
        });
  }

  /** Returns the curve with exactly these instantaneous forward rates. */
  public static DiscountCurve of(ForwardCurve forwards) {
    return new DiscountCurve(LinearForwards.read(forwards));
  }

  /**
   * Returns Nelson and Siegel's curve, whose forward rate is beta0 + (beta1 + beta2 t/tau)
   * e<sup>-t/tau</sup>.
   */
  public static DiscountCurve nelsonSiegel(double beta0, double beta1, double beta2, double tau) {
    return svensson(beta0, beta1, beta2, 0, tau, tau);
  }

  /**
   * Returns Svensson's curve: {@link #nelsonSiegel} with tau1, plus a second hump, beta3 t/tau2
   * e<sup>-t/tau2</sup>. Divide the betas by 100 if they are published in per cent.
   */
  public static DiscountCurve svensson(
      double beta0, double beta1, double beta2, double beta3, double tau1, double tau2) {
    return new DiscountCurve(new SvenssonForwards(beta0, beta1, beta2, beta3, tau1, tau2));
  }

  private static void checkInputs(double[] times, double[] values, String name) {
    Require.count("the number of times", times.length, 1, Long.MAX_VALUE);
    Require.check(
        values.length == times.length,
        "the number of " + name + "s",
        "equal the number of times, " + times.length,
        values.length);
    for (int i = 0; i < times.length; i++) {
      Require.positive("each time", times[i]);
      if (i > 0 && times[i] <= times[i - 1]) {
        throw new IllegalArgumentException("times must increase, but " + Require.plain(times[i])
            + " followed " + Require.plain(times[i - 1]));
      }
      Require.finite("the " + name + " at " + Require.plain(times[i]), values[i]);
    }
  }

  /** Returns today's value of 1 paid at a time. */
  public double discount(double time) {
    Require.nonNegative("time", time);
    double exponent = shape.integral(time);
    Require.within("the zero rate × time", exponent, -700, 700);
    return StrictMath.exp(-exponent);
  }

  /** Returns the rate from today to a time; at time 0, the short rate. */
  public double zeroRate(double time) {
    Require.nonNegative("time", time);
    return time == 0 ? shape.rate(0) : shape.integral(time) / time;
  }

  /** Returns the instantaneous forward rate; where it jumps, the rate after the jump. */
  public double forwardRate(double time) {
    Require.nonNegative("time", time);
    return shape.rate(time);
  }

  /** Returns the forward rate for a period. */
  public double forwardRate(double from, double to) {
    Require.nonNegative("from", from);
    Require.check(to > from && Double.isFinite(to), "to", "be finite and after from", to);
    return (shape.integral(to) - shape.integral(from)) / (to - from);
  }

  /**
   * Returns the forward rates as the short-rate models take them. A curved forward rate is cut into
   * straight pieces, which keeps the inputs' discount factors and moves no other by more than 1e-10
   * of itself.
   *
   * @throws IllegalArgumentException if that takes over 50,000 pieces between two inputs, as only
   *     rates of thousands of per cent do
   */
  public ForwardCurve toForwardCurve() {
    return LinearForwards.approximate(shape);
  }

  boolean isFlat() {
    return shape instanceof PiecewiseForwards pieces && pieces.isFlat();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DiscountCurve curve && shape.equals(curve.shape);
  }

  @Override
  public int hashCode() {
    return shape.hashCode();
  }

  @Override
  public String toString() {
    return "DiscountCurve[zero rates at 0, 1, 10 and 30 years: "
        + Arrays.toString(new double[] {zeroRate(0), zeroRate(1), zeroRate(10), zeroRate(30)})
        + "]";
  }
}
