package org.aleator.numerics.functions;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Integrals;
import org.apache.commons.numbers.gamma.ErfDifference;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The joint distribution function of two standard normal variables, with nearly all its significant
 * digits however small it is. The caller brings Hipparchus.
 */
public final class BivariateNormal {
  /** Beyond this many deviations, a tail underflows. */
  private static final double FAR = 40;

  private BivariateNormal() {}

  /** Returns the probability that one variable is below h and the other below k. */
  public static double probability(double h, double k, double correlation) {
    double low = Math.min(h, k);
    double high = Math.max(h, k);
    double most = Erfc.value(-low / Math.sqrt(2)) / 2;
    if (correlation >= 1 || low < -FAR || high > FAR) {
      return most;
    }
    double least = Math.max(0, ErfDifference.value(-high / Math.sqrt(2), low / Math.sqrt(2)) / 2);
    return correlation <= -1
        ? least
        : Math.min(most, least + gain(h, k, correlation, distance -> -distance / 2));
  }

  /**
   * Returns how far an elliptical distribution function at (x, y) exceeds its value at a
   * correlation of -1. By Plackett's identity (1954) it grows with the correlation, here tanh s, at
   * a rate set by the squared Mahalanobis distance. Every term is positive, so nothing cancels.
   */
  public static double gain(
      double x, double y, double correlation, DoubleUnaryOperator logRateOfDistance) {
    DoubleUnaryOperator logTerm = s -> {
      double odds = Math.exp(2 * s);
      double distance = ((x - y) * (x - y) * (1 + odds) + (x + y) * (x + y) * (1 + 1 / odds)) / 4;
      return logRateOfDistance.applyAsDouble(distance) - Logs.cosh(s);
    };
    double end = (Math.log1p(correlation) - Math.log1p(-correlation)) / 2;
    return Math.exp(Integrals.logOfPeak(logTerm, end, end, 1)) / (2 * Math.PI);
  }
}
