package org.aleator.processes.estimation.jumps;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.estimation.FitExamples.DAY;
import static org.aleator.processes.estimation.FitExamples.MERTON;
import static org.aleator.processes.estimation.FitExamples.assertErrors;
import static org.aleator.processes.estimation.FitExamples.assertEstimates;
import static org.aleator.processes.estimation.FitExamples.eventTimes;
import static org.aleator.processes.estimation.FitExamples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.events.ContinuedHawkes;
import org.junit.jupiter.api.Test;

/**
 * Expected values are from the plain sums, over 40 Poisson terms or over all pairs of events, with
 * SciPy 1.10.1's densities and BFGS, and statsmodels 0.13.5's approx_hess3.
 */
class JumpFitsTest {
  private static final double[] TIMES = eventTimes(100, 1);

  @Test
  void mertonAgreesWithSciPy() {
    MertonFit fit = MertonFit.of(series(MERTON, 600, 1), DAY);
    assertEstimates(
        fit, 1e-4, 0.1292288931, 0.1543053805, 20.38456450, -0.01603642742, 0.04208651978);
    assertErrors(fit, 0.1, 0.163428, 0.00572810, 4.92069, 0.00713783, 0.00560185);
    assertThat(fit.logLikelihood()).isCloseTo(1775.872429132, within(1e-8));
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.process(7).jumps().jumpDeviation()).isCloseTo(0.0420865, within(1e-6));
  }

  @Test
  void stalePricesDoNotCollapseTheVolatilityInSilence() {
    double[] prices = series(MERTON, 150, 2);
    Arrays.setAll(prices, t -> t % 5 < 3 ? prices[t] : prices[t - 1]);
    assertThat(MertonFit.of(prices, DAY).warnings())
        .anyMatch(w -> w.contains("unchanged"))
        .anyMatch(w -> w.contains("volatility ended on its lower bound"));
    Arrays.setAll(prices, t -> prices[t - t % 3]);
    assertRefused(() -> MertonFit.of(prices, DAY), "over half of the returns are equal");
  }

  @Test
  void hawkesAgreesWithSciPy() {
    HawkesFit fit = HawkesFit.of(TIMES, 0, 100);
    assertEstimates(fit, 1e-4, 1.979677646, 2.273666786, 3.562964681);
    assertErrors(fit, 0.1, 0.293000, 0.355384, 0.591981);
    assertThat(fit.logLikelihood()).isCloseTo(456.3178236784, within(1e-8));
    assertThat(fit.warnings()).isEmpty();

    ContinuedHawkes next = fit.process();
    assertThat(next.start()).isEqualTo(TIMES.length);
    assertThat(next.excitement())
        .isCloseTo(
            Arrays.stream(TIMES)
                .map(t -> next.excitation() * Math.exp(-next.decay() * (100 - t)))
                .sum(),
            within(1e-10));
  }

  @Test
  void hawkesWithoutAWindowHasNoOrigin() {
    HawkesFit fit = HawkesFit.of(Arrays.stream(TIMES).map(t -> t + 1e5).toArray());
    assertEstimates(fit, 1e-4, 1.964827506, 2.273667438, 3.551039281);
    assertThat(fit.logLikelihood()).isCloseTo(456.3090785725, within(1e-7));
  }

  @Test
  void timesThatAreNotSelfExcitingDrawWarnings() {
    double[] regular = SeriesArithmetic.sums(new Random(1).doubles(200, 1, 2).toArray());
    assertThat(HawkesFit.of(regular).warnings())
        .anyMatch(w -> w.contains("do not clearly excite"))
        .anyMatch(w -> w.contains("do not follow"));
  }

  @Test
  void equalOrUnsortedTimesAreRefused() {
    double[] times = TIMES.clone();
    times[9] = times[8];
    assertRefused(() -> HawkesFit.of(times), "equal times");
    times[9] = 0;
    assertRefused(() -> HawkesFit.of(times), "give sorted times");
    assertRefused(() -> HawkesFit.of(TIMES, 0, 50), "to must be at least the last time");
  }
}
