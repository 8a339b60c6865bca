package org.aleator.processes.levy.increments;

import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.numbers.gamma.IncompleteGamma;

/**
 * Draws the value at time 1, less its mean, of the Lévy density weight × exp(-x^power/power) x^(-1
 * - alpha). Jumps above a threshold are drawn exactly, by thinning. The sum of the rest is a
 * shifted gamma value with its first three cumulants.
 */
public final class LargestJumps {
  /** How many jumps a draw proposes, on average. It sets the threshold. */
  private static final double PROPOSALS = 16;

  /** Jumps that are tempered by more than e to the minus this are left out. */
  private static final double LAST_TEMPERING = 45;

  /** The threshold's logarithm is at least this, so that its cube is a normal double. */
  private static final double LEAST_LOG = -200;

  private LargestJumps() {}

  /** Returns the variate, for alpha in [0, 2) and a power of 1 or 2. */
  public static Variate centred(double weight, double givenAlpha, int power) {
    Require.finite("weight × rate^alpha × time", weight);
    if (weight == 0) {
      return draws -> 0;
    }
    double alpha = Math.max(givenAlpha, PositiveStable.LEAST_ALPHA);
    double logTop = Math.log(power * LAST_TEMPERING) / power;
    double topWeight = weight * Math.exp(-alpha * logTop);
    double span = Math.min(Math.log1p(alpha * PROPOSALS / topWeight) / alpha, logTop - LEAST_LOG);
    double logLeast = logTop - span;
    double proposals = topWeight * Math.expm1(alpha * span) / alpha;
    double share = Math.expm1(-alpha * span);

    double largeMean = weight
        * Quadrature.integrate(
            "the mean of the large jumps",
            log -> Math.exp((1 - alpha) * log - Math.exp(power * log) / power),
            logLeast,
            logTop,
            1e-12 * Math.max(1, Math.exp((1 - alpha) * logLeast)));
    double smallVariance = below(logLeast, 2 - alpha, power);
    double scale = below(logLeast, 3 - alpha, power) / smallVariance / 2;
    double shape = weight * (smallVariance / scale / scale);
    return draws -> {
      double sum = scale * (draws.gamma(shape) - shape) - largeMean;
      for (int left = (int) draws.poisson(proposals); left > 0; left--) {
        double size = Math.exp(logLeast - Math.log1p(share * draws.uniform()) / alpha);
        if (draws.exponential() > (power == 1 ? size : size * size / 2)) {
          sum += size;
        }
      }
      return sum;
    };
  }

  /** Integrates x^(order - 1) exp(-x^power/power) from 0 to the threshold. */
  private static double below(double logLeast, double order, int power) {
    return Math.pow(power, order / power - 1)
        * IncompleteGamma.Lower.value(order / power, Math.exp(power * logLeast) / power);
  }
}
