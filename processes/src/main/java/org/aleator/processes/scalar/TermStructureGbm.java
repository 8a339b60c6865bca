package org.aleator.processes.scalar;

import java.util.Collections;
import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;
import org.apache.commons.numbers.complex.Complex;

/**
 * A lognormal price whose volatility changes at given times: dS = drift S dt + volatility(t) S dW.
 * Exact, whether or not those times are on the grid.
 *
 * <pre>{@code
 * PriceModel price = new TermStructureGbm(100, 0.05, List.of(0.5), List.of(0.2, 0.3));
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param changes the increasing times, above 0, at which the next volatility takes over
 * @param volatilities one more than there are changes; the last holds for good
 * @since 0.2.0
 */
public record TermStructureGbm(
    double start, double drift, List<Double> changes, List<Double> volatilities)
    implements PriceModel, ScalarDiffusion {
  /** Checks the parameters. */
  public TermStructureGbm {
    Require.positive("start", start);
    Require.finite("drift", drift);
    changes = Require.finite("changes", changes);
    volatilities = Require.finite("volatilities", volatilities);
    volatilities.forEach(volatility -> Require.nonNegative("each of volatilities", volatility));
    Require.check(
        volatilities.size() == changes.size() + 1,
        "the number of volatilities",
        "be " + (changes.size() + 1) + ", one more than that of changes",
        volatilities.size());
    double before = 0;
    for (double change : changes) {
      Require.check(change > before, "the next of changes", "be later than " + before, change);
      before = change;
    }
  }

  @Override
  public double drift(double time, double value) {
    return drift * value;
  }

  @Override
  public double noise(double time, double value) {
    return volatilities.get(period(time)) * value;
  }

  @Override
  public Boundary boundary() {
    return Boundary.LOGARITHMS;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public double step(double time, double dt, double value, double increment) {
    double variance = variance(time, dt);
    return value * Exp.of(drift * dt - variance / 2 + Math.sqrt(variance / dt) * increment);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return z.multiply(z.subtract(1)).multiply(variance(0, time) / 2);
  }

  @Override
  public MomentRange momentRange(double time) {
    return MomentRange.ALL;
  }

  /** Returns the variance of the log return over a span of time. */
  private double variance(double from, double span) {
    double variance = 0;
    double done = 0;
    for (int i = period(from); done < span; i++) {
      double end = i < changes.size() ? Math.min(span, changes.get(i) - from) : span;
      variance += volatilities.get(i) * volatilities.get(i) * (end - done);
      done = end;
    }
    return variance;
  }

  private int period(double time) {
    int found = Collections.binarySearch(changes, time);
    return Math.abs(found + 1);
  }
}
