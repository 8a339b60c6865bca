package org.aleator.pricing.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.generators.Generators;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.BrownianMotion;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RiskTest {
  /** The standard normal law's 97.5% quantile z, and φ(z) / 0.025. */
  private static final double QUANTILE = 1.959963984540054;

  private static final double SHORTFALL = 2.337802792201413;

  private static boolean covers(Risk.Interval interval, double truth) {
    return interval.lower() <= truth && truth <= interval.upper();
  }

  @Test
  void smallSampleFollowsTheDefinitions() {
    // The worst quarter of ten losses is 10, 9 and half of 8.
    Risk risk = Risk.of(new double[] {3, 10, 1, 8, 5, 2, 9, 4, 7, 6}, 0.75);
    assertThat(risk.valueAtRisk().value()).isEqualTo(8);
    assertThat(risk.expectedShortfall().value()).isCloseTo((10 + 9 + 4) / 2.5, within(1e-12));
    // All ten fall below the true quantile with a chance of 5.6%, so nothing bounds it above.
    assertThat(risk.valueAtRisk().upper()).isInfinite();
    assertThat(risk.expectedShortfall().upper()).isInfinite();
    assertThat(Risk.of(IntStream.rangeClosed(1, 100).asDoubleStream().toArray(), 0.07)
            .valueAtRisk()
            .value())
        .isEqualTo(7);
  }

  @Test
  void simulationOfANormalLossHasTheNormalLawsRisk() {
    Risk risk = Risk.of(
        Simulation.of(new BrownianMotion(0, 0, 1), TimeGrid.uniform(1, 1), 1),
        50_000,
        SamplePath::last,
        0.975);
    // Four standard errors, which are 0.012 and 0.014.
    assertThat(risk.valueAtRisk().value()).isCloseTo(QUANTILE, within(0.048));
    assertThat(risk.expectedShortfall().value()).isCloseTo(SHORTFALL, within(0.057));
  }

  /** With 50 losses in the tail. The quantile's interval errs on the safe side, being discrete. */
  @Tag("slow")
  @Test
  void intervalsCover() {
    List<Risk> risks = LongStream.range(0, 4000)
        .mapToObj(seed -> {
          double[] losses = new double[2000];
          Generators.stream("Xoshiro256pp", 1, seed).fillGaussian(losses, 0, losses.length);
          return Risk.of(losses, 0.975);
        })
        .toList();
    assertThat(
            risks.stream().filter(risk -> covers(risk.valueAtRisk(), QUANTILE)).count() / 4000.0)
        .isBetween(0.94, 0.97);
    assertThat(risks.stream()
                .filter(risk -> covers(risk.expectedShortfall(), SHORTFALL))
                .count()
            / 4000.0)
        .isBetween(0.93, 0.97);
  }

  @Test
  void badInputNamesItsCause() {
    assertThatThrownBy(() -> Risk.of(new double[99], 0.99))
        .hasMessage("at this level, the number of losses must be at least 100, but was 99");
    assertThatThrownBy(() -> Risk.of(new double[100], 99))
        .hasMessageContaining("level must lie in (0, 1)");
    assertThatThrownBy(() -> Risk.of(new double[] {1, Double.NaN}, 0.5))
        .hasMessageContaining("each loss");
    Simulation pairs =
        Simulation.of(new BrownianMotion(0, 0, 1), TimeGrid.uniform(1, 1), 1).withAntitheticPaths();
    assertThatThrownBy(() -> Risk.of(pairs, 100, SamplePath::last, 0.9))
        .hasMessageContaining("antithetic");
  }
}
