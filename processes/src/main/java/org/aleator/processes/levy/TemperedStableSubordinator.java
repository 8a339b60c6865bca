package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.levy.increments.LevyChecks;
import org.aleator.processes.levy.increments.PositiveStable;
import org.aleator.processes.levy.increments.TemperedExponents;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * The increasing process from 0 whose jumps have the Lévy density weight × exp(-rate x) x^(-1 -
 * alpha). Exact. Its nth cumulant at time t is weight Γ(n - alpha) rate^(alpha - n) t.
 *
 * <pre>{@code
 * double[] clock = new TemperedStableSubordinator(1, 2, 0.7).sample(grid, random);
 * }</pre>
 *
 * @param weight how frequent the jumps are
 * @param rate how fast large jumps become rare
 * @param alpha in [0, 1); 0 gives the gamma process, and 0.5 the inverse Gaussian one
 * @since 0.2.0
 */
public record TemperedStableSubordinator(double weight, double rate, double alpha)
    implements LevyLaw {
  /** Checks the parameters. */
  public TemperedStableSubordinator {
    Require.positive("weight", weight);
    Require.positive("rate", rate);
    Require.check(alpha >= 0 && alpha < 1, "alpha", "lie in [0, 1)", alpha);
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    Complex log = TemperedExponents.logOfOneLess(z.divide(rate));
    return log.multiply(ComplexRatios.expm1(log.multiply(alpha)))
        .multiply(-weight * Math.pow(rate, alpha) * Gamma.value(1 - alpha));
  }

  @Override
  public boolean hasMoment(double order) {
    return order < rate;
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    Variate scaled = PositiveStable.tempered(weight * Math.pow(rate, alpha) * time, alpha);
    return draws -> scaled.draw(draws) / rate;
  }

  @Override
  public boolean isIncreasing() {
    return true;
  }
}
