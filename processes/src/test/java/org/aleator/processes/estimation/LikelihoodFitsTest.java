package org.aleator.processes.estimation;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.estimation.FitExamples.ARMA;
import static org.aleator.processes.estimation.FitExamples.DAY;
import static org.aleator.processes.estimation.FitExamples.GJR_T;
import static org.aleator.processes.estimation.FitExamples.MERTON;
import static org.aleator.processes.estimation.FitExamples.REGIMES;
import static org.aleator.processes.estimation.FitExamples.eventTimes;
import static org.aleator.processes.estimation.FitExamples.scaled;
import static org.aleator.processes.estimation.FitExamples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.aleator.processes.estimation.arima.ArimaFit;
import org.aleator.processes.estimation.garch.EgarchFit;
import org.aleator.processes.estimation.garch.ErrorLaw;
import org.aleator.processes.estimation.garch.GarchFit;
import org.aleator.processes.estimation.jumps.HawkesFit;
import org.aleator.processes.estimation.jumps.MertonFit;
import org.aleator.processes.estimation.regimes.HiddenMarkovFit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every fit by a likelihood promises. */
class LikelihoodFitsTest {
  /** @param powers the power of the data's unit in each parameter, or NaN if it has none */
  @SuppressWarnings("ArrayRecordComponent")
  record Case(
      String name, double[] data, Function<double[], LikelihoodFit<?>> fit, double... powers) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> cases() {
    double[] returns = series(GJR_T, 400, 2);
    return List.of(
        new Case("garch", returns, GarchFit::of, 1, 2, 0, 0),
        new Case("gjr", returns, x -> GarchFit.gjr(x, 1, 1, ErrorLaw.T), 1, 2, 0, 0, 0, 0),
        new Case("egarch", returns, EgarchFit::of, 1, Double.NaN, 0, 0, 0),
        new Case("arima", series(ARMA, 100, 2), x -> ArimaFit.of(x, 2, 0, 0), 0, 0, 1, 1),
        new Case("merton", series(MERTON, 300, 2), x -> MertonFit.of(x, DAY), 0, 0, 0, 0, 0),
        new Case("hawkes", eventTimes(40, 2), HawkesFit::of, -1, -1, -1),
        new Case(
            "hidden Markov",
            series(REGIMES, 300, 2),
            x -> HiddenMarkovFit.of(x, 2),
            1,
            1,
            1,
            1,
            0,
            0,
            0,
            0));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void unitOfTheDataDoesNotMatter(Case model) {
    LikelihoodFit<?> plain = model.fit().apply(model.data());
    List<Parameter> expected = List.copyOf(plain.parameters().values());
    assertThat(plain.converged()).isTrue();
    assertThat(expected).hasSameSizeAs(model.powers());
    for (double unit : new double[] {1e-6, 1e6}) {
      LikelihoodFit<?> fit = model.fit().apply(scaled(model.data(), unit));
      List<Parameter> found = List.copyOf(fit.parameters().values());
      assertThat(fit.warnings()).isEqualTo(plain.warnings());
      for (int i = 0; i < found.size(); i++) {
        if (!Double.isNaN(model.powers()[i])) {
          double factor = Math.pow(unit, model.powers()[i]);
          double error = expected.get(i).standardError();
          assertThat(found.get(i).value() / factor)
              .isCloseTo(expected.get(i).value(), within(1e-4 * error));
          assertThat(found.get(i).standardError() / factor).isCloseTo(error, withinPercentage(0.1));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void shortConstantAndGappySeriesAreRefused(Case model) {
    assertRefused(() -> model.fit().apply(Arrays.copyOf(model.data(), 20)), "too short");
    double[] values = model.data().clone();
    values[30] = Double.NaN;
    assertRefused(() -> model.fit().apply(values), "index 30 was NaN");
    Arrays.fill(values, 3);
    assertRefused(() -> model.fit().apply(values), "constant");
  }
}
