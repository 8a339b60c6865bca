package org.aleator.series.breaks;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * P-values of the Wald tests with 15% trimmed from each end, from Hansen, "Approximate asymptotic p
 * values for structural-change tests" (1997). For 1 to 10 coefficients, a row holds a polynomial of
 * the statistic, and then the degrees of freedom of the chi-squared distribution that it follows.
 */
final class WaldSurface {
  static final int MOST_COEFFICIENTS = 10;

  static final WaldSurface SUPREMUM = new WaldSurface(1, new double[][] {
    {-0.98828874, 1.01604712, 2.96752918},
    {-1.65273586, 1.05932633, 4.69340428},
    {-2.04820499, 1.13491785, 6.75208304},
    {-2.52186324, 1.10727065, 7.95561422},
    {-3.4646422, 1.06781143, 8.27206632},
    {-4.04745714, 1.08339951, 9.51466537},
    {-4.4191379, 1.10217153, 11.01503763},
    {-5.36063931, 1.07646817, 11.25922919},
    {-5.43335672, 1.10431373, 13.09302596},
    {-6.46819929, 1.060171, 12.81597962}
  });
  static final WaldSurface EXPONENTIAL = new WaldSurface(2, new double[][] {
    {-0.41546194, 3.75135495, -0.65483135, 0.10063927, 1.68830619},
    {-0.76804658, 2.66074495, -0.06635619, 0, 2.57852729},
    {-1.16062736, 2.91102163, -0.08409545, 0, 4.16250418},
    {-1.46819315, 2.2560667, 0, 0, 4.41017364},
    {-1.94762736, 2.19579911, 0, 0, 5.17227554},
    {-2.45289663, 2.12836984, 0, 0, 5.82436481},
    {-2.73487377, 2.19317991, 0, 0, 7.12126224},
    {-2.91474255, 2.22180407, 0, 0, 8.46556736},
    {-3.58424345, 2.19826545, 0, 0, 9.06067942},
    {-4.03467984, 2.11158946, 0, 0, 9.39679396}
  });
  static final WaldSurface MEAN = new WaldSurface(1.568, new double[][] {
    {-0.46752042, 3.62959081, -0.50981974, 0.04675369, 2.45781286},
    {-0.93674836, 2.2082331, -0.05079253, 0, 3.21266306},
    {-1.41375998, 1.70264308, 0, 0, 3.69647183},
    {-1.93508573, 1.68351074, 0, 0, 4.79960209},
    {-2.22678443, 1.72194503, 0, 0, 6.39282066},
    {-2.86782588, 1.70991412, 0, 0, 7.39100489},
    {-3.23598337, 1.62633971, 0, 0, 8.15978616},
    {-3.8397279, 1.60188327, 0, 0, 9.01120228},
    {-4.3441627, 1.61822423, 0, 0, 10.21127218},
    {-4.65414019, 1.61302731, 0, 0, 11.46898489}
  });

  /** The polynomials were fitted down to this p-value. Beyond it, some turn back. */
  private static final double FITTED = 0.001;

  private static final double STEP = 1.0 / 64;

  /**
   * Far out, the tail falls as exp(-slope x / 2). For the mean, the slope is the inverse of the
   * largest eigenvalue of the standardised Brownian bridge on [0.15, 0.85].
   */
  private final double slope;

  private final double[][] rows;

  private WaldSurface(double slope, double[][] rows) {
    this.slope = slope;
    this.rows = rows;
  }

  double pValue(double statistic, int coefficients) {
    double[] row = rows[coefficients - 1];
    ChiSquaredDistribution law = ChiSquaredDistribution.of(row[row.length - 1]);
    double end = law.inverseSurvivalProbability(FITTED);
    double x = 0;
    while (x < statistic && polynomial(row, x) < end) {
      x = Math.min(statistic, x + STEP);
    }
    return law.survivalProbability(polynomial(row, x) + slope * (statistic - x));
  }

  private static double polynomial(double[] row, double x) {
    double sum = 0;
    for (int power = row.length - 2; power >= 0; power--) {
      sum = sum * x + row[power];
    }
    return sum;
  }
}
