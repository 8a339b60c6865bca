package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.LevyLaw;
import org.aleator.processes.levy.increments.LevyChecks;
import org.aleator.processes.schemes.MarkovSchemes;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.rng.sampling.distribution.StableSampler;

/**
 * Lévy's stable motion from 0, with heavy tails. Exact. At time 1 it has the law S(alpha, skewness,
 * scale, drift) of Samorodnitsky and Taqqu, which Nolan calls S1.
 *
 * <pre>{@code
 * double[] flight = new AlphaStable(1.5, 0, 1, 0).sample(grid, random);
 * }</pre>
 *
 * @param alpha the tail index, in (0, 2]; 2 gives Brownian motion of variance 2 scale² t
 * @param skewness beta, in [-1, 1]
 * @param scale the scale at time 1
 * @param drift the location at time 1, which is the mean if alpha exceeds 1
 */
public record AlphaStable(double alpha, double skewness, double scale, double drift)
    implements LevyLaw {
  /** Checks the parameters. */
  public AlphaStable {
    Require.check(alpha > 0 && alpha <= 2, "alpha", "lie in (0, 2]", alpha);
    Require.within("skewness", skewness, -1, 1);
    Require.positive("scale", scale);
    Require.finite("drift", drift);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(grid, 0, dt -> {
      Variate jumps = jumps(width(dt));
      return (value, draws) -> value + drift * dt + jumps.draw(draws);
    });
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    if (alpha == 2) {
      return LogPrices.brownianExponent(z, drift, Math.sqrt(2) * scale);
    }
    return oneSided(z.negate(), (1 + skewness) / 2)
        .add(oneSided(z, (1 - skewness) / 2))
        .add(z.multiply(drift));
  }

  @Override
  public boolean hasMoment(double order) {
    return alpha == 2 || order == 0 || skewness == -Math.signum(order);
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    Variate jumps = width(time) == 0 ? draws -> 0 : jumps(width(time));
    // The shift between the two forms of the law must not round a clock's gain below 0.
    double least = isIncreasing() ? 0 : Double.NEGATIVE_INFINITY;
    return draws -> drift * time + Math.max(least, jumps.draw(draws));
  }

  @Override
  public boolean isIncreasing() {
    return alpha < 1 && skewness == 1 && drift >= 0;
  }

  /** Returns the exponent of this share of the jumps, if they are downward. */
  private Complex oneSided(Complex z, double share) {
    if (share == 0 || z.abs() == 0) {
      return Complex.ZERO;
    }
    return alpha == 1
        ? z.multiply(z.log()).multiply(share * scale * 2 / Math.PI)
        : z.multiply(scale).pow(alpha).multiply(-share / Math.cos(Math.PI * alpha / 2));
  }

  private double width(double time) {
    return scale * Math.pow(time, 1 / alpha);
  }

  private Variate jumps(double width) {
    Require.positive("scale × step^(1/alpha)", width);
    // Commons samples Nolan's S0, which lies this many widths from S1.
    double shift =
        skewness * (alpha == 1 ? 2 / Math.PI * Math.log(width) : Math.tan(Math.PI * alpha / 2));
    return draws ->
        width * (shift + StableSampler.of(draws.provider(), alpha, skewness).sample());
  }
}
