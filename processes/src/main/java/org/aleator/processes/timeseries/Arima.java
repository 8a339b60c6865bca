package org.aleator.processes.timeseries;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * An ARIMA series. Its differences y obey y - mean = Σ ar[i] (y[-i-1] - mean) + e + Σ ma[i]
 * e[-i-1], for independent normal e. Exact: y is stationary from its first value, with no burn-in,
 * and each summation starts from 0.
 *
 * <pre>{@code
 * double[] series = new Arima(List.of(0.7), 0, List.of(0.2), 0, 1).sample(grid, random);
 * }</pre>
 *
 * @param ar the autoregressive coefficients from lag 1, which must be stationary; up to 1,000
 * @param differences how many times y is summed, up to 10
 * @param ma the moving-average coefficients from lag 1; up to 1,000
 * @param mean the mean of y
 * @param volatility the standard deviation of e
 */
public record Arima(
    List<Double> ar, int differences, List<Double> ma, double mean, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public Arima {
    ar = LagCoefficients.checked("ar", ar);
    ma = LagCoefficients.checked("ma", ma);
    Require.count("differences", differences, 0, 10);
    Require.finite("mean", mean);
    Require.nonNegative("volatility", volatility);
    predictors(ar);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("ARIMA", grid);
    double[][] predictors = predictors(ar);
    int order = ar.size();
    double[] errors = new double[order + 1];
    errors[order] = volatility;
    for (int k = order; k > 0; k--) {
      double partial = predictors[k][k - 1];
      errors[k - 1] = errors[k] / Math.sqrt(1 - partial * partial);
    }
    double[] averaging = LagCoefficients.toArray(ma);
    // Filters commute, so y is a moving average of a pure autoregression.
    double[] pure = new double[grid.points() + averaging.length];
    return (draws, path) -> {
      draws.gaussians(pure, 0, pure.length);
      for (int i = 0; i < pure.length; i++) {
        int known = Math.min(i, order);
        pure[i] =
            errors[known] * pure[i] + LagCoefficients.weightedPast(predictors[known], pure, i);
      }
      double[] values = path[0];
      for (int i = 0; i < values.length; i++) {
        int now = i + averaging.length;
        values[i] = mean + pure[now] + LagCoefficients.weightedPast(averaging, pure, now);
      }
      for (int pass = 0; pass < differences; pass++) {
        values[0] = 0;
        for (int i = 1; i < values.length; i++) {
          values[i] += values[i - 1];
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  private static double[][] predictors(List<Double> ar) {
    return LagCoefficients.predictors("ar", ar, "for a unit root use differences");
  }
}
