package org.aleator.numerics.minima;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The minimum of a negative log-likelihood in a few parameters, and their covariance there.
 *
 * <p>The linear algebra is Hipparchus's. Its optimisers would save little, since the covariance
 * needs the Hessian anyway, and near the domain's edge they change which series can be fitted.
 */
public final class LikelihoodPeak {
  private static final int MOST_ITERATIONS = 100;
  /** The step of the finite differences, in standard errors. */
  private static final double PROBE = 0.02;

  /** The square of a last step's length, in standard errors. */
  private static final double CONVERGED = 1e-6;

  private static final double MOST_DAMPING = 1e12;

  private final double[] point;
  private final RealMatrix covariance;

  private LikelihoodPeak(double[] point, RealMatrix covariance) {
    this.point = point;
    this.covariance = covariance;
  }

  /** Returns one coordinate of the minimum. */
  public double point(int i) {
    return point[i];
  }

  /** Returns an element of the inverse Hessian at the minimum. */
  public double covariance(int i, int j) {
    return covariance.getEntry(i, j);
  }

  /**
   * Takes damped Newton steps, and returns nothing if they find no minimum inside the domain.
   *
   * @param f the function, which is NaN outside its domain
   * @param roughErrors a first guess at each parameter's standard error
   */
  public static Optional<LikelihoodPeak> minimise(
      ToDoubleFunction<double[]> f, double[] start, double[] roughErrors) {
    int size = start.length;
    double[] x = start;
    double[] h = Arrays.stream(roughErrors).map(error -> PROBE * error).toArray();
    double damping = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double here = f.applyAsDouble(x);
      RealVector gradient = new ArrayRealVector(size);
      RealMatrix hessian = MatrixUtils.createRealMatrix(size, size);
      if (!differentiate(f, x, h, gradient, hessian)) {
        Arrays.setAll(h, i -> h[i] / 4);
        continue;
      }
      RealMatrix inverse = invert(hessian, 0);
      if (inverse != null && gradient.dotProduct(inverse.operate(gradient)) < CONVERGED) {
        return Optional.of(new LikelihoodPeak(descend(x, inverse, gradient), inverse));
      }
      for (; damping < MOST_DAMPING; damping = Math.max(1e-3, 4 * damping)) {
        RealMatrix damped = invert(hessian, damping);
        if (damped != null && f.applyAsDouble(descend(x, damped, gradient)) < here) {
          x = descend(x, damped, gradient);
          break;
        }
      }
      if (damping >= MOST_DAMPING) {
        return Optional.empty();
      }
      damping = damping < 1e-2 ? 0 : damping / 16;
      Arrays.setAll(h, i -> PROBE / Math.sqrt(Math.abs(hessian.getEntry(i, i))));
    }
    return Optional.empty();
  }

  /** Fills in central differences, and returns whether they all stayed inside the domain. */
  private static boolean differentiate(
      ToDoubleFunction<double[]> f,
      double[] x,
      double[] h,
      RealVector gradient,
      RealMatrix hessian) {
    double total = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j <= i; j++) {
        double up = f.applyAsDouble(moved(x, i, h[i], j, h[j]));
        double down = f.applyAsDouble(moved(x, i, -h[i], j, -h[j]));
        double across = f.applyAsDouble(moved(x, i, h[i], j, -h[j]))
            + f.applyAsDouble(moved(x, i, -h[i], j, h[j]));
        double curvature = (up + down - across) / (4 * h[i] * h[j]);
        hessian.setEntry(i, j, curvature);
        hessian.setEntry(j, i, curvature);
        total += curvature;
        if (i == j) {
          gradient.setEntry(i, (up - down) / (4 * h[i]));
        }
      }
    }
    return Double.isFinite(total);
  }

  private static double[] moved(double[] x, int i, double alongI, int j, double alongJ) {
    double[] moved = x.clone();
    moved[i] += alongI;
    moved[j] += alongJ;
    return moved;
  }

  private static double[] descend(double[] x, RealMatrix inverse, RealVector gradient) {
    return new ArrayRealVector(x).subtract(inverse.operate(gradient)).toArray();
  }

  /** Inverts with an enlarged diagonal, or returns null if that is not positive definite. */
  private static @Nullable RealMatrix invert(RealMatrix matrix, double damping) {
    RealMatrix damped = matrix.copy();
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      damped.addToEntry(i, i, damping * Math.abs(matrix.getEntry(i, i)));
    }
    try {
      // The parameters may have any units, so no pivot above 0 is too small.
      return new CholeskyDecomposition(damped, 0, 0).getSolver().getInverse();
    } catch (MathIllegalArgumentException notPositiveDefinite) {
      return null;
    }
  }
}
