package org.aleator.processes.distributions;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.calculus.Frailties;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Dependent uniform values, to be passed through any quantile functions. Immutable. The values lie
 * strictly between 0 and 1.
 *
 * <pre>{@code
 * double[] u = Copula.clayton(2, 3).sample(random);
 * double loss = LogNormalDistribution.of(0, 1).inverseCumulativeProbability(u[0]);
 * }</pre>
 *
 * <p>These only sample. {@link org.aleator.processes.copulas.PairCopula} and its package have
 * probabilities, densities and fits.
 */
public final class Copula {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double MAX_THETA = 1e6;

  /** A smaller theta is independence to every digit. */
  private static final double NEGLIGIBLE = 1e-20;

  private final int dimension;
  private final BiConsumer<Draws, double[]> filler;

  private Copula(int dimension, BiConsumer<Draws, double[]> filler) {
    Require.count("dimension", dimension, 2, 1_000_000);
    this.dimension = dimension;
    this.filler = filler;
  }

  /** Returns the copula of normal variables with this correlation matrix. */
  public static Copula gaussian(double[][] correlations) {
    Cholesky factor = Cholesky.ofCorrelations(correlations);
    return new Copula(factor.dimension(), (draws, u) -> {
      draws.gaussians(u, 0, u.length);
      factor.multiply(u);
      Arrays.setAll(u, i -> NORMAL.cumulativeProbability(u[i]));
    });
  }

  /**
   * Returns Student's copula, whose extremes come together. It takes 0.2 degrees of freedom or
   * more.
   */
  public static Copula studentT(double[][] correlations, double degreesOfFreedom) {
    Require.within("degreesOfFreedom", degreesOfFreedom, 0.2, 1e100);
    Cholesky factor = Cholesky.ofCorrelations(correlations);
    TDistribution margin = TDistribution.of(degreesOfFreedom);
    return new Copula(factor.dimension(), (draws, u) -> {
      draws.gaussians(u, 0, u.length);
      factor.multiply(u);
      double shared = Math.sqrt(degreesOfFreedom / 2 / draws.gamma(degreesOfFreedom / 2));
      Arrays.setAll(u, i -> margin.cumulativeProbability(shared * u[i]));
    });
  }

  /**
   * Returns Clayton's copula, whose low values come together. Theta is 0, for independence, or
   * more.
   */
  public static Copula clayton(int dimension, double theta) {
    Require.within("theta", theta, 0, MAX_THETA);
    return theta < NEGLIGIBLE
        ? independent(dimension)
        : frailty(
            dimension,
            draws -> draws.logGamma(1 / theta),
            x -> Math.exp(-Logs.log1pExp(x) / theta));
  }

  /**
   * Returns Gumbel's copula, whose high values come together. Theta is 1, for independence, or
   * more.
   */
  public static Copula gumbel(int dimension, double theta) {
    Require.within("theta", theta, 1, MAX_THETA);
    return theta == 1
        ? independent(dimension)
        : frailty(
            dimension,
            draws -> Frailties.logStable(1 / theta, draws),
            x -> Math.exp(-Math.exp(x / theta)));
  }

  /**
   * Returns Frank's copula, which is alike in both tails. Theta lies in [-500, 500], where 0 is
   * independence, and can be negative only in two dimensions.
   */
  public static Copula frank(int dimension, double theta) {
    Require.within("theta in " + dimension + " dimensions", theta, dimension == 2 ? -500 : 0, 500);
    if (Math.abs(theta) < NEGLIGIBLE) {
      return independent(dimension);
    } else if (theta < 0) {
      Copula mirror = frank(2, -theta);
      return new Copula(2, mirror.filler.andThen((draws, u) -> u[1] = 1 - u[1]));
    }
    double logWeight = Logs.log1mExp(-theta);
    return frailty(
        dimension,
        // Kemp: a geometric variable with a random ratio follows the logarithmic series.
        draws ->
            Math.log(Math.floor(1 - draws.exponential() / Logs.log1mExp(-theta * draws.uniform()))),
        x -> -Logs.log1mExp(logWeight - Math.exp(x)) / theta);
  }

  /** Returns how many values a sample has. */
  public int dimension() {
    return dimension;
  }

  /** Returns one sample. */
  public double[] sample(RandomGenerator random) {
    double[] u = new double[dimension];
    filler.accept(Draws.of(random), u);
    Arrays.setAll(u, i -> Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), u[i])));
    return u;
  }

  private static Copula independent(int dimension) {
    return new Copula(dimension, (draws, u) -> Arrays.setAll(u, i -> draws.uniform()));
  }

  /**
   * Marshall and Olkin: each value is the Laplace transform of a shared frailty V, taken at E/V for
   * its own exponential E. Strong dependence overflows V, so both are passed as logarithms.
   */
  private static Copula frailty(int dimension, Variate logFrailty, DoubleUnaryOperator transform) {
    return new Copula(dimension, (draws, u) -> {
      double shared = logFrailty.draw(draws);
      Arrays.setAll(u, i -> transform.applyAsDouble(Math.log(draws.exponential()) - shared));
    });
  }
}
