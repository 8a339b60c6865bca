package org.aleator.pricing.market;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;

/**
 * Several assets with lognormal prices, whose log returns are correlated.
 *
 * <pre>{@code
 * MultiAssetMarket pair = MultiAssetMarket.of(
 *     new BlackScholesMarket(100, 0.05, 0, 0.3), new BlackScholesMarket(90, 0.05, 0.02, 0.2), 0.5);
 * }</pre>
 *
 * @param assets the assets, all with the same interest rate
 * @param correlations those above the matrix's diagonal, row by row: 12, 13, 23 for three assets
 * @since 0.2.0
 */
public record MultiAssetMarket(List<BlackScholesMarket> assets, List<Double> correlations)
    implements Serializable {
  /** Checks that the rates agree and that the correlations are possible. */
  public MultiAssetMarket {
    assets = List.copyOf(assets);
    correlations = Require.finite("correlations", correlations);
    Require.count("the number of assets", assets.size(), 1, 10_000);
    Cholesky.ofCorrelations(assets.size(), correlations);
    double rate = assets.get(0).rate();
    for (BlackScholesMarket asset : assets) {
      Require.check(
          asset.rate() == rate,
          "each asset's rate",
          "equal that of the first asset, " + rate,
          asset.rate());
    }
  }

  /** Returns a market of two assets. */
  public static MultiAssetMarket of(
      BlackScholesMarket first, BlackScholesMarket second, double correlation) {
    return new MultiAssetMarket(List.of(first, second), List.of(correlation));
  }

  /** Returns the number of assets. */
  public int size() {
    return assets.size();
  }

  /** Returns an asset, counting from 0. */
  public BlackScholesMarket asset(int index) {
    return assets.get(index);
  }

  /** Returns the interest rate. */
  public double rate() {
    return asset(0).rate();
  }

  /** Returns the correlation of two assets, counting from 0. */
  public double correlation(int first, int second) {
    int row = Objects.checkIndex(Math.min(first, second), size());
    int column = Objects.checkIndex(Math.max(first, second), size());
    return row == column ? 1 : correlations.get(row * (2 * size() - row - 3) / 2 + column - 1);
  }
}
