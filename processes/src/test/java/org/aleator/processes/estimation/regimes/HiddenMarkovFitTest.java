package org.aleator.processes.estimation.regimes;

import static org.aleator.processes.estimation.FitExamples.MERTON;
import static org.aleator.processes.estimation.FitExamples.REGIMES;
import static org.aleator.processes.estimation.FitExamples.assertErrors;
import static org.aleator.processes.estimation.FitExamples.assertEstimates;
import static org.aleator.processes.estimation.FitExamples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.processes.timeseries.Arima;
import org.junit.jupiter.api.Test;

class HiddenMarkovFitTest {
  private static final double[] VALUES = series(REGIMES, 600, 1);
  private static final double[][] STAY = {{0.98, 0.02}, {0.05, 0.95}};

  /**
   * MarkovRegression(100 x, 2, switching_variance=True) of statsmodels 0.13.5, in the unit of x.
   */
  @Test
  void agreesWithStatsmodels() {
    RegimeChain truth =
        new RegimeChain(new double[] {0.001, -0.002}, new double[] {0.01, 0.03}, STAY);
    assertThat(truth.filter(VALUES, null)).isCloseTo(1522.34809968, within(1e-8));

    HiddenMarkovFit fit = HiddenMarkovFit.of(VALUES, 2);
    assertEstimates(
        fit,
        1e-4,
        1.514967791e-3,
        -1.662958850e-3,
        Math.sqrt(1.178976474e-4),
        Math.sqrt(9.394609665e-4),
        0.9783897204,
        1 - 0.9783897204,
        0.02386986998);
    assertErrors(
        fit,
        0.1,
        6.45199e-4,
        1.82225e-3,
        4.93998e-4,
        1.35933e-3,
        0.00970263,
        0.00970263,
        0.0110656);
    assertThat(fit.logLikelihood()).isCloseTo(1526.634622829, within(1e-8));
    assertThat(fit.warnings()).isEmpty();
    double[] wild = fit.stateChances(VALUES)[1];
    assertThat(new double[] {
          wild[0], wild[100], wild[300], fit.process(0).startChances().get(1)
        })
        .containsExactly(
            new double[] {0.06000788, 0.30706686, 0.90244676, 0.74929905}, within(1e-5));
  }

  @Test
  void viterbiFindsTheBestOfAllSequences() {
    double[] means = {0, 1};
    double[] volatilities = {1, 2};
    double[][] transitions = {{0.8, 0.2}, {0.3, 0.7}};
    RegimeChain chain = new RegimeChain(means, volatilities, transitions);
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      double[] values = random.doubles(8, -2, 4).toArray();
      int[] best = IntStream.range(0, 256)
          .mapToObj(bits -> IntStream.range(0, 8).map(t -> (bits >> t) & 1).toArray())
          .max(Comparator.comparingDouble(path -> {
            double chance = path[0] == 0 ? 0.6 : 0.4;
            for (int t = 0; t < 8; t++) {
              double z = (values[t] - means[path[t]]) / volatilities[path[t]];
              chance *= Math.exp(-z * z / 2)
                  / volatilities[path[t]]
                  * (t == 0 ? 1 : transitions[path[t - 1]][path[t]]);
            }
            return chance;
          }))
          .orElseThrow();
      assertThat(chain.likeliestStates(values)).isEqualTo(best);
    }
  }

  @Test
  void seriesWithoutRegimesDrawWarnings() {
    double[] white = series(new Arima(List.of(), 0, List.of(), 0, 1), 200, 1);
    assertThat(HiddenMarkovFit.of(white, 2).warnings()).anyMatch(w -> w.contains("fewer states"));
    assertThat(HiddenMarkovFit.of(series(MERTON, 200, 1), 2).warnings())
        .anyMatch(w -> w.contains("fit the log returns"));
  }

  @Test
  void stateOfEqualValuesEndsOnItsBound() {
    double[] twoLevels = new Random(1).ints(100, 0, 2).asDoubleStream().toArray();
    assertThat(HiddenMarkovFit.of(twoLevels, 2).warnings())
        .contains(
            "volatilities[0] ended on its lower bound, where standard errors and intervals are only a rough guide");
  }
}
