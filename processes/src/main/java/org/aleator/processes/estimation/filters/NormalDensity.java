package org.aleator.processes.estimation.filters;

import org.aleator.numerics.functions.Logs;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The normal law of mean zero in several variables. */
final class NormalDensity {
  /** The share by which rounding may leave a covariance unsymmetric. */
  private static final double ASYMMETRY = 1e-9;

  private final RealMatrix precision;
  private final double logPeak;

  /** Takes a symmetric covariance, which errors call by {@code name}. */
  NormalDensity(String name, double[][] covariance) {
    CholeskyDecomposition factors;
    try {
      // The variables may have any units, so no pivot above 0 is too small.
      factors = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), ASYMMETRY, 0);
    } catch (MathIllegalArgumentException singular) {
      throw new IllegalArgumentException(name + " must be positive definite", singular);
    }
    precision = factors.getSolver().getInverse();
    double sum = 0;
    for (int i = 0; i < covariance.length; i++) {
      sum -= StrictMath.log(factors.getL().getEntry(i, i)) + Logs.ROOT_TWO_PI;
    }
    logPeak = sum;
  }

  /** Returns the inverse of the covariance. */
  RealMatrix precision() {
    return precision;
  }

  /** Returns the logarithm of the density. */
  double log(double[] value) {
    double[] scaled = precision.operate(value);
    double sum = logPeak;
    for (int i = 0; i < value.length; i++) {
      sum -= value[i] * scaled[i] / 2;
    }
    return sum;
  }
}
