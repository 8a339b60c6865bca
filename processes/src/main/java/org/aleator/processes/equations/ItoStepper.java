package org.aleator.processes.equations;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Steps an {@link ItoSystem} with increments that you give. Not thread-safe.
 *
 * <pre>{@code
 * double[] state = system.initialState();
 * new ItoStepper(system).step(0, 0.01, state, new double[] {0.12, -0.03});
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ItoStepper {
  /** The share of a typical step's noise over which the noise is differenced. */
  private static final double NUDGE = 1e-5;

  private final ItoSystem system;
  private final Boundary[] boundaries;
  private final double hurst;
  private final boolean secondOrder;

  /** The covariances of the drivers over unit time, in Itô's term. Fractional ones have none. */
  private final double[][] covariances;

  private final double[] inside;
  private final double[] nudged;
  private final double[] drift;
  private final double[] corrections;
  private final double[][] noise;
  private final double[][] nudgedNoise;

  /** Prepares to step a system, and checks it. */
  public ItoStepper(ItoSystem system) {
    List<String> names = system.components();
    int size = names.size();
    int drivers = system.drivers();
    double[] start = system.initialState();
    Require.check(
        start.length == size,
        "the length of initialState",
        "be " + size + ", one value for each component",
        start.length);
    Cholesky.ofCorrelations(drivers, system.correlations());
    this.system = system;
    hurst = system.hurst();
    ProcessChecks.hurst(hurst);
    secondOrder = hurst != 0.5 || system.method() == Diffusion.Method.MILSTEIN;
    boundaries = new Boundary[size];
    for (int i = 0; i < size; i++) {
      boundaries[i] = system.boundary(i);
      boundaries[i].checkStart("the start of " + names.get(i), start[i]);
      requireSmoothDriver(boundaries[i].rule() == Boundary.Rule.LOGARITHMS);
    }
    covariances = new double[drivers][drivers];
    Iterator<Double> above = system.correlations().iterator();
    for (int j = 0; hurst == 0.5 && j < drivers; j++) {
      covariances[j][j] = 1;
      for (int k = j + 1; k < drivers; k++) {
        covariances[j][k] = above.next();
        covariances[k][j] = covariances[j][k];
      }
    }
    inside = new double[size];
    nudged = new double[size];
    drift = new double[size];
    corrections = new double[size];
    noise = new double[size][drivers];
    nudgedNoise = new double[size][drivers];
  }

  /**
   * Replaces {@code state} by the state after a step of length {@code dt} from {@code time}. Under
   * truncation a value may lie past an end: pass it on as it is, and show its
   * {@link Boundary#clamp}.
   *
   * @param increments the change of each driver over the step, already correlated
   */
  public void step(double time, double dt, double[] state, double[] increments) {
    Require.positive("dt", dt);
    Require.count("the length of state", state.length, inside.length, inside.length);
    Require.count(
        "the number of increments", increments.length, covariances.length, covariances.length);
    for (int i = 0; i < state.length; i++) {
      inside[i] = boundaries[i].clamp(state[i]);
      drift[i] = 0;
    }
    system.drift(time, inside, drift);
    evaluateNoise(time, inside, noise);
    if (secondOrder) {
      correct(time, dt, increments);
    }
    for (int i = 0; i < state.length; i++) {
      double shock = dot(noise[i], increments);
      boolean needsDeviation = !secondOrder && boundaries[i].rule() == Boundary.Rule.LOGARITHMS;
      state[i] = boundaries[i].move(
          state[i],
          drift[i] * dt + shock + corrections[i],
          needsDeviation ? deviation(noise[i], state[i], dt) : shock);
    }
  }

  /** Sets Milstein's terms, from the noise's derivative along each driver's column. */
  private void correct(double time, double dt, double[] increments) {
    Arrays.fill(corrections, 0);
    double nudge = NUDGE * Math.sqrt(dt);
    for (int j = 0; j < increments.length; j++) {
      for (int i = 0; i < nudged.length; i++) {
        nudged[i] = boundaries[i].clamp(inside[i] + nudge * noise[i][j]);
      }
      evaluateNoise(time, nudged, nudgedNoise);
      for (int i = 0; i < nudged.length; i++) {
        for (int k = 0; k < increments.length; k++) {
          double slope = (nudgedNoise[i][k] - noise[i][k]) / nudge;
          requireSmoothDriver(Math.abs(slope) > 0);
          corrections[i] += slope * (increments[j] * increments[k] - covariances[j][k] * dt) / 2;
        }
      }
    }
  }

  private void requireSmoothDriver(boolean noiseVaries) {
    Require.check(
        !noiseVaries || hurst > 1.0 / 3,
        "hurst",
        "be above 1/3 for logarithms, or for noise that depends on the state",
        hurst);
  }

  private void evaluateNoise(double time, double[] state, double[][] out) {
    for (double[] row : out) {
      Arrays.fill(row, 0);
    }
    system.noise(time, state, out);
  }

  /** Returns a step's standard deviation. Squares are taken relative to the value, for range. */
  private double deviation(double[] row, double value, double dt) {
    double variance = 0;
    for (int j = 0; j < row.length; j++) {
      if (row[j] != 0) {
        variance += row[j] / value * (dot(covariances[j], row) / value);
      }
    }
    return value * Math.sqrt(Math.max(0, variance) * dt);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
