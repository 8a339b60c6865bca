package org.aleator.processes.diffusion;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;

/**
 * Vasicek's short rate: dr = reversion (mean - r) dt + volatility dW. Exact.
 *
 * <pre>{@code
 * double bond = new Vasicek(0.03, 0.5, 0.04, 0.01).bondPrice(10);
 * }</pre>
 *
 * @param start the rate at time 0
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the long-run mean
 * @param volatility the scale of the noise
 */
public record Vasicek(double start, double reversion, double mean, double volatility)
    implements StochasticProcess {
  /** Checks the parameters. */
  public Vasicek {
    new OrnsteinUhlenbeck(start, reversion, mean, volatility);
  }

  /** Returns the price of a bond that pays 1 at {@code maturity}. */
  public double bondPrice(double maturity) {
    Require.nonNegative("maturity", maturity);
    double memory = Exp.decayIntegral(reversion, maturity);
    double x = reversion * maturity;
    // The variance of the integrated rate, whose closed form cancels for a small x.
    double spread = x < 1e-3
        ? Math.pow(maturity, 3) * (1.0 / 3 - x * (0.25 - x * (7.0 / 60 - x / 24)))
        : (maturity - memory - reversion * memory * memory / 2) / (reversion * reversion);
    return Math.exp(
        volatility * volatility * spread / 2 - mean * maturity - (start - mean) * memory);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return new OrnsteinUhlenbeck(start, reversion, mean, volatility).scheme(grid);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return new OrnsteinUhlenbeck(start, reversion, mean, volatility).blockScheme(grid);
  }
}
