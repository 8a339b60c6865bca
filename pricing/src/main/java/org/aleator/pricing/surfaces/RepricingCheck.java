package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Arbitrage.rounded;

import java.util.Arrays;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.formulas.Black76;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** Refuses simulated prices that plainly miss their surface. */
final class RepricingCheck {
  /** The share of a volatility that may be missed, beyond four standard errors. */
  private static final double TOLERANCE = 0.02;

  private RepricingCheck() {}

  /** Checks the puts at the forward and one deviation to each side of it. */
  static void require(VolatilitySurface surface, double maturity, double[] logMoneyness) {
    double forward = surface.forward(maturity);
    double deviation = Math.sqrt(surface.totalVariance(maturity, forward));
    for (int side = -1; side <= 1; side++) {
      double strike = Exp.of(side * deviation);
      double volatility = surface.volatility(maturity, forward * strike);
      Greeks put = Black76.greeks(Right.PUT, 1, strike, maturity, 0, volatility);
      // A hedge by delta has a mean of 0, and takes away much of the noise.
      double[] misses = Arrays.stream(logMoneyness)
          .map(Exp::of)
          .map(price -> Math.max(0, strike - price) - put.delta() * (price - 1) - put.price())
          .map(excess -> excess / put.vega())
          .toArray();
      double miss = Math.abs(Arrays.stream(misses).sum() / misses.length);
      double error = Math.sqrt(Arrays.stream(misses).map(x -> x * x).sum()) / misses.length;
      if (!(miss <= TOLERANCE * volatility + 4 * error)) {
        throw new IllegalArgumentException("no leverage was found that reprices the surface: at"
            + " maturity " + rounded(maturity) + " and strike " + rounded(forward * strike)
            + " fresh paths miss it by " + rounded(Math.rint(1e4 * miss) / 100) + " volatility"
            + " points; lower Heston's volOfVol, or fit that model to the surface first");
      }
    }
  }
}
