package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.increments.LargestJumps;
import org.aleator.processes.levy.increments.LevyChecks;
import org.aleator.processes.levy.increments.PositiveStable;
import org.aleator.processes.levy.increments.TemperedExponents;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * The tempered stable process, also called CGMY, KoBoL or classical tempered stable. On each side
 * its jumps have the Lévy density weight × exp(-rate × size) size^(-1 - alpha), and its mean is 0.
 *
 * <pre>{@code
 * PriceModel model = new LevyPrice(100, 0.05, TemperedStable.cgmy(1, 5, 10, 0.5));
 * }</pre>
 *
 * <p>It is exact for alpha up to 0.999. Above that, a step draws its largest jumps, up to about 16
 * a side, and matches three cumulants of the rest. The fourth cumulant is then biased by
 * O(step^(4/alpha - 1)).
 *
 * @param upWeight how frequent upward jumps are; 0 for none
 * @param upRate how fast large upward jumps become rare
 * @param downWeight how frequent downward jumps are; 0 for none
 * @param downRate how fast large downward jumps become rare
 * @param alpha in [0, 2): the higher, the more of the movement comes from small jumps
 * @since 0.2.0
 */
public record TemperedStable(
    double upWeight, double upRate, double downWeight, double downRate, double alpha)
    implements LevyLaw {
  /** Nearer to 1, the exact sum of the jumps is mostly a mean that has to be taken off again. */
  private static final double GREATEST_EXACT_ALPHA = 0.999;

  /** Checks the parameters. */
  public TemperedStable {
    LevyChecks.twoSided(upWeight, upRate, downWeight, downRate, alpha);
  }

  /** Returns the process in the parameters C, G, M and Y of Carr, Geman, Madan and Yor. */
  public static TemperedStable cgmy(double weight, double downRate, double upRate, double alpha) {
    return new TemperedStable(weight, upRate, weight, downRate, alpha);
  }

  /** Returns the process with equal weights whose variance at time 1 is 1. */
  public static TemperedStable standard(double upRate, double downRate, double alpha) {
    LevyChecks.twoSided(1, upRate, 1, downRate, alpha);
    double variance =
        Gamma.value(2 - alpha) * (Math.pow(upRate, alpha - 2) + Math.pow(downRate, alpha - 2));
    return cgmy(1 / variance, downRate, upRate, alpha);
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    return exponent(z, upWeight, upRate).add(exponent(z.negate(), downWeight, downRate));
  }

  @Override
  public boolean hasMoment(double order) {
    return (upWeight == 0 || order < upRate) && (downWeight == 0 || order > -downRate);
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
    return alpha <= GREATEST_EXACT_ALPHA;
  }

  private Complex exponent(Complex z, double weight, double rate) {
    return weight == 0
        ? Complex.ZERO
        : TemperedExponents.exponential(z.divide(rate), alpha)
            .multiply(weight * Math.pow(rate, alpha));
  }

  /** Returns one side's jumps times their rate, less their mean. */
  private Variate side(double weight, double rate) {
    double scaled = weight * Math.pow(rate, alpha);
    if (!isExact()) {
      return LargestJumps.centred(scaled, alpha, 1);
    }
    Variate sum = PositiveStable.tempered(scaled, alpha);
    double mean = scaled * Gamma.value(1 - alpha);
    return draws -> sum.draw(draws) - mean;
  }
}
