package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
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
    implements StochasticProcess {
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
      double width = scale * Math.pow(dt, 1 / alpha);
      Require.positive("scale × step^(1/alpha)", width);
      // Commons samples Nolan's S0, which lies this many widths from S1.
      double shift =
          skewness * (alpha == 1 ? 2 / Math.PI * Math.log(width) : Math.tan(Math.PI * alpha / 2));
      return (value, draws) -> value
          + drift * dt
          + width * (shift + StableSampler.of(draws.provider(), alpha, skewness).sample());
    });
  }
}
