package org.aleator.processes.timeseries;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * An {@link Arima} series that continues from observed values. Exact, given the past errors. Its
 * value at time 0 is the last of the past ones.
 *
 * <pre>{@code
 * double[] future = ArimaFit.of(values, 1, 1, 1).process().sample(grid, random);
 * }</pre>
 *
 * @param arima the model
 * @param pastValues the values up to time 0, oldest first. The model reads one for each
 *     autoregressive lag and each difference, and the oldest stands for earlier ones
 * @param pastErrors the errors e up to time 0, oldest first. Earlier ones are 0
 * @since 0.2.0
 */
public record ContinuedArima(Arima arima, List<Double> pastValues, List<Double> pastErrors)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ContinuedArima {
    Objects.requireNonNull(arima, "arima");
    pastValues = Require.finite("pastValues", pastValues);
    pastErrors = Require.finite("pastErrors", pastErrors);
    Require.count("the length of pastValues", pastValues.size(), 1, Long.MAX_VALUE);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 16L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("ARIMA", grid);
    double[] ar = LagCoefficients.toArray(arima.ar());
    double[] ma = LagCoefficients.toArray(arima.ma());
    int zero = Math.max(ar.length + arima.differences(), ma.length);
    double[] centred = new double[zero + grid.points()];
    double[] errors = new double[centred.length];
    for (int i = 0; i <= zero; i++) {
      centred[i] = RecentReturns.before(pastValues, zero - i);
      errors[i] = zero - i < pastErrors.size() ? RecentReturns.before(pastErrors, zero - i) : 0;
    }
    double[] lastSums = new double[arima.differences()];
    for (int pass = lastSums.length - 1; pass >= 0; pass--) {
      lastSums[pass] = centred[zero];
      for (int i = zero; i > 0; i--) {
        centred[i] -= centred[i - 1];
      }
    }
    for (int i = 0; i <= zero; i++) {
      centred[i] -= arima.mean();
    }
    return (draws, path) -> {
      double[] values = path[0];
      draws.gaussians(errors, zero + 1, errors.length);
      for (int i = 1, now = zero + 1; i < values.length; i++, now++) {
        errors[now] *= arima.volatility();
        centred[now] = errors[now]
            + LagCoefficients.weightedPast(ar, centred, now)
            + LagCoefficients.weightedPast(ma, errors, now);
        values[i] = arima.mean() + centred[now];
      }
      for (double lastSum : lastSums) {
        values[0] = lastSum;
        for (int i = 1; i < values.length; i++) {
          values[i] += values[i - 1];
        }
      }
      values[0] = RecentReturns.before(pastValues, 0);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
