package org.aleator.processes.timeseries;

import java.util.Arrays;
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
 * The returns of Glosten, Jagannathan and Runkle: {@link Garch}, with asymmetry[i] x[-i-1]² added
 * to the variance where that return was negative. It is also called threshold or asymmetric GARCH.
 * Exact. Before time 0, x² and v stand at the long-run variance, and falls make half of x². Its
 * components are the return and the variance.
 *
 * <pre>{@code
 * double[] returns = new GjrGarch(2e-6, List.of(0.03), List.of(0.1), List.of(0.9)).sample(grid, random);
 * }</pre>
 *
 * @param constant omega, above 0
 * @param arch the alphas from lag 1
 * @param asymmetry the gammas from lag 1; each is at least minus its alpha
 * @param garch the betas from lag 1; with the alphas and half the gammas they must sum to less than
 *     1
 * @since 0.2.0
 */
public record GjrGarch(
    double constant, List<Double> arch, List<Double> asymmetry, List<Double> garch)
    implements StochasticProcess {
  /** Checks the parameters. */
  public GjrGarch {
    Require.positive("constant", constant);
    arch = LagCoefficients.checked("arch", arch);
    asymmetry = LagCoefficients.checked("asymmetry", asymmetry);
    garch = LagCoefficients.checked("garch", garch);
    checkWeights(arch, asymmetry, garch);
    double persistence = persistence(arch, asymmetry, garch);
    Require.check(
        persistence < 1,
        "the sum of arch, garch and half of asymmetry",
        "be below 1 for a finite variance",
        persistence);
  }

  /** Returns the variance of a return, when nothing is known of those before it. */
  public double longRunVariance() {
    return constant / (1 - persistence(arch, asymmetry, garch));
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
    ProcessChecks.uniformStep("GJR-GARCH", grid);
    double[] alphas = LagCoefficients.toArray(arch);
    double[] gammas = LagCoefficients.toArray(asymmetry);
    double[] betas = LagCoefficients.toArray(garch);
    int before = Math.max(gammas.length, Math.max(alphas.length, betas.length));
    double[] variances = new double[before + grid.points()];
    Arrays.fill(variances, longRunVariance());
    double[] squares = variances.clone();
    double[] falls = Arrays.stream(squares).map(square -> square / 2).toArray();
    return (draws, path) -> {
      double[] returns = path[0];
      draws.gaussians(returns, 0, returns.length);
      for (int i = 0, now = before; i < returns.length; i++, now++) {
        double shocks = LagCoefficients.weightedPast(alphas, squares, now)
            + LagCoefficients.weightedPast(gammas, falls, now);
        // With negative gammas, rounding can take that sum below 0.
        variances[now] =
            constant + Math.max(0, shocks) + LagCoefficients.weightedPast(betas, variances, now);
        path[1][i] = variances[now];
        returns[i] *= Math.sqrt(variances[now]);
        squares[now] = returns[i] * returns[i];
        falls[now] = returns[i] < 0 ? squares[now] : 0;
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  static void checkWeights(List<Double> arch, List<Double> asymmetry, List<Double> garch) {
    arch.forEach(weight -> Require.nonNegative("each of arch", weight));
    garch.forEach(weight -> Require.nonNegative("each of garch", weight));
    for (int i = 0; i < asymmetry.size(); i++) {
      Require.nonNegative(
          "arch + asymmetry at lag " + (i + 1),
          asymmetry.get(i) + (i < arch.size() ? arch.get(i) : 0));
    }
  }

  private static double persistence(List<Double> arch, List<Double> asymmetry, List<Double> garch) {
    return LagCoefficients.sum(arch)
        + LagCoefficients.sum(asymmetry) / 2
        + LagCoefficients.sum(garch);
  }
}
