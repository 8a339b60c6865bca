package org.aleator.processes.estimation.arima;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.PartialCorrelations;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;

/** Searches an ARMA likelihood, which often has several maxima, from several starts. */
final class ArmaSearch {
  /** Starts are compared on this many values, and only the best is taken to the whole series. */
  private static final int GLANCE = 20_000;

  /** The least volatility, as a share of the series' size. */
  private static final double NOISELESS = 1e-7;

  /** With more lags, a search is slow and the further maxima are mostly spurious. */
  private static final int FEW_LAGS = 6;

  /** A smaller gain in log-likelihood is the same maximum, found again. */
  private static final double CLEAR_GAIN = 1e-3;

  private ArmaSearch() {}

  /** Returns whether so many values cannot tell one of these partial correlations from 1 or -1. */
  static boolean touchesUnitCircle(double[] point, int from, int to, int count) {
    return Arrays.stream(point, from, to).anyMatch(partial -> count * (1 - Math.abs(partial)) < 1);
  }

  static LikelihoodMaximum maximise(double[] values, int arLags, int maLags, boolean withMean) {
    int lags = arLags + maLags;
    double rough = 1 / Math.sqrt(values.length);
    double largest = PartialCorrelations.LARGEST;
    List<Unknown> unknowns = new ArrayList<>();
    unknowns.addAll(Collections.nCopies(
        arLags, Unknown.between("a partial correlation of ar", -largest, largest, rough)));
    unknowns.addAll(
        Collections.nCopies(maLags, Unknown.between("a partial correlation of ma", -1, 1, rough)));
    unknowns.add(
        Unknown.between("volatility", StrictMath.log(NOISELESS), Double.POSITIVE_INFINITY, rough));
    if (withMean) {
      unknowns.add(Unknown.free("mean", 0, rough));
    }

    ArmaLikelihood glance =
        new ArmaLikelihood(Arrays.copyOf(values, Math.min(values.length, GLANCE)), arLags, maLags);
    List<double[]> starts = new ArrayList<>();
    starts.add(Arrays.copyOf(burg(values, arLags), unknowns.size()));
    if (maLags > 0 && lags <= FEW_LAGS) {
      // Further maxima lie where a root of each side nearly cancels, at a low or a high frequency.
      for (double root : new double[] {0.9, -0.9, 0.4, -0.4}) {
        double[] start = new double[unknowns.size()];
        start[0] = root;
        start[arLags] = 0.9 * root;
        starts.add(start);
        if (arLags > 1 && maLags > 1) {
          double[] pair = start.clone();
          pair[1] = -0.9;
          pair[arLags + 1] = -0.8;
          starts.add(pair);
        }
      }
    }
    for (double[] start : starts) {
      double[] errors = glance.errors(start);
      start[lags] = StrictMath.log(
              Math.max(NOISELESS * NOISELESS, SeriesArithmetic.dot(errors, errors) / errors.length))
          / 2;
    }
    LikelihoodMaximum peak = LikelihoodSearch.maximise(glance, unknowns, starts.subList(0, 1));
    for (double[] start : starts.subList(1, starts.size())) {
      LikelihoodMaximum other = LikelihoodSearch.maximise(glance, unknowns, List.of(start));
      // Roots that cancel on the unit circle make narrow peaks by fitting one frequency's noise.
      if (other.logLikelihood() > peak.logLikelihood() + CLEAR_GAIN
          && other.warnings().isEmpty()
          && !touchesUnitCircle(other.point(), 0, lags, values.length)) {
        peak = other;
      }
    }
    if (values.length > GLANCE) {
      peak = LikelihoodSearch.maximise(
          new ArmaLikelihood(values, arLags, maLags), unknowns, List.of(peak.point()));
    }
    if (peak.isOnBound(lags)) {
      throw SeriesChecks.noiseless();
    }
    return peak;
  }

  /** Returns Burg's estimates of the partial correlations. */
  private static double[] burg(double[] values, int lags) {
    double[] forward = values.clone();
    double[] backward = values.clone();
    double[] partials = new double[lags];
    for (int k = 0; k < lags; k++) {
      double products = 0;
      double squares = Double.MIN_NORMAL;
      for (int t = k + 1; t < values.length; t++) {
        products += 2 * forward[t] * backward[t - 1];
        squares += forward[t] * forward[t] + backward[t - 1] * backward[t - 1];
      }
      partials[k] = PartialCorrelations.LARGEST * products / squares;
      for (int t = values.length - 1; t > k; t--) {
        backward[t] = backward[t - 1] - partials[k] * forward[t];
        forward[t] -= partials[k] * backward[t - 1];
      }
    }
    return partials;
  }
}
