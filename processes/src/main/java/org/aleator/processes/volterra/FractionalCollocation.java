package org.aleator.processes.volterra;

import org.apache.commons.numbers.gamma.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * Weights that take the fractional integral of order a = hurst + 1/2 of a piecewise polynomial in τ
 * = t<sup>a</sup>. The solution of a fractional Riccati equation is smooth in τ, though not in t.
 * Immutable.
 *
 * <p>Panel 0 starts at 0, and each later panel ends at twice the τ at which it starts. So the
 * weights between two panels depend only on how far apart they are, and one table serves every time
 * and stiffness.
 */
final class FractionalCollocation {
  /** The Radau IIA nodes, which include the right end and so damp stiff terms. */
  private static final double[] PLACES = {
    0.022479386438712497,
    0.11467905316090424,
    0.26578982278458946,
    0.45284637366944464,
    0.6473752828868303,
    0.8197593082631076,
    0.9437374394630779,
    1
  };

  static final int NODES = PLACES.length;
  static final int MAX_PANELS = 64;

  /** The tanh-sinh rule's spacing, and its nodes on either side of the middle. */
  private static final double SPACING = 0.125;

  private static final int REACH = 31;

  private static volatile @Nullable FractionalCollocation latest;

  private final double order;
  private final double[][][] fromFirst = new double[MAX_PANELS][NODES][];
  private final double[][][] fromLater = new double[MAX_PANELS][NODES][];
  private final double[] firstAreas;
  private final double[] laterAreas;

  private FractionalCollocation(double order) {
    this.order = order;
    for (int gap = 0; gap < MAX_PANELS; gap++) {
      double end = Math.scalb(1.0, -gap);
      for (int node = 0; node < NODES; node++) {
        double target = (1 + PLACES[node]) / 2;
        fromFirst[gap][node] = integrals(0, end, gap == 0 ? PLACES[node] : target, order);
        fromLater[gap][node] = integrals(end / 2, end, target, order);
      }
    }
    firstAreas = integrals(0, 1, 1, 1);
    laterAreas = integrals(0.5, 1, 1, 1);
  }

  /**
   * Returns the weights for a Hurst exponent. The latest are kept, since a price asks thousands of
   * times.
   */
  static FractionalCollocation of(double hurst) {
    FractionalCollocation known = latest;
    if (known == null || known.order != hurst + 0.5) {
      known = new FractionalCollocation(hurst + 0.5);
      latest = known;
    }
    return known;
  }

  /** Returns, by target node and source node, the weights for a target panel that ends at τ = 1. */
  double[][] weights(int source, int target) {
    return (source == 0 ? fromFirst : fromLater)[target - source];
  }

  /** Returns the weights of the ordinary integral in t over a panel that ends at τ = 1. */
  double[] areas(int panel) {
    return panel == 0 ? firstAreas : laterAreas;
  }

  /**
   * Integrates each of a panel's Lagrange polynomials against (t - s)^(power - 1)/Γ(power), for s
   * up to t.
   */
  private double[] integrals(double from, double to, double target, double power) {
    double time = Math.pow(target, 1 / order);
    double end = Math.pow(Math.min(to, target), 1 / order);
    double length = end - Math.pow(from, 1 / order);
    double unit = SPACING * Math.PI * length / Gamma.value(power);
    double[] sums = new double[NODES];
    for (int k = -REACH; k <= REACH; k++) {
      double odds = Math.exp(Math.PI * Math.sinh(k * SPACING));
      double beforeEnd = length / (1 + odds);
      double weight = unit
          * Math.cosh(k * SPACING)
          / (2 + odds + 1 / odds)
          * Math.pow(time - end + beforeEnd, power - 1);
      double place = (Math.pow(end - beforeEnd, order) - from) / (to - from);
      for (int node = 0; node < NODES; node++) {
        sums[node] += weight * lagrange(node, place);
      }
    }
    return sums;
  }

  private static double lagrange(int node, double place) {
    double above = 1;
    double below = 1;
    for (int other = 0; other < NODES; other++) {
      if (other != node) {
        above *= place - PLACES[other];
        below *= PLACES[node] - PLACES[other];
      }
    }
    return above / below;
  }
}
