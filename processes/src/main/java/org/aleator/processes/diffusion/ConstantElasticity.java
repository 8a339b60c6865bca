package org.aleator.processes.diffusion;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ElasticStep;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * The constant elasticity of variance (CEV) price: dS = drift S dt + volatility
 * S<sup>elasticity</sup> dW. Exact. With an elasticity below 1 the price can reach 0, and stays
 * there. Above 1 its expectation falls short of start × e<sup>drift t</sup>.
 *
 * <pre>{@code
 * double[] prices = new ConstantElasticity(100, 0.05, 2, 0.5).sample(grid, random);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate
 * @param volatility the scale of the noise, which at price 1 is the volatility of returns
 * @param elasticity the power of the price in the noise; 1 gives geometric Brownian motion
 */
public record ConstantElasticity(double start, double drift, double volatility, double elasticity)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ConstantElasticity {
    ProcessChecks.price(start, drift, volatility);
    Require.finite("elasticity", elasticity);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double gap = 1 - elasticity;
    if (Math.abs(gap) < ElasticStep.LOGNORMAL) {
      return new GeometricBrownianMotion(start, drift, volatility).scheme(grid);
    }
    // The discounted price to the power 2 gap is a squared Bessel process on another clock.
    return MarkovSchemes.scheme(grid, start, dt -> {
      double growth = Math.exp(drift * dt);
      double clock = volatility * volatility * gap * gap * Exp.decayIntegral(2 * drift * gap, dt);
      return (price, draws) -> price == 0
          ? 0
          : growth * price * ElasticStep.ratio(gap, clock / Math.pow(price, 2 * gap), draws);
    });
  }
}
