package org.aleator.processes.estimation.likelihood;

/** A sum of logarithms that multiplies instead, which is ten times as fast and rounds less. */
public final class LogProduct {
  private static final double RANGE = 1e100;

  private double product = 1;
  private double sum;

  /** Adds the logarithm of a factor. */
  public void multiply(double factor) {
    product *= factor;
    if (!(product < RANGE && product > 1 / RANGE)) {
      sum += StrictMath.log(product);
      product = 1;
    }
  }

  /** Returns the sum, which is not finite if a factor was not positive. */
  public double log() {
    return sum + StrictMath.log(product);
  }
}
