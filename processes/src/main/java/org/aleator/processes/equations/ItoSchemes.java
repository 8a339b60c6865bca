package org.aleator.processes.equations;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.aleator.numerics.Cholesky;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.aleator.processes.schemes.Rows;

/** Draws the drivers of an {@link ItoSystem} on one grid, and steps it with them. */
final class ItoSchemes {
  private final ItoSystem system;
  private final TimeGrid grid;
  private final ItoStepper stepper;
  private final Cholesky factor;
  private final Boundary[] boundaries;
  private final double[] shocks;

  ItoSchemes(ItoSystem system, TimeGrid grid) {
    this.system = system;
    this.grid = grid;
    stepper = new ItoStepper(system);
    factor = Cholesky.ofCorrelations(system.drivers(), system.correlations());
    boundaries = new Boundary[system.components().size()];
    Arrays.setAll(boundaries, system::boundary);
    shocks = new double[system.drivers()];
  }

  static long workingBytes(ItoSystem system, TimeGrid grid) {
    long drivers = system.drivers();
    long matrices = 8 * drivers * (2L * system.components().size() + 3 * drivers / 2);
    return system.hurst() == 0.5
        ? matrices
        : matrices + 8 * drivers * grid.points() + fractionalNoise(system).workingBytes(grid);
  }

  private static FractionalGaussianNoise fractionalNoise(ItoSystem system) {
    return new FractionalGaussianNoise(system.hurst(), 1);
  }

  Scheme scheme() {
    if (system.hurst() == 0.5) {
      return (draws, path) -> fillPath(path, step -> {
        draws.gaussians(shocks, 0, shocks.length);
        return Math.sqrt(grid.step(step));
      });
    }
    Scheme noise = fractionalNoise(system).scheme(grid);
    double[][][] increments = new double[shocks.length][1][grid.points()];
    return (draws, path) -> {
      for (double[][] driver : increments) {
        noise.fill(draws, driver);
      }
      fillPath(path, step -> {
        Arrays.setAll(shocks, j -> increments[j][0][step]);
        return 1;
      });
    };
  }

  /** {@code draw} writes a step's independent shocks, and returns the scale that they lack. */
  private void fillPath(double[][] path, IntToDoubleFunction draw) {
    double[] state = system.initialState().clone();
    for (int point = 0; point < grid.points(); point++) {
      if (point > 0) {
        advance(point - 1, draw.applyAsDouble(point - 1), state);
      }
      for (int k = 0; k < state.length; k++) {
        path[k][point] = boundaries[k].clamp(state[k]);
      }
    }
  }

  void fillBlock(BlockDraws draws, double[][][] block) {
    double[] start = system.initialState();
    double[][] states = new double[block[0][0].length][];
    double[][] normals = new double[shocks.length][states.length];
    Arrays.setAll(states, path -> start.clone());
    for (int k = 0; k < start.length; k++) {
      Arrays.fill(block[k][0], start[k]);
    }
    for (int step = 0; step < grid.steps(); step++) {
      for (int j = 0; j < shocks.length; j++) {
        draws.normals(j, step, normals[j]);
      }
      double root = Math.sqrt(grid.step(step));
      for (int path = 0; path < states.length; path++) {
        for (int j = 0; j < shocks.length; j++) {
          shocks[j] = normals[j][path];
        }
        advance(step, root, states[path]);
        for (int k = 0; k < start.length; k++) {
          block[k][step + 1][path] = boundaries[k].clamp(states[path][k]);
        }
      }
    }
  }

  private void advance(int step, double scale, double[] state) {
    factor.multiply(shocks);
    Rows.multiply(shocks, scale);
    stepper.step(grid.time(step), grid.step(step), state, shocks);
  }
}
