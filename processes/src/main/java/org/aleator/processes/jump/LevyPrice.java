package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.levy.LevyLaw;
import org.apache.commons.numbers.complex.Complex;

/**
 * The price whose logarithm is any Lévy process, plus the drift that gives the price its expected
 * growth. It is exact if the law is, and has Fourier prices.
 *
 * <pre>{@code
 * PriceModel model = new LevyPrice(100, 0.05, TemperedStable.cgmy(1, 5, 10, 0.5));
 * double call = EuropeanOption.call(100, 1).fourierPrice(model, 0.05);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price, jumps included
 * @param law the Lévy process L, for which E[exp(L)] must be finite; its own drift has no effect
 * @since 0.2.0
 */
public record LevyPrice(double start, double drift, LevyLaw law) implements PriceModel {
  /** Checks the parameters. */
  public LevyPrice {
    Require.positive("start", start);
    Require.finite("drift", drift);
    LogPrices.requireFiniteMean(law);
  }

  @Override
  public boolean isExact() {
    return law.isExact();
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return law.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return LogPrices.scheme(this, law::exponent, law.scheme(grid), grid);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return LogPrices.cumulant(law::exponent, z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return FiniteMoments.range(law::hasMoment);
  }
}
