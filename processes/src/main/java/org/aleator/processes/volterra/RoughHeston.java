package org.aleator.processes.volterra;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.numbers.complex.Complex;

/**
 * The rough Heston model of El Euch and Rosenbaum: dS = drift S dt + √v S dW, and v(t) = variance +
 * ∫ K(t - s) (reversion (meanVariance - v) ds + volOfVol √v dZ), with the fractional
 * {@link VolterraKernel}. Its paths need equal steps.
 *
 * <pre>{@code
 * PriceModel model = new RoughHeston(100, 0.03, 0.04, 0.3, 0.04, 0.3, -0.7, 0.1);
 * double price = EuropeanOption.call(100, 1).fourierPrice(model, 0.03);
 * }</pre>
 *
 * <p>Its components are the price and the variance. After time 0, the variance is the average that
 * v is then expected to have over the next step, since v itself is too rough to say much. The
 * expected price is exact, and options have a bias of O(step).
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param variance v at time 0
 * @param reversion kappa, the variance's rate of return to its mean
 * @param meanVariance theta, the long-run mean of v
 * @param volOfVol xi, the volatility of v; El Euch and Rosenbaum write it as a product with kappa
 * @param correlation rho, that of W and Z
 * @param hurst in (0, 0.5]; 0.5 gives Heston's model
 * @since 0.2.0
 */
public record RoughHeston(
    double start,
    double drift,
    double variance,
    double reversion,
    double meanVariance,
    double volOfVol,
    double correlation,
    double hurst)
    implements PriceModel {
  /** The moment range is sought no further than this from 0. */
  private static final double HIGHEST_ORDER = 1e6;

  /** Checks the parameters. */
  public RoughHeston {
    // The parameters that it shares with Heston's model have the same ranges.
    Heston unused =
        new Heston(start, drift, variance, reversion, meanVariance, volOfVol, correlation);
    Require.check(hurst > 0 && hurst <= 0.5, "hurst", "lie in (0, 0.5]", hurst);
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * grid.steps();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return new RoughHestonScheme(this, grid);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  /**
   * Returns horizon/8. Measured on random models, options within one standard deviation of the
   * money are then biased by under 2% of the price at the money.
   */
  @Override
  public double longestStep(double horizon) {
    Require.positive("horizon", horizon);
    return horizon / 8;
  }

  /**
   * Solves the fractional Riccati equation, to about eight digits, which also limits Fourier
   * prices.
   *
   * @throws IllegalArgumentException if the real part of z lies outside the {@link #momentRange}
   */
  @Override
  public Complex cumulant(Complex z, double time) {
    MomentRange range = momentRange(time);
    if (!range.contains(z.getReal())) {
      throw new IllegalArgumentException(
          "the real part of z must lie in " + range + ", but z was " + z);
    }
    return new FractionalRiccati(this, z, time).cumulant();
  }

  /**
   * Returns the orders for which a bound on the Riccati equation's solution proves the moment
   * finite. The true range is wider.
   */
  @Override
  public MomentRange momentRange(double time) {
    Require.nonNegative("time", time);
    double mass = VolterraKernel.fractional(hurst).integral(0, time);
    return new MomentRange(
        lastBounded(0, -HIGHEST_ORDER, mass), lastBounded(1, HIGHEST_ORDER, mass));
  }

  /**
   * The solution is h = R * (p (p - 1) + volOfVol² h²)/2, where R is the resolvent of the linear
   * term. It is bounded if volOfVol √(p (p - 1)) ∫R is below 1.
   */
  private double lastBounded(double inside, double outside, double kernelMass) {
    for (int halving = 0; halving < 40; halving++) {
      double p = (inside + outside) / 2;
      double slope = correlation * volOfVol * p - reversion;
      // A lower bound on 1/∫R.
      double room = slope > 0 ? 1 / kernelMass - slope : Math.max(1 / kernelMass, -slope);
      if (volOfVol * Math.sqrt(p * (p - 1)) < room) {
        inside = p;
      } else {
        outside = p;
      }
    }
    return inside;
  }
}
