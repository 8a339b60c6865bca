package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.apache.commons.numbers.complex.Complex;

/**
 * The normal inverse Gaussian (NIG) price, whose logarithm is Brownian motion on an inverse
 * Gaussian clock. Exact.
 *
 * <pre>{@code
 * PriceModel model = new NormalInverseGaussian(100, 0.05, 0.2, -0.1, 0.3);
 * }</pre>
 *
 * <p>From the parameters α, β and δ, with γ = √(α² - β²): volatility² = δ/γ, skew = βδ/γ and
 * clockVariance = 1/(δγ).
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param volatility that of the Brownian motion
 * @param skew the drift of the Brownian motion
 * @param clockVariance the variance at time 1 of the clock, whose mean is the time
 */
public record NormalInverseGaussian(
    double start, double drift, double volatility, double skew, double clockVariance)
    implements PriceModel {
  /** Checks the parameters. */
  public NormalInverseGaussian {
    LogPrices.requireClocked(start, drift, volatility, skew, clockVariance);
    double growth = clockVariance * (2 * skew + volatility * volatility);
    Require.check(
        growth <= 1,
        "clockVariance × (2 skew + volatility²)",
        "be at most 1 for the expected price to be finite",
        growth);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme clock = new InverseGaussianSubordinator(1, clockVariance).scheme(grid);
    return LogPrices.scheme(
        this, this::exponent, LogPrices.subordinated(clock, skew, volatility), grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return LogPrices.cumulant(this::exponent, z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return LogPrices.momentRange(skew, volatility, 0.5 / clockVariance);
  }

  private Complex exponent(Complex z) {
    Complex twice = LogPrices.brownianExponent(z, skew, volatility).multiply(2);
    return twice.divide(twice.multiply(clockVariance).subtractFrom(1).sqrt().add(1));
  }
}
