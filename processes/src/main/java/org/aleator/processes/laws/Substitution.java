package org.aleator.processes.laws;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.numerics.functions.Logs;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * A variable X written as an analytic function of a variable W whose density is smooth on the whole
 * line, for transforms that have no formula. Moving the path of W off the real axis, to where X has
 * a positive imaginary part, damps exp(itX), which in a heavy tail would oscillate without end.
 *
 * @param logDensity that of W
 * @param value X as a function of W
 * @param centre where W has its weight
 * @param width the scale on which W's density changes
 * @param shift how far the path may move before the density grows large
 */
record Substitution(
    UnaryOperator<Complex> logDensity,
    UnaryOperator<Complex> value,
    double centre,
    double width,
    double shift) {
  /** X is scale × G^power, with G gamma of this shape. */
  static Substitution gammaPower(double shape, double power, double scale) {
    return ofLogGamma(shape, w -> w.multiply(power).exp().multiply(scale), power, 1);
  }

  /** X is (E^-shape - 1)/shape, with E exponential. */
  static Substitution extremeValue(double shape) {
    return ofLogGamma(
        1, w -> ComplexRatios.expm1(w.multiply(-shape)).multiply(w.negate()), shape, -1);
  }

  private static Substitution ofLogGamma(
      double shape, UnaryOperator<Complex> value, double power, int direction) {
    double constant = LogGamma.value(shape);
    double size = Math.max(1, shape);
    return new Substitution(
        w -> w.multiply(shape).subtract(w.exp()).subtract(constant),
        value,
        Math.log(size),
        1 / Math.sqrt(size),
        direction * Math.PI / 4 / Math.max(Math.sqrt(size), Math.abs(power)));
  }

  static Substitution logNormal(double mu, double sigma) {
    return new Substitution(
        w -> w.multiply(w).multiply(-0.5).subtract(Logs.ROOT_TWO_PI),
        w -> w.multiply(sigma).add(mu).exp(),
        0,
        1,
        Math.min(1, 1 / sigma));
  }

  /** X is a Pareto value's excess over its least. */
  static Substitution paretoExcess(double scale, double shape) {
    return ofLogOdds(1, shape, w -> w.exp().multiply(scale));
  }

  static Substitution beta(double alpha, double beta) {
    return ofLogOdds(alpha, beta, w -> log1pExp(w.negate()).negate().exp());
  }

  /** W is the logarithm of the odds of a beta value. */
  private static Substitution ofLogOdds(double alpha, double beta, UnaryOperator<Complex> value) {
    double constant = LogBeta.value(alpha, beta);
    double width = Math.min(1, Math.sqrt(1 / alpha + 1 / beta));
    return new Substitution(
        w -> log1pExp(w.negate())
            .multiply(-alpha)
            .subtract(log1pExp(w).multiply(beta))
            .subtract(constant),
        value,
        Math.log(alpha / beta),
        width,
        Math.PI / 4 * width);
  }

  private static Complex log1pExp(Complex w) {
    if (w.getReal() > 0) {
      return w.add(log1pExp(w.negate()));
    }
    Complex z = w.exp();
    return ComplexRatios.log1p(z).multiply(z);
  }

  Complex characteristicFunction(double t) {
    if (t <= 0) {
      return t == 0 ? Complex.ONE : characteristicFunction(-t).conj();
    }
    DoubleFunction<Complex> term = real -> {
      Complex w = Complex.ofCartesian(real, shift);
      Complex exponent = logDensity.apply(w).add(value.apply(w).multiplyImaginary(t));
      return exponent.getReal() > -700 ? exponent.exp() : Complex.ZERO;
    };
    return Complex.ofCartesian(
        Integrals.around(w -> term.apply(w).getReal(), centre, width, tolerance()),
        Integrals.around(w -> term.apply(w).getImaginary(), centre, width, tolerance()));
  }

  /** Returns the logarithm of the mean of exp(f(X)), which the caller knows to be finite. */
  double logMeanExp(DoubleUnaryOperator f) {
    return Integrals.logOfPeak(
        w -> at(logDensity, w) + f.applyAsDouble(at(value, w)),
        centre,
        Double.POSITIVE_INFINITY,
        width);
  }

  /** Returns the mean of exp(t(X + offset)), which the caller knows to be finite. */
  double momentGeneratingFunction(double t, double offset) {
    return t == 0 ? 1 : Math.exp(t * offset + logMeanExp(x -> t * x));
  }

  /** Returns the mean of a function of X that is of the order of 1. */
  double mean(DoubleUnaryOperator f) {
    DoubleUnaryOperator term = w -> {
      double weight = Math.exp(at(logDensity, w));
      return weight > 0 ? weight * f.applyAsDouble(at(value, w)) : 0;
    };
    return Integrals.around(term, centre, width, tolerance());
  }

  /** A narrow density is the difference of large terms, which leaves it fewer digits. */
  private double tolerance() {
    return 1e-13 + 1e-15 / (width * width);
  }

  private static double at(UnaryOperator<Complex> function, double w) {
    return function.apply(Complex.ofCartesian(w, 0)).getReal();
  }
}
