package org.aleator.processes.pricing;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.ModulusScan;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Lewis's formula, F/π ∫ Re[M(z) (K/F)^(1 - z)/(z (z - 1))] du along z = order + iu from u = 0 to
 * infinity, where M is the moment generating function of ln(S/F). An order above 1 gives the call,
 * one below 0 the put, and one between them -E[min(S, K)].
 *
 * <p>The order is the one that makes the integrand smallest (Lord and Kahl 2007, "Optimal Fourier
 * inversion in semi-analytical option pricing"). Little then cancels, so a tiny price keeps its
 * digits.
 *
 * <p>The upper limit doubles until the result settles. Ending at a hard edge would take billions of
 * oscillations where M decays like a power, as for variance gamma. So the last octave fades out
 * smoothly, which cancels an oscillating tail.
 */
final class LewisIntegral {
  private static final double TOLERANCE = 5e-14;
  private static final int MAX_OCTAVES = 70;
  private static final int MAX_EVALUATIONS = 20_000_000;

  /** The order stays this share of the way to the end of the moment range, where M is singular. */
  private static final double REACH = 0.998;

  private static final double LEAST_SHIFT = 1e-3;
  private static final double GREATEST_SHIFT = 1e15;

  /** How many peak widths a panel may span, so that its first nodes cannot miss a peak. */
  private static final double PANEL_PEAKS = 48;

  /** A modulus this high is a revival, rather than the gap before one. */
  private static final double REVIVED = 0.01;

  private final PriceModel model;
  private final double time;
  private final double logStrike;
  private final double order;
  private final double logMoment;
  private final String name;
  private int evaluations;
  private double highestModulus;

  private LewisIntegral(PriceModel model, double logStrike, double time) {
    this.model = model;
    this.time = time;
    this.logStrike = logStrike;
    order = bestOrder();
    logMoment = cumulant(order, 0).getReal();
    name = "the Fourier integral for " + model;
  }

  /** Returns the expected payoff of the call if the strike is above the forward, or the put. */
  static double outOfTheMoney(PriceModel model, double forward, double strike, double time) {
    LewisIntegral integral = new LewisIntegral(model, Math.log(strike / forward), time);
    double most = Math.min(forward, strike);
    double value = integral.value(forward);
    if (integral.order == 0.5) {
      value = most - value;
    }
    // Only rounding may be clipped: anything more means that the cumulant is wrong.
    double slack = 1e-9 * Math.sqrt(forward) * Math.sqrt(strike);
    Require.within(
        "the option's time value by the cumulant of " + model, value, -slack, most + slack);
    return Math.max(0, Math.min(most, value));
  }

  private Complex cumulant(double real, double imaginary) {
    return model.cumulant(Complex.ofCartesian(real, imaginary), time);
  }

  /** Returns the logarithm of the integrand's size at u = 0, which is convex in the order. */
  private double logPeak(double p) {
    double log = cumulant(p, 0).getReal() + (1 - p) * logStrike - Math.log(Math.abs(p * (p - 1)));
    return Double.isNaN(log) ? Double.POSITIVE_INFINITY : log;
  }

  private double bestOrder() {
    MomentRange range = model.momentRange(time);
    double room = REACH * (logStrike > 0 ? range.upper() - 1 : -range.lower());
    if (room <= LEAST_SHIFT) {
      return 0.5;
    }
    DoubleUnaryOperator shifted = x -> logStrike > 0 ? 1 + Math.exp(x) : -Math.exp(x);
    double low = Math.log(LEAST_SHIFT);
    double high = Math.log(Math.min(room, GREATEST_SHIFT));
    // Bisection on the slope's sign, since M overflows over much of the interval.
    while (high - low > 1e-3) {
      double middle = (low + high) / 2;
      if (logPeak(shifted.applyAsDouble(middle + 1e-4)) < logPeak(shifted.applyAsDouble(middle))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double best = shifted.applyAsDouble(low);
    return logPeak(best) < logPeak(0.5) ? best : 0.5;
  }

  /** Returns the absolute value of the formula. */
  private double value(double forward) {
    double poleDistance = Math.min(Math.abs(order), Math.abs(order - 1));
    double logScale = Math.log(forward) + logPeak(order);
    if (Math.exp(logScale + Math.log(Math.abs(order) + 1)) == 0) {
      return 0;
    }
    ModulusScan scan =
        new ModulusScan(u -> cumulant(order, u).getReal() - logMoment, poleDistance / 1024);
    double width = Math.min(poleDistance, scan.peakWidth());
    // The integrand is the exponential of a difference, which is rounded in proportion to its
    // terms.
    double terms = Math.abs(logMoment) + Math.abs(order * logStrike);
    double tolerance = width * TOLERANCE * (1 + terms / 50);
    double integral = toInfinity(scan, width, tolerance);
    return Math.abs(integral) <= tolerance
        ? 0
        : Math.signum(integral) * Math.exp(logScale + Math.log(Math.abs(integral) / Math.PI));
  }

  /** Returns the integrand over its value at 0. */
  private double integrand(double u) {
    if (++evaluations > MAX_EVALUATIONS) {
      throw unsettled();
    }
    Complex cumulant = cumulant(order, u);
    double modulus = Math.exp(cumulant.getReal() - logMoment);
    if (modulus == 0) {
      return 0;
    }
    highestModulus = Math.max(highestModulus, modulus);
    double phase = cumulant.getImaginary() - u * logStrike;
    double poles = order * (order - 1);
    double real = 1 - u * u / poles;
    double imaginary = u * (2 * order - 1) / poles;
    return modulus
        * (real * Math.cos(phase) + imaginary * Math.sin(phase))
        / (real * real + imaginary * imaginary);
  }

  private double toInfinity(ModulusScan scan, double width, double tolerance) {
    double lastRevival = scan.lastRevival();
    double panel = lastRevival > 0 ? PANEL_PEAKS * scan.peakWidth() : Double.POSITIVE_INFINITY;
    double body = Quadrature.integrate(name, this::integrand, 0, width, tolerance / 10);
    double last = Double.NaN;
    int agreements = 0;
    for (int octave = 0; octave < MAX_OCTAVES; octave++) {
      double from = Math.scalb(width, octave);
      DoubleUnaryOperator fading = u -> integrand(u) * Erfc.value(12 * (u / from - 1.5)) / 2;
      highestModulus = 0;
      double estimate = body + overOctave(fading, from, panel, tolerance / 50);
      // Estimates also agree in the gap before a revival, where that proves nothing.
      boolean telling = from > lastRevival || highestModulus > REVIVED;
      agreements = telling && Math.abs(estimate - last) <= tolerance ? agreements + 1 : 0;
      if (agreements == 2) {
        return estimate;
      }
      last = estimate;
      body += overOctave(this::integrand, from, panel, tolerance / 50);
    }
    throw unsettled();
  }

  private double overOctave(
      DoubleUnaryOperator function, double from, double panel, double tolerance) {
    double panels = Math.max(1, Math.ceil(from / panel));
    double sum = 0;
    for (int i = 0; i < panels; i++) {
      sum += Quadrature.integrate(
          name, function, from * (1 + i / panels), from * (1 + (i + 1) / panels), tolerance);
    }
    return sum;
  }

  private IllegalArgumentException unsettled() {
    return new IllegalArgumentException(name + " does not converge, as happens when the price can"
        + " take only certain values; give the model some volatility, or price by Monte Carlo");
  }
}
