package org.aleator.processes.diffusion;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * Your own Itô equation: dX = drift(t, X) dt + diffusion(t, X) dW.
 *
 * <pre>{@code
 * Diffusion doubleWell = Diffusion.euler(0, (t, x) -> x - x * x * x, (t, x) -> 0.5);
 * }</pre>
 *
 * <p>Both methods leave a bias in expectations of the order of the step, and become unstable if the
 * step is long against the drift's time scale. The error of a single path is of the order of √step
 * with Euler's method, and of the step with Milstein's.
 *
 * @param start the value at time 0
 * @param drift the coefficient of dt
 * @param diffusion the coefficient of dW
 * @param method how a step is taken
 */
public record Diffusion(double start, Coefficient drift, Coefficient diffusion, Method method)
    implements StochasticProcess {
  /** A function of time and state. Several threads may call it at once. */
  @FunctionalInterface
  public interface Coefficient extends Serializable {
    /** Returns the coefficient at this time and value of the process. */
    double at(double time, double value);
  }

  /** How a step is taken. */
  public enum Method {
    /** Euler-Maruyama. */
    EULER,
    /** Milstein, with the diffusion's derivative taken as a difference. */
    MILSTEIN
  }

  /** Checks the parameters. */
  public Diffusion {
    Require.finite("start", start);
    Objects.requireNonNull(drift, "drift");
    Objects.requireNonNull(diffusion, "diffusion");
    Objects.requireNonNull(method, "method");
  }

  /** Returns the equation, to be solved by Euler's method. */
  public static Diffusion euler(double start, Coefficient drift, Coefficient diffusion) {
    return new Diffusion(start, drift, diffusion, Method.EULER);
  }

  /** Returns the equation, to be solved by Milstein's method. */
  public static Diffusion milstein(double start, Coefficient drift, Coefficient diffusion) {
    return new Diffusion(start, drift, diffusion, Method.MILSTEIN);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      double[] values = path[0];
      draws.gaussians(values, 1, values.length);
      values[0] = start;
      for (int i = 0; i < grid.steps(); i++) {
        values[i + 1] = step(grid.time(i), grid.step(i), values[i], values[i + 1]);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return NormalBlocks.of(1, (draws, block) -> {
      Arrays.fill(block[0][0], start);
      for (int i = 0; i < grid.steps(); i++) {
        double[] last = block[0][i];
        double[] next = block[0][i + 1];
        double t = grid.time(i);
        double dt = grid.step(i);
        draws.normals(0, i, next);
        for (int path = 0; path < next.length; path++) {
          next[path] = step(t, dt, last[path], next[path]);
        }
      }
    });
  }

  private double step(double t, double dt, double x, double z) {
    double root = Math.sqrt(dt);
    double spread = diffusion.at(t, x);
    double expected = x + drift.at(t, x) * dt;
    double next = expected + spread * root * z;
    return method == Method.EULER
        ? next
        : next + (diffusion.at(t, expected + spread * root) - spread) * root * (z * z - 1) / 2;
  }
}
