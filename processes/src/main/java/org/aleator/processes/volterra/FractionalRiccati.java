package org.aleator.processes.volterra;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * Rough Heston's cumulant, ∫ (reversion meanVariance h + variance f) dt, where h = K * f and f = z
 * (z - 1)/2 + (correlation volOfVol z - reversion) h + volOfVol² h²/2 (El Euch and Rosenbaum 2019).
 *
 * <p>The equation grows stiff with |z|, where explicit methods overflow. Implicit collocation on
 * panels that double in length costs only one more panel when |z| doubles. Complex numbers are
 * pairs of doubles here, for speed.
 */
final class FractionalRiccati {
  private static final int NODES = FractionalCollocation.NODES;
  private static final int MAX_ITERATIONS = 30;

  private final RoughHeston model;
  private final Complex z;
  private final double time;
  private final FractionalCollocation rule;
  private final Complex constant;
  private final Complex linear;
  private final double quadratic;

  /** At the current panel's nodes: h, and the part of it that comes from earlier panels. */
  private final double[] solution = new double[2 * NODES];

  private final double[] history = new double[2 * NODES];

  /** The rows of Newton's linear equations for f, each ending in its right side. */
  private final double[][] rows = new double[NODES][2 * NODES + 2];

  FractionalRiccati(RoughHeston model, Complex z, double time) {
    this.model = model;
    this.z = z;
    this.time = time;
    rule = FractionalCollocation.of(model.hurst());
    constant = z.multiply(z.subtract(1)).divide(2);
    linear = z.multiply(model.correlation() * model.volOfVol()).subtract(model.reversion());
    quadratic = model.volOfVol() * model.volOfVol() / 2;
  }

  Complex cumulant() {
    double order = model.hurst() + 0.5;
    double span = Math.pow(time, order);
    double stiffness = span * (linear.abs() + 2 * Math.sqrt(quadratic * constant.abs()));
    // The first panel ends well before h bends.
    int panels = Math.max(1, Math.getExponent(stiffness) + 4);
    if (panels > FractionalCollocation.MAX_PANELS) {
      throw unsolved();
    }
    double inflow = model.reversion() * model.meanVariance();
    double[][] rates = new double[panels][2 * NODES];
    double[] total = new double[2];
    for (int panel = 0; panel < panels; panel++) {
      double end = Math.scalb(span, panel + 1 - panels);
      Arrays.fill(history, 0);
      for (int source = 0; source < panel; source++) {
        addProduct(rule.weights(source, panel), end, rates[source], history);
      }
      solvePanel(rule.weights(panel, panel), end, rates[panel]);
      double endTime = Math.pow(end, 1 / order);
      double[] areas = rule.areas(panel);
      for (int i = 0; i < 2 * NODES; i++) {
        total[i % 2] +=
            endTime * areas[i / 2] * (inflow * solution[i] + model.variance() * rates[panel][i]);
      }
    }
    return Complex.ofCartesian(total[0], total[1]);
  }

  /** Finds f and h at a panel's nodes by Newton's method, from the last value of h. */
  private void solvePanel(double[][] weights, double scale, double[] rates) {
    Arrays.setAll(solution, i -> solution[2 * NODES - 2 + i % 2]);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      linearise(weights, scale);
      eliminate(rates);
      double[] next = history.clone();
      addProduct(weights, scale, rates, next);
      double change = 0;
      double size = 0;
      for (int i = 0; i < next.length; i++) {
        change += Math.abs(next[i] - solution[i]);
        size += Math.abs(next[i]);
        solution[i] = next[i];
      }
      // The error that remains is about the square of the change.
      if (change <= 1e-8 * size && Double.isFinite(size)) {
        return;
      }
    }
    throw unsolved();
  }

  /** Writes f = F(h) + F'(h) (history + weights f - h) at each node, about the current h. */
  private void linearise(double[][] weights, double scale) {
    for (int node = 0; node < NODES; node++) {
      Complex h = Complex.ofCartesian(solution[2 * node], solution[2 * node + 1]);
      Complex slope = h.multiply(2 * quadratic).add(linear);
      Complex right = Complex.ofCartesian(history[2 * node], history[2 * node + 1])
          .multiply(slope)
          .add(constant)
          .subtract(h.multiply(h).multiply(quadratic));
      double[] row = rows[node];
      for (int j = 0; j < NODES; j++) {
        row[2 * j] = (j == node ? 1 : 0) - scale * weights[node][j] * slope.getReal();
        row[2 * j + 1] = -scale * weights[node][j] * slope.getImaginary();
      }
      row[2 * NODES] = right.getReal();
      row[2 * NODES + 1] = right.getImaginary();
    }
  }

  /**
   * Solves the rows by Gauss-Jordan elimination. They are nearly triangular, so need no pivoting.
   */
  private void eliminate(double[] unknowns) {
    for (int node = 0; node < NODES; node++) {
      double[] pivot = rows[node];
      int at = 2 * node;
      double norm = pivot[at] * pivot[at] + pivot[at + 1] * pivot[at + 1];
      double inverseRe = pivot[at] / norm;
      double inverseIm = -pivot[at + 1] / norm;
      for (int j = at + 2; j < pivot.length; j += 2) {
        double re = pivot[j];
        pivot[j] = re * inverseRe - pivot[j + 1] * inverseIm;
        pivot[j + 1] = re * inverseIm + pivot[j + 1] * inverseRe;
      }
      for (int other = 0; other < NODES; other++) {
        double[] row = rows[other];
        for (int j = at + 2; other != node && j < row.length; j += 2) {
          row[j] -= row[at] * pivot[j] - row[at + 1] * pivot[j + 1];
          row[j + 1] -= row[at] * pivot[j + 1] + row[at + 1] * pivot[j];
        }
      }
    }
    Arrays.setAll(unknowns, i -> rows[i / 2][2 * NODES + i % 2]);
  }

  private static void addProduct(double[][] weights, double scale, double[] values, double[] sums) {
    for (int node = 0; node < NODES; node++) {
      double re = 0;
      double im = 0;
      for (int j = 0; j < NODES; j++) {
        re += weights[node][j] * values[2 * j];
        im += weights[node][j] * values[2 * j + 1];
      }
      sums[2 * node] += scale * re;
      sums[2 * node + 1] += scale * im;
    }
  }

  private IllegalArgumentException unsolved() {
    return new IllegalArgumentException("the Riccati equation of " + model
        + " cannot be solved at z = " + z + " and time " + time + "; price by Monte Carlo");
  }
}
