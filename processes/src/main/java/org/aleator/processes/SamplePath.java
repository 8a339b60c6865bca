package org.aleator.processes;

import org.jspecify.annotations.Nullable;

/**
 * One path of a process. Its arrays are not copied: a {@link Sampler} or a reduction overwrites
 * them with a later path, so clone whatever you keep.
 *
 * <pre>{@code
 * SamplePath path = heston.samplePath(grid, random);
 * double[] prices = path.values();
 * double[] variances = path.component(1);
 * }</pre>
 */
public final class SamplePath {
  private final TimeGrid grid;
  final double[][] components;
  long index = -1;

  /** If set, the path is a column of this block, and a component is copied out when asked for. */
  private double @Nullable [][][] block;

  private int column;

  /** A bit for each of the first 64 components that has been copied out. */
  private volatile long copied;

  SamplePath(TimeGrid grid, int dimension) {
    this.grid = grid;
    this.components = new double[dimension][grid.points()];
  }

  /** Returns the times of the values. */
  public TimeGrid grid() {
    return grid;
  }

  /** Returns the path's number, from 0, in its {@link Simulation} or {@link Sampler}. */
  public long index() {
    return index;
  }

  /** Returns the main component: a value for each point of the grid. */
  public double[] values() {
    return component(0);
  }

  /** Returns the main component's value at the horizon. */
  public double last() {
    return block == null || (copied & 1) != 0
        ? components[0][grid.steps()]
        : block[0][grid.steps()][column];
  }

  /** Returns a component, numbered as in {@link StochasticProcess#components}. */
  public double[] component(int component) {
    if (block != null && component < Long.SIZE && (copied >>> component & 1) == 0) {
      copyOnce(block, component);
    }
    return components[component];
  }

  /**
   * Returns a component in a new array, with each value rounded to the nearest float. Sizes below
   * 1.2E-38 keep fewer digits, and those below 7E-46 become 0.
   *
   * @throws IllegalArgumentException if a value is too large for a float
   */
  public float[] floatComponent(int component) {
    float[] rounded = new float[grid.points()];
    round(component, rounded);
    return rounded;
  }

  void round(int component, float[] buffer) {
    double[] values = component(component);
    for (int point = 0; point < values.length; point++) {
      float rounded = (float) values[point];
      if (Float.isInfinite(rounded)) {
        throw new IllegalArgumentException("path " + index + " reached " + values[point]
            + " at time " + grid.time(point)
            + ", beyond a float's range of 3.4E38; use doubles, or smaller units");
      }
      buffer[point] = rounded;
    }
  }

  /** Makes this the path with the given number, which is a column of a block. */
  void show(double[][][] block, int column, long index) {
    this.block = block;
    this.column = column;
    this.index = index;
    if (copied != 0) {
      copied = 0;
    }
    for (int component = Long.SIZE; component < components.length; component++) {
      copy(block, component);
    }
  }

  /** A user's function may read one path from several threads. */
  private synchronized void copyOnce(double[][][] from, int component) {
    if ((copied >>> component & 1) == 0) {
      copy(from, component);
      copied |= 1L << component;
    }
  }

  private void copy(double[][][] from, int component) {
    double[] values = components[component];
    double[][] rows = from[component];
    for (int point = 0; point < values.length; point++) {
      values[point] = rows[point][column];
    }
  }
}
