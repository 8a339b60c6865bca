package org.aleator.processes.jump;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.ComplexRatios;
import org.aleator.processes.Draws;
import org.aleator.processes.levy.JumpLaw;
import org.apache.commons.numbers.complex.Complex;

/**
 * Normally distributed jumps. In a price model they are jumps of the logarithm.
 *
 * <pre>{@code
 * StochasticProcess total = new CompoundPoisson(5, new NormalJumps(0, 1));
 * }</pre>
 *
 * @param jumpMean a jump's mean
 * @param jumpDeviation a jump's standard deviation
 */
public record NormalJumps(double jumpMean, double jumpDeviation) implements JumpLaw {
  /** Checks the parameters. */
  public NormalJumps {
    Require.finite("jumpMean", jumpMean);
    Require.nonNegative("jumpDeviation", jumpDeviation);
  }

  @Override
  public double draw(Draws draws) {
    return jumpMean + jumpDeviation * draws.gaussian();
  }

  @Override
  public Complex exponent(Complex z) {
    Complex log = LogPrices.brownianExponent(z, jumpMean, jumpDeviation);
    return log.multiply(ComplexRatios.expm1(log));
  }

  @Override
  public boolean hasMoment(double order) {
    return true;
  }

  @Override
  public boolean isIncreasing() {
    return jumpDeviation == 0 && jumpMean >= 0;
  }
}
