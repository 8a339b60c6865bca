package org.aleator.series.stationarity;

import org.aleator.series.regression.Sums;
import org.aleator.series.stationarity.Johansen.Terms;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Gamma distributions with the mean and variance of Johansen's statistics, from Doornik,
 * "Approximations to the asymptotic distributions of cointegration tests" (1998). With n common
 * trends, a row multiplies n², n, 1, [n = 1], [n = 2] and √n.
 */
final class RankSurface {
  private RankSurface() {}

  static double trace(double statistic, Terms terms, int trends) {
    double[][] moments = switch (terms) {
      case NONE -> new double[][] {{2, -1, 0.07, 0.07, 0, 0}, {3, -0.33, -0.55, 0, 0, 0}};
      case RESTRICTED_CONSTANT ->
        new double[][] {{2, 2.01, 0, 0.06, 0.05, 0}, {3, 3.6, 0.75, -0.4, -0.3, 0}};
      case CONSTANT ->
        new double[][] {{2, 1.05, -1.55, -0.5, -0.23, 0}, {3, 1.8, 0, -2.8, -1.1, 0}};
      case RESTRICTED_TREND ->
        new double[][] {{2, 4.05, 0.5, -0.23, -0.07, 0}, {3, 5.7, 3.2, -1.3, -0.5, 0}};
      case TREND ->
        new double[][] {{2, 2.85, -5.1, -0.1, -0.06, 1.35}, {3, 4, 0.8, -5.8, -2.66, 0}};
    };
    return pValue(statistic, moments, trends);
  }

  static double maximum(double statistic, Terms terms, int trends) {
    double[][] moments = switch (terms) {
      case NONE ->
        new double[][] {
          {0, 6.0019, -2.7558, 0.67185, 0.1149, -2.7764},
          {0, 1.8806, -15.499, 1.1136, 0.070508, 14.714}
        };
      case RESTRICTED_CONSTANT ->
        new double[][] {
          {0, 5.9498, 0.43402, 0.04836, 0.018198, -2.3669},
          {0, 2.2231, -7.9064, 0.58592, -0.034324, 12.058}
        };
      case CONSTANT ->
        new double[][] {
          {0, 5.8271, -1.6487, -1.6118, -0.25949, -1.5666},
          {0, 2.0785, -9.7846, -3.368, -0.24528, 13.074}
        };
      case RESTRICTED_TREND ->
        new double[][] {
          {0, 5.8658, 2.5595, -0.34443, -0.077991, -1.7552},
          {0, 1.9955, -5.5428, 1.2425, 0.41949, 12.841}
        };
      case TREND ->
        new double[][] {
          {0, 5.6364, -0.90531, -3.5166, -0.47966, -0.21447},
          {0, 2.0899, -5.3303, -7.1523, -0.2526, 12.393}
        };
    };
    return pValue(statistic, moments, trends);
  }

  private static double pValue(double statistic, double[][] moments, int n) {
    double[] basis = {n * n, n, 1, n == 1 ? 1 : 0, n == 2 ? 1 : 0, Math.sqrt(n)};
    double mean = Sums.products(moments[0], basis);
    double variance = Sums.products(moments[1], basis);
    return GammaDistribution.of(mean * mean / variance, variance / mean)
        .survivalProbability(statistic);
  }
}
