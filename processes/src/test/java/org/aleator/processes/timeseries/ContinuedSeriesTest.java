package org.aleator.processes.timeseries;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertMean;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.events.ContinuedHawkes;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class ContinuedSeriesTest {
  private static final TimeGrid TWO_STEPS = TimeGrid.uniform(2, 2);

  private static DoubleStream sample(StochasticProcess process, int point) {
    return Arrays.stream(Simulation.of(process, TWO_STEPS, 1).withThreads(1).paths(10_000))
        .mapToDouble(path -> path[point]);
  }

  /** After a shock of -2 and a variance of 3, the next is 0.1 + (0.1 + 0.2) 4 + 0.9 × 3 = 4. */
  @Test
  void nextGarchReturnIsScaledT() {
    var process = new ContinuedGarch(
        1, 0.1, List.of(0.1), List.of(0.2), List.of(0.9), 4, List.of(-1.0), List.of(3.0));
    assertLaw(
        sample(process, 1).toArray(),
        x -> TDistribution.of(4).cumulativeProbability((x - 1) / Math.sqrt(2)));
  }

  /** The second differences are -2, then 1 + 0.5 (-2 - 1) + 0.4 × 5 = 1.5, then 1.25. */
  @Test
  void arimaWithoutNoiseFollowsItsForecast() {
    var process = new ContinuedArima(
        new Arima(List.of(0.5), 2, List.of(0.4), 1, 0), List.of(1.0, 4.0, 5.0), List.of(5.0));
    assertThat(process.sample(TWO_STEPS, new Random(1))).containsExactly(5, 7.5, 11.25);
  }

  /** From (0.2, 0.8), the chance of state 1 is 0.54 after one step and 0.462 after two. */
  @Test
  void hiddenStateMovesFromItsStartChances() {
    var process = new HiddenMarkov(
        0,
        List.of(0.0, 10.0),
        List.of(1.0, 2.0),
        List.of(List.of(0.7, 0.3), List.of(0.4, 0.6)),
        List.of(0.2, 0.8));
    assertMean(sample(process, 2), 4.62);
  }

  /** The mean intensity falls from 12 to its limit 2 × 5 / (5 - 3), at the rate 5 - 3. */
  @Test
  void hawkesCountFeelsEarlierEvents() {
    assertMean(sample(new ContinuedHawkes(7, 2, 3, 5, 10), 1), 7 + 5 + 7 * -Math.expm1(-2) / 2);
  }
}
