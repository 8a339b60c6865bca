package org.aleator.pricing.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * The lognormal prices of several assets, one to a component, each growing at the interest rate
 * less its dividend yield. Exact.
 *
 * <pre>{@code
 * MonteCarlo engine = MonteCarlo.of(new CorrelatedPrices(market), market.rate(), 42);
 * }</pre>
 *
 * @param market the assets and their correlations
 * @since 0.2.0
 */
public record CorrelatedPrices(MultiAssetMarket market) implements StochasticProcess {
  /** Checks that there is a market. */
  public CorrelatedPrices {
    Objects.requireNonNull(market, "market");
  }

  @Override
  public List<String> components() {
    return IntStream.rangeClosed(1, market.size()).mapToObj(i -> "price" + i).toList();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Steps steps = new Steps(market, grid);
    return (draws, path) -> {
      Arrays.setAll(steps.prices, asset -> path[asset][0] = market.asset(asset).spot());
      for (int step = 0; step < grid.steps(); step++) {
        draws.gaussians(steps.shocks, 0, path.length);
        steps.take(step);
        for (int asset = 0; asset < path.length; asset++) {
          path[asset][step + 1] = steps.prices[asset];
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return Optional.of(new Steps(market, grid));
  }

  private static final class Steps implements BlockScheme {
    private final MultiAssetMarket market;
    private final TimeGrid grid;
    private final Cholesky factor;
    private final double[] prices;
    private final double[] shocks;

    Steps(MultiAssetMarket market, TimeGrid grid) {
      this.market = market;
      this.grid = grid;
      factor = Cholesky.ofCorrelations(market.size(), market.correlations());
      prices = new double[market.size()];
      shocks = new double[market.size()];
    }

    /** Moves the prices by one step, with the independent normal values in {@code shocks}. */
    void take(int step) {
      double length = grid.step(step);
      factor.multiply(shocks);
      for (int i = 0; i < prices.length; i++) {
        BlackScholesMarket asset = market.asset(i);
        double deviation = asset.volatility() * Math.sqrt(length);
        prices[i] *= Exp.of(asset.drift() * length + deviation * (shocks[i] - deviation / 2));
      }
    }

    @Override
    public int normals() {
      return prices.length;
    }

    @Override
    public void fill(BlockDraws draws, double[][][] block) {
      for (int asset = 0; asset < block.length; asset++) {
        Arrays.fill(block[asset][0], market.asset(asset).spot());
      }
      for (int step = 0; step < grid.steps(); step++) {
        for (int asset = 0; asset < block.length; asset++) {
          draws.normals(asset, step, block[asset][step + 1]);
        }
        for (int path = 0; path < block[0][0].length; path++) {
          for (int asset = 0; asset < block.length; asset++) {
            prices[asset] = block[asset][step][path];
            shocks[asset] = block[asset][step + 1][path];
          }
          take(step);
          for (int asset = 0; asset < block.length; asset++) {
            block[asset][step + 1][path] = prices[asset];
          }
        }
      }
    }
  }
}
