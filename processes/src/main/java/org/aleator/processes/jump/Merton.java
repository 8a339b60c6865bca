package org.aleator.processes.jump;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * Merton's jump diffusion: geometric Brownian motion with lognormal jumps. Exact.
 *
 * <pre>{@code
 * PriceModel model = new Merton(100, 0.05, 0.15, 1, new NormalJumps(-0.1, 0.15));
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price, jumps included
 * @param volatility that of the returns between jumps
 * @param intensity the mean number of jumps in unit time
 * @param jumps the law of a jump of the log price
 */
public record Merton(
    double start, double drift, double volatility, double intensity, NormalJumps jumps)
    implements PriceModel {
  /** Checks the parameters. */
  public Merton {
    ProcessChecks.price(start, drift, volatility);
    Require.nonNegative("intensity", intensity);
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme levy = MarkovSchemes.scheme(grid, 0, dt -> (value, draws) -> {
      double count = draws.poisson(intensity * dt);
      double variance =
          volatility * volatility * dt + count * jumps.jumpDeviation() * jumps.jumpDeviation();
      return value + count * jumps.jumpMean() + Math.sqrt(variance) * draws.gaussian();
    });
    return LogPrices.scheme(this, this::exponent, levy, grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return LogPrices.cumulant(this::exponent, z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return MomentRange.ALL;
  }

  private Complex exponent(Complex z) {
    Complex diffusion = LogPrices.brownianExponent(z, 0, volatility);
    if (intensity == 0) {
      return diffusion; // A high moment of the jumps may overflow.
    }
    return diffusion.add(jumps.exponent(z).multiply(intensity));
  }
}
