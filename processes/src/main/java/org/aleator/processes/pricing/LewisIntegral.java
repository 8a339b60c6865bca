package org.aleator.processes.pricing;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.processes.PriceModel;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Lewis's formula: E[min(S, K)] = √(FK)/π ∫ Re[(F/K)^iu M(1/2 + iu)]/(u² + 1/4) du from 0 to
 * infinity, where M is the moment generating function of ln(S/F).
 *
 * <p>The upper limit doubles until the result settles. Ending at a hard edge would take billions of
 * oscillations where M decays like a power, as for variance gamma. So the last octave fades out
 * smoothly, which cancels an oscillating tail.
 */
final class LewisIntegral {
  private static final double TOLERANCE = 1e-13;

  /** Jumps of nearly fixed size let M vanish and revive, so the integral runs at least this far. */
  private static final double LEAST_LIMIT = 0x1p12;

  private static final double GREATEST_LIMIT = 0x1p60;

  private LewisIntegral() {}

  static double expectedMinimum(PriceModel model, double forward, double strike, double time) {
    double moneyness = Math.log(forward / strike);
    DoubleUnaryOperator integrand = u -> {
      Complex cumulant = model.cumulant(Complex.ofCartesian(0.5, u), time);
      return Math.exp(cumulant.getReal())
          * Math.cos(cumulant.getImaginary() + u * moneyness)
          / (u * u + 0.25);
    };
    double scale = Math.sqrt(forward) * Math.sqrt(strike) / Math.PI;
    double value = scale * toInfinity("the Fourier integral for " + model, integrand);
    double most = Math.min(forward, strike);
    // Only rounding may be clipped: anything more means that the cumulant is wrong.
    Require.within(
        "E[min(price, strike)] by the cumulant of " + model,
        value,
        -1e-9 * scale,
        most + 1e-9 * scale);
    return Math.max(0, Math.min(most, value));
  }

  private static double toInfinity(String name, DoubleUnaryOperator integrand) {
    double body = Quadrature.integrate(name, integrand, 0, 1, TOLERANCE / 10);
    double last = Double.NaN;
    int agreements = 0;
    for (double limit = 1; limit < GREATEST_LIMIT; limit *= 2) {
      double from = limit;
      DoubleUnaryOperator fading =
          u -> integrand.applyAsDouble(u) * Erfc.value(12 * (u / from - 1.5)) / 2;
      double estimate = body + Quadrature.integrate(name, fading, from, 2 * from, TOLERANCE / 100);
      agreements = Math.abs(estimate - last) <= TOLERANCE ? agreements + 1 : 0;
      if (agreements >= 2 && limit >= LEAST_LIMIT) {
        return estimate;
      }
      last = estimate;
      body += Quadrature.integrate(name, integrand, from, 2 * from, TOLERANCE / 100);
    }
    throw new IllegalArgumentException(name + " does not converge");
  }
}
