package org.aleator.processes.copulas.pairs;

import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;

/** C = -ln(1 - θ E(u) E(v)/E(1))/θ with E(t) = (1 - e^(-θt))/θ, for a θ other than 0. */
public record FrankPair(double theta) implements PairFormulas {
  private double logE(double t) {
    return Math.max(0, -theta * t) + Math.log(Exp.decayIntegral(Math.abs(theta), t));
  }

  /** Returns ln(E(1) - θ E(u) E(v)), as a sum of positive terms. */
  private double logDenominator(double u, double v) {
    return Logs.sum(logE(u) - theta * v, logE(1 - u) - theta * u);
  }

  /** Returns -ln(1 - θz)/θ from ln z, or where that would cancel, from ln(1 - θz). */
  private double inverseE(double logZ, double logRest) {
    double z = Math.exp(logZ);
    return Math.abs(theta * z) < 1e-17
        ? z
        : -(Math.abs(theta * z) < 0.5 ? Math.log1p(-theta * z) : logRest) / theta;
  }

  @Override
  public double cumulative(double u, double v) {
    return inverseE(logE(u) + logE(v) - logE(1), logDenominator(u, v) - logE(1));
  }

  @Override
  public double logDensity(double u, double v) {
    return logE(1) - theta * (u + v) - 2 * logDenominator(u, v);
  }

  @Override
  public double conditional(double u, double v) {
    return Math.exp(logE(u) - theta * v - logDenominator(u, v));
  }

  @Override
  public double inverseConditional(double p, double v) {
    double other = Math.log1p(-p) - theta * v;
    double total = Logs.sum(Math.log(p), other);
    return inverseE(Math.log(p) + logE(1) - total, Logs.sum(Math.log(p) - theta, other) - total);
  }

  @Override
  public double tau() {
    double size = Math.abs(theta);
    double square = theta * theta;
    if (size < 0.1) {
      return theta
          * (1.0 / 9 - square * (1.0 / 900 - square * (1.0 / 52_920 - square / 2_721_600)));
    }
    // Debye's integral of t/(e^t - 1) is complete by 50.
    double debye =
        Quadrature.integrate("Frank's tau", t -> t / Math.expm1(t), 0, Math.min(size, 50), 1e-15);
    return Math.copySign(1 - 4 / size + 4 * debye / square, theta);
  }
}
