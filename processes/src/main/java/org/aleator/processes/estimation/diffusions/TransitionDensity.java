package org.aleator.processes.estimation.diffusions;

import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;

/**
 * The ways to find the density of a diffusion's next value, from which its likelihood is made.
 *
 * <pre>{@code
 * double log = TransitionDensity.KESSLER.log(new Ckls(0.03, 0.5, 0.04, 1.2, 1.5), 0.25, 0.03, 0.031);
 * }</pre>
 *
 * <p>All but the first are approximations for short steps, and leave out what happens at an end of
 * the process's interval. {@link DiffusionFit} warns when that matters.
 *
 * @since 0.2.0
 */
public enum TransitionDensity {
  /**
   * The closed form, for {@code bm}, {@code ou}, {@code vasicek}, {@code gbm}, {@code gompertz},
   * {@code cev}, {@code cir}, {@code three-halves}, {@code radial-ou}, and
   * {@code bounded-correlation} in the shapes {@code tanh} and {@code arctangent}.
   */
  EXACT,
  /** A normal step, with the coefficients of its start. Estimates are biased by O(dt). */
  EULER,
  /** A normal step under a locally linear drift. It is undefined where the series crosses 0. */
  OZAKI,
  /**
   * A normal step under a drift that is linear in the value and in time, with the noise of its
   * start. It is exact for the Ornstein-Uhlenbeck process.
   */
  SHOJI_OZAKI,
  /** The law of Milstein's step, which is skewed, and rules out values past a limit. */
  ELERIAN,
  /** A normal step whose mean and variance are right to O(dt²). */
  KESSLER,
  /**
   * Aït-Sahalia's expansion of the logarithm to O(dt²). It is the most accurate approximation and
   * the slowest, and needs coefficients that do not depend on time.
   */
  AIT_SAHALIA;

  /**
   * Returns the logarithm of the density of {@code to}, a time {@code dt} after {@code from}, for a
   * step that starts at time 0.
   *
   * @param process a {@code ScalarDiffusion}, or a record that {@link DiffusionModel#names} lists
   * @throws IllegalArgumentException if a value is not strictly inside the process's interval, or
   *     this density is undefined there
   */
  public double log(StochasticProcess process, double dt, double from, double to) {
    Require.positive("dt", dt);
    Coefficients equation = Coefficients.of(process);
    String inside = "lie strictly inside the process's interval";
    Require.check(equation.room(from) > 0, "from", inside, from);
    Require.check(equation.room(to) > 0, "to", inside, to);
    double log = steps(process, dt).log(0, from, to);
    if (!(log < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the density " + this + " of " + process
          + " is undefined for the step from " + from + " to " + to);
    }
    return log;
  }

  StepDensity steps(StochasticProcess process, double dt) {
    Coefficients equation = Coefficients.of(process);
    LocalDensities local = new LocalDensities(equation, dt);
    return switch (this) {
      case EXACT ->
        ExactDensities.of(process, dt)
            .orElseThrow(() -> new IllegalArgumentException(
                "no exact density is known for this process; choose an approximation"));
      case EULER -> local::euler;
      case OZAKI -> local::ozaki;
      case SHOJI_OZAKI -> local::shojiOzaki;
      case ELERIAN -> local::elerian;
      case KESSLER -> local::kessler;
      case AIT_SAHALIA -> new AitSahaliaExpansion(equation, dt);
    };
  }
}
