package org.aleator.processes.jump;

import java.util.List;
import org.aleator.numerics.Integrals;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.events.Arrivals;
import org.aleator.processes.events.EventTimes;
import org.aleator.processes.levy.GammaJumps;
import org.apache.commons.numbers.complex.Complex;

/**
 * A price whose variance v jumps up and decays: dv = -reversion v dt + dZ, where Z is a compound
 * Poisson process. The log price has the noise √v dW + leverage dZ. Exact. Its components are the
 * price and the variance.
 *
 * <pre>{@code
 * PriceModel model =
 *     new BarndorffNielsenShephard(100, 0.05, 0.04, 2, -2, 4, new GammaJumps(1, 0.02));
 * }</pre>
 *
 * <p>With jumps of shape 1, v tends to a gamma law with their scale and the shape
 * intensity/reversion. That ratio is the intensity in the authors' form, where Z runs at the speed
 * of the reversion.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price, jumps included
 * @param variance v at time 0
 * @param reversion the rate at which v decays
 * @param leverage the log price's jump for each unit of the variance's, usually negative
 * @param intensity the mean number of jumps in unit time
 * @param jumps the law of a jump of v
 * @since 0.2.0
 */
public record BarndorffNielsenShephard(
    double start,
    double drift,
    double variance,
    double reversion,
    double leverage,
    double intensity,
    GammaJumps jumps)
    implements PriceModel {
  /** Checks the parameters. */
  public BarndorffNielsenShephard {
    Require.positive("start", start);
    Require.finite("drift", drift);
    Require.nonNegative("variance", variance);
    Require.nonNegative("reversion", reversion);
    Require.finite("leverage", leverage);
    Require.nonNegative("intensity", intensity);
    Require.check(
        jumps.hasMoment(leverage),
        "leverage × scale",
        "be below 1 for the expected price to be finite",
        leverage * jumps.scale());
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Arrivals arrivals = new CompoundPoisson(intensity, jumps);
    double logDrift = drift - compensator();
    return (draws, path) -> {
      EventTimes events = EventTimes.draw(arrivals, grid.horizon(), draws);
      path[0][0] = start;
      path[1][0] = variance;
      int next = 0;
      for (int i = 1; i < grid.points(); i++) {
        double dt = grid.step(i - 1);
        double integral = path[1][i - 1] * Exp.decayIntegral(reversion, dt);
        double logReturn = logDrift * dt;
        path[1][i] = path[1][i - 1] * Math.exp(-reversion * dt);
        for (; next < events.count() && events.time(next) <= grid.time(i); next++) {
          double age = grid.time(i) - events.time(next);
          integral += events.mark(next) * Exp.decayIntegral(reversion, age);
          logReturn += leverage * events.mark(next);
          path[1][i] += events.mark(next) * Math.exp(-reversion * age);
        }
        path[0][i] = path[0][i - 1]
            * Math.exp(logReturn - integral / 2 + Math.sqrt(integral) * draws.gaussian());
      }
    };
  }

  /** Integrates the jumps' exponent over their age at this time. */
  @Override
  public Complex cumulant(Complex z, double time) {
    Complex half = z.multiply(z.subtract(1)).divide(2);
    Complex fromStart = half.multiply(variance * Exp.decayIntegral(reversion, time));
    if (intensity == 0 || time == 0) {
      return fromStart;
    }
    Complex real = Complex.ofCartesian(z.getReal(), 0);
    double size = 1 + exponent(real, 0).abs() + exponent(real, time).abs();
    if (!Double.isFinite(size)) {
      return Complex.ofCartesian(Double.POSITIVE_INFINITY, 0);
    }
    double width = 1 / (half.abs() * jumps.scale() * (1 + jumps.shape()) + reversion + 1 / time);
    double tolerance = 1e-12 * time * size;
    Complex integral = Complex.ofCartesian(
        Integrals.outward(age -> exponent(z, age).getReal(), 0, time, width, tolerance),
        Integrals.outward(age -> exponent(z, age).getImaginary(), 0, time, width, tolerance));
    return fromStart.add(integral.multiply(intensity)).subtract(z.multiply(compensator() * time));
  }

  @Override
  public MomentRange momentRange(double time) {
    Require.nonNegative("time", time);
    return FiniteMoments.range(order -> intensity == 0
        || jumps.hasMoment(loading(Complex.ofCartesian(order, 0), time).getReal()));
  }

  private Complex exponent(Complex z, double age) {
    return jumps.exponent(loading(z, age));
  }

  /** Returns what a unit jump of this age adds to ln E[S^z]. */
  private Complex loading(Complex z, double age) {
    return z.multiply(
        z.subtract(1).multiply(Exp.decayIntegral(reversion, age) / 2).add(leverage));
  }

  private double compensator() {
    return intensity * LogPrices.compensator(z -> exponent(z, 0));
  }
}
