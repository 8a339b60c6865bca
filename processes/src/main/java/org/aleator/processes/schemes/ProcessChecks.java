package org.aleator.processes.schemes;

import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.CausalFilter;
import org.aleator.processes.TimeGrid;

/** The checks of parameters and grids that several processes share. */
public final class ProcessChecks {
  /** The most steps of a process that needs an FFT. */
  public static final int MAX_TRANSFORM_STEPS = CausalFilter.MAX_LENGTH - 1;

  private ProcessChecks() {}

  /** Requires a Hurst exponent. */
  public static void hurst(double value) {
    Require.check(value > 0 && value < 1, "hurst", "lie in (0, 1)", value);
  }

  /** Requires the parameters that most prices share. */
  public static void price(double start, double drift, double volatility) {
    Require.positive("start", start);
    Require.finite("drift", drift);
    Require.nonNegative("volatility", volatility);
  }

  /** Requires the parameters of mean reversion that stays at or above 0. */
  public static void squareRootDiffusion(
      double start, double reversion, double mean, double volatility) {
    Require.nonNegative("start", start);
    Require.nonNegative("reversion", reversion);
    Require.nonNegative("mean", mean);
    Require.nonNegative("volatility", volatility);
  }

  /** Returns the step of a grid, whose steps must be equal up to rounding. */
  public static double uniformStep(String process, TimeGrid grid) {
    double step = grid.horizon() / grid.steps();
    // A spreadsheet keeps 15 digits of a time, and a running sum keeps more.
    double rounding = 1e-14 * grid.horizon();
    for (int i = 0; !grid.isUniform() && i < grid.steps(); i++) {
      if (Math.abs(grid.step(i) - step) > rounding) {
        throw new IllegalArgumentException(process + " needs equal time steps, but the grid has "
            + grid + "; use TimeGrid.uniform");
      }
    }
    return step;
  }

  /** Returns the step of a grid for an FFT, which must be uniform and not too long. */
  public static double transformableStep(String process, TimeGrid grid) {
    Require.count("the steps of " + process, grid.steps(), 1, MAX_TRANSFORM_STEPS);
    return uniformStep(process, grid);
  }
}
