package org.aleator.processes.estimation.volatility;

import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;

/**
 * Filters Heston's variance from log returns, with one step as the unit of time.
 *
 * <p>Like an extended Kalman filter, it keeps only the mean and the variance of the hidden variance
 * v. But a Kalman update is linear in the return, so it cannot learn from a return's size. Here the
 * step's average variance A is given a gamma law with the right two moments, the return is normal
 * given A, and Bayes' rule is applied by quadrature. The variance's noise M = ∫ √v dZ links the
 * two: the return holds correlation × M, and v gains volOfVol × M.
 */
record HestonFilter(
    double drift, double reversion, double meanVariance, double volOfVol, double correlation) {
  private static final double NEGLIGIBLE = 1e-12;
  private static final double NEAR_ZERO = 1e-10;

  /**
   * A gamma law of small shape has more weight at 0 than an average can, which would put a cusp in
   * the return's density. So up to this share of the return's variance does not depend on A.
   */
  private static final double STEADY_SHARE = 0.2;

  /** The quadrature's spacing, in standard deviations of ln A. */
  private static final double SPACING = 0.7;

  /** The law of A after a return is seen. */
  private record Posterior(double logDensity, double mean, double variance) {}

  /** Filters from the variance's stationary moments. */
  VariancePath filter(double[] returns) {
    VariancePath path = VariancePath.ofLength(returns.length);
    double memory = Exp.decayIntegral(reversion, 1);
    // The integrals of A's response to M and of its square, to first order in the exponent.
    double response = volOfVol * Math.exp(-reversion / 3) / 2;
    double squaredResponse = volOfVol * volOfVol * Math.exp(-0.75 * reversion) / 3;
    double floor = reversion * meanVariance / 2;
    double mean = meanVariance;
    double spread = volOfVol * volOfVol * meanVariance / (2 * reversion);
    for (int t = 0; t < returns.length; t++) {
      double average = meanVariance + memory * (mean - meanVariance);
      double averageSpread = memory * memory * spread + squaredResponse * average;

      // Regress v and M on A. What is left of them has covariances in proportion to A.
      double ofState = memory * spread / averageSpread;
      double ofNoise = response * average / averageSpread;
      double stateLeft = spread * (1 - ofState * memory) / average;
      double noiseLeft = 1 - ofNoise * response;
      double together = -ofState * response;

      // Given A, the return has the mean drift - average/2 + tilt (A - average), and variance width
      // A.
      double error = returns[t] - drift + average / 2;
      double tilt = correlation * ofNoise - 0.5;
      double width = 1 - correlation * correlation * (1 - noiseLeft);
      Posterior seen = update(average, averageSpread, error + tilt * average, tilt, width);

      double gain = correlation * (together + volOfVol * noiseLeft) / width;
      double slope = ofState - reversion + volOfVol * ofNoise - gain * tilt;
      double next = mean
          + reversion * (meanVariance - average)
          + slope * (seen.mean - average)
          + gain * error;
      // A smooth floor, since the linear step can pass 0 where the true one cannot.
      mean = (next + Math.sqrt(next * next + floor * floor)) / 2;
      spread = slope * slope * seen.variance
          + seen.mean
              * (stateLeft
                  + volOfVol * (2 * together + volOfVol * noiseLeft)
                  - gain * gain * width);
      path.terms()[t] = seen.logDensity;
      path.residuals()[t] = error / Math.sqrt(average);
      path.states()[t] = mean;
      path.variances()[t] = mean;
    }
    return path;
  }

  /**
   * Updates a gamma A by a value that is normal with the mean tilt A and about the variance width
   * A. The trapezoid rule in ln A works outwards from near the peak.
   */
  private static Posterior update(
      double mean, double variance, double value, double tilt, double width) {
    double shape = mean * mean / variance;
    double steady = STEADY_SHARE / ((1 + shape) * (1 + shape));
    double least = width * steady * mean;
    double rest = width * (1 - steady);
    // Without the steady share, the integrand would be A^order exp(-p A - q/A).
    double order = shape - 0.5;
    double p = mean / variance + tilt * tilt / (2 * width);
    double q = (value * value + least) / (2 * width);
    double curvature = Math.sqrt(order * order + 4 * p * q);
    double centre = (order + curvature) / (2 * p);
    double spacing = SPACING / Math.sqrt(curvature + 2);
    double centreSquare =
        (value - tilt * centre) * (value - tilt * centre) / (least + rest * centre);
    double total = 1 / Math.sqrt(least + rest * centre);
    double first = 0;
    double second = 0;
    for (int side = -1; side < 2; side += 2) {
      double factor = Exp.of(side * spacing);
      double weight = total;
      double ratio = 1;
      for (int k = side; weight > NEGLIGIBLE * total; k += side) {
        ratio *= factor;
        double error = value - tilt * centre * ratio;
        double precision = 1 / (least + rest * centre * ratio);
        double prior = shape * (k * spacing - (ratio - 1) * centre / mean);
        weight =
            Math.sqrt(precision) * Exp.of(prior + (centreSquare - error * error * precision) / 2);
        // From here down the weights are a geometric series, which is summed at once.
        boolean last = ratio < NEAR_ZERO;
        double mass = last ? -weight / Math.expm1(-shape * spacing) : weight;
        total += mass;
        first += mass * (ratio - 1);
        second += mass * (ratio - 1) * (ratio - 1);
        weight = last ? 0 : weight;
      }
    }
    double shift = first / total;
    return new Posterior(
        Math.log(total * spacing * shape)
            + Logs.poisson(shape, shape * centre / mean)
            - centreSquare / 2
            - Logs.ROOT_TWO_PI,
        centre * (1 + shift),
        centre * centre * (second / total - shift * shift));
  }
}
