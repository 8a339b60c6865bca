package org.aleator.series.factors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Intervals;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Fama and MacBeth's (1973) estimate of the return that each factor's risk earns. It regresses each
 * asset on the factors over the whole sample, and then each period's returns on those betas.
 *
 * <pre>{@code
 * FamaMacBeth fit = FamaMacBeth.of(excessReturns, new double[][] {market, size});
 * boolean sizeIsPriced = !fit.premia().get(1).covers(0);
 * }</pre>
 *
 * <p>The standard errors assume independent periods. They have Shanken's (1992) correction for the
 * betas' being estimates, which fails for a factor that the assets hardly respond to.
 *
 * @since 0.2.0
 */
public final class FamaMacBeth {
  private static final String METHOD = "the Fama-MacBeth regression";

  private final double[][] betas;
  /** The intercept and then each premium, in each period. */
  private final double[][] periods;

  private final List<IntervalEstimate> estimates;

  private FamaMacBeth(double[][] returns, double[][] factors) {
    int count = factors.length;
    double[][] all =
        Stream.concat(Arrays.stream(returns), Arrays.stream(factors)).toArray(double[][]::new);
    Sample[] samples = Sample.ofEach(METHOD, all, count + 10);
    Sample[] risks = Arrays.copyOfRange(samples, returns.length, all.length);
    int rows = all[0].length;
    double[][] scores = Arrays.stream(risks).map(Sample::scores).toArray(double[][]::new);
    // RᵀR / rows is the factors' correlation matrix. An asset may itself be a factor, so each is
    // solved for by R, which allows an exact fit.
    RealMatrix triangle = new Design(METHOD, rows).addEach(scores, 0).triangle();
    double unit = IntStream.range(0, returns.length)
        .mapToDouble(i -> samples[i].deviation())
        .max()
        .orElseThrow();
    RealMatrix exposures = MatrixUtils.createRealMatrix(returns.length, count + 1);
    betas = new double[returns.length][count];
    for (int asset = 0; asset < returns.length; asset++) {
      Sample own = samples[asset];
      RealVector slopes = MatrixUtils.createRealVector(Arrays.stream(scores)
          .mapToDouble(factor -> Sums.products(factor, own.scores()))
          .toArray());
      MatrixUtils.solveLowerTriangularSystem(triangle.transpose(), slopes);
      MatrixUtils.solveUpperTriangularSystem(triangle, slopes);
      exposures.setEntry(asset, 0, 1);
      for (int f = 0; f < count; f++) {
        exposures.setEntry(asset, f + 1, slopes.getEntry(f) * own.deviation() / unit);
        betas[asset][f] = slopes.getEntry(f) * own.deviation() / risks[f].deviation();
      }
    }
    DecompositionSolver crossSection = new QRDecomposition(exposures, 1e-9).getSolver();
    if (!crossSection.isNonSingular()) {
      throw new IllegalArgumentException(METHOD + " needs betas that differ between the assets, but"
          + " they are collinear or constant");
    }
    periods = crossSection
        .solve(MatrixUtils.createRealMatrix(returns).scalarMultiply(1 / unit))
        .getData();

    // Here a premium is in units of its factor's deviation.
    RealVector sharpe = MatrixUtils.createRealVector(
        Arrays.stream(periods).skip(1).mapToDouble(Sums::mean).toArray());
    MatrixUtils.solveLowerTriangularSystem(triangle.transpose(), sharpe);
    double inflation = (rows - 1) * sharpe.dotProduct(sharpe);
    IntervalEstimate[] found = new IntervalEstimate[count + 1];
    for (int i = 0; i <= count; i++) {
      double[] path = periods[i];
      double mean = Sums.mean(path);
      double squares = Arrays.stream(path).map(x -> (x - mean) * (x - mean)).sum();
      double idiosyncratic = Math.max(0, squares - (i == 0 ? 0 : rows));
      double error = Math.sqrt((squares + inflation * idiosyncratic) / rows / (rows - 1));
      double scale = i == 0 ? unit : risks[i - 1].deviation();
      found[i] = Intervals.symmetric(scale * mean, scale * error);
      Arrays.setAll(path, t -> scale * path[t]);
    }
    estimates = List.of(found);
  }

  /**
   * Estimates from {@code returns[asset][period]} and {@code factors[factor][period]}. In an error,
   * the factors are numbered after the assets.
   */
  public static FamaMacBeth of(double[][] returns, double[][] factors) {
    Require.count("the number of factors", factors.length, 1, 100);
    Require.count("the number of assets", returns.length, factors.length + 2, Long.MAX_VALUE);
    return new FamaMacBeth(returns, factors);
  }

  /** Returns the mean return of an asset whose betas are 0. For excess returns it should be 0. */
  public IntervalEstimate intercept() {
    return estimates.get(0);
  }

  /** Returns each factor's premium per period. */
  public List<IntervalEstimate> premia() {
    return estimates.subList(1, estimates.size());
  }

  /** Returns a factor's premium in each period. Their mean is the estimate. */
  public double[] premiumByPeriod(int factor) {
    Require.count("factor", factor, 0, periods.length - 2);
    return periods[factor + 1].clone();
  }

  /** Returns the betas as {@code [asset][factor]}. */
  public double[][] betas() {
    return Arrays.stream(betas).map(double[]::clone).toArray(double[][]::new);
  }
}
