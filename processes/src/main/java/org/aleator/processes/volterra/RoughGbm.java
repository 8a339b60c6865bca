package org.aleator.processes.volterra;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * The lognormal price S = start exp(drift t + Y - Var Y/2), where Y is the {@link VolterraProcess}
 * with the fractional kernel. It has that process's accuracy and limits, so the expected price and
 * European options are exact.
 *
 * <pre>{@code
 * double[] prices = new RoughGbm(100, 0.05, 0.2, 0.3).sample(grid, random);
 * }</pre>
 *
 * <p>Unless hurst is 0.5, past returns predict future ones. The discounted price is then no
 * martingale, and the value of a payoff that depends on the path is an expectation rather than an
 * arbitrage-free price.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param volatility the size of Y
 * @param hurst in (0, 1); 0.5 gives geometric Brownian motion
 * @since 0.2.0
 */
public record RoughGbm(double start, double drift, double volatility, double hurst)
    implements PriceModel {
  /** Checks the parameters. */
  public RoughGbm {
    ProcessChecks.price(start, drift, volatility);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return GaussianConvolution.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    GaussianConvolution noise =
        new VolterraProcess(VolterraKernel.fractional(hurst), volatility).convolution(grid);
    return (draws, path) -> {
      double[] prices = path[0];
      noise.fill(draws, prices);
      for (int i = 0; i < prices.length; i++) {
        prices[i] = start * Exp.of(drift * grid.time(i) + prices[i] - noise.variance(i) / 2);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    Require.nonNegative("time", time);
    double variance =
        volatility * volatility * VolterraKernel.fractional(hurst).squareIntegral(0, time);
    return z.multiply(z.subtract(1)).multiply(variance / 2);
  }

  @Override
  public MomentRange momentRange(double time) {
    return MomentRange.ALL;
  }
}
