package org.aleator.processes.laws;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.functions.Logs;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The density and tails of a standard stable law, by theorem 1 of Nolan (1997), "Numerical
 * calculation of stable densities and distribution functions".
 *
 * <p>Each is an integral of e^-g, 1 - e^-g or g e^-g over an angle, where g is monotonic. Far in a
 * tail all the action is next to one end of the range, so the angle is a logistic function of the
 * variable s, and each sine is computed from the nearer end.
 */
final class StableIntegrals {
  /** The logistic function underflows soon after this. */
  private static final double REACH = 650;

  /** From this size of x on, alpha = 1 is inverted along the imaginary axis instead. */
  private static final double FAR = 100;

  /** Past this value of alpha ln x, a heavy tail is a power law to every digit. */
  private static final double POWER_LAW = 60;

  private static final double NEAR_ZERO = 1e-200;

  private final double alpha;
  private final double beta;
  private final double x;

  /** The length of the range of angles, π less that, and π less alpha times that. */
  private final double length;

  private final double rest;
  private final double restOfMultiple;

  /** ln cos(alpha θ₀), in Nolan's notation. */
  private final double logCosine;

  /** Takes an x of at least 0, or for alpha = 1 a positive beta. */
  private StableIntegrals(double alpha, double beta, double x) {
    this.alpha = alpha;
    this.beta = beta;
    this.x = x;
    double sine = halfSine(alpha);
    double cosine = Math.sin(Math.PI * (1 - alpha) / 2);
    double tilt = beta * sine / cosine;
    length = alpha == 1 ? Math.PI : Math.atan2(sine * (1 + beta), cosine - sine * tilt) / alpha;
    rest = alpha == 1 ? 0 : Math.atan2(sine * (1 - beta), cosine + sine * tilt) / alpha;
    restOfMultiple = Math.atan2(sine * (1 + beta), sine * tilt - cosine);
    logCosine = -Math.log1p(tilt * tilt) / 2;
  }

  static double logDensity(double alpha, double beta, double x) {
    if (Double.isInfinite(x)) {
      return Double.NEGATIVE_INFINITY;
    } else if (alpha == 2) {
      return -x * x / 4 - Math.log(4 * Math.PI) / 2;
    } else if (alpha == 1) {
      if (beta == 0) {
        return -2 * Math.log(Math.hypot(1, x)) - Math.log(Math.PI);
      } else if (Math.abs(x) > FAR && beta != -Math.signum(x)) {
        return Math.log(farTail(Math.signum(x) * beta, Math.abs(x), 1)) - 2 * Math.log(Math.abs(x));
      }
      return new StableIntegrals(1, Math.abs(beta), Math.signum(beta) * x).logOfBump()
          - Math.log(2 * Math.abs(beta));
    } else if (x < 0) {
      return logDensity(alpha, -beta, -x);
    } else if (beta > -1 && alpha * Math.log(x) > POWER_LAW) {
      return Math.log(alpha * tailWeight(alpha, beta)) - (1 + alpha) * Math.log(x);
    }
    StableIntegrals integrals = new StableIntegrals(alpha, beta, x);
    if (x < NEAR_ZERO || integrals.length == 0) {
      return LogGamma.value(1 + 1 / alpha)
          + Math.log(sine(integrals.rest, integrals.length) / Math.PI)
          + integrals.logCosine / alpha;
    }
    return integrals.logOfBump() + Math.log(alpha / (Math.PI * Math.abs(alpha - 1))) - Math.log(x);
  }

  /** Returns the probability of exceeding x. */
  static double above(double alpha, double beta, double x) {
    if (Double.isInfinite(x)) {
      return x > 0 ? 0 : 1;
    } else if (alpha == 2) {
      return Erfc.value(x / 2) / 2;
    } else if (alpha == 1) {
      if (beta == 0) {
        return Math.atan2(1, x) / Math.PI;
      } else if (Math.abs(x) > FAR) {
        return x > 0 ? farTail(beta, x, 0) / x : 1 - above(1, -beta, -x);
      }
      return new StableIntegrals(1, Math.abs(beta), Math.signum(beta) * x).share(beta < 0);
    } else if (alpha * Math.log(Math.abs(x)) > POWER_LAW) {
      return x > 0 ? tailWeight(alpha, beta) * Math.pow(x, -alpha) : 1;
    }
    StableIntegrals integrals = new StableIntegrals(alpha, x < 0 ? -beta : beta, Math.abs(x));
    if (Math.abs(x) < NEAR_ZERO || integrals.length == 0) {
      return (x < 0 ? integrals.rest : integrals.length) / Math.PI;
    }
    return Math.min(
        1,
        x < 0 ? integrals.rest / Math.PI + integrals.share(alpha < 1) : integrals.share(alpha > 1));
  }

