package org.aleator.series.factors;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The uncorrelated combinations of up to 2,000 series that carry the most variance, largest first.
 * Collinear series are allowed, and give components with no variance.
 *
 * <pre>{@code
 * PrincipalComponents curve = PrincipalComponents.ofCovariances(yieldChanges);
 * double levelShare = curve.shares()[0];
 * }</pre>
 *
 * @since 0.2.0
 */
public final class PrincipalComponents {
  private final CentredColumns columns;
  private final double[] eigenvalues;
  private final double[][] loadings;

  private PrincipalComponents(double[][] series, boolean standardised) {
    columns = new CentredColumns("principal component analysis", series, standardised);
    SingularValueDecomposition decomposition =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(columns.covariances()));
    eigenvalues = decomposition.getSingularValues();
    loadings = decomposition.getVT().getData();
    for (double[] weights : loadings) {
      double largest =
          Arrays.stream(weights).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) + 1e-9 ? b : a);
      Arrays.setAll(weights, i -> weights[i] * Math.signum(largest));
    }
  }

  /** Analyses {@code series[column][row]} as they are, which suits series in one unit. */
  public static PrincipalComponents ofCovariances(double[][] series) {
    return new PrincipalComponents(series, false);
  }

  /** Analyses the series after scaling each to variance 1, so that their units do not matter. */
  public static PrincipalComponents ofCorrelations(double[][] series) {
    return new PrincipalComponents(series, true);
  }

  /** Returns each component's sample variance. */
  public double[] variances() {
    double scale = columns.unit * columns.unit * columns.rows() / (columns.rows() - 1);
    return Arrays.stream(eigenvalues).map(value -> scale * value).toArray();
  }

  /** Returns each component's share of the total variance. */
  public double[] shares() {
    double total = Arrays.stream(eigenvalues).sum();
    return Arrays.stream(eigenvalues).map(value -> value / total).toArray();
  }

  /**
   * Returns a component's weight on each series. Their squares add up to 1, and the largest is
   * positive.
   */
  public double[] loadings(int component) {
    Require.count("component", component, 0, loadings.length - 1);
    return loadings[component].clone();
  }

  /** Returns a component's value in each row. */
  public double[] scores(int component) {
    double[] weights = loadings(component);
    double[] scores = new double[columns.rows()];
    for (int i = 0; i < weights.length; i++) {
      for (int t = 0; t < scores.length; t++) {
        scores[t] += columns.unit * weights[i] * columns.values[i][t];
      }
    }
    return scores;
  }
}
