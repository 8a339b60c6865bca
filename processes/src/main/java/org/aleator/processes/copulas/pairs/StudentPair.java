package org.aleator.processes.copulas.pairs;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.numerics.functions.BivariateNormal;
import org.aleator.numerics.functions.Logs;

/**
 * Student's copula. Given one variable, the other is a scaled t with one more degree of freedom.
 */
public final class StudentPair implements PairFormulas {
  private final double rho;
  private final StudentScale margin;
  private final StudentScale given;

  /** Takes a correlation strictly between -1 and 1. */
  public StudentPair(double rho, double degreesOfFreedom) {
    this.rho = rho;
    margin = new StudentScale(degreesOfFreedom);
    given = new StudentScale(degreesOfFreedom + 1);
  }

  /** A value's place a on the {@link StudentScale}, as tanh a and ln cosh a. */
  private record Score(double tanh, double logCosh) {
    /** Returns sinh a over e^log. */
    double sinhOver(double log) {
      return tanh * Math.exp(logCosh - log);
    }
  }

  private Score score(double u) {
    double a = margin.quantile(u);
    return new Score(StrictMath.tanh(a), Logs.cosh(a));
  }

  /** Returns the log-likelihood as a function of the correlation, finding the quantiles once. */
  public static DoubleUnaryOperator logLikelihood(double degreesOfFreedom, double[] u, double[] v) {
    StudentPair pair = new StudentPair(0, degreesOfFreedom);
    Score[] x = Arrays.stream(u).mapToObj(pair::score).toArray(Score[]::new);
    Score[] y = Arrays.stream(v).mapToObj(pair::score).toArray(Score[]::new);
    return rho -> IntStream.range(0, x.length)
        .mapToDouble(i -> pair.logDensity(rho, x[i], y[i]))
        .sum();
  }

  @Override
  public double cumulative(double u, double v) {
    Score x = score(u);
    Score y = score(v);
    double log = Math.max(x.logCosh, y.logCosh);
    return Math.max(0, Math.max(u, v) - 1 + Math.min(u, v))
        + BivariateNormal.gain(
            x.sinhOver(log),
            y.sinhOver(log),
            rho,
            distance -> -margin.nu / 2 * Logs.log1pExp(Math.log(distance) + 2 * log));
  }

  @Override
  public double logDensity(double u, double v) {
    return logDensity(rho, score(u), score(v));
  }

  private double logDensity(double rho, Score x, Score y) {
    if (x.logCosh > y.logCosh) {
      return logDensity(rho, y, x); // Conditioning on the larger cannot overflow.
    }
    double z = residual(rho, x, y);
    return (margin.nu + 1) * x.logCosh
        - y.logCosh
        - (margin.nu + 2) / 2 * Math.log1p(z * z)
        + margin.logArea
        - given.logArea
        - Math.log(GaussianPair.spread(rho));
  }

  private static double residual(double rho, Score x, Score y) {
    return (x.sinhOver(y.logCosh) - rho * y.tanh) / GaussianPair.spread(rho);
  }

  @Override
  public double conditional(double u, double v) {
    return given.cumulative(StudentScale.asinh(residual(rho, score(u), score(v)), 0));
  }

  @Override
  public double inverseConditional(double p, double v) {
    Score y = score(v);
    return margin.cumulative(StudentScale.asinh(
        rho * y.tanh + GaussianPair.spread(rho) * Math.sinh(given.quantile(p)), y.logCosh));
  }

  @Override
  public double tau() {
    return new GaussianPair(rho).tau();
  }

  @Override
  public double lowerTail() {
    return tail(rho);
  }

  @Override
  public double upperTail() {
    return tail(rho);
  }

  @Override
  public double crossTail() {
    return tail(-rho);
  }

  private double tail(double correlation) {
    return 2
        * given.cumulative(
            StudentScale.asinh(-Math.sqrt((1 - correlation) / (1 + correlation)), 0));
  }
}
