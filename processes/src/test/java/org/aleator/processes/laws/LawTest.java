package org.aleator.processes.laws;

import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.aleator.processes.Serial;
import org.aleator.processes.Tables;
import org.aleator.processes.distributions.Distributions;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LawTest {
  /** Builds a law from its name and parameters, separated by spaces. */
  private static Law law(String text) {
    String[] words = text.split(" ", -1);
    if (words[0].equals("truncated")) {
      String parent = String.join(" ", Arrays.copyOfRange(words, 1, words.length - 2));
      return new TruncatedLaw(
          (ContinuousLaw) law(parent),
          Double.parseDouble(words[words.length - 2]),
          Double.parseDouble(words[words.length - 1]));
    }
    double[] p = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    return switch (words[0]) {
      case "noncentralChiSquared" -> new NoncentralChiSquaredLaw(p[0], p[1]);
      case "inverseGaussian" -> new InverseGaussianLaw(p[0], p[1]);
      case "normalInverseGaussian" -> new NormalInverseGaussianLaw(p[0], p[1], p[2], p[3]);
      case "generalisedError" -> new GeneralisedErrorLaw(p[0], p[1], p[2]);
      case "generalisedExtremeValue" -> new GeneralisedExtremeValueLaw(p[0], p[1], p[2]);
      case "stable" -> new StableLaw(p[0], p[1], p[2], p[3]);
      case "skellam" -> new SkellamLaw(p[0], p[1]);
      case "beta" -> ContinuousLaw.of(BetaDistribution.of(p[0], p[1]));
      case "cauchy" -> ContinuousLaw.of(CauchyDistribution.of(p[0], p[1]));
      case "chiSquared" -> ContinuousLaw.of(ChiSquaredDistribution.of(p[0]));
      case "exponential" -> ContinuousLaw.of(ExponentialDistribution.of(p[0]));
      case "gamma" -> ContinuousLaw.of(GammaDistribution.of(p[0], p[1]));
      case "logNormal" -> ContinuousLaw.of(LogNormalDistribution.of(p[0], p[1]));
      case "normal" -> ContinuousLaw.of(NormalDistribution.of(p[0], p[1]));
      case "pareto" -> ContinuousLaw.of(ParetoDistribution.of(p[0], p[1]));
      case "studentT" -> ContinuousLaw.of(TDistribution.of(p[0]));
      case "uniform" -> ContinuousLaw.of(UniformContinuousDistribution.of(p[0], p[1]));
      case "weibull" -> ContinuousLaw.of(WeibullDistribution.of(p[0], p[1]));
      case "binomial" -> DiscreteLaw.of(BinomialDistribution.of((int) p[0], p[1]));
      case "geometric" -> DiscreteLaw.of(GeometricDistribution.of(p[0]));
      case "hypergeometric" ->
        DiscreteLaw.of(HypergeometricDistribution.of((int) p[0], (int) p[1], (int) p[2]));
      case "poisson" -> DiscreteLaw.of(PoissonDistribution.of(p[0]));
      default -> throw new IllegalArgumentException(text);
    };
  }

  private static double quantity(Law law, String name, double x) {
    return switch (name) {
      case "logDensity" ->
        law instanceof DiscreteLaw d
            ? d.logProbability((int) x)
            : ((ContinuousLaw) law).logDensity(x);
      case "cdf" ->
        law instanceof DiscreteLaw d
            ? d.cumulativeProbability((int) x)
            : ((ContinuousLaw) law).cumulativeProbability(x);
      case "sf" ->
        law instanceof DiscreteLaw d
            ? d.survivalProbability((int) x)
            : ((ContinuousLaw) law).survivalProbability(x);
      case "mean" -> law.getMean();
      case "variance" -> law.getVariance();
      case "skewness" -> law.skewness();
      case "kurtosis" -> law.excessKurtosis();
      case "mode" -> law.mode();
      case "entropy" -> law.entropy();
      case "cfReal" -> law.characteristicFunction(x).getReal();
      case "cfImaginary" -> law.characteristicFunction(x).getImaginary();
      case "mgf" -> law.momentGeneratingFunction(x);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The tolerances are the accuracy that the manual states. */
  @Test
  void lawsMatchMpmathAndSciPyFarIntoTheTails() throws IOException {
    List<String[]> rows = Tables.rows(LawTest.class, "laws.csv");
    assertThat(rows).hasSizeGreaterThan(500);
    List<String> wrong = new ArrayList<>();
    for (String[] row : rows) {
      double expected = Double.parseDouble(row[3]);
      double tolerance = switch (row[1]) {
        case "cdf", "sf", "mgf" -> 1e-10 * expected;
        case "mode" -> 1e-6;
        case "entropy" -> 1e-8;
        case "cfReal", "cfImaginary" -> 1e-11;
        default -> 1e-10 * Math.max(1, Math.abs(expected));
      };
      double actual = quantity(law(row[0]), row[1], Double.parseDouble(row[2]));
      if (!(Math.abs(actual - expected) <= tolerance)) {
        wrong.add(String.join(", ", row) + ", but was " + actual);
      }
    }
    assertThat(wrong).isEmpty();
  }

  static Stream<String> continuous() {
    return Stream.of(
        "noncentralChiSquared 0.7 4",
        "inverseGaussian 2 0.5",
        "normalInverseGaussian 5 -3 2 1",
        "generalisedError 1 2 0.7",
        "generalisedExtremeValue 1 2 0.3",
        "generalisedExtremeValue 1 2 0",
        "stable 1.4 0.6 2 1",
        "stable 1 -0.7 3 1",
        "stable 0.6 1 2 0",
        "truncated gamma 2 3 0 8",
        "weibull 1.5 2",
        "cauchy 1 2");
  }

  @ParameterizedTest
  @MethodSource("continuous")
  void quantilesInvertBothTails(String text) {
    ContinuousLaw law = (ContinuousLaw) law(text);
    for (double p : new double[] {1e-60, 0.3}) {
      assertThat(law.cumulativeProbability(law.inverseCumulativeProbability(p)))
          .isCloseTo(p, within(1e-10 * p));
      if (Double.isInfinite(law.getSupportUpperBound())) {
        assertThat(law.survivalProbability(law.inverseSurvivalProbability(p)))
            .isCloseTo(p, within(1e-10 * p));
      }
    }
    assertThat(law.inverseCumulativeProbability(0)).isEqualTo(law.getSupportLowerBound());
    assertThat(law.inverseCumulativeProbability(1)).isEqualTo(law.getSupportUpperBound());
    assertThat(law.probability(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isEqualTo(1);
    assertThat(law.density(Double.NEGATIVE_INFINITY)).isZero();
    assertRefused(() -> law.cumulativeProbability(Double.NaN), "x must be a number");
    assertRefused(() -> law.characteristicFunction(Double.NaN), "t must");
  }

  @ParameterizedTest
  @MethodSource("continuous")
  void drawsHaveTheLawAndItsCharacteristicFunction(String text) throws Exception {
    ContinuousLaw law = (ContinuousLaw) law(text);
    assertThat(Serial.read(Serial.write(law))).isEqualTo(law);
    double[] values = law.createSampler(Distributions.provider(Generators.of("Pcg64", 1)))
        .samples(4000)
        .sorted()
        .toArray();
    for (int rank : new int[] {200, 1000, 2000, 3000, 3800}) {
      // The probability below an order statistic is beta, with this mean and nearly this variance.
      double p = (rank + 1) / 4001.0;
      assertThat(law.cumulativeProbability(values[rank]))
          .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / 4000)));
    }
    Complex expected = law.characteristicFunction(-0.3);
    assertMean(Arrays.stream(values).map(x -> Math.cos(-0.3 * x)), expected.getReal());
    assertMean(Arrays.stream(values).map(x -> Math.sin(-0.3 * x)), expected.getImaginary());
  }

  @Test
  void skellamsQuantilesAreTheLeastCountsThatReachAProbability() {
    SkellamLaw law = new SkellamLaw(2, 5);
    for (int k : new int[] {-90, -4, 0, 3}) {
      double below = law.cumulativeProbability(k);
      assertThat(law.inverseCumulativeProbability(below * (1 - 1e-9))).isEqualTo(k);
      assertThat(law.inverseCumulativeProbability(below * (1 + 1e-9))).isEqualTo(k + 1);
    }
    assertThat(law.inverseSurvivalProbability(law.survivalProbability(60))).isEqualTo(60);
    assertThat(new SkellamLaw(3, 0).inverseCumulativeProbability(0)).isZero();
    assertMean(
        Arrays.stream(law.sample(4000, new Random(1))).map(k -> k > -2 && k <= 1 ? 1 : 0),
        law.probability(-2, 1));
  }

  @Test
  void lawsOfCommonsFillInBulk() {
    double[] ours = new double[100];
    double[] wrapped = new double[100];
    law("gamma 2 3").fill(ours, new Random(1));
    Distributions.of(GammaDistribution.of(2, 3)).fill(wrapped, new Random(1));
    assertThat(ours).isEqualTo(wrapped);
    law("poisson 4").fill(ours, new Random(1));
    Distributions.of(PoissonDistribution.of(4)).fill(wrapped, new Random(1));
    assertThat(ours).isEqualTo(wrapped);
  }

  @ParameterizedTest
  @CsvSource({
    "stable 1.5 0 1 0, variance, 0",
    "stable 1.5 1 1 0, mgf, 0.1",
    "pareto 1 2.5, skewness, 0",
    "studentT 3, kurtosis, 0",
    "generalisedExtremeValue 0 1 0.6, variance, 0",
    "gamma 2 2, mgf, 0.5",
    "weibull 0.9 1, mgf, 0.01",
    "geometric 0.5, mgf, 0.7",
    "inverseGaussian 1 1, mgf, 0.51",
    "truncated exponential 2 1 Infinity, mgf, 0.5"
  })
  void whatDivergesIsInfinite(String text, String name, double x) {
    assertThat(quantity(law(text), name, x)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource({
    "cauchy 0 1, mean",
    "stable 0.9 0 1 0, mean",
    "stable 1.5 0 1 0, skewness",
    "studentT 3, skewness",
    "binomial 5 1, kurtosis",
    "skellam 0 0, skewness",
    "truncated studentT 1 0 Infinity, mean",
    "truncated pareto 1 3 2 Infinity, kurtosis"
  })
  void whatHasNoValueIsAnError(String text, String name) {
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> quantity(law(text), name, 0))
        .withMessageContaining("has no");
  }

  @Test
  void impossibleLawsAreRefused() {
    assertRefused(() -> law("stable 1.00001 0 1 0"), "alpha must be 1 or differ");
    assertRefused(() -> law("normalInverseGaussian 1 1 1 0"), "asymmetry");
    assertRefused(() -> law("noncentralChiSquared 0 1"), "degreesOfFreedom");
    assertRefused(() -> law("truncated beta 2 2 3 4"), "probability");
    assertRefused(
        () -> ContinuousLaw.of(TruncatedNormalDistribution.of(0, 1, 0, 1)), "TruncatedLaw");
  }
}
