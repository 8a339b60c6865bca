package org.aleator.processes.fields;

import java.util.Arrays;

/**
 * The values of a random field on a square lattice. Immutable.
 *
 * <pre>{@code
 * SampledField terrain = new FractionalField(0.8, 1).sample(129, 257, 0.01, random);
 * double corner = terrain.at(128, 256);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class SampledField {
  private final double[][] values;
  private final double spacing;

  SampledField(double[][] values, double spacing) {
    this.values = values;
    this.spacing = spacing;
  }

  /** Returns the number of rows. */
  public int rows() {
    return values.length;
  }

  /** Returns the number of columns. */
  public int columns() {
    return values[0].length;
  }

  /** Returns the distance between neighbouring rows, and between neighbouring columns. */
  public double spacing() {
    return spacing;
  }

  /** Returns the value at a point, counting from 0. */
  public double at(int row, int column) {
    return values[row][column];
  }

  /** Returns every value, in a new array of rows. */
  public double[][] toArray() {
    return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }
}
