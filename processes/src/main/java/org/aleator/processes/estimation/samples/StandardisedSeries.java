package org.aleator.processes.estimation.samples;

/**
 * A series as (value - centre) / unit, so that a search need not know the data's unit.
 *
 * @param values the standardised values
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or handed out.
public record StandardisedSeries(double[] values, double centre, double unit) {
  /** Gives the values mean 0 and mean square 1. */
  public static StandardisedSeries of(double[] series) {
    return about(series, SeriesArithmetic.mean(series));
  }

  /** Gives the values mean square 1 about this centre. */
  public static StandardisedSeries about(double[] series, double centre) {
    double squares = 0;
    for (double value : series) {
      squares += (value - centre) * (value - centre);
    }
    return scaled(series, centre, Math.sqrt(squares / series.length));
  }

  public static StandardisedSeries scaled(double[] series, double centre, double unit) {
    double[] values = new double[series.length];
    for (int t = 0; t < values.length; t++) {
      values[t] = (series[t] - centre) / unit;
    }
    return new StandardisedSeries(values, centre, unit);
  }

  /** Returns a standardised level in the series' own unit. */
  public double restore(double level) {
    return centre + unit * level;
  }

  /** Returns what standardising adds to a log-likelihood. */
  public double logUnit() {
    return values.length * StrictMath.log(unit);
  }
}
