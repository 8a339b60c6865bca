package org.aleator.processes.volatility;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.SquareRootStep;
import org.apache.commons.numbers.complex.Complex;

/**
 * Heston's model: dS = drift S dt + √v S dW, and dv = reversion (meanVariance - v) dt + volOfVol √v
 * dZ. Its components are the price and the variance.
 *
 * <pre>{@code
 * double[] prices = new Heston(100, 0.03, 0.04, 1.5, 0.04, 0.5, -0.7).sample(grid, random);
 * }</pre>
 *
 * <p>The scheme is Andersen's quadratic-exponential one with his martingale correction. The
 * expected price and the variance's first two moments are exact, and the Feller condition is not
 * needed. Option prices have a bias that is small while steps are within {@link #longestStep}.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param variance v at time 0
 * @param reversion kappa, the variance's rate of return to its mean
 * @param meanVariance theta, the long-run mean of v
 * @param volOfVol xi, the volatility of v
 * @param correlation rho, that of W and Z
 */
public record Heston(
    double start,
    double drift,
    double variance,
    double reversion,
    double meanVariance,
    double volOfVol,
    double correlation)
    implements PriceModel {
  /** Checks the parameters. */
  public Heston {
    Require.positive("start", start);
    Require.finite("drift", drift);
    Require.nonNegative("variance", variance);
    Require.nonNegative("reversion", reversion);
    Require.nonNegative("meanVariance", meanVariance);
    Require.nonNegative("volOfVol", volOfVol);
    Require.within("correlation", correlation, -1, 1);
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return new HestonScheme(this, grid);
  }

  /**
   * Returns the least of horizon/8, 1/(4 reversion) and v/volOfVol², where v is the variance's
   * expected average up to the horizon. The bias of options within one standard deviation of the
   * money is then under 1% of the price at the money.
   */
  @Override
  public double longestStep(double horizon) {
    Require.positive("horizon", horizon);
    double memory = Exp.decayIntegral(reversion, horizon) / horizon;
    double level = variance * memory + meanVariance * (1 - memory);
    return level == 0 || volOfVol < SquareRootStep.NEGLIGIBLE_VOLATILITY
        ? Double.POSITIVE_INFINITY
        : Math.min(horizon / 8, Math.min(0.25 / reversion, level / (volOfVol * volOfVol)));
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return Optional.of(new HestonBlocks(this, grid));
  }

  /**
   * The form of Albrecher and others, which has no branch cut, arranged not to divide by volOfVol.
   */
  @Override
  public Complex cumulant(Complex z, double time) {
    Complex q = z.multiply(z.subtract(1));
    if (q.abs() == 0) {
      return Complex.ZERO;
    }
    Complex b = z.multiply(-correlation * volOfVol).add(reversion);
    // b² - volOfVol² q, expanded so that its terms in z² do not cancel at a correlation of ±1.
    Complex d = z.multiply((correlation - 1) * (correlation + 1) * volOfVol)
        .add(volOfVol - 2 * reversion * correlation)
        .multiply(z.multiply(volOfVol))
        .add(reversion * reversion)
        .sqrt();
    Complex integral = ComplexRatios.expm1(d.multiply(-time)).multiply(time);
    Complex y = b.subtract(d).multiply(integral).divide(2);
    Complex fromStart = q.multiply(integral).divide(y.add(1)).multiply(variance / 2);
    if (reversion == 0) {
      return fromStart;
    }
    Complex elapsed = integral.multiply(ComplexRatios.log1p(y)).subtractFrom(time);
    return fromStart.add(q.multiply(reversion * meanVariance).divide(b.add(d)).multiply(elapsed));
  }

  @Override
  public MomentRange momentRange(double time) {
    Require.nonNegative("time", time);
    return HestonMoments.range(this, time);
  }
}
