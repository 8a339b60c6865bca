package org.aleator.series.stationarity;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.AutoregressionOrder;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Johansen's (1991) tests of how many stationary combinations 2 to 12 series have, which is their
 * cointegration rank. The p-values are Doornik's (1998) approximations of the limits.
 *
 * <pre>{@code
 * Johansen yields = Johansen.of(columns, Johansen.Terms.RESTRICTED_CONSTANT);
 * int relations = yields.rank(0.05);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Johansen {
  private static final String METHOD = "the Johansen test";
  private static final int MOST_SERIES = 12;
  private static final int MOST_LAGS = 100;

  /** The model's constant and trend. A restricted term appears only within the combinations. */
  public enum Terms {
    /** The series have no drift, and the combinations have mean 0. */
    NONE(0, 0),
    /** The series have no drift, and the combinations have any mean. */
    RESTRICTED_CONSTANT(0, 1),
    /** The series drift. If they do not, the tests reject too often. */
    CONSTANT(1, 1),
    /** The series may drift, and the combinations may follow straight lines. */
    RESTRICTED_TREND(1, 2),
    /** The series have quadratic trends. */
    TREND(2, 2);

    private final int free;
    private final int all;

    Terms(int free, int all) {
      this.free = free;
      this.all = all;
    }
  }

  private final Terms terms;
  private final int lags;
  private final int rows;
  /** Each eigenvalue λ as λ / (1 - λ), which keeps its digits near both ends. */
  private final double[] odds;

  private final double[][] vectors;

  private Johansen(Sample[] samples, Terms terms, int lags) {
    this.terms = terms;
    this.lags = lags;
    int count = samples.length;
    double[][] levels = Arrays.stream(samples)
        .map(sample -> terms == Terms.NONE ? sample.uncentred() : sample.scores())
        .toArray(double[][]::new);
    double[][] changes = Arrays.stream(levels).map(Sums::differences).toArray(double[][]::new);
    rows = changes[0].length - lags;
    Design design = new Design(METHOD, rows).powersOfTime(0, terms.free);
    Arrays.stream(changes).forEach(change -> design.lags(change, lags, lags));
    RealMatrix triangle = design
        .addEach(levels, lags)
        .powersOfTime(terms.free, terms.all)
        .addEach(changes, lags)
        .triangle();

    // The canonical correlations of levels and changes, given the columns before them.
    int level = terms.free + count * lags;
    int last = triangle.getRowDimension() - 1;
    int change = last + 1 - count;
    RealMatrix explained = triangle.getSubMatrix(level, change - 1, change, last);
    RealMatrix unexplained = triangle.getSubMatrix(change, last, change, last);
    SingularValueDecomposition canonical = new SingularValueDecomposition(
        explained.multiply(new QRDecomposition(unexplained).getSolver().getInverse()));
    odds =
        Arrays.stream(canonical.getSingularValues()).map(value -> value * value).toArray();
    vectors = new double[count][count];
    for (int i = 0; i < count; i++) {
      RealVector vector = canonical.getU().getColumnVector(i);
      MatrixUtils.solveUpperTriangularSystem(
          triangle.getSubMatrix(level, change - 1, level, change - 1), vector);
      double scale = Math.copySign(Math.sqrt(rows), vector.getEntry(0));
      Arrays.setAll(vectors[i], j -> scale * vector.getEntry(j) / samples[j].deviation());
    }
  }

  /** Tests {@code series[column][row]}, with the lags that the Hannan-Quinn criterion chooses. */
  public static Johansen of(double[][] series, Terms terms) {
    double[][] scores =
        Arrays.stream(checked(series, 0)).map(Sample::scores).toArray(double[][]::new);
    return of(series, terms, AutoregressionOrder.of(METHOD, scores) - 1);
  }

  /** Tests with so many lagged changes, which is one less than the order of the autoregression. */
  public static Johansen of(double[][] series, Terms terms, int lags) {
    return new Johansen(checked(series, lags), terms, lags);
  }

  private static Sample[] checked(double[][] series, int lags) {
    Require.count("the number of series", series.length, 2, MOST_SERIES);
    Require.count("lags", lags, 0, MOST_LAGS);
    return Sample.ofEach(
        METHOD + " with " + lags + " lags", series, (series.length + 1L) * (lags + 2) + 15);
  }

  /** Returns the squared canonical correlations, largest first. */
  public double[] eigenvalues() {
    return Arrays.stream(odds).map(ratio -> ratio / (1 + ratio)).toArray();
  }

  /**
   * Returns the weights of the series in each combination, as {@code [combination][series]}, the
   * most stationary first. Each has variance 1 given the lagged changes, and starts with a positive
   * weight.
   */
  public double[][] vectors() {
    return Arrays.stream(vectors).map(double[]::clone).toArray(double[][]::new);
  }

  /** The trace test, whose null hypothesis is that the rank is at most {@code rank}. */
  public TestResult trace(int rank) {
    Require.count("rank", rank, 0, odds.length - 1);
    double statistic = rows * Arrays.stream(odds).skip(rank).map(Math::log1p).sum();
    return new TestResult(statistic, RankSurface.trace(statistic, terms, odds.length - rank), lags);
  }

  /** The test of the same hypothesis against a rank of one more. */
  public TestResult maximumEigenvalue(int rank) {
    Require.count("rank", rank, 0, odds.length - 1);
    double statistic = rows * Math.log1p(odds[rank]);
    return new TestResult(
        statistic, RankSurface.maximum(statistic, terms, odds.length - rank), lags);
  }

  /**
   * Returns the lowest rank that the trace test does not reject at this level. If that is the
   * number of series, each is stationary by itself.
   */
  public int rank(double level) {
    int rank = 0;
    while (rank < odds.length && trace(rank).rejects(level)) {
      rank++;
    }
    return rank;
  }
}
