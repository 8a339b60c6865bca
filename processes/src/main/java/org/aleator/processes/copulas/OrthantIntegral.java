package org.aleator.processes.copulas;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.Estimate;
import org.aleator.processes.RunningMean;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * The distribution function of normal or t variables, by separating them (Genz and Bretz 2002,
 * "Comparison of methods for the computation of multivariate t probabilities"). Each variable in
 * turn is drawn below its limit, and the chances of that are multiplied.
 */
final class OrthantIntegral {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int POINTS = 1024;

  /** Independent shifts of the points, whose scatter gives the error. */
  private static final int SHIFTS = 16;

  private final double[] limits;
  private final double[][] factor;
  private final double degreesOfFreedom;
  private final double[] normals;

  private OrthantIntegral(double[] point, double[][] correlations, double degreesOfFreedom) {
    // The tightest limits go first, where the points are most even.
    int[] order = IntStream.range(0, point.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> point[i]))
        .mapToInt(i -> i)
        .toArray();
    ContinuousDistribution margin =
        Double.isInfinite(degreesOfFreedom) ? NORMAL : TDistribution.of(degreesOfFreedom);
    limits = Arrays.stream(order)
        .mapToDouble(i -> margin.inverseCumulativeProbability(point[i]))
        .toArray();
    factor = new CholeskyDecomposition(
            MatrixUtils.createRealMatrix(correlations).getSubMatrix(order, order), 1, 0)
        .getL()
        .getData();
    this.degreesOfFreedom = degreesOfFreedom;
    normals = new double[point.length];
  }

  /** Takes the limits as probabilities, and infinite degrees of freedom for normal variables. */
  static Estimate below(double[] point, double[][] correlations, double degreesOfFreedom) {
    OrthantIntegral integral = new OrthantIntegral(point, correlations, degreesOfFreedom);
    RandomGenerator random = Generators.of("Pcg64", 0);
    RunningMean mean = new RunningMean(POINTS);
    for (int shift = 0; shift < SHIFTS; shift++) {
      SobolSequenceGenerator points = new SobolSequenceGenerator(point.length);
      double[] offsets = new double[point.length];
      Arrays.setAll(offsets, i -> random.nextDouble());
      for (int n = 0; n < POINTS; n++) {
        double[] u = points.nextVector();
        // Folding makes the integrand periodic, as a shifted point set needs.
        Arrays.setAll(u, i -> UnitCube.inside(Math.abs(2 * ((u[i] + offsets[i]) % 1) - 1)));
        mean.add(integral.at(u));
      }
    }
    return mean.estimate();
  }

  private double at(double[] u) {
    double scale = Double.isInfinite(degreesOfFreedom)
        ? 1
        : Math.sqrt(ChiSquaredDistribution.of(degreesOfFreedom).inverseCumulativeProbability(u[0])
            / degreesOfFreedom);
    double product = 1;
    for (int i = 0; i < limits.length && product > 0; i++) {
      double room = Double.isInfinite(limits[i]) ? limits[i] : scale * limits[i];
      for (int j = 0; j < i; j++) {
        room -= factor[i][j] * normals[j];
      }
      double chance = NORMAL.cumulativeProbability(room / factor[i][i]);
      product *= chance;
      if (i + 1 < limits.length) {
        normals[i] = NORMAL.inverseCumulativeProbability(UnitCube.inside(chance * u[i + 1]));
      }
    }
    return product;
  }
}
