package org.aleator.processes.diffusion;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.ProcessChecks;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * The square-root diffusion: dX = reversion (mean - X) dt + volatility √X dW. Exact, and never
 * negative, whether or not the Feller condition holds.
 *
 * <pre>{@code
 * double[] rates = new CoxIngersollRoss(0.03, 0.5, 0.04, 0.1).sample(grid, random);
 * }</pre>
 *
 * @param start the value at time 0, at least 0
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the long-run mean, at least 0
 * @param volatility the scale of the noise
 */
public record CoxIngersollRoss(double start, double reversion, double mean, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public CoxIngersollRoss {
    ProcessChecks.squareRootDiffusion(start, reversion, mean, volatility);
  }

  /** Returns the price of a bond that pays 1 at {@code maturity}, if this is the short rate. */
  public double bondPrice(double maturity) {
    Require.nonNegative("maturity", maturity);
    // The textbook form raises a number near 1 to the power 1/volatility².
    double root = Math.hypot(reversion, Math.sqrt(2) * volatility);
    double integral = Exp.decayIntegral(root, maturity);
    double y = (reversion - root) * integral / 2;
    double logRatio = y == 0 ? 1 : Math.log1p(y) / y;
    double longYield = reversion == 0 ? 0 : 2 * reversion * mean / (reversion + root);
    return Math.exp(-longYield * (maturity - integral * logRatio) - start * integral / (1 + y));
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return MarkovSchemes.scheme(
        grid, start, dt -> new SquareRootStep(reversion * mean, reversion, volatility, dt));
  }
}
