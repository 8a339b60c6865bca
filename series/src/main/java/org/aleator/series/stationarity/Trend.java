package org.aleator.series.stationarity;

import org.aleator.series.regression.Design;
import org.aleator.series.regression.Sample;

/**
 * What a stationary series would move around. A test fits it along with the rest.
 *
 * @since 0.2.0
 */
public enum Trend {
  /** Zero, as for residuals. */
  NONE(0),
  /** A constant level. */
  CONSTANT(1),
  /** A straight line in time. */
  LINEAR(2);

  final int terms;

  Trend(int terms) {
    this.terms = terms;
  }

  /** Returns values in a unit of their own, centred unless that would change the test. */
  double[] scores(Sample sample) {
    return this == NONE ? sample.uncentred() : sample.scores();
  }

  Design design(String method, int rows) {
    return new Design(method, rows).powersOfTime(0, terms);
  }

  double[] removeFrom(String method, double[] values) {
    return this == NONE ? values : design(method, values.length).fit(values, 0).residuals();
  }
}
