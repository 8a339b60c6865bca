package org.aleator.processes.timeseries;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * GARCH returns x = √v Z, with v = constant + Σ arch[i] x[-i-1]² + Σ garch[i] v[-i-1]. Exact.
 * Before time 0, x² and v stand at the long-run variance. Its components are the return and the
 * variance.
 *
 * <pre>{@code
 * double[] returns = new Garch(2e-6, List.of(0.08), List.of(0.9)).sample(grid, random);
 * }</pre>
 *
 * @param constant omega, above 0
 * @param arch the alphas from lag 1
 * @param garch the betas from lag 1; with the alphas they must sum to less than 1
 */
public record Garch(double constant, List<Double> arch, List<Double> garch)
    implements StochasticProcess {
  /** Checks the parameters. */
  public Garch {
    Require.positive("constant", constant);
    arch = LagCoefficients.checked("arch", arch);
    garch = LagCoefficients.checked("garch", garch);
    arch.forEach(weight -> Require.nonNegative("each of arch", weight));
    garch.forEach(weight -> Require.nonNegative("each of garch", weight));
    double persistence = persistence(arch, garch);
    Require.check(
        persistence < 1,
        "the sum of arch and garch",
        "be below 1 for a finite variance",
        persistence);
  }

  /** Returns the variance of a return, when nothing is known of those before it. */
  public double longRunVariance() {
    return constant / (1 - persistence(arch, garch));
  }

  @Override
  public List<String> components() {
    return List.of("return", "variance");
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
    ProcessChecks.uniformStep("GARCH", grid);
    double[] alphas = LagCoefficients.toArray(arch);
    double[] betas = LagCoefficients.toArray(garch);
    double level = longRunVariance();
    int before = Math.max(alphas.length, betas.length);
    double[] squares = new double[before + grid.points()];
    Arrays.fill(squares, level);
    double[] variances = squares.clone();
    return (draws, path) -> {
      double[] returns = path[0];
      draws.gaussians(returns, 0, returns.length);
      for (int i = 0; i < returns.length; i++) {
        int now = before + i;
        variances[now] = constant
            + LagCoefficients.weightedPast(alphas, squares, now)
            + LagCoefficients.weightedPast(betas, variances, now);
        returns[i] *= Math.sqrt(variances[now]);
        squares[now] = returns[i] * returns[i];
      }
      System.arraycopy(variances, before, path[1], 0, returns.length);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  private static double persistence(List<Double> arch, List<Double> garch) {
    return Stream.concat(arch.stream(), garch.stream()).reduce(0.0, Double::sum);
  }
}
