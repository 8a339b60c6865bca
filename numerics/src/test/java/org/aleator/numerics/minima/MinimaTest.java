package org.aleator.numerics.minima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimaTest {
  /** x - ln x is least at 1, and is NaN over the left part of the interval. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1.5, 2})
  void intervalSearchPassesOverNaN(double start) {
    assertThat(IntervalSearch.minimise(x -> x - Math.log(x), -20, start, 2, 1e-7))
        .isCloseTo(1, within(1e-6));
  }

  /**
   * For n normal values of mean 3 and variance 4, the likelihood peaks at those, and the variances
   * of the estimates are 4/n and 2 × 4²/n.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 1, 1e20})
  void peakOfTheNormalLikelihoodIsFoundInAnyUnit(double unit) {
    int n = 1000;
    LikelihoodPeak peak = LikelihoodPeak.minimise(
            p -> n / 2.0 * (Math.log(p[1]) + (4 + Math.pow(p[0] / unit - 3, 2)) / p[1]),
            new double[] {0, 20},
            new double[] {unit, 1})
        .orElseThrow();
    assertThat(peak.point(0) / unit).isCloseTo(3, within(1e-4));
    assertThat(peak.point(1)).isCloseTo(4, within(1e-4));
    assertThat(peak.covariance(0, 0)).isCloseTo(4 * unit * unit / n, withinPercentage(0.1));
    assertThat(peak.covariance(1, 1)).isCloseTo(32.0 / n, withinPercentage(0.1));
  }

  @Test
  void minimumOnTheDomainsEdgeIsNoPeak() {
    assertThat(LikelihoodPeak.minimise(
            p -> p[0] > 0 ? (p[0] + 1) * (p[0] + 1) : Double.NaN, new double[] {1}, new double[] {1
            }))
        .isEmpty();
  }
}
