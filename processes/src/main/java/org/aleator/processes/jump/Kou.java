package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * Kou's jump diffusion, whose log price jumps up or down by exponential amounts. Exact.
 *
 * <pre>{@code
 * PriceModel model = new Kou(100, 0.05, 0.16, 1, 0.4, 10, 5);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price, jumps included
 * @param volatility that of the returns between jumps
 * @param intensity the mean number of jumps in unit time
 * @param upChance the probability that a jump is upward
 * @param upRate 1 over an upward jump's mean; above 1, or the expected price would be infinite
 * @param downRate 1 over a downward jump's mean
 */
public record Kou(
    double start,
    double drift,
    double volatility,
    double intensity,
    double upChance,
    double upRate,
    double downRate)
    implements PriceModel {
  /** Checks the parameters. */
  public Kou {
    ProcessChecks.price(start, drift, volatility);
    Require.nonNegative("intensity", intensity);
    Require.within("upChance", upChance, 0, 1);
    Require.check(upRate > 1 && Double.isFinite(upRate), "upRate", "be finite and above 1", upRate);
    Require.positive("downRate", downRate);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme levy = MarkovSchemes.scheme(grid, 0, dt -> (value, draws) -> {
      double up = draws.gamma(draws.poisson(intensity * upChance * dt)) / upRate;
      double down = draws.gamma(draws.poisson(intensity * (1 - upChance) * dt)) / downRate;
      return value + up - down + volatility * Math.sqrt(dt) * draws.gaussian();
    });
    return LogPrices.scheme(this, this::exponent, levy, grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return LogPrices.cumulant(this::exponent, z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return new MomentRange(
        intensity > 0 && upChance < 1 ? -downRate : Double.NEGATIVE_INFINITY,
        intensity > 0 && upChance > 0 ? upRate : Double.POSITIVE_INFINITY);
  }

  private Complex exponent(Complex z) {
    Complex up = jumpTerm(z, z.subtractFrom(upRate), upChance);
    Complex down = jumpTerm(z, z.add(downRate), 1 - upChance);
    return LogPrices.brownianExponent(z, 0, volatility).add(up.subtract(down).multiply(intensity));
  }

  /** Jumps that never happen have no pole. */
  private Complex jumpTerm(Complex z, Complex poleDistance, double chance) {
    return intensity == 0 || chance == 0 ? Complex.ZERO : z.divide(poleDistance).multiply(chance);
  }
}
