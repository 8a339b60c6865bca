package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.aleator.generators.Generators;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.jump.Hawkes;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.timeseries.Arima;
import org.aleator.processes.timeseries.ContinuedEgarch;
import org.aleator.processes.timeseries.ContinuedGarch;
import org.aleator.processes.timeseries.HiddenMarkov;
import org.aleator.processes.timeseries.HigherOrderEgarch;

/**
 * The seeded series that other programs were given, written out with every digit, and comparisons
 * with their results.
 */
public final class FitExamples {
  public static final ContinuedGarch GARCH = new ContinuedGarch(
      5e-4, 4e-6, List.of(0.1), List.of(), List.of(0.86), 0, List.of(0.0), List.of(1e-4));
  public static final ContinuedGarch GJR_T = new ContinuedGarch(
      5e-4, 4e-6, List.of(0.05), List.of(0.1), List.of(0.86), 7, List.of(0.0), List.of(1e-4));
  public static final ContinuedEgarch EGARCH_T = new ContinuedEgarch(
      5e-4,
      new HigherOrderEgarch(-0.45, List.of(0.2), List.of(-0.08), List.of(0.95)),
      7,
      List.of(0.0),
      List.of(1e-4));
  public static final Arima ARMA = new Arima(List.of(0.9, -0.4), 0, List.of(0.5), 10, 2);
  public static final Merton MERTON = new Merton(100, 0.05, 0.15, 15, new NormalJumps(-0.02, 0.04));
  public static final Hawkes HAWKES = new Hawkes(2, 3, 5);
  public static final HiddenMarkov REGIMES = new HiddenMarkov(
      0,
      List.of(0.001, -0.002),
      List.of(0.01, 0.03),
      List.of(List.of(0.98, 0.02), List.of(0.05, 0.95)),
      List.of(1.0));

  /** A trading day, in years. */
  public static final double DAY = 1.0 / 252;

  private FitExamples() {}

  /** Returns the values after time 0, a day apart. */
  public static double[] series(StochasticProcess process, int count, long seed) {
    double[] path =
        process.sample(TimeGrid.uniform(count * DAY, count), Generators.of("Pcg64", seed));
    return Arrays.copyOfRange(path, 1, path.length);
  }

  public static double[] eventTimes(double horizon, long seed) {
    return HAWKES.events(horizon, Generators.of("Pcg64", seed)).times();
  }

  public static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** Checks the first estimates, to a share of their standard errors. */
  public static void assertEstimates(ProcessFit<?> fit, double share, double... expected) {
    List<Parameter> found = List.copyOf(fit.parameters().values());
    for (int i = 0; i < expected.length; i++) {
      assertThat(found.get(i).standardError()).isFinite();
      assertThat(found.get(i).value())
          .as("estimate %d of %s", i, fit)
          .isCloseTo(expected[i], within(share * found.get(i).standardError()));
    }
  }

  /** Checks the first standard errors, to a percentage. */
  public static void assertErrors(ProcessFit<?> fit, double percent, double... expected) {
    List<Parameter> found = List.copyOf(fit.parameters().values());
    for (int i = 0; i < expected.length; i++) {
      assertThat(found.get(i).standardError())
          .as("error %d of %s", i, fit)
          .isCloseTo(expected[i], withinPercentage(percent));
    }
  }
}
