package org.aleator.processes.estimation.likelihood;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * An information matrix by its eigenvalues, with some coordinates held fixed. It is first scaled to
 * a unit diagonal, so that the coordinates' units do not matter.
 */
final class Curvature {
  /** Finite differences cannot tell a smaller eigenvalue from 0. */
  private static final double FLAT = 1e-8;

  private final boolean[] held;
  private final double[] scales;
  private final double[] eigenvalues;
  private final RealMatrix eigenvectors;

  Curvature(double[][] information, boolean[] held) {
    int size = held.length;
    this.held = held.clone();
    scales = new double[size];
    Arrays.setAll(scales, i -> information[i][i] == 0 ? 1 : Math.sqrt(Math.abs(information[i][i])));
    RealMatrix scaled = MatrixUtils.createRealIdentityMatrix(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (!held[i] && !held[j]) {
          scaled.setEntry(i, j, information[i][j] / (scales[i] * scales[j]));
          scaled.setEntry(j, i, scaled.getEntry(i, j));
        }
      }
    }
    EigenDecompositionSymmetric decomposition = new EigenDecompositionSymmetric(scaled);
    eigenvalues = decomposition.getEigenvalues();
    eigenvectors = decomposition.getV();
  }

  /** Returns whether the likelihood falls away in every direction that is not held. */
  boolean isPeak() {
    return Arrays.stream(eigenvalues).allMatch(value -> value > FLAT);
  }

  /** Returns R, where RᵀR is the information with its eigenvalues made positive. */
  RealMatrix root() {
    return rows(Math::sqrt).multiply(MatrixUtils.createRealDiagonalMatrix(scales));
  }

  /** Returns the transposed inverse of {@link #root}, with zeros for the held coordinates. */
  RealMatrix inverseRoot() {
    double[] inverses = new double[scales.length];
    Arrays.setAll(inverses, i -> held[i] ? 0 : 1 / scales[i]);
    return rows(value -> 1 / Math.sqrt(value))
        .multiply(MatrixUtils.createRealDiagonalMatrix(inverses));
  }

  /** Returns Newton's step, which goes uphill whatever the eigenvalues' signs. */
  RealVector step(double[] gradient) {
    RealMatrix inverseRoot = inverseRoot();
    return inverseRoot.preMultiply(inverseRoot.operate(new ArrayRealVector(gradient)));
  }

  private RealMatrix rows(DoubleUnaryOperator weight) {
    double[] weights = Arrays.stream(eigenvalues)
        .map(value -> weight.applyAsDouble(Math.max(FLAT, Math.abs(value))))
        .toArray();
    return MatrixUtils.createRealDiagonalMatrix(weights).multiplyTransposed(eigenvectors);
  }
}
