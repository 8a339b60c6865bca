package org.aleator.pricing.montecarlo.draws;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import org.aleator.processes.BlockDraws;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * All the draws of one batch, kept so that several processes or grids can share them. A uniform
 * value is the probability of a normal one, so every kind of sampling and coupling treats both
 * alike.
 */
public final class NormalTable implements BlockDraws {
  private final int motions;
  private final double[][][] values;

  /** Makes room for so many normal and uniform values a step. */
  public NormalTable(int motions, int uniforms, int steps) {
    this.motions = motions;
    values = new double[motions + uniforms][steps][LANES];
  }

  /** Returns {@code [factor][step][lane]}, not copied. The uniform values' factors come last. */
  public double[][][] values() {
    return values;
  }

  /** Takes the increments of the same motions as a table that has two equal steps for each here. */
  public void coarsen(NormalTable fine) {
    for (int factor = 0; factor < values.length; factor++) {
      for (int step = 0; step < values[factor].length; step++) {
        double[] first = fine.values[factor][2 * step];
        double[] second = fine.values[factor][2 * step + 1];
        double[] row = values[factor][step];
        for (int lane = 0; lane < LANES; lane++) {
          row[lane] = (first[lane] + second[lane]) * Math.sqrt(0.5);
        }
      }
    }
  }

  @Override
  public void normals(int factor, int step, double[] row) {
    System.arraycopy(values[factor][step], 0, row, 0, LANES);
  }

  @Override
  public double uniform(int which, int step, int path) {
    return probability(values[motions + which][step][path]);
  }

  /** Returns the chance that a standard normal value is below {@code z}, but never 0 or 1. */
  public static double probability(double z) {
    double chance = Erfc.value(-z * Math.sqrt(0.5)) / 2;
    return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), chance));
  }
}
