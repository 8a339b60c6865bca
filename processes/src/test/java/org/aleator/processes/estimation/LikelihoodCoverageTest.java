package org.aleator.processes.estimation;

import static org.aleator.processes.estimation.FitExamples.ARMA;
import static org.aleator.processes.estimation.FitExamples.DAY;
import static org.aleator.processes.estimation.FitExamples.EGARCH_T;
import static org.aleator.processes.estimation.FitExamples.GARCH;
import static org.aleator.processes.estimation.FitExamples.GJR_T;
import static org.aleator.processes.estimation.FitExamples.MERTON;
import static org.aleator.processes.estimation.FitExamples.REGIMES;
import static org.aleator.processes.estimation.FitExamples.eventTimes;
import static org.aleator.processes.estimation.FitExamples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.aleator.processes.estimation.arima.ArimaFit;
import org.aleator.processes.estimation.garch.EgarchFit;
import org.aleator.processes.estimation.garch.ErrorLaw;
import org.aleator.processes.estimation.garch.GarchFit;
import org.aleator.processes.estimation.jumps.HawkesFit;
import org.aleator.processes.estimation.jumps.MertonFit;
import org.aleator.processes.estimation.regimes.HiddenMarkovFit;
import org.aleator.processes.timeseries.ContinuedGarch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Prints how often each 95% interval holds the truth, over seeded series. */
@Tag("slow")
class LikelihoodCoverageTest {
  /** The intervals are asymptotic, and at these lengths promise 93 to 97%. */
  private static final double SLACK = 0.02;

  @Test
  void garch() {
    check(
        "GARCH, 2,500",
        1000,
        seed -> GarchFit.of(series(GARCH, 2500, seed)),
        5e-4,
        4e-6,
        0.1,
        0.86);
  }

  @Test
  void garchWithTheWrongErrors() {
    var heavy = new ContinuedGarch(
        5e-4, 4e-6, List.of(0.1), List.of(), List.of(0.86), 7, List.of(0.0), List.of(1e-4));
    check(
        "GARCH on t errors, 2,500",
        1000,
        seed -> GarchFit.of(series(heavy, 2500, seed)),
        5e-4,
        4e-6,
        0.1,
        0.86);
  }

  @Test
  void gjr() {
    check(
        "GJR, t, 2,500",
        300,
        seed -> GarchFit.gjr(series(GJR_T, 2500, seed), 1, 1, ErrorLaw.T),
        5e-4,
        4e-6,
        0.05,
        0.1,
        0.86,
        7);
  }

  @Test
  void egarch() {
    check(
        "EGARCH, t, 2,500",
        300,
        seed -> EgarchFit.of(series(EGARCH_T, 2500, seed), 1, 1, ErrorLaw.T),
        5e-4,
        -0.45,
        0.2,
        -0.08,
        0.95,
        7);
  }

  @Test
  void arma() {
    check(
        "ARMA(2, 1), 500",
        400,
        seed -> ArimaFit.of(series(ARMA, 500, seed), 2, 0, 1),
        0.9,
        -0.4,
        0.5,
        10,
        2);
  }

  @Test
  void merton() {
    check(
        "Merton, 2,500",
        300,
        seed -> MertonFit.of(series(MERTON, 2500, seed), DAY),
        0.05,
        0.15,
        15,
        -0.02,
        0.04);
  }

  @Test
  void hawkes() {
    check("Hawkes, 1,000", 1000, seed -> HawkesFit.of(eventTimes(200, seed)), 2, 3, 5);
  }

  @Test
  void hiddenMarkov() {
    check(
        "hidden Markov, 2,000",
        400,
        seed -> HiddenMarkovFit.of(series(REGIMES, 2000, seed), 2),
        0.001,
        -0.002,
        0.01,
        0.03,
        0.98,
        0.02,
        0.05,
        0.95);
  }

  private static void check(
      String model, int count, LongFunction<LikelihoodFit<?>> fitOfSeed, double... truth) {
    Map<String, Integer> covered = new LinkedHashMap<>();
    int warned = 0;
    int unconverged = 0;
    for (int seed = 0; seed < count; seed++) {
      LikelihoodFit<?> fit = fitOfSeed.apply(seed);
      warned += fit.warnings().isEmpty() ? 0 : 1;
      unconverged += fit.converged() ? 0 : 1;
      int index = 0;
      for (var estimate : fit.parameters().entrySet()) {
        covered.merge(
            estimate.getKey(), estimate.getValue().covers(truth[index++]) ? 1 : 0, Integer::sum);
      }
    }
    System.out.printf(
        "%s: of %d, %d warned, %d did not converge; covered %s%n",
        model, count, warned, unconverged, covered);
    double tolerance = SLACK + 3 * Math.sqrt(0.95 * 0.05 / count);
    covered.forEach((name, hits) ->
        assertThat((double) hits / count).as(name).isCloseTo(0.95, within(tolerance)));
    assertThat(unconverged).isZero();
  }
}
