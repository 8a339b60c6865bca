package org.aleator.processes.estimation.likelihood;

import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are the textbook formulas for a normal sample, or plain by inspection. */
class LikelihoodSearchTest {
  /** Its mean is 5, and its second and fourth central moments are 4 and 44.5. */
  private static final double[] SAMPLE = {2, 4, 4, 4, 5, 5, 7, 9};

  private static double[] terms(double[] x) {
    return Arrays.stream(SAMPLE)
        .map(value -> -(Math.log(x[1]) + Math.pow(value - x[0], 2) / x[1]) / 2)
        .toArray();
  }

  private static LikelihoodMaximum normal(double highestMean) {
    return LikelihoodSearch.maximise(
        x -> Arrays.stream(terms(x)).sum(),
        List.of(new Unknown("mean", -20, -100, highestMean, 1), Unknown.free("variance", 0.5, 1)));
  }

  @Test
  void normalSampleGivesItsMomentsAndTheirErrors() {
    LikelihoodMaximum peak = normal(100);
    assertThat(peak.converged()).isTrue();
    assertThat(peak.warnings()).isEmpty();
    assertThat(peak.point()).containsExactly(new double[] {5, 4}, within(1e-4));
    assertThat(peak.standardError(x -> x[0])).isCloseTo(Math.sqrt(4.0 / 8), within(2e-3));
    assertThat(peak.standardError(x -> Math.sqrt(x[1]))).isCloseTo(0.5, within(2e-3));
    assertThat(peak.withSandwich(LikelihoodSearchTest::terms).standardError(x -> x[1]))
        .isCloseTo(Math.sqrt((44.5 - 16) / 8), within(5e-3));
  }

  @Test
  void boundThatBindsIsReachedAndReported() {
    LikelihoodMaximum peak = normal(4);
    assertThat(peak.converged()).isTrue();
    assertThat(peak.point()).containsExactly(new double[] {4, 5}, within(1e-4));
    assertThat(peak.warnings()).singleElement().asString().startsWith("mean ended on its upper");
  }

  @Test
  void curvedValleyIsFollowed() {
    LikelihoodMaximum peak = LikelihoodSearch.maximise(
        x -> -1e4 * Math.pow(x[1] - x[0] * x[0], 2) - 100 * Math.pow(1 - x[0], 2),
        List.of(Unknown.free("x", -1.2, 0.1), Unknown.free("y", 1, 0.1)));
    assertThat(peak.point()).containsExactly(new double[] {1, 1}, within(1e-5));
  }

  @Test
  void ridgeHasInfiniteErrors() {
    LikelihoodMaximum peak = LikelihoodSearch.maximise(
        x -> -Math.pow(x[0] + x[1] - 1, 2),
        List.of(Unknown.free("x", 3, 1), Unknown.free("y", 1, 1)));
    assertThat(peak.symmetric(x -> x[0]).standardError()).isInfinite();
    assertThat(peak.warnings()).singleElement().asString().contains("no single peak");
  }

  @Test
  void likelihoodWithoutMaximumDoesNotConverge() {
    List<Unknown> unknowns = List.of(Unknown.free("x", 1, 1));
    LikelihoodMaximum peak = LikelihoodSearch.maximise(x -> x[0] < 2 ? x[0] : Double.NaN, unknowns);
    assertThat(peak.converged()).isFalse();
    assertThat(peak.warnings()).first().asString().contains("did not converge");
    assertRefused(() -> LikelihoodSearch.maximise(x -> Double.NaN, unknowns), "no likelihood");
  }
}
