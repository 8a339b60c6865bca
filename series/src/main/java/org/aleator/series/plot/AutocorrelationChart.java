package org.aleator.series.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws the autocorrelation that one or more series have in common. */
final class AutocorrelationChart {
  private static final int MOST_LAGS = 40;

  /** A lag is at most this share of a series, so that most values have a partner. */
  private static final int VALUES_PER_LAG = 4;

  /** The normal law's 97.5% quantile. */
  private static final double BAND = 1.96;

  private AutocorrelationChart() {}

  static Drawing draw(double[][] series) {
    int longest = Arrays.stream(series).mapToInt(one -> one.length).max().orElse(0);
    int lags = Math.min(MOST_LAGS, longest / VALUES_PER_LAG);
    Span span = Span.of(finite(series));
    if (lags == 0 || span.isEmpty()) {
      return Drawing.none("There are too few finite values for an autocorrelation.");
    } else if (span.isPoint()) {
      return Drawing.none("The values do not vary, so they have no autocorrelation.");
    }
    long count = finite(series).count();
    double[] correlations = correlations(series, span, lags);
    double band = BAND / Math.sqrt((double) count);
    // The least reach keeps chance ripples from looking like structure.
    Span reach = Span.of(
        DoubleStream.concat(DoubleStream.of(correlations), DoubleStream.of(-3 * band, 3 * band)));
    AxisScale x = new AxisScale(PlotAxis.linear("lag"), new Span(0, Math.max(4, lags + 1)), 0);
    AxisScale y = new AxisScale(PlotAxis.linear("correlation"), reach, 0.04);
    Bars bars = new Bars(y);
    for (int lag = 1; lag <= lags; lag++) {
      double value = correlations[lag - 1];
      bars.add(
          x.units(lag - 0.4),
          x.units(lag + 0.4),
          value,
          Integer.toString(lag),
          PlotText.number(value, 3));
    }
    List<String> notes = new ArrayList<>(
        List.of("For independent values, about 95% of the bars end between the dashed lines."));
    long given = Arrays.stream(series).mapToLong(one -> one.length).sum();
    if (count < given) {
      notes.add(Drawing.leftOut(given - count));
    }
    String marks =
        bars.svg("lag", "correlation") + LayerChart.level(y, -band) + LayerChart.level(y, band);
    return new Drawing(ChartFrame.gridded(x, y, marks), notes);
  }

  /**
   * Returns lags from 1 on. One whole series gets the usual estimate. Several are measured from
   * their common mean, and their ends cost no more pairs than one series' do, so that many short
   * series have no more bias than a long one.
   */
  private static double[] correlations(double[][] series, Span span, int lags) {
    double mean = finite(series).map(span::share).average().orElseThrow();
    double[] sums = new double[lags + 1];
    long[] pairs = new long[lags + 1];
    for (double[] one : series) {
      double[] centred = DoubleStream.of(one).map(v -> span.share(v) - mean).toArray();
      for (int lag = 0; lag <= lags; lag++) {
        for (int t = lag; t < centred.length; t++) {
          double product = centred[t] * centred[t - lag];
          if (Double.isFinite(product)) {
            sums[lag] += product;
            pairs[lag]++;
          }
        }
      }
    }
    double[] correlations = new double[lags];
    Arrays.setAll(correlations, i -> sums[i + 1] / (pairs[i + 1] + i + 1) / (sums[0] / pairs[0]));
    return correlations;
  }

  private static DoubleStream finite(double[][] series) {
    return Arrays.stream(series).flatMapToDouble(DoubleStream::of).filter(Double::isFinite);
  }
}
