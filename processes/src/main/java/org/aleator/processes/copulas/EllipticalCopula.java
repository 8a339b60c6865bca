package org.aleator.processes.copulas;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.numerics.minima.IntervalSearch;
import org.aleator.processes.Estimate;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The Gaussian or Student's copula of up to 200 variables, with a positive definite correlation
 * matrix.
 *
 * <pre>{@code
 * EllipticalCopula fitted = EllipticalCopula.fitStudentT(EmpiricalCopula.of(observations));
 * Estimate allLow = fitted.cumulativeProbability(0.05, 0.05, 0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class EllipticalCopula implements CopulaModel {
  private static final long serialVersionUID = 1;

  /** A fitted matrix's eigenvalues are raised to this, so that it has a density. */
  private static final double LEAST_EIGENVALUE = 1e-6;

  private static final double MOST_FITTED_DEGREES = 200;

  /** The correlation matrix. */
  private final double[][] correlations;

  /** Infinite for the Gaussian copula. */
  private final double degreesOfFreedom;

  /** The same copula, which gives the density and the samples. */
  private final Vine vine;

  private EllipticalCopula(double[][] correlations, double degreesOfFreedom, Vine vine) {
    this.correlations = copy(correlations);
    this.degreesOfFreedom = degreesOfFreedom;
    this.vine = vine;
  }

  /** Returns the Gaussian copula. */
  public static EllipticalCopula gaussian(double[][] correlations) {
    return new EllipticalCopula(
        correlations, Double.POSITIVE_INFINITY, Vine.gaussian(correlations));
  }

  /** Returns Student's copula, with at least 0.2 degrees of freedom. */
  public static EllipticalCopula studentT(double[][] correlations, double degreesOfFreedom) {
    return new EllipticalCopula(
        correlations, degreesOfFreedom, Vine.studentT(correlations, degreesOfFreedom));
  }

  /**
   * Returns the Gaussian copula with the data's Kendall's taus. If no correlation matrix has them
   * all, its eigenvalues are raised to 10^-6.
   */
  public static EllipticalCopula fitGaussian(EmpiricalCopula data) {
    return gaussian(correlationsOf(data));
  }

  /**
   * Returns Student's copula with the correlations of {@link #fitGaussian}, and the likeliest
   * degrees of freedom from 1 to 200.
   */
  public static EllipticalCopula fitStudentT(EmpiricalCopula data) {
    double[][] correlations = correlationsOf(data);
    double[][] columns = IntStream.range(0, data.dimension())
        .mapToObj(data::pseudoObservations)
        .toArray(double[][]::new);
    double[][] rows = MatrixUtils.createRealMatrix(columns).transpose().getData();
    double inverse = IntervalSearch.minimise(
        x -> -Arrays.stream(rows)
            .mapToDouble(Vine.studentT(correlations, 1 / x)::logDensity)
            .sum(),
        1 / MOST_FITTED_DEGREES,
        0.2,
        1,
        1e-4);
    return studentT(correlations, 1 / inverse);
  }

  private static double[][] correlationsOf(EmpiricalCopula data) {
    int size = data.dimension();
    Require.count("the number of variables", size, 2, Vine.MOST_VARIABLES);
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix.setEntry(i, j, Math.sin(Math.PI / 2 * data.kendallsTau(i, j)));
        matrix.setEntry(j, i, matrix.getEntry(i, j));
      }
    }
    EigenDecompositionSymmetric axes = new EigenDecompositionSymmetric(matrix);
    double[] variances = Arrays.stream(axes.getEigenvalues())
        .map(x -> Math.max(x, LEAST_EIGENVALUE))
        .toArray();
    double[][] raised = axes.getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(variances))
        .multiplyTransposed(axes.getV())
        .getData();
    double[][] correlations = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        correlations[i][j] = i == j ? 1 : raised[i][j] / Math.sqrt(raised[i][i] * raised[j][j]);
        correlations[j][i] = correlations[i][j];
      }
    }
    return correlations;
  }

  /** Returns a copy of the correlation matrix. */
  public double[][] correlations() {
    return copy(correlations);
  }

  /** Returns the degrees of freedom, which are infinite for the Gaussian copula. */
  public double degreesOfFreedom() {
    return degreesOfFreedom;
  }

  @Override
  public int dimension() {
    return correlations.length;
  }

  /**
   * Returns the probability that every variable lies at or below its coordinate. It is integrated
   * on fixed quasi-random points, with a standard error of about 1e-5 for a few variables.
   */
  public Estimate cumulativeProbability(double... point) {
    UnitCube.check(point, dimension());
    return OrthantIntegral.below(point, correlations, degreesOfFreedom);
  }

  /** Returns the logarithm of the density. */
  public double logDensity(double... point) {
    return vine.logDensity(point);
  }

  /** Returns the density. */
  public double density(double... point) {
    return vine.density(point);
  }

  @Override
  public double[] sample(RandomGenerator random) {
    return vine.sample(random);
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
