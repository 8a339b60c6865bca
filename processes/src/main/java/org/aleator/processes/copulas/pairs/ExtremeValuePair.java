package org.aleator.processes.copulas.pairs;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.functions.Logs;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * C = exp(-L(x, y)) with x = -ln u and y = -ln v, for a symmetric L of degree 1. By Euler's theorem
 * L is x ∂L/∂x + y ∂L/∂y, so a family gives only two derivatives.
 */
public interface ExtremeValuePair extends PairFormulas {
  /** Returns ln ∂L/∂y. */
  double logSlope(double x, double y);

  /** Returns ln(-∂²L/∂x∂y). */
  double logBend(double x, double y);

  /** Returns the parameter, which is about 1 over the spread of ln(x/y) where it is large. */
  double theta();

  private double exponent(double x, double y) {
    return x * Math.exp(logSlope(y, x)) + y * Math.exp(logSlope(x, y));
  }

  @Override
  default double cumulative(double u, double v) {
    return Math.exp(-exponent(-Math.log(u), -Math.log(v)));
  }

  @Override
  default double logDensity(double u, double v) {
    double x = -Math.log(u);
    double y = -Math.log(v);
    double alongX = logSlope(y, x);
    double alongY = logSlope(x, y);
    return Logs.sum(alongX + alongY, logBend(x, y))
        - x * Math.expm1(alongX)
        - y * Math.expm1(alongY);
  }

  @Override
  default double conditional(double u, double v) {
    double x = -Math.log(u);
    double y = -Math.log(v);
    double alongY = logSlope(x, y);
    return Math.exp(alongY - x * Math.exp(logSlope(y, x)) - y * Math.expm1(alongY));
  }

  /** Integrates t(1 - t)A''/A for Pickands' function A, over s = ln(t/(1 - t)) and by symmetry. */
  @Override
  default double tau() {
    DoubleUnaryOperator term =
        s -> Math.exp(s + logBend(Math.exp(s), 1)) / exponent(Math.exp(s), 1);
    return 2 * Integrals.outward(term, 0, -300, 1 / Math.max(1, theta()), 1e-13);
  }

  @Override
  default double upperTail() {
    return -2 * Math.expm1(logSlope(1, 1));
  }

  /** L = (x^θ + y^θ)^(1/θ), for a θ above 1. */
  record Gumbel(double theta) implements ExtremeValuePair {
    @Override
    public double logSlope(double x, double y) {
      return (1 / theta - 1) * Logs.log1pExp(theta * Math.log(x / y));
    }

    @Override
    public double logBend(double x, double y) {
      double ratio = theta * Math.log(x / y);
      return Math.log((theta - 1) / y)
          + (1 / theta - 1) * Logs.log1pExp(-ratio)
          - Logs.log1pExp(ratio);
    }

    @Override
    public double tau() {
      return (theta - 1) / theta;
    }
  }

  /** L = x + y - (x^-θ + y^-θ)^(-1/θ), for a positive θ. */
  record Galambos(double theta) implements ExtremeValuePair {
    @Override
    public double logSlope(double x, double y) {
      double ratio = theta * Math.log(x / y);
      return ratio > 600
          ? Math.log1p(1 / theta) - ratio
          : Logs.log1mExp(-(1 + 1 / theta) * Logs.log1pExp(-ratio));
    }

    @Override
    public double logBend(double x, double y) {
      double ratio = theta * Math.log(x / y);
      return Math.log((1 + theta) / y)
          - (1 + 1 / theta) * Logs.log1pExp(ratio)
          - Logs.log1pExp(-ratio);
    }
  }

  /** ∂L/∂y = Φ(1/θ + θ ln(y/x)/2), for a positive θ. */
  record HuslerReiss(double theta) implements ExtremeValuePair {
    private double score(double x, double y) {
      return 1 / theta + theta / 2 * Math.log(y / x);
    }

    @Override
    public double logSlope(double x, double y) {
      double z = score(x, y) / Math.sqrt(2);
      return z > 0 ? Math.log1p(-Erfc.value(z) / 2) : Math.log(Erfcx.value(-z) / 2) - z * z;
    }

    @Override
    public double logBend(double x, double y) {
      return Math.log(theta / (2 * x)) - Math.pow(score(x, y), 2) / 2 - Logs.ROOT_TWO_PI;
    }
  }
}
