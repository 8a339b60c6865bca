package org.aleator.processes.distributions;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.aleator.processes.Draws;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
  private final RandomGenerator random = Generators.of("Pcg64", 1);

  private double[] many(Variate variate) {
    return variate.sample(20_000, random);
  }

  private void assertMoments(Variate variate, double mean, double variance) {
    double[] values = many(variate);
    assertMean(Arrays.stream(values), mean);
    assertMean(Arrays.stream(values).map(x -> (x - mean) * (x - mean)), variance);
  }

  @Test
  void commonsDistributionsRunOnAnyGenerator() {
    BetaDistribution beta = BetaDistribution.of(2, 5);
    assertLaw(many(Distributions.of(beta)), beta::cumulativeProbability);
    assertMoments(Distributions.of(PoissonDistribution.of(4)), 4, 4);
    assertThat(Distributions.provider(new Random(1)).nextLong())
        .isEqualTo(new Random(1).nextLong());
  }

  @ParameterizedTest
  @CsvSource({"-1, 2", "20, Infinity", "-Infinity, -20"})
  void truncationWorksFarInEitherTail(double low, double high) {
    NormalDistribution parent = NormalDistribution.of(0, 1);
    assertLaw(
        many(Distributions.truncated(parent, low, high)),
        x -> parent.probability(low, x) / parent.probability(low, high));
    assertRefused(() -> Distributions.truncated(parent, 50, 60), "probability");
    // A probability of 3e-322 has two digits, which would make a few dozen distinct values.
    assertRefused(() -> Distributions.truncated(parent, 38.36, 60), "probability");
  }

  @ParameterizedTest
  @CsvSource({"0.3, 2", "1, 2", "5, 0", "3, 8"})
  void noncentralChiSquaredIsAPoissonMixture(double degrees, double noncentrality) {
    double[] values =
        Distributions.noncentralChiSquared(degrees, noncentrality).sample(5000, random);
    assertLaw(values, x -> {
      double sum = 0;
      double weight = Math.exp(-noncentrality / 2);
      for (int n = 0; weight > 1e-9; weight *= noncentrality / 2 / ++n) {
        sum += weight * ChiSquaredDistribution.of(degrees + 2 * n).cumulativeProbability(x);
      }
      return sum;
    });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 3})
  void inverseGaussianHasItsLawEvenWhenVerySkewed(double shape) {
    assertLaw(
        many(Distributions.inverseGaussian(2, shape)),
        x -> normal(Math.sqrt(shape / x) * (x / 2 - 1))
            + Math.exp(shape) * normal(-Math.sqrt(shape / x) * (x / 2 + 1)));
  }

  @Test
  void generalisedErrorLawSpansLaplaceNormalAndUniform() {
    assertMoments(Distributions.generalisedError(1, 2, 1), 1, 8);
    assertLaw(many(Distributions.generalisedError(1, 2, 2)), x -> normal((x - 1) / Math.sqrt(2)));
    assertLaw(many(Distributions.generalisedError(1, 2, 1e6)), x -> (x + 1) / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, 0, 0.5})
  void extremeValueLawHasItsDistributionFunction(double shape) {
    assertLaw(many(Distributions.generalisedExtremeValue(1, 2, shape)), x -> {
      double z = (x - 1) / 2;
      return Math.exp(shape == 0 ? -Math.exp(-z) : -Math.pow(1 + shape * z, -1 / shape));
    });
  }

  @Test
  void normalInverseGaussianAndSkellamHaveTheirMoments() {
    assertMoments(Distributions.normalInverseGaussian(5, -3, 2, 1), 1 - 2 * 3 / 4.0, 2 * 25 / 64.0);
    assertMoments(Distributions.skellam(2, 5), -3, 7);
  }

  @Test
  void wishartHasItsMeansAndVariances() {
    double[][] scale = {{2, -1, 0.5}, {-1, 3, 1}, {0.5, 1, 4}};
    Wishart wishart = new Wishart(2.5, scale);
    List<double[][]> sample =
        Stream.generate(() -> wishart.sample(random)).limit(20_000).toList();
    for (int cell = 0; cell < 9; cell++) {
      int i = cell / 3;
      int j = cell % 3;
      assertMean(sample.stream().mapToDouble(w -> w[i][j]), 2.5 * scale[i][j]);
      assertMean(
          sample.stream().mapToDouble(w -> Math.pow(w[i][j] - 2.5 * scale[i][j], 2)),
          2.5 * (scale[i][j] * scale[i][j] + scale[i][i] * scale[j][j]));
    }
    assertThat(wishart.mean()[0]).containsExactly(5, -2.5, 1.25);
    assertMean(
        sample.stream().mapToDouble(w -> (w[0][1] + 2.5) * (w[1][2] - 2.5)),
        wishart.covariance(0, 1, 1, 2));
  }

  /** The values are SciPy's. */
  @Test
  void wishartAndDirichletHaveTheirDensities() {
    Wishart wishart = new Wishart(2.5, new double[][] {{2, -1, 0.5}, {-1, 3, 1}, {0.5, 1, 4}});
    assertThat(wishart.logDensity(new double[][] {{4, 1, 0}, {1, 5, 2}, {0, 2, 9}}))
        .isCloseTo(-16.877113369240575, within(1e-12));
    assertRefused(() -> wishart.density(new double[3][3]), "positive definite");
    Dirichlet dirichlet = new Dirichlet(List.of(0.5, 2.0, 3.0));
    assertThat(dirichlet.logDensity(0.1, 0.3, 0.6)).isCloseTo(1.6179703387731763, within(1e-13));
    assertRefused(() -> dirichlet.density(0.1, 0.3, 0.7), "sum");
  }

  @Test
  void dirichletHasBetaMarginsAndItsCovariances() {
    Dirichlet dirichlet = new Dirichlet(List.of(0.5, 2.0, 3.0));
    List<double[]> sample =
        Stream.generate(() -> dirichlet.sample(random)).limit(5000).toList();
    BetaDistribution margin = BetaDistribution.of(0.5, 5);
    assertLaw(sample.stream().mapToDouble(x -> x[0]).toArray(), margin::cumulativeProbability);
    assertThat(dirichlet.covariance(0, 0)).isCloseTo(margin.getVariance(), within(1e-15));
    double[] mean = dirichlet.mean();
    assertMean(
        sample.stream().mapToDouble(x -> (x[1] - mean[1]) * (x[2] - mean[2])),
        dirichlet.covariance(1, 2));
    assertThat(new Dirichlet(List.of(1e-9, 1e-9)).sample(random)).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void complexNormalValuesHaveAnExponentialSquaredModulus() {
    ComplexVariate fading = new ComplexVariate(Draws::gaussian, Draws::gaussian);
    assertLaw(
        Stream.generate(() -> fading.sample(random))
            .limit(5000)
            .mapToDouble(Complex::norm)
            .toArray(),
        x -> -Math.expm1(-x / 2));
    assertThat(new ComplexVariate(draws -> 1, draws -> 2).sample(random))
        .isEqualTo(Complex.ofCartesian(1, 2));
  }
}
