package org.aleator.processes.volatility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.FactorLists;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * Several Heston prices whose noises are all correlated (Dimitroff, Lorenz and Szimayer 2011). Its
 * components are "price1", "price2" and so on, and then "variance1", "variance2" and so on.
 *
 * <pre>{@code
 * StochasticProcess pair = MultiAssetHeston.of(List.of(first, second), List.of(0.5));
 * }</pre>
 *
 * <p>Each list but the last has a value for each asset, or one that they share. Each asset alone
 * has the law of {@link Heston}'s scheme, so its expected price is exact. The dependence between
 * assets has a bias of the order of the step.
 *
 * @param starts each price at time 0, for at most 500 assets
 * @param drifts the growth rate of each expected price
 * @param variances each variance at time 0
 * @param reversions each variance's rate of return to its mean
 * @param meanVariances each variance's long-run mean
 * @param volOfVols each variance's volatility
 * @param correlations those of the components' noises, above the matrix's diagonal and row by row.
 *     For two assets they are S₁S₂, S₁v₁, S₁v₂, S₂v₁, S₂v₂ and v₁v₂
 * @since 0.2.0
 */
public record MultiAssetHeston(
    List<Double> starts,
    List<Double> drifts,
    List<Double> variances,
    List<Double> reversions,
    List<Double> meanVariances,
    List<Double> volOfVols,
    List<Double> correlations)
    implements StochasticProcess {
  private static final int MAX_ASSETS = 500;

  /** Checks the parameters. */
  public MultiAssetHeston {
    int count =
        FactorLists.longest(starts, drifts, variances, reversions, meanVariances, volOfVols);
    Require.count("the number of assets", count, 1, MAX_ASSETS);
    starts = FactorLists.checked("starts", starts, count, Require::positive);
    drifts = FactorLists.checked("drifts", drifts, count, Require::finite);
    variances = FactorLists.checked("variances", variances, count, Require::nonNegative);
    reversions = FactorLists.checked("reversions", reversions, count, Require::nonNegative);
    meanVariances =
        FactorLists.checked("meanVariances", meanVariances, count, Require::nonNegative);
    volOfVols = FactorLists.checked("volOfVols", volOfVols, count, Require::nonNegative);
    correlations = Require.finite("correlations", correlations);
    Cholesky.ofCorrelations(2 * count, correlations);
  }

  /**
   * Joins assets given the correlations of their prices' noises alone, above the diagonal and row
   * by row. Each variance's noise is its own price's, to the extent of that asset's correlation,
   * and is otherwise independent.
   */
  public static MultiAssetHeston of(List<Heston> assets, List<Double> priceCorrelations) {
    int count = assets.size();
    Require.count("the number of assets", count, 1, MAX_ASSETS);
    Cholesky.ofCorrelations(count, priceCorrelations);
    List<Double> all = new ArrayList<>();
    for (int i = 0; i < 2 * count; i++) {
      for (int j = i + 1; j < 2 * count; j++) {
        all.add(FactorLists.entry(priceCorrelations, count, i % count, j % count)
            * (i < count ? 1 : assets.get(i - count).correlation())
            * (j < count ? 1 : assets.get(j - count).correlation()));
      }
    }
    return new MultiAssetHeston(
        assets.stream().map(Heston::start).toList(),
        assets.stream().map(Heston::drift).toList(),
        assets.stream().map(Heston::variance).toList(),
        assets.stream().map(Heston::reversion).toList(),
        assets.stream().map(Heston::meanVariance).toList(),
        assets.stream().map(Heston::volOfVol).toList(),
        all);
  }

  /** Returns the model of each asset alone. */
  public List<Heston> assets() {
    int count = starts.size();
    return IntStream.range(0, count)
        .mapToObj(i -> new Heston(
            starts.get(i),
            drifts.get(i),
            variances.get(i),
            reversions.get(i),
            meanVariances.get(i),
            volOfVols.get(i),
            FactorLists.entry(correlations, 2 * count, i, count + i)))
        .toList();
  }

  @Override
  public List<String> components() {
    return Stream.concat(
            FactorLists.numbered("price", starts.size()),
            FactorLists.numbered("variance", starts.size()))
        .toList();
  }

  @Override
  public double longestStep(double horizon) {
    return assets().stream()
        .mapToDouble(asset -> asset.longestStep(horizon))
        .min()
        .orElseThrow();
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 16L * starts.size() * starts.size();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    List<Heston> assets = assets();
    int count = assets.size();
    Cholesky factor = Cholesky.ofCorrelations(2 * count, correlations);
    List<IntFunction<HestonStep>> steps = assets.stream()
        .map(asset -> MarkovSchemes.perStep(grid, dt -> new HestonStep(asset, dt)))
        .toList();
    double[] shocks = new double[2 * count];
    return (draws, path) -> {
      for (int k = 0; k < path.length; k++) {
        draws.gaussians(path[k], 1, grid.points());
        path[k][0] = k < count ? starts.get(k) : variances.get(k - count);
      }
      for (int i = 1; i < grid.points(); i++) {
        for (int k = 0; k < shocks.length; k++) {
          shocks[k] = path[k][i];
        }
        factor.multiply(shocks);
        for (int k = 0; k < count; k++) {
          path[k][i] = ownShock(assets.get(k), shocks[k], shocks[count + k]);
          path[count + k][i] = shocks[count + k];
          steps.get(k).apply(i - 1).takeFromNormals(path[k], path[count + k], i);
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  /** Returns, as a standard normal value, what the variance's move leaves of the price's shock. */
  private static double ownShock(Heston asset, double priceShock, double varianceShock) {
    double rho = asset.correlation();
    return asset.volOfVol() < SquareRootStep.NEGLIGIBLE_VOLATILITY || Math.abs(rho) == 1
        ? priceShock
        : (priceShock - rho * varianceShock) / Math.sqrt(1 - rho * rho);
  }
}
