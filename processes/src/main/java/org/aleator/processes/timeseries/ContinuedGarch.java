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
 * GARCH or GJR returns that continue from observed ones, with a mean and with normal or t errors. A
 * return is mean + e, with e = √v Z and v = constant + Σ arch[i] e[-i-1]² + Σ garch[i] v[-i-1],
 * plus asymmetry[i] e[-i-1]² where that e was negative. Exact. Its components are the return and
 * the variance, which at time 0 are the last of the past ones.
 *
 * <pre>{@code
 * double[] nextReturns = GarchFit.of(returns).process().sample(grid, random);
 * }</pre>
 *
 * <p>Unlike {@link GjrGarch} it needs no long-run variance, so its weights may sum to 1 or more.
 *
 * @param mean the mean of a return
 * @param constant omega, above 0
 * @param arch the alphas from lag 1
 * @param asymmetry the gammas from lag 1; each is at least minus its alpha
 * @param garch the betas from lag 1
 * @param degreesOfFreedom above 2 if Z is Student's t, scaled to variance 1; 0 if Z is normal
 * @param pastReturns the returns up to time 0, oldest first. The oldest stands for earlier ones
 * @param pastVariances their variances
 * @since 0.2.0
 */
public record ContinuedGarch(
    double mean,
    double constant,
    List<Double> arch,
    List<Double> asymmetry,
    List<Double> garch,
    double degreesOfFreedom,
    List<Double> pastReturns,
    List<Double> pastVariances)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ContinuedGarch {
    Require.positive("constant", constant);
    arch = LagCoefficients.checked("arch", arch);
    asymmetry = LagCoefficients.checked("asymmetry", asymmetry);
    garch = LagCoefficients.checked("garch", garch);
    GjrGarch.checkWeights(arch, asymmetry, garch);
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
    ProcessChecks.uniformStep("GARCH", grid);
    double[] alphas = LagCoefficients.toArray(arch);
    double[] gammas = LagCoefficients.toArray(asymmetry);
    double[] betas = LagCoefficients.toArray(garch);
    int zero = Math.max(gammas.length, Math.max(alphas.length, betas.length));
    double[] variances = new double[zero + grid.points()];
    double[] squares = new double[variances.length];
    double[] falls = new double[variances.length];
    for (int i = 0; i <= zero; i++) {
      double shock = RecentReturns.before(pastReturns, zero - i) - mean;
      variances[i] = RecentReturns.before(pastVariances, zero - i);
      squares[i] = shock * shock;
      falls[i] = shock < 0 ? squares[i] : 0;
    }
    return (draws, path) -> {
      double[] returns = path[0];
      RecentReturns.drawErrors(draws, degreesOfFreedom, returns);
      returns[0] = RecentReturns.before(pastReturns, 0);
      for (int i = 1, now = zero + 1; i < returns.length; i++, now++) {
        double shocks = LagCoefficients.weightedPast(alphas, squares, now)
            + LagCoefficients.weightedPast(gammas, falls, now);
        variances[now] =
            constant + Math.max(0, shocks) + LagCoefficients.weightedPast(betas, variances, now);
        double shock = returns[i] * Math.sqrt(variances[now]);
        squares[now] = shock * shock;
        falls[now] = shock < 0 ? squares[now] : 0;
        returns[i] = mean + shock;
      }
      System.arraycopy(variances, zero, path[1], 0, returns.length);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return degreesOfFreedom == 0 ? PathByPath.of(this, grid) : Optional.empty();
  }
}
