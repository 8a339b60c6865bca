package org.aleator.pricing.surfaces.shapes;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Nodes in log moneyness k that crowd near the forward: they are evenly spaced in k / (scale +
 * |k|), so that finding one takes no logarithm.
 *
 * @param scale the distance from the forward at which nodes are four times as far apart
 * @param first that ratio at node 0
 * @param density how many intervals there are to a unit of the ratio
 * @param nodes how many there are
 */
public record MoneynessAxis(double scale, double first, double density, int nodes)
    implements Serializable {
  /** Returns nodes across a smile's {@link Smile#reach}. */
  public static MoneynessAxis across(Smile smile, int nodes) {
    return between(smile.reach(-1), smile.reach(1), 2 * Math.sqrt(smile.variance(0)), nodes);
  }

  /** Returns nodes from one log moneyness to another. */
  public static MoneynessAxis between(double low, double high, double scale, int nodes) {
    double first = ratio(low, scale);
    return new MoneynessAxis(scale, first, (nodes - 1) / (ratio(high, scale) - first), nodes);
  }

  private static double ratio(double logMoneyness, double scale) {
    return logMoneyness / (scale + Math.abs(logMoneyness));
  }

  /** Returns a node's log moneyness. */
  public double node(int index) {
    double ratio = first + index / density;
    return scale * ratio / (1 - Math.abs(ratio));
  }

  /** Returns every node's log moneyness. */
  public double[] all() {
    double[] all = new double[nodes];
    Arrays.setAll(all, this::node);
    return all;
  }

  /** Returns the fractional index of a log moneyness, or that of the nearer end. */
  public double position(double logMoneyness) {
    return Math.max(0, Math.min(nodes - 1, (ratio(logMoneyness, scale) - first) * density));
  }
}
