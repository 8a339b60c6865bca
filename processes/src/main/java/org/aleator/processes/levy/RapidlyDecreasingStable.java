package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.increments.LargestJumps;
import org.aleator.processes.levy.increments.LevyChecks;
import org.aleator.processes.levy.increments.TemperedExponents;
import org.apache.commons.numbers.complex.Complex;

/**
 * The rapidly decreasing tempered stable process, which has every exponential moment. On each side
 * its jumps have the Lévy density weight × exp(-(rate × size)²/2) size^(-1 - alpha), and its mean
 * is 0.
 *
 * <pre>{@code
 * double[] path = new RapidlyDecreasingStable(1, 10, 1, 5, 0.5).sample(grid, random);
 * }</pre>
 *
 * <p>A step draws its largest jumps, up to about 16 a side, and matches three cumulants of the
 * rest. The fourth cumulant is biased by O(step^(4/alpha - 1)). The exponent is a numerical
 * integral.
 *
 * @param upWeight how frequent upward jumps are; 0 for none
 * @param upRate how fast large upward jumps become rare
 * @param downWeight how frequent downward jumps are; 0 for none
 * @param downRate how fast large downward jumps become rare
 * @param alpha in [0, 2): the higher, the more of the movement comes from small jumps
 * @since 0.2.0
 */
public record RapidlyDecreasingStable(
    double upWeight, double upRate, double downWeight, double downRate, double alpha)
    implements LevyLaw {
  /** Checks the parameters. */
  public RapidlyDecreasingStable {
    LevyChecks.twoSided(upWeight, upRate, downWeight, downRate, alpha);
  }

  @Override
  public Complex exponent(Complex z) {
    return exponent(z, upWeight, upRate).add(exponent(z.negate(), downWeight, downRate));
  }

  @Override
  public boolean hasMoment(double order) {
    return true;
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    Variate up = side(upWeight * time, upRate);
    Variate down = side(downWeight * time, downRate);
    return draws -> up.draw(draws) / upRate - down.draw(draws) / downRate;
  }

  @Override
  public boolean isExact() {
    return false;
  }

  private Complex exponent(Complex z, double weight, double rate) {
    return weight == 0
        ? Complex.ZERO
        : TemperedExponents.gaussian(z.divide(rate), alpha)
            .multiply(weight * Math.pow(rate, alpha));
  }

  private Variate side(double weight, double rate) {
    return LargestJumps.centred(weight * Math.pow(rate, alpha), alpha, 2);
  }
}
