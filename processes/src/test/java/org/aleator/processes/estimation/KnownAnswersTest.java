package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The answers for {@link #series} come from NumPy and SciPy, by other routes: textbook densities
 * under Nelder-Mead, a dense Cholesky factor, and Hurwitz's zeta function for the spectrum.
 */
class KnownAnswersTest {
  private static final double DT = 0.25;

  /** An autoregression on Park and Miller's generator, which any language can repeat. */
  private static double[] series() {
    double[] values = new double[300];
    values[0] = 4;
    long state = 48271;
    for (int t = 1; t < values.length; t++) {
      state = state * 48271 % 2147483647;
      values[t] = values[t - 1] + 0.1 * (5 - values[t - 1]) + state / 2147483647.0 - 0.5;
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({
    "WHITTLE, 0.437193",
    "DFA, 0.447291",
    "RESCALED_RANGE, 0.422190",
    "HIGUCHI, 0.390655",
    "VARIATIONS, 0.496210"
  })
  void hurstOfThePath(HurstMethod method, double expected) {
    assertThat(HurstFit.of(series(), SeriesKind.PATH, method).hurst())
        .isCloseTo(expected, within(1e-5));
  }

  @Test
  void ornsteinUhlenbeck() {
    OuFit fit = OuFit.of(series(), DT);
    assertClose(fit.theta(), 0.358384);
    assertClose(fit.mu(), 5.061207);
    // The reference maximises the likelihood, which divides the squared residuals by the 299 steps.
    // OuFit divides by 297, the degrees of freedom that the slope and the intercept leave.
    assertClose(fit.sigma(), 0.608326 * Math.sqrt(299.0 / 297));
  }

  @Test
  void geometricBrownianMotion() {
    GbmFit fit = GbmFit.of(series(), DT);
    assertClose(fit.mu(), 0.011176);
    assertClose(fit.sigma(), 0.121455);
  }

  @Test
  void coxIngersollRoss() {
    CirFit fit = CirFit.of(series(), DT);
    assertClose(fit.theta(), 0.349931);
    assertClose(fit.mu(), 5.062391);
    assertClose(fit.sigma(), 0.273246);
  }

  @Test
  void fractionalOrnsteinUhlenbeck() {
    FouFit fit = FouFit.of(series(), DT, StepRule.EULER);
    assertClose(fit.hurst(), 0.496136);
    assertClose(fit.theta(), 0.335947);
    assertClose(fit.mu(), 5.061700);
    assertClose(fit.sigma(), 0.580865);
  }

  @Test
  void nileMinima() throws IOException {
    double[] levels =
        rows("nile_minima.csv").stream().mapToDouble(row -> row[1]).toArray();
    HurstFit fit = HurstFit.of(levels, SeriesKind.NOISE);
    assertThat(fit.hurst()).isCloseTo(0.83885, within(1e-4));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void pathsFromAnotherGenerator() throws IOException {
    Score score = new Score();
    for (double[] row : rows("fbm_paths_n1600.csv")) {
      HurstFit fit = HurstFit.of(Arrays.copyOfRange(row, 3, row.length), SeriesKind.PATH);
      assertThat(fit.hurst()).isCloseTo(row[2], within(2e-4));
      score.add(fit.uncertainty().orElseThrow(), row[0]);
    }
    System.out.println("Whittle on the outside fBm paths: " + score);
    assertThat(score.rmse()).isLessThan(0.0175);
  }

  private static void assertClose(Parameter parameter, double expected) {
    assertThat(parameter.value()).isCloseTo(expected, within(parameter.standardError() / 200));
  }

  private static List<double[]> rows(String file) throws IOException {
    return Files.readAllLines(ReferenceData.path("vectors/processes/" + file)).stream()
        .skip(1)
        .map(line ->
            Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