  private static double halfSine(double alpha) {
    return Math.sin(Math.PI * Math.min(alpha, 2 - alpha) / 2);
  }

  private static double tailWeight(double alpha, double beta) {
    return Gamma.value(alpha) * halfSine(alpha) * (1 + beta) / Math.PI;
  }

  /** For alpha = 1, returns x times the tail (power 0), or x² times the density (power 1). */
  private static double farTail(double beta, double x, int power) {
    DoubleUnaryOperator term = r -> {
      double s = r / x;
      double angle = (1 + beta) * s;
      return Math.pow(r, power)
          * (angle < 1e-9 ? 1 : Math.sin(angle) / angle)
          * Math.exp(-r - 2 / Math.PI * beta * s * (Math.log(r) - Math.log(x)));
    };
    return (1 + beta) / Math.PI * Integrals.outward(term, 0, 50, 1e-3, 1e-15);
  }

  /** Returns the sine of an angle, given also π less the angle. */
  private static double sine(double angle, double supplement) {
    return Math.sin(Math.min(angle, supplement));
  }

  private double logG(double s) {
    double left = length / (1 + Math.exp(-s));
    double right = length / (1 + Math.exp(s));
    double cosine = sine(right, rest + left);
    if (alpha == 1) {
      double lever = Math.PI / 2 * (1 - beta) + beta * left;
      return Math.log(2 / Math.PI * lever / cosine)
          - (Math.PI / 2 * x + lever * Math.cos(left) / cosine) / beta;
    }
    double ratio = cosine / sine(alpha * left, restOfMultiple + alpha * right);
    double supplement =
        alpha < 1 ? rest + (1 - alpha) * left : restOfMultiple + (alpha - 1) * right;
    return (logCosine + alpha * (Math.log(x) + Math.log(ratio))) / (alpha - 1)
        + Math.log(sine(right + alpha * left, supplement) / cosine);
  }

  /** Returns ln ∫ g e^-g. */
  private double logOfBump() {
    return logIntegral(logG -> logG > 700 ? Double.NEGATIVE_INFINITY : logG - Math.exp(logG), true);
  }

  /** Returns the integral over π of e^-g if {@code falling}, and otherwise of 1 - e^-g. */
  private double share(boolean falling) {
    DoubleUnaryOperator logTerm =
        logG -> falling ? -Math.exp(logG) : Logs.log1mExp(-Math.exp(logG));
    return Math.min(1, Math.exp(logIntegral(logTerm, falling)) / Math.PI);
  }

  /**
   * Integrates outward from where g is 1 above its least value, which is where the terms change.
   */
  private double logIntegral(DoubleUnaryOperator logTermOfLogG, boolean fallsWithG) {
    double direction = alpha > 1 ? -1 : 1;
    double least = Math.exp(logG(-direction * REACH));
    if (least > 1e9) {
      // So deep in a light tail, the other factors change the logarithm only past its 8th digit.
      return fallsWithG ? -least : Math.log(length);
    }
    double level = Math.log1p(least);
    double low = -REACH;
    double high = REACH;
    double step;
    do {
      double middle = (low + high) / 2;
      if (direction * (logG(middle) - level) < 0) {
        low = middle;
      } else {
        high = middle;
      }
      step = Math.abs(logG(high) - logG(low));
    } while (high - low > 1e-12 && (high - low > 1 || !(step < 1)));
    double turn = (low + high) / 2;
    double width = high - low;
    DoubleUnaryOperator logTerm =
        s -> logTermOfLogG.applyAsDouble(logG(s)) - Logs.log1pExp(s) - Logs.log1pExp(-s);
    double top = Math.max(logTerm.applyAsDouble(turn), logTerm.applyAsDouble(0));
    DoubleUnaryOperator term = s -> Math.exp(logTerm.applyAsDouble(s) - top);
    DoubleUnaryOperator integral =
        tolerance -> Integrals.outward(term, turn, Math.min(turn, 0) - 40, width, tolerance)
            + Integrals.outward(term, turn, Math.max(turn, 0) + 40, width, tolerance);
    // Rounding in ln g is divided by this. Where that matters, a rough pass sizes the tolerance.
    double gap = alpha == 1 ? beta : Math.abs(alpha - 1);
    double noise = gap < 0.02 ? integral.applyAsDouble(Double.POSITIVE_INFINITY) / gap : 1;
    return top + Math.log(length * integral.applyAsDouble(1e-14 * (1 + least) * noise));
  }
}
