package org.aleator.processes.timeseries;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * EGARCH returns that continue from observed ones, with a mean and with normal or t errors. A
 * return is mean + √v Z, where ln v follows {@link HigherOrderEgarch}'s rule, with its √(2/π) for
 * either kind of error. Exact. Its components are the return and the variance, which at time 0 are
 * the last of the past ones.
 *
 * <pre>{@code
 * double[] nextReturns = EgarchFit.of(returns).process().sample(grid, random);
 * }</pre>
 *
 * <p>With t errors v has no finite mean, so summarise paths by their quantiles.
 *
 * @param mean the centre of a return
 * @param egarch the coefficients of ln v
 * @param degreesOfFreedom above 2 if Z is Student's t, scaled to variance 1; 0 if Z is normal
 * @param pastReturns the returns up to time 0, oldest first. The oldest stands for earlier ones
 * @param pastVariances their variances
 * @since 0.2.0
 */
public record ContinuedEgarch(
    double mean,
    HigherOrderEgarch egarch,
    double degreesOfFreedom,
    List<Double> pastReturns,
    List<Double> pastVariances)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ContinuedEgarch {
    Objects.requireNonNull(egarch, "egarch");
    pastReturns = LagCoefficients.checked("pastReturns", pastReturns);
    pastVariances = LagCoefficients.checked("pastVariances", pastVariances);
    RecentReturns.check(mean, degreesOfFreedom, pastReturns, pastVariances);
  }

  @Override
  public List<String> components() {
    return List.of("return", "variance");
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 24L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("EGARCH", grid);
    double[] alphas = LagCoefficients.toArray(egarch.magnitude());
    double[] gammas = LagCoefficients.toArray(egarch.asymmetry());
    double[] betas = LagCoefficients.toArray(egarch.persistence());
    int zero = Math.max(gammas.length, Math.max(alphas.length, betas.length));
    double[] logs = new double[zero + grid.points()];
    double[] errors = new double[logs.length];
    double[] sizes = new double[logs.length];
    for (int i = 0; i <= zero; i++) {
      double variance = RecentReturns.before(pastVariances, zero - i);
      logs[i] = StrictMath.log(variance);
      errors[i] = (RecentReturns.before(pastReturns, zero - i) - mean) / Math.sqrt(variance);
      sizes[i] = Math.abs(errors[i]) - Egarch.MEAN_SIZE;
    }
    return (draws, path) -> {
      double[] returns = path[0];
      RecentReturns.drawErrors(draws, degreesOfFreedom, returns);
      returns[0] = RecentReturns.before(pastReturns, 0);
      path[1][0] = RecentReturns.before(pastVariances, 0);
      for (int i = 1, now = zero + 1; i < returns.length; i++, now++) {
        logs[now] = egarch.constant()
            + LagCoefficients.weightedPast(alphas, sizes, now)
            + LagCoefficients.weightedPast(gammas, errors, now)
            + LagCoefficients.weightedPast(betas, logs, now);
        errors[now] = returns[i];
        sizes[now] = Math.abs(errors[now]) - Egarch.MEAN_SIZE;
        path[1][i] = Exp.of(logs[now]);
        returns[i] = mean + Math.sqrt(path[1][i]) * errors[now];
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return degreesOfFreedom == 0 ? PathByPath.of(this, grid) : Optional.empty();
  }
}
