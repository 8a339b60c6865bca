package org.aleator.processes.estimation.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.estimation.PlainNormals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
  /** From statsmodels 0.13.5's KalmanFilter, with initialize_known and a tolerance of 0. */
  private static final double LOG_LIKELIHOOD = -152.20714605151252;

  private static final double[] LAST_MEAN = {0.39806514378309377, -0.058681811561230146};
  private static final double[] LAST_COVARIANCES = {0.31237584589591816, 0.008088478269161745};

  private final double[] normals = PlainNormals.first(100);
  private final double[][] observations = IntStream.range(0, 50)
      .mapToObj(t -> new double[] {normals[2 * t], normals[2 * t + 1]})
      .toArray(double[][]::new);
  private final GaussianStateSpace linear = new GaussianStateSpace(
      new double[] {1, -1},
      new double[][] {{2, 0.5}, {0.5, 1}},
      (step, x) -> new double[] {0.9 * x[0] + 0.2 * x[1], -0.1 * x[0] + 0.7 * x[1]},
      new double[][] {{0.3, 0.1}, {0.1, 0.2}},
      (step, x) -> new double[] {x[0], 0.5 * x[0] + 2 * x[1]},
      new double[][] {{0.8, 0.2}, {0.2, 1.1}});

  private static GaussianStateSpace walk(
      double unit, double noise, GaussianStateSpace.StateFunction seen) {
    double[][] variance = {{unit * unit}};
    return new GaussianStateSpace(
        new double[] {3 * unit}, variance, (step, x) -> x, variance, seen, new double[][] {{noise}
        });
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 0", "0.01, 2, 0", "1, 0, 1"})
  void unscentedFilterOfALinearModelIsKalmans(double alpha, double beta, double kappa) {
    FilteredStates states = new UnscentedFilter(alpha, beta, kappa).run(linear, observations);
    assertThat(states.logLikelihood()).isCloseTo(LOG_LIKELIHOOD, within(1e-8));
    assertThat(new double[] {states.means(0)[49], states.means(1)[49]})
        .containsExactly(LAST_MEAN, within(1e-10));
    assertThat(states.covariance(49)[0]).containsExactly(LAST_COVARIANCES, within(1e-10));
  }

  /** For X ~ N(3, 1), X² has the mean 10 and the variance 38, and the covariance 6 with X. */
  @Test
  void unscentedFilterHasTheMomentsOfASquare() {
    FilteredStates states = UnscentedFilter.STANDARD.run(
        walk(1, 2, (step, x) -> new double[] {x[0] * x[0]}), new double[] {14});
    assertThat(states.means(0)[0]).isCloseTo(3 + 4 * 6.0 / 40, within(1e-12));
    assertThat(states.covariance(0)[0][0]).isCloseTo(1 - 36.0 / 40, within(1e-12));
  }

  @Test
  void unscentedFilterTakesAnyUnitAndNearlyExactObservations() {
    double[] tiny = Arrays.stream(normals).map(value -> 1e-12 * value).toArray();
    FilteredStates states = UnscentedFilter.STANDARD.run(walk(1e-12, 1e-44, (step, x) -> x), tiny);
    assertThat(states.means(0)).containsExactly(tiny, within(1e-24));
    assertThat(states.deviations(0)[99]).isCloseTo(1e-22, withinPercentage(0.1));
  }

  @Test
  void particleFilterAgreesWithKalmansWithinItsError() {
    List<FilteredStates> runs = IntStream.range(0, 12)
        .mapToObj(
            seed -> new ParticleFilter(300).run(linear, observations, Generators.of("Pcg64", seed)))
        .toList();
    assertMean(
        runs.stream()
            .mapToDouble(run -> Math.exp(run.logLikelihood() - LOG_LIKELIHOOD))
            .toArray(),
        1);
    assertMean(runs.stream().mapToDouble(run -> run.means(0)[49]).toArray(), LAST_MEAN[0]);
    assertMean(
        runs.stream().mapToDouble(run -> run.covariance(49)[0][0]).toArray(), LAST_COVARIANCES[0]);
  }

  @Test
  void outlierAndGapAreNamed() {
    observations[7][0] = 40;
    assertThat(new ParticleFilter(100)
            .run(linear, observations, Generators.of("Pcg64", 1))
            .warnings())
        .anyMatch(warning -> warning.contains("index 7"));
    observations[9][1] = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UnscentedFilter.STANDARD.run(linear, observations))
        .withMessageContaining("index 9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> UnscentedFilter.STANDARD.run(linear, normals))
        .withMessageContaining("measurement has 2");
  }

  /**
   * A gamma(2, 1) prior and 28 events in 9 periods give gamma(30, 10). The scale is 1,000 times
   * off.
   */
  @Test
  void metropolisFindsAConjugatePosterior() {
    MetropolisChain chain = new Metropolis(20_000, 2_000)
        .sample(
            x -> x[0] > 0 ? 29 * Math.log(x[0]) - 10 * x[0] : Double.NEGATIVE_INFINITY,
            new double[] {1},
            new double[] {500},
            Generators.of("Pcg64", 1));
    double deviation = Math.sqrt(30) / 10;
    double error = deviation / Math.sqrt(chain.effectiveSize(0));
    assertThat(chain.effectiveSize(0)).isBetween(2_000.0, 8_000.0);
    assertThat(chain.summary(0).value()).isCloseTo(3, within(4 * error));
    assertThat(chain.summary(0).standardError()).isCloseTo(deviation, within(4 * error));
    assertThat(chain.warnings()).isEmpty();
  }

  @Test
  void metropolisLearnsANarrowRidgeAndWarnsWhenItCannot() {
    ToDoubleFunction<double[]> ridge = x -> -x[0] * x[0] / 2 - Math.pow(100 * (x[1] - x[0]), 2) / 2;
    double[] ones = {1, 1};
    MetropolisChain tuned =
        new Metropolis(5_000, 4_000).sample(ridge, ones, ones, Generators.of("Pcg64", 1));
    assertThat(tuned.warnings()).isEmpty();
    assertThat(tuned.summary(1).standardError())
        .isCloseTo(1, within(4 / Math.sqrt(tuned.effectiveSize(1))));
    assertThat(new Metropolis(1_000, 0)
            .sample(ridge, ones, ones, Generators.of("Pcg64", 1))
            .warnings())
        .anyMatch(warning -> warning.contains("not converged"));
  }

  private static void assertMean(double[] values, double expected) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares =
        Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
    assertThat(mean)
        .isCloseTo(expected, within(4 * Math.sqrt(squares / (values.length - 1) / values.length)));
  }
}
