package org.aleator.pricing.surfaces.paths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.pricing.surfaces.shapes.MoneynessAxis;

/** A tabulated function of log moneyness: linear between an axis's nodes, and flat beyond them. */
public final class VarianceRow implements Serializable {
  private static final long serialVersionUID = 1;

  final MoneynessAxis axis;
  private final double[] values;

  /** Tabulates a function. */
  public VarianceRow(MoneynessAxis axis, DoubleUnaryOperator function) {
    this.axis = axis;
    values = Arrays.stream(axis.all()).map(function).toArray();
  }

  /** Returns the value at a log moneyness. */
  public double at(double logMoneyness) {
    double position = axis.position(logMoneyness);
    int node = Math.min((int) position, values.length - 2);
    return values[node] + (position - node) * (values[node + 1] - values[node]);
  }
}
