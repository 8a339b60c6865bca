package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.timeseries.Arima;
import org.aleator.processes.timeseries.Egarch;
import org.aleator.processes.timeseries.Garch;

/** The catalogue's time series. */
final class TimeSeriesFamily {
  private static final Bounds WEIGHT = new Bounds(0, true, 1, false);

  static final List<ProcessType> TYPES = List.of(
      exact(
          "arima",
          "ARIMA series, stationary from the start; coefficients from lag 1",
          p -> new Arima(
              p.list("ar", Bounds.FINITE),
              p.integer("differences", 0, 0, 10),
              p.list("ma", Bounds.FINITE),
              p.number("mean", 0),
              p.nonNegative("volatility", 1))),
      exact(
          "garch",
          "GARCH returns; coefficients from lag 1",
          p -> new Garch(
              p.positive("constant", 2e-6),
              p.list("arch", WEIGHT, 0.08),
              p.list("garch", WEIGHT, 0.9))),
      exact(
          "egarch",
          "EGARCH returns, of order (1, 1)",
          p -> new Egarch(
              p.number("constant", -0.2),
              p.number("magnitude", 0.15),
              p.number("asymmetry", -0.08),
              p.number("persistence", 0.98, Bounds.open(-1, 1)))));

  private TimeSeriesFamily() {}
}
