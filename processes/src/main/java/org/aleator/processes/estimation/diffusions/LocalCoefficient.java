package org.aleator.processes.estimation.diffusions;

import org.aleator.processes.diffusion.Diffusion;

/**
 * A coefficient and its first two derivatives in the value, at one point.
 *
 * <p>The differences span a share of a typical step of the process, unlike a
 * {@code ScalarDiffusion}'s own. So they do not depend on the unit, and their rounding is too small
 * to disturb an optimiser.
 */
record LocalCoefficient(double value, double slope, double curvature) {
  private static final double SHARE_OF_STEP = 0.02;
  private static final double SHARE_OF_ROOM = 0.005;

  /** Returns the spacing of the differences about a value. */
  static double spacing(Coefficients equation, double time, double value, double dt) {
    double step = Math.abs(equation.noise().at(time, value)) * Math.sqrt(dt);
    return Math.min(SHARE_OF_STEP * step, SHARE_OF_ROOM * equation.room(value));
  }

  /** Takes differences of fourth order. */
  static LocalCoefficient of(Diffusion.Coefficient f, double time, double x, double h) {
    double value = f.at(time, x);
    double up = f.at(time, x + h) - value;
    double down = f.at(time, x - h) - value;
    double farUp = f.at(time, x + 2 * h) - value;
    double farDown = f.at(time, x - 2 * h) - value;
    return new LocalCoefficient(
        value,
        (8 * (up - down) - (farUp - farDown)) / (12 * h),
        (16 * (up + down) - (farUp + farDown)) / (12 * h * h));
  }
}
