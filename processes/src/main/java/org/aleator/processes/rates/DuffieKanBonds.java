package org.aleator.processes.rates;

/**
 * Solves the Riccati equations for A, B and C in a {@link DuffieKan} bond's price, exp(A + B r + C
 * x).
 */
final class DuffieKanBonds {
  private static final double TOLERANCE = 1e-11;
  private static final double ROUNDING = 1e-12;
  private static final int MAX_STEPS = 1 << 18;

  private final DuffieKan model;
  private final DuffieKan.Equation rate;
  private final DuffieKan.Equation factor;

  DuffieKanBonds(DuffieKan model) {
    this.model = model;
    rate = model.rate();
    factor = model.factor();
    if (!keepsVarianceNonNegative()) {
      throw new IllegalArgumentException("the shared variance of " + model
          + " can fall below 0, so bond prices are not affine; choose a drift and jumps that never"
          + " lower it from 0, or estimate the price from paths");
    }
  }

  double price(double maturity) {
    double last = Double.NaN;
    for (int steps = 16; steps <= MAX_STEPS; steps *= 2) {
      double logPrice = logPrice(maturity, steps);
      if (Math.abs(logPrice - last) <= TOLERANCE && Math.exp(logPrice) < Double.POSITIVE_INFINITY) {
        return Math.exp(logPrice);
      }
      last = logPrice;
    }
    throw new IllegalArgumentException("the bond price of " + model + " at maturity " + maturity
        + " is infinite or does not converge; use a shorter maturity");
  }

  /** On the line v = 0, the drift of v must be constant and at least 0, and no jump may lower v. */
  private boolean keepsVarianceNonNegative() {
    double alpha = rate.weight();
    double beta = factor.weight();
    if (alpha == 0 && beta == 0) {
      return true;
    }
    double onRate = alpha * rate.onRate() + beta * factor.onRate();
    double onFactor = alpha * rate.onFactor() + beta * factor.onFactor();
    double constant = alpha * rate.constant() + beta * factor.constant();
    double square = alpha * alpha + beta * beta;
    double onVariance = (onRate * alpha + onFactor * beta) / square;
    boolean level = Math.abs(onRate * beta - onFactor * alpha)
        <= ROUNDING * square * (1 + Math.abs(onVariance));
    boolean inward = constant - onVariance * model.offset() >= -ROUNDING * Math.abs(constant);
    boolean safeJumps = model.intensity() == 0
        || alpha == 0
        || (model.jumps().jumpDeviation() == 0 && alpha * model.jumps().jumpMean() >= 0);
    return level && inward && safeJumps;
  }

  /** The classical Runge-Kutta method. */
  private double logPrice(double maturity, int steps) {
    double h = maturity / steps;
    double[] y = new double[3];
    for (int step = 0; step < steps; step++) {
      double[] k1 = slopes(y[1], y[2]);
      double[] k2 = slopes(y[1] + h / 2 * k1[1], y[2] + h / 2 * k1[2]);
      double[] k3 = slopes(y[1] + h / 2 * k2[1], y[2] + h / 2 * k2[2]);
      double[] k4 = slopes(y[1] + h * k3[1], y[2] + h * k3[2]);
      for (int i = 0; i < y.length; i++) {
        y[i] += h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
      }
    }
    return y[0] + y[1] * rate.start() + y[2] * factor.start();
  }

  private double[] slopes(double b, double c) {
    double p = rate.volatility() * b;
    double q = factor.volatility() * c;
    double noise = (p * p + q * q) / 2 + model.correlation() * p * q;
    double spread = model.jumps().jumpDeviation() * b;
    double jumping = model.intensity() == 0
        ? 0
        : model.intensity() * Math.expm1(model.jumps().jumpMean() * b + spread * spread / 2);
    return new double[] {
      rate.constant() * b + factor.constant() * c + model.offset() * noise + jumping,
      rate.onRate() * b + factor.onRate() * c + rate.weight() * noise - 1,
      rate.onFactor() * b + factor.onFactor() * c + factor.weight() * noise
    };
  }
}
