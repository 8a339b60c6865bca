package org.aleator.processes.equations;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * An Itô equation in one variable: dX = drift(t, X) dt + noise(t, X) dW. Give the start and the two
 * coefficients, which several threads may call at once, and it is a process.
 *
 * <pre>{@code
 * ScalarDiffusion queue =
 *     ScalarDiffusion.of(1, (t, x) -> -0.5, (t, x) -> 1, Boundary.reflecting(0, 10));
 * }</pre>
 *
 * <p>Expectations are biased by O(step). The error of a single path is O(√step) with Euler's method
 * and O(step) with Milstein's. Both become unstable if the step is long against the drift's time
 * scale. Derivatives are central differences unless a model overrides them.
 *
 * @since 0.2.0
 */
public interface ScalarDiffusion extends StochasticProcess {
  /** Returns the equation with these coefficients, to be solved by Milstein's method. */
  static ScalarDiffusion of(
      double start, Diffusion.Coefficient drift, Diffusion.Coefficient noise, Boundary boundary) {
    return new BoundedDiffusion(Diffusion.milstein(start, drift, noise), boundary);
  }

  /** Returns the value at time 0. */
  double start();

  /** Returns the coefficient of dt. */
  double drift(double time, double value);

  /** Returns the coefficient of dW. */
  double noise(double time, double value);

  /** Returns the drift's derivative in the value. */
  default double driftSlope(double time, double value) {
    return Derivatives.slope(x -> drift(time, x), value, boundary());
  }

  /** Returns the noise's derivative in the value. */
  default double noiseSlope(double time, double value) {
    return Derivatives.slope(x -> noise(time, x), value, boundary());
  }

  /** Returns where the variable lives: by default, on the whole line. */
  default Boundary boundary() {
    return Boundary.NONE;
  }

  /** Returns how a step is taken: by default, with Milstein's method. */
  default Diffusion.Method method() {
    return Diffusion.Method.MILSTEIN;
  }

  /**
   * Returns the value after a step of length {@code dt} from {@code time}, over which W changes by
   * {@code increment}. Both schemes are made of this, so a model may override it with a better
   * step. Under truncation the result may lie past an end: pass it on as it is, and show its
   * {@link Boundary#clamp}.
   */
  default double step(double time, double dt, double value, double increment) {
    Boundary boundary = boundary();
    double x = boundary.clamp(value);
    double noise = noise(time, x);
    double change = drift(time, x) * dt + noise * increment;
    if (noise == 0 || method() == Diffusion.Method.EULER) {
      return boundary.move(value, change, noise * Math.sqrt(dt));
    }
    double correction = noise * noiseSlope(time, x) * (increment * increment - dt) / 2;
    return boundary.move(value, change + correction, noise * increment);
  }

  @Override
  default Scheme scheme(TimeGrid grid) {
    Boundary boundary = boundary();
    boundary.checkStart("start", start());
    return (draws, path) -> {
      double[] values = path[0];
      draws.gaussians(values, 1, values.length);
      double value = start();
      values[0] = value;
      for (int i = 0; i < grid.steps(); i++) {
        double dt = grid.step(i);
        value = step(grid.time(i), dt, value, Math.sqrt(dt) * values[i + 1]);
        values[i + 1] = boundary.clamp(value);
      }
    };
  }

  @Override
  default Optional<BlockScheme> blockScheme(TimeGrid grid) {
    Boundary boundary = boundary();
    boundary.checkStart("start", start());
    return NormalBlocks.of(1, (draws, block) -> {
      Arrays.fill(block[0][0], start());
      double[] values = block[0][0].clone();
      for (int i = 0; i < grid.steps(); i++) {
        double[] row = block[0][i + 1];
        double time = grid.time(i);
        double dt = grid.step(i);
        double root = Math.sqrt(dt);
        draws.normals(0, i, row);
        for (int path = 0; path < row.length; path++) {
          values[path] = step(time, dt, values[path], root * row[path]);
          row[path] = boundary.clamp(values[path]);
        }
      }
    });
  }
}
