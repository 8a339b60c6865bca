package org.aleator.processes.diffusion;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.schemes.NormalBlocks;
import org.aleator.processes.schemes.Rows;

/**
 * The Hull-White short rate: dr = (θ(t) - reversion r) dt + volatility dW, with θ chosen so that
 * bond prices match today's curve. Exact.
 *
 * <pre>{@code
 * double[] rates = new HullWhite(0.1, 0.01, ForwardCurve.flat(0.03)).sample(grid, random);
 * }</pre>
 *
 * @param reversion the rate of mean reversion, at least 0
 * @param volatility the scale of the noise
 * @param curve today's forward rates
 */
public record HullWhite(double reversion, double volatility, ForwardCurve curve)
    implements StochasticProcess {
  /** Checks the parameters. */
  public HullWhite {
    Require.nonNegative("reversion", reversion);
    Require.nonNegative("volatility", volatility);
    Objects.requireNonNull(curve, "curve");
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
    Scheme deviation = new OrnsteinUhlenbeck(0, reversion, 0, volatility).scheme(grid);
    double[] means = meanRates(grid);
    return (draws, path) -> {
      deviation.fill(draws, path);
      double[] rates = path[0];
      Arrays.setAll(rates, i -> rates[i] + means[i]);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    BlockScheme deviation =
        new OrnsteinUhlenbeck(0, reversion, 0, volatility).blockScheme(grid).orElseThrow();
    double[] means = meanRates(grid);
    return NormalBlocks.of(1, (draws, block) -> {
      deviation.fill(draws, block);
      for (int point = 0; point < means.length; point++) {
        Rows.add(block[0][point], means[point]);
      }
    });
  }

  private double[] meanRates(TimeGrid grid) {
    return Arrays.stream(grid.times()).map(this::meanRate).toArray();
  }

  private double meanRate(double time) {
    double bondVolatility = volatility * Exp.decayIntegral(reversion, time);
    return curve.at(time) + bondVolatility * bondVolatility / 2;
  }
}
