package org.aleator.processes.equations;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.schemes.NormalBlocks;
import org.aleator.processes.schemes.PathByPath;

/**
 * A system of equations dX<sub>i</sub> = drift<sub>i</sub>(t, X) dt + Σ<sub>j</sub>
 * noise<sub>ij</sub>(t, X) dW<sub>j</sub>, whose drivers W may be correlated. Give the components,
 * their start and the coefficients, which several threads may call at once, and it is a process.
 *
 * <pre>{@code
 * record Spring(double damping) implements ItoSystem {
 *   public List<String> components() { return List.of("position", "velocity"); }
 *   public double[] initialState() { return new double[] {1, 0}; }
 *   public int drivers() { return 1; }
 *   public void drift(double t, double[] x, double[] out) { out[0] = x[1]; out[1] = -x[0] - damping * x[1]; }
 *   public void noise(double t, double[] x, double[][] out) { out[1][0] = 0.3; }
 * }
 * }</pre>
 *
 * <p>Expectations are biased by O(step). The error of a single path is O(√step) with Euler's
 * method. Milstein's leaves out Lévy areas, so its error is O(step) if the noise commutes, as it
 * does with one driver or when each variable's noise depends on that variable alone, and O(√step)
 * otherwise. {@link ItoStepper} takes steps with increments of your own.
 *
 * @since 0.2.0
 */
public interface ItoSystem extends StochasticProcess {
  /** Returns the value of each of the {@link #components} at time 0, in a new array. */
  double[] initialState();

  /** Writes the coefficients of dt to {@code out[component]}, which arrives filled with 0. */
  void drift(double time, double[] state, double[] out);

  /** Writes those of dW to {@code out[component][driver]}, which arrives filled with 0. */
  void noise(double time, double[] state, double[][] out);

  /** Returns the number of drivers: by default, one for each component. */
  default int drivers() {
    return components().size();
  }

  /**
   * Returns the drivers' correlations above the matrix's diagonal, row by row: 12, 13, 23 for three
   * drivers. By default they are 0.
   */
  default List<Double> correlations() {
    return Collections.nCopies(drivers() * (drivers() - 1) / 2, 0.0);
  }

  /**
   * Returns the drivers' Hurst exponent: by default 0.5, for Brownian motions. With any other they
   * are fractional, the steps must be equal, and the equation is read path by path, under the
   * ordinary chain rule. The step is then Milstein's without Itô's term, whatever the method. At
   * 1/3 or less, noise that depends on the state is refused, and so are logarithms.
   */
  default double hurst() {
    return 0.5;
  }

  /** Returns where a component lives: by default, on the whole line. */
  default Boundary boundary(int component) {
    return Boundary.NONE;
  }

  /** Returns how a step is taken: by default, with Euler's method. */
  default Diffusion.Method method() {
    return Diffusion.Method.EULER;
  }

  @Override
  default long workingBytes(TimeGrid grid) {
    return ItoSchemes.workingBytes(this, grid);
  }

  @Override
  default Scheme scheme(TimeGrid grid) {
    return new ItoSchemes(this, grid).scheme();
  }

  @Override
  default Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return hurst() == 0.5
        ? NormalBlocks.of(drivers(), new ItoSchemes(this, grid)::fillBlock)
        : PathByPath.of(this, grid);
  }
}
