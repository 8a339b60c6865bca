package org.aleator.processes.estimation.arima;

import java.util.Arrays;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.likelihood.LogLikelihood;
import org.aleator.processes.estimation.likelihood.PartialCorrelations;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The exact likelihood of a stationary ARMA series, after Ljung and Box (1979). The errors are
 * linear in what the time before the series adds to its first values. That is normal, with a
 * covariance that the model gives, and is integrated out.
 *
 * <p>The coordinates are the partial correlations of the autoregression and of the inverted moving
 * average, the logarithm of the volatility and, if it is fitted, the mean.
 */
final class ArmaLikelihood implements LogLikelihood {
  /** An effect below this has died out. */
  private static final double NEGLIGIBLE = 1e-18;

  /** Each squares the transition, so that even the slowest allowed root fades. */
  private static final int MOST_DOUBLINGS = 64;

  private final double[] values;
  private final int arLags;
  private final int maLags;
  private final int memory;
  private final double[] errors;
  private final double[] response;

  ArmaLikelihood(double[] values, int arLags, int maLags) {
    this.values = values;
    this.arLags = arLags;
    this.maLags = maLags;
    memory = Math.max(1, Math.max(arLags, maLags));
    errors = new double[values.length];
    response = new double[values.length];
  }

  double[] ar(double[] point) {
    return PartialCorrelations.coefficients(point, 0, arLags);
  }

  double[] ma(double[] point) {
    return Arrays.stream(PartialCorrelations.coefficients(point, arLags, maLags))
        .map(c -> -c)
        .toArray();
  }

  /** Returns the expected value of each error, given the whole series. */
  double[] errors(double[] point) {
    var unused = at(point);
    return errors.clone();
  }

  @Override
  public double at(double[] point) {
    double[] ar = ar(point);
    double[] ma = ma(point);
    double logVolatility = point[arLags + maLags];
    double mean = point.length > arLags + maLags + 1 ? point[point.length - 1] : 0;
    int n = values.length;
    for (int t = 0; t < n; t++) {
      double error = values[t] - mean;
      for (int lag = Math.min(t, arLags); lag > 0; lag--) {
        error -= ar[lag - 1] * (values[t - lag] - mean);
      }
      errors[t] = error - weightedPast(ma, errors, t);
    }

    int reach = fillResponse(ma);
    RealMatrix gram = MatrixUtils.createRealMatrix(memory, memory);
    RealVector overlaps = new ArrayRealVector(memory);
    for (int i = 0; i < memory; i++) {
      overlaps.setEntry(i, overlap(errors, i, Math.min(reach, n - i)));
      for (int j = 0; j <= i; j++) {
        gram.setEntry(i, j, overlap(response, i - j, Math.min(reach - (i - j), n - i)));
        gram.setEntry(j, i, gram.getEntry(i, j));
      }
    }
    RealMatrix prior = earlierCovariance(ar, ma);
    LUDecomposition posterior = new LUDecomposition(
        MatrixUtils.createRealIdentityMatrix(memory).add(gram.multiply(prior)), Double.MIN_NORMAL);
    if (!(posterior.getDeterminant() > 0)) {
      return Double.NaN;
    }
    RealVector weights = posterior.getSolver().solve(overlaps);
    RealVector earlier = prior.operate(weights);
    for (int i = 0; i < memory; i++) {
      double effect = earlier.getEntry(i);
      for (int t = Math.min(reach, n - i) - 1; t >= 0; t--) {
        errors[i + t] -= effect * response[t];
      }
    }
    // Summing the squares less their mean keeps rounding small in a long series.
    double precision = StrictMath.exp(-2 * logVolatility);
    double excess = precision * Math.abs(weights.dotProduct(earlier));
    for (double error : errors) {
      excess += precision * error * error - 1;
    }
    return -n * (Logs.ROOT_TWO_PI + 0.5 + logVolatility)
        - (excess + StrictMath.log(posterior.getDeterminant())) / 2;
  }

  /**
   * Writes how one unit added to a value changes the later errors, and returns how long it lasts.
   */
  private int fillResponse(double[] ma) {
    response[0] = 1;
    int reach = 1;
    for (int t = 1; t < response.length && t < reach + maLags; t++) {
      response[t] = -weightedPast(ma, response, t);
      reach = Math.abs(response[t]) > NEGLIGIBLE ? t + 1 : reach;
    }
    return reach;
  }

  private double overlap(double[] series, int from, int length) {
    double sum = 0;
    for (int t = 0; t < length; t++) {
      sum += response[t] * series[from + t];
    }
    return sum;
  }

  /**
   * Returns the covariance, for errors of variance 1, of what earlier times add to each of the
   * first values. It sums the effect of every earlier error on Harvey's state, doubling their
   * number at each pass.
   */
  private RealMatrix earlierCovariance(double[] ar, double[] ma) {
    RealMatrix transition = MatrixUtils.createRealMatrix(memory, memory);
    RealVector effect = new ArrayRealVector(memory);
    for (int i = 0; i < memory; i++) {
      transition.setEntry(i, 0, i < arLags ? ar[i] : 0);
      if (i + 1 < memory) {
        transition.setEntry(i, i + 1, 1);
      }
      effect.setEntry(i, transition.getEntry(i, 0) + (i < maLags ? ma[i] : 0));
    }
    RealMatrix covariance = effect.outerProduct(effect);
    for (int pass = 0; pass < MOST_DOUBLINGS && transition.getNorm1() > 1e-9; pass++) {
      covariance = covariance.add(transition.multiply(covariance).multiplyTransposed(transition));
      transition = transition.multiply(transition);
    }
    return covariance;
  }

  private static double weightedPast(double[] ma, double[] series, int now) {
    double sum = 0;
    for (int lag = Math.min(now, ma.length); lag > 0; lag--) {
      sum += ma[lag - 1] * series[now - lag];
    }
    return sum;
  }
}
