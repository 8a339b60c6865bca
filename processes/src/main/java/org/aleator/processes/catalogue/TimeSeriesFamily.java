package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.events.ContinuedHawkes;
import org.aleator.processes.timeseries.Arima;
import org.aleator.processes.timeseries.ContinuedArima;
import org.aleator.processes.timeseries.ContinuedEgarch;
import org.aleator.processes.timeseries.ContinuedGarch;
import org.aleator.processes.timeseries.Egarch;
import org.aleator.processes.timeseries.Garch;
import org.aleator.processes.timeseries.GjrGarch;
import org.aleator.processes.timeseries.HiddenMarkov;
import org.aleator.processes.timeseries.HigherOrderEgarch;
import org.aleator.processes.timeseries.SeasonalArima;
import org.aleator.processes.timeseries.StochasticVolatility;

/** The catalogue's time series, and the processes that continue a fitted one. */
final class TimeSeriesFamily {
  private static final Bounds WEIGHT = new Bounds(0, true, 1, false);
  private static final Bounds CHANCE = Bounds.closed(0, 1);

  static final List<ProcessType> TYPES = List.of(
      exact(
          "arima",
          "ARIMA series, stationary from the start; coefficients from lag 1",
          TimeSeriesFamily::arima),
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
              p.number("persistence", 0.98, Bounds.open(-1, 1)))),
      exact(
          "seasonal-arima",
          "Seasonal ARIMA series; seasonal coefficients from one period back",
          p -> new SeasonalArima(
              arima(p),
              p.integer("period", 12, 1, 1000),
              p.list("seasonalAr", Bounds.FINITE, 0.5),
              p.integer("seasonalDifferences", 0, 0, 10),
              p.list("seasonalMa", Bounds.FINITE))),
      exact(
          "stochastic-volatility",
          "Returns whose log variance is an AR(1) series",
          p -> new StochasticVolatility(
              p.number("start", 0),
              p.number("mean", 0),
              p.positive("variance", 1e-4),
              p.positive("medianVariance", 1e-4),
              p.number("persistence", 0.97, Bounds.open(-1, 1)),
              p.nonNegative("volOfVol", 0.2))),
      exact(
          "gjr-garch",
          "GARCH returns whose variance rises more after a fall; coefficients from lag 1",
          p -> new GjrGarch(
              p.positive("constant", 2e-6),
              p.list("arch", Bounds.NON_NEGATIVE, 0.03),
              p.list("asymmetry", Bounds.FINITE, 0.1),
              p.list("garch", WEIGHT, 0.9))),
      exact(
          "higher-order-egarch",
          "EGARCH returns of any order; coefficients from lag 1",
          TimeSeriesFamily::egarch),
      exact(
          "hidden-markov",
          "Normal values whose mean and volatility follow a Markov chain; row i has the probabilities of moving from state i",
          p -> new HiddenMarkov(
              p.number("start", 0),
              p.list("means", Bounds.FINITE, 0.001, -0.002),
              p.list("volatilities", Bounds.NON_NEGATIVE, 0.01, 0.03),
              p.matrix("transitions", CHANCE, new double[][] {{0.98, 0.02}, {0.05, 0.95}}),
              p.list("startChances", CHANCE, 1))),
      exact(
          "continued-arima",
          "ARIMA series after given values and errors, oldest first",
          p -> new ContinuedArima(
              arima(p),
              p.list("pastValues", Bounds.FINITE, 0),
              p.list("pastErrors", Bounds.FINITE))),
      exact(
          "continued-garch",
          "GARCH or GJR returns after given ones; t errors, or normal at 0 degrees of freedom",
          p -> new ContinuedGarch(
              p.number("mean", 0),
              p.positive("constant", 2e-6),
              p.list("arch", Bounds.NON_NEGATIVE, 0.08),
              p.list("asymmetry", Bounds.FINITE),
              p.list("garch", Bounds.NON_NEGATIVE, 0.9),
              p.nonNegative("degreesOfFreedom", 0),
              p.list("pastReturns", Bounds.FINITE, 0),
              p.list("pastVariances", Bounds.POSITIVE, 1e-4))),
      exact(
          "continued-egarch",
          "EGARCH returns after given ones; t errors, or normal at 0 degrees of freedom",
          p -> new ContinuedEgarch(
              p.number("mean", 0),
              egarch(p),
              p.nonNegative("degreesOfFreedom", 0),
              p.list("pastReturns", Bounds.FINITE, 0),
              p.list("pastVariances", Bounds.POSITIVE, 1e-4))),
      exact(
          "continued-hawkes",
          "Hawkes count whose intensity starts at baseline + excitement",
          p -> new ContinuedHawkes(
              p.nonNegative("start", 0),
              p.positive("baseline", 10),
              p.nonNegative("excitation", 5),
              p.positive("decay", 8),
              p.nonNegative("excitement", 20))));

  private TimeSeriesFamily() {}

  private static HigherOrderEgarch egarch(ParameterReader p) {
    return new HigherOrderEgarch(
        p.number("constant", -0.2),
        p.list("magnitude", Bounds.FINITE, 0.1, 0.05),
        p.list("asymmetry", Bounds.FINITE, -0.08),
        p.list("persistence", Bounds.FINITE, 0.7, 0.28));
  }

  private static Arima arima(ParameterReader p) {
    return new Arima(
        p.list("ar", Bounds.FINITE),
        p.integer("differences", 0, 0, 10),
        p.list("ma", Bounds.FINITE),
        p.number("mean", 0),
        p.nonNegative("volatility", 1));
  }
}
