package org.aleator.pricing.lattices;

/** The terms of the pricing equation along one axis of a grid: a tridiagonal matrix A. */
final class AxisOperator {
  /** How far apart neighbours along the axis are stored. */
  private final int stride;

  private final double[] below;
  private final double[] own;
  private final double[] above;
  private final double[] inversePivots;
  private double weight;

  AxisOperator(int size, int stride) {
    this.stride = stride;
    below = new double[size];
    own = new double[size];
    above = new double[size];
    inversePivots = new double[size];
  }

  /** Sets a node's row to diffusion u'' + drift u' - decay u, at this index of the axis. */
  void set(int node, GridAxis axis, int index, double diffusion, double drift, double decay) {
    below[node] = diffusion * axis.curvatureBelow[index] + drift * axis.slopeBelow[index];
    above[node] = diffusion * axis.curvatureAbove[index] + drift * axis.slopeAbove[index];
    own[node] = -below[node] - above[node] - decay;
  }

  /** Adds scale × A u to the sum. */
  void addProduct(double scale, double[] u, double[] sum) {
    for (int n = 0; n < u.length; n++) {
      double product = own[n] * u[n];
      product += n >= stride ? below[n] * u[n - stride] : 0;
      product += n + stride < u.length ? above[n] * u[n + stride] : 0;
      sum[n] += scale * product;
    }
  }

  /** Prepares to solve with I - weight × A. */
  void factorise(double weight) {
    this.weight = weight;
    for (int n = 0; n < own.length; n++) {
      double carried = n < stride
          ? 0
          : weight * weight * below[n] * above[n - stride] * inversePivots[n - stride];
      inversePivots[n] = 1 / (1 - weight * own[n] - carried);
    }
  }

  /** Replaces u by the solution. */
  void solve(double[] u) {
    for (int n = stride; n < u.length; n++) {
      u[n] += weight * below[n] * inversePivots[n - stride] * u[n - stride];
    }
    for (int n = u.length - 1; n >= 0; n--) {
      double next = n + stride < u.length ? u[n + stride] : 0;
      u[n] = u[n] * inversePivots[n] + weight * above[n] * inversePivots[n] * next;
    }
  }
}
