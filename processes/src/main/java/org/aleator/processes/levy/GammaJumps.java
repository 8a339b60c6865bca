package org.aleator.processes.levy;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.Draws;
import org.aleator.processes.levy.increments.LevyChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * Gamma-distributed jumps or waits, of mean shape × scale.
 *
 * <pre>{@code
 * LevyLaw rainfall = new CompoundPoisson(30, new GammaJumps(0.8, 5));
 * }</pre>
 *
 * @param shape above 0; 1 gives the exponential law
 * @param scale above 0
 * @since 0.2.0
 */
public record GammaJumps(double shape, double scale) implements JumpLaw {
  /** Checks the parameters. */
  public GammaJumps {
    Require.positive("shape", shape);
    Require.positive("scale", scale);
  }

  @Override
  public double draw(Draws draws) {
    return scale * draws.gamma(shape);
  }

  @Override
  public Complex exponent(Complex z) {
    LevyChecks.moment(hasMoment(z.getReal()), z);
    Complex log = z.multiply(shape * scale).multiply(ComplexRatios.log1p(z.multiply(-scale)));
    return log.multiply(ComplexRatios.expm1(log));
  }

  @Override
  public boolean hasMoment(double order) {
    return order * scale < 1;
  }

  @Override
  public boolean isIncreasing() {
    return true;
  }
}
