package org.aleator.processes.levy.increments;

import java.util.function.DoubleFunction;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.ComplexRatios;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/** The integrals of (e^ux - 1 - ux) x^(-1 - alpha) over x above 0, under two kinds of tempering. */
public final class TemperedExponents {
  /**
   * The ray of integration stays this far within the angle π/4, where the Gaussian stops falling.
   */
  private static final double STEEPEST_RAY = 0.6;

  private static final double OVERFLOWING_LOG = 600;
  private static final int SERIES_TERMS = 40;

  private TemperedExponents() {}

  /**
   * Tempers by e^-x. The integral is Γ(-alpha) ((1 - u)^alpha - 1 + alpha u), arranged to have no
   * pole at an alpha of 0 or 1.
   */
  public static Complex exponential(Complex u, double alpha) {
    Complex log = logOfOneLess(u);
    Complex bracket = alpha < 0.5
        ? log.multiply(ComplexRatios.expm1(log.multiply(alpha))).add(u).divide(alpha - 1)
        : log.multiply(ComplexRatios.expm1(log.multiply(alpha - 1)))
            .multiply(u.subtractFrom(1))
            .add(u)
            .divide(alpha);
    return bracket.multiply(Gamma.value(2 - alpha));
  }

  /** Returns ln(1 - u). */
  public static Complex logOfOneLess(Complex u) {
    return u.negate().multiply(ComplexRatios.log1p(u.negate()));
  }

  /**
   * Tempers by exp(-x²/2). The power series in u cancels badly, so this integrates along a ray that
   * is turned towards the saddle point, on which e^ux hardly oscillates.
   */
  public static Complex gaussian(Complex u, double alpha) {
    if (u.abs() == 0) {
      return Complex.ZERO;
    }
    double towardsSaddle = Math.atan2(u.getImaginary(), Math.max(0, u.getReal()));
    double angle = Math.max(-STEEPEST_RAY, Math.min(STEEPEST_RAY, towardsSaddle));
    double curvature = Math.cos(2 * angle);
    double peak = Math.max(0, u.multiply(Complex.ofCis(angle)).getReal()) / curvature;
    double logHeight = curvature * peak * peak / 2;
    if (logHeight > OVERFLOWING_LOG) {
      return Complex.ofCartesian(Double.POSITIVE_INFINITY, 0);
    }
    double size = Math.max(1, u.abs());
    DoubleFunction<Complex> integrand = logRadius -> {
      Complex log = Complex.ofCartesian(logRadius, angle);
      Complex x = log.exp();
      Complex ux = u.multiply(x);
      Complex logDensity = x.multiply(x).multiply(-0.5).subtract(log.multiply(alpha));
      return logDensity.add(ux).exp().subtract(logDensity.exp().multiply(ux.add(1)));
    };
    double from = -Math.log(size);
    double to = Math.log(peak + 10 / Math.sqrt(curvature));
    double tolerance = 1e-11 * (Math.pow(size, Math.max(1, alpha)) + Math.exp(logHeight));
    String name = "the exponent of rapidly decreasing jumps";
    return nearZero(u, alpha, Complex.ofCartesian(from, angle))
        .add(Complex.ofCartesian(
            Quadrature.integrate(name, r -> integrand.apply(r).getReal(), from, to, tolerance),
            Quadrature.integrate(
                name, r -> integrand.apply(r).getImaginary(), from, to, tolerance)));
  }

  /** Integrates the power series in x from 0 to a point where neither x nor ux exceeds 1. */
  private static Complex nearZero(Complex u, double alpha, Complex logEnd) {
    Complex end = logEnd.exp();
    Complex linear = u.multiply(end);
    Complex square = end.multiply(end);
    Complex before = Complex.ONE;
    Complex term = linear; // Of exp(ux - x²/2).
    Complex evenTerm = Complex.ONE; // Of exp(-x²/2).
    Complex sum = Complex.ZERO;
    for (int n = 2; n < SERIES_TERMS; n++) {
      Complex next = linear.multiply(term).subtract(square.multiply(before)).divide(n);
      before = term;
      term = next;
      evenTerm = n % 2 == 0 ? evenTerm.multiply(square).divide(-n) : evenTerm;
      sum = sum.add(
          term.subtract(n % 2 == 0 ? evenTerm : evenTerm.multiply(linear)).divide(n - alpha));
    }
    return sum.multiply(logEnd.multiply(-alpha).exp());
  }
}
