package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.apache.commons.numbers.complex.Complex;

/**
 * The variance gamma price, whose logarithm is Brownian motion on a gamma clock. Exact.
 *
 * <pre>{@code
 * PriceModel model = new VarianceGamma(100, 0.05, 0.12, -0.14, 0.2);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param volatility sigma, that of the Brownian motion
 * @param skew theta, the drift of the Brownian motion
 * @param clockVariance nu, the variance at time 1 of the clock, whose mean is the time
 */
public record VarianceGamma(
    double start, double drift, double volatility, double skew, double clockVariance)
    implements PriceModel {
  /** Checks the parameters. */
  public VarianceGamma {
    LogPrices.requireClocked(start, drift, volatility, skew, clockVariance);
    double growth = clockVariance * (skew + volatility * volatility / 2);
    Require.check(
        growth < 1,
        "clockVariance × (skew + volatility²/2)",
        "be below 1 for the expected price to be finite",
        growth);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme clock = new GammaSubordinator(1, clockVariance).scheme(grid);
    return LogPrices.scheme(
        this, this::exponent, LogPrices.subordinated(clock, skew, volatility), grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return LogPrices.cumulant(this::exponent, z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return LogPrices.momentRange(skew, volatility, 1 / clockVariance);
  }

  private Complex exponent(Complex z) {
    Complex brownian = LogPrices.brownianExponent(z, skew, volatility);
    return brownian.multiply(ComplexRatios.log1p(brownian.multiply(-clockVariance)));
  }
}
