package org.aleator.pricing.mixing;

import java.util.Arrays;
import org.aleator.numerics.functions.Exp;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * Finds the mean to give the variance's shocks so that paths go where an option earns its price:
 * the maximum of the price times the density (Glasserman, Heidelberger and Shahabuddin 1999). The
 * mean is a short cosine series in time.
 */
final class ShockShift {
  private static final int WAVES = 6;
  private static final int MAX_ITERATIONS = 30;
  private static final double TOLERANCE = 1e-4;
  private static final double BUMP = 1e-6;

  private final UnitModel model;
  private final double[][] waves;
  private final double[][] responses;

  ShockShift(UnitModel model, double[][] waves) {
    this.model = model;
    this.waves = waves;
    responses = Arrays.stream(waves).map(model::response).toArray(double[][]::new);
  }

  /** Returns the orthonormal cosines, {@code [wave][step]}. */
  static double[][] waves(int steps) {
    double[][] waves = new double[WAVES][steps];
    for (int wave = 0; wave < WAVES; wave++) {
      double height = Math.sqrt((wave == 0 ? 1.0 : 2.0) / steps);
      double frequency = Math.PI * wave / steps;
      Arrays.setAll(waves[wave], step -> height * StrictMath.cos(frequency * (step + 0.5)));
    }
    return waves;
  }

  /** Returns the shift of each step's shock. */
  double[] shocks(double[] amplitudes) {
    return Rows.combine(amplitudes, waves);
  }

  /** Returns the factor by which the shift multiplies each step's standard deviation. */
  double[] gains(double[] amplitudes) {
    double[] gains = new double[waves[0].length];
    Exp.ofAll(Rows.combine(amplitudes, responses), gains);
    return gains;
  }

  /** Returns the best amplitude of each wave. Any other would only raise the sampling error. */
  double[] amplitudes(double logStrike) {
    return new LevenbergMarquardtOptimizer()
        .withInitialStepBoundFactor(1)
        .withCostRelativeTolerance(TOLERANCE)
        .optimize(new LeastSquaresBuilder()
            .model(point -> residuals(point.toArray(), logStrike))
            .start(new double[WAVES])
            .target(new double[WAVES + 1])
            .checker((iteration, before, after) -> iteration >= MAX_ITERATIONS)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE)
            .build())
        .getPoint()
        .toArray();
  }

  /** The squares add up to -2 ln(price × density). */
  private Pair<RealVector, RealMatrix> residuals(double[] amplitudes, double logStrike) {
    double[] shocks = shocks(amplitudes);
    double[] gains = gains(amplitudes);
    double meanDeviation = model.meanDeviation();
    double integral = 0;
    double martingale = 0;
    double[] integralSlopes = new double[WAVES];
    double[] martingaleSlopes = new double[WAVES];
    for (int step = 0; step < shocks.length; step++) {
      double deviation = meanDeviation * gains[step];
      integral += deviation * deviation;
      martingale += deviation * shocks[step];
      for (int wave = 0; wave < WAVES; wave++) {
        double response = responses[wave][step];
        integralSlopes[wave] += 2 * deviation * deviation * response;
        martingaleSlopes[wave] += deviation * (waves[wave][step] + shocks[step] * response);
      }
    }
    double[] values = Arrays.copyOf(amplitudes, WAVES + 1);
    double[][] jacobian = new double[WAVES + 1][WAVES];
    double rarity = rarity(logStrike, integral, martingale);
    double root = Math.sqrt(integral);
    double byIntegral =
        (rarity(logStrike, integral * (1 + BUMP), martingale) - rarity) / (integral * BUMP);
    double byMartingale =
        (rarity(logStrike, integral, martingale + root * BUMP) - rarity) / (root * BUMP);
    values[WAVES] = rarity;
    for (int wave = 0; wave < WAVES; wave++) {
      jacobian[wave][wave] = 1;
      jacobian[WAVES][wave] =
          byIntegral * integralSlopes[wave] + byMartingale * martingaleSlopes[wave];
    }
    return new Pair<>(
        new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
  }

  /** Returns about √(-2 ln price): how many standard deviations away the option is. */
  private double rarity(double logStrike, double integral, double martingale) {
    double logPrice = model.logConditionalPrice(logStrike, integral, martingale);
    return Math.sqrt(2 * (Math.max(0, -logPrice) + StrictMath.log1p(Exp.of(-Math.abs(logPrice)))));
  }
}
