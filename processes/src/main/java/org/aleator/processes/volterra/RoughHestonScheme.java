package org.aleator.processes.volterra;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Steps the integral of rough Heston's variance implicitly, after Abi Jaber and Attal (2025). A
 * step's integral U and its noise Z = ∫ √v dZ obey U = known + k (volOfVol Z - reversion U), where
 * k is the kernel's integral over the latest step. Z is a Brownian motion at time U, so U is a
 * first passage time: inverse Gaussian, and never negative. Earlier steps are remembered in one
 * factor for each exponential of the kernel.
 */
final class RoughHestonScheme implements Scheme {
  private final RoughHeston model;
  private final double dt;
  private final double latestWeight;
  private final double damping;
  private final double noise;
  private final double[] weights;
  private final double[] decays;
  private final double[] factors;
  private final double[] choices;

  RoughHestonScheme(RoughHeston model, TimeGrid grid) {
    this.model = model;
    dt = ProcessChecks.uniformStep("rough Heston", grid);
    VolterraKernel kernel = VolterraKernel.fractional(model.hurst());
    latestWeight = kernel.integral(0, dt);
    damping = 1 + model.reversion() * latestWeight;
    noise = model.volOfVol() * latestWeight;
    if (model.correlation() * noise > damping) {
      throw new IllegalArgumentException(
          "a step of " + dt + " is too long for " + model
              + ": with this positive correlation the scheme cannot keep the expected price right; use more steps");
    }
    List<VolterraKernel.Exponential> terms = kernel.exponentials(dt, grid.horizon() + dt);
    weights = terms.stream()
        .mapToDouble(term -> term.weight() * Exp.decayIntegral(term.rate(), dt))
        .toArray();
    decays = terms.stream().mapToDouble(term -> Math.exp(-term.rate() * dt)).toArray();
    factors = new double[terms.size()];
    choices = new double[grid.steps()];
  }

  @Override
  public void fill(Draws draws, double[][] path) {
    double[] prices = path[0];
    double[] variances = path[1];
    draws.gaussians(variances, 1, variances.length);
    draws.gaussians(prices, 1, prices.length);
    draws.gaussians(choices, 0, choices.length);
    prices[0] = model.start();
    variances[0] = model.variance();
    Arrays.fill(factors, 0);
    double rho = model.correlation();
    double independent = Math.sqrt(1 - rho * rho);
    double inflow = model.reversion() * model.meanVariance() * dt;
    double base = model.variance() * dt + latestWeight * inflow;
    double known = base;
    for (int i = 1; i < prices.length; i++) {
      // The two passage times that give Z²/U = z² have the two signs of z. The later one is kept
      // with the chance 2 mean/(mean + U), as in the method of Michael, Schucany and Haas.
      double z = variances[i];
      double root = rootOfIntegral(known, z);
      if (z > 0
          && Erfc.value(choices[i - 1] / Math.sqrt(2)) * (known + damping * root * root)
              >= 4 * known) {
        z = -z;
        root = rootOfIntegral(known, z);
      }
      prices[i] = prices[i - 1]
          * Exp.of(model.drift() * dt + root * (rho * z + independent * prices[i] - root / 2));
      double change = inflow + root * (model.volOfVol() * z - model.reversion() * root);
      // Only rounding and the kernel's fit could make it negative.
      known = Math.max(0, base + remember(change));
      variances[i] = known / (damping * dt);
    }
  }

  /** Returns the r ≥ 0 for which damping r² = known + noise z r. */
  private double rootOfIntegral(double known, double z) {
    double shock = noise * z;
    double radical = Math.sqrt(shock * shock + 4 * damping * known);
    return shock < 0 ? 2 * known / (radical - shock) : (radical + shock) / (2 * damping);
  }

  /** Adds a step's change to the factors, and returns their effect on the next step's integral. */
  private double remember(double change) {
    double effect = 0;
    for (int k = 0; k < factors.length; k++) {
      factors[k] = (factors[k] + change) * decays[k];
      effect += weights[k] * factors[k];
    }
    return effect;
  }
}
