package org.aleator.pricing.fourier.filon;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Integrates a smooth function times a wave over [-1, 1]. If the function is the Legendre series Σ
 * c_n P_n(t), its integral against e^ixt is 2 Σ i^n c_n j_n(x), in spherical Bessel functions.
 */
public final class FilonRule {
  private final GaussIntegrator gauss;

  /** Row j holds what the value at node j adds to each coefficient. */
  private final double[][] projection;

  /** Makes the rule with so many nodes, and as many terms. */
  public FilonRule(int terms) {
    gauss = new GaussIntegratorFactory().legendre(terms);
    projection = new double[terms][terms];
    for (int j = 0; j < terms; j++) {
      double before = 0;
      double legendre = 1;
      for (int n = 0; n < terms; n++) {
        projection[j][n] = (n + 0.5) * gauss.getWeight(j) * legendre;
        double next = ((2 * n + 1) * node(j) * legendre - n * before) / (n + 1);
        before = legendre;
        legendre = next;
      }
    }
  }

  /** Returns a node. They increase with {@code j}. */
  public double node(int j) {
    return gauss.getPoint(j);
  }

  /** Adds the share of the value x + iy at node {@code j} to the parts of each i^n c_n. */
  public void add(int j, double x, double y, double[] real, double[] imaginary) {
    double[] shares = projection[j];
    for (int n = 0; n < shares.length; n++) {
      real[n] += shares[n] * x;
      imaginary[n] += shares[n] * y;
      double turned = -y;
      y = x;
      x = turned;
    }
  }

  /** Fills in j_n(x). The recurrence is stable upwards while n ≤ |x|, and in ratios above that. */
  public static void sphericalBessel(double x, double[] values) {
    int terms = values.length;
    int upwards = (int) Math.min(terms - 1, Math.abs(x));
    if (upwards < terms - 1) {
      double ratio = 0;
      for (int n = terms + upwards; n > upwards; n--) {
        ratio = x / (2 * n + 1 - x * ratio);
        values[Math.min(n, terms - 1)] = ratio;
      }
    }
    values[0] = x == 0 ? 1 : Math.sin(x) / x;
    double inverse = 1 / x;
    for (int n = 1; n <= upwards; n++) {
      double before = n == 1 ? Math.cos(x) * inverse : values[n - 2];
      values[n] = (2 * n - 1) * inverse * values[n - 1] - before;
    }
    for (int n = upwards + 1; n < terms; n++) {
      values[n] *= values[n - 1];
    }
  }
}
