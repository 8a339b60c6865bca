package org.aleator.processes;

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
    return components[0];
  }

  /** Returns the main component's value at the horizon. */
  public double last() {
    return components[0][grid.steps()];
  }

  /** Returns a component, numbered as in {@link StochasticProcess#components}. */
  public double[] component(int component) {
    return components[component];
  }
}
