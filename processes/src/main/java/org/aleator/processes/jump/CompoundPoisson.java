package org.aleator.processes.jump;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.distributions.Variate;
import org.aleator.processes.events.Arrivals;
import org.aleator.processes.laws.ContinuousLaw;
import org.aleator.processes.laws.Law;
import org.aleator.processes.levy.JumpLaw;
import org.aleator.processes.levy.LevyLaw;
import org.aleator.processes.levy.increments.LevyChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * The running total of independent jumps that arrive at a steady rate. Exact.
 *
 * <pre>{@code
 * Variate claim = Distributions.of(ParetoDistribution.of(1, 2.5));
 * double[] losses = new CompoundPoisson(10, claim).sample(grid, random);
 * }</pre>
 *
 * <p>The jumps are the marks of its {@link #events}, which differ from the path on a grid for the
 * same seed. Its exponent needs jumps that are a {@link JumpLaw}, or for a real or an imaginary
 * argument a {@link Law}.
 *
 * @param intensity the mean number of jumps in unit time; a path may expect up to 10^9 of them
 * @param jumps the law of one jump
 */
public record CompoundPoisson(double intensity, Variate jumps) implements LevyLaw, Arrivals {
  static final double MAX_COUNTED_EVENTS = 1e9;

  /** Checks the parameters. */
  public CompoundPoisson {
    Require.nonNegative("intensity", intensity);
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Require.within("intensity × horizon", intensity * grid.horizon(), 0, MAX_COUNTED_EVENTS);
    return LevyLaw.super.scheme(grid);
  }

  @Override
  public Complex exponent(Complex z) {
    if (intensity == 0) {
      return Complex.ZERO;
    } else if (jumps instanceof JumpLaw law) {
      return law.exponent(z).multiply(intensity);
    } else if (jumps instanceof Law law && z.getReal() == 0) {
      return law.characteristicFunction(z.getImaginary()).subtract(1).multiply(intensity);
    } else if (jumps instanceof Law law && z.getImaginary() == 0) {
      LevyChecks.moment(hasMoment(z.getReal()), z);
      return Complex.ofCartesian(intensity * (law.momentGeneratingFunction(z.getReal()) - 1), 0);
    }
    throw unknownTransform();
  }

  @Override
  public boolean hasMoment(double order) {
    if (intensity == 0 || order == 0) {
      return true;
    } else if (jumps instanceof JumpLaw law) {
      return law.hasMoment(order);
    } else if (jumps instanceof Law law) {
      return Double.isFinite(law.momentGeneratingFunction(order));
    }
    throw unknownTransform();
  }

  @Override
  public Variate increment(double time) {
    Require.positive("time", time);
    Require.within("intensity × time", intensity * time, 0, MAX_COUNTED_EVENTS);
    return draws -> {
      double sum = 0;
      for (long left = (long) draws.poisson(intensity * time); left > 0; left--) {
        sum += jumps.draw(draws);
      }
      return sum;
    };
  }

  @Override
  public boolean isIncreasing() {
    return jumps instanceof JumpLaw law
        ? law.isIncreasing()
        : jumps instanceof ContinuousLaw continuous && continuous.getSupportLowerBound() >= 0;
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    new PoissonProcess(intensity).marked(jumps).generate(horizon, draws, sink);
  }

  private IllegalArgumentException unknownTransform() {
    return new IllegalArgumentException("the transform of the jumps " + jumps
        + " is not known; use a JumpLaw, such as NormalJumps");
  }
}
