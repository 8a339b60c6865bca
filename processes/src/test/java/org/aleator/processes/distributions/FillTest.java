package org.aleator.processes.distributions;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.aleator.generators.Generators;
import org.aleator.processes.Draws;
import org.aleator.testing.Outcome;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The expected probabilities are those of Commons Statistics, which the fills do not use. */
class FillTest {
  /** One for each method. */
  private static final List<Variate> PINNED = List.of(
      Distributions.of(GammaDistribution.of(0.3, 2)),
      Distributions.of(GammaDistribution.of(1, 2)),
      Distributions.of(GammaDistribution.of(1.1, 2)),
      Distributions.of(TDistribution.of(1.5)),
      Distributions.of(TDistribution.of(7)),
      Distributions.of(PoissonDistribution.of(4)),
      Distributions.of(PoissonDistribution.of(4e4)),
      Distributions.of(PoissonDistribution.of(123_456.7)));

  /** Recorded from this code. They may never change. */
  private static final String GOLDEN =
      "[-1791238245, -555138214, -1919515750, 235045628, -1299223341, 24968961, 823253057, 1128363329]";

  /** Probabilities that cut a law into cells, finer in the tails. */
  private static final double[] CUTS = {
    1e-4, 1e-3, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, 0.999, 0.9999
  };

  /** Prints the checksums. */
  public static void main(String[] arguments) {
    System.out.print(checksums(Generators.of("Xoshiro256ppSimd", 2026)));
  }

  private static String checksums(RandomGenerator random) {
    return PINNED.stream()
        .map(v -> Arrays.hashCode(filled(v, 5000, random)))
        .toList()
        .toString();
  }

  private static double[] filled(Variate variate, int count, RandomGenerator random) {
    double[] values = new double[count];
    variate.fill(values, random);
    return values;
  }

  /** Returns the p-value of Pearson's test on the cells that end at the edges. */
  private static double pValue(
      Variate variate, int blocks, DoubleUnaryOperator quantile, DoubleUnaryOperator cumulative) {
    double[] edges = DoubleStream.of(CUTS).map(quantile).distinct().toArray();
    long[] counts = new long[edges.length + 1];
    RandomGenerator random = Generators.of("Xoshiro256ppSimd", 1);
    for (int block = 0; block < blocks; block++) {
      for (double value : filled(variate, 10_000, random)) {
        int cell = Arrays.binarySearch(edges, value);
        counts[cell < 0 ? -cell - 1 : cell]++;
      }
    }
    double statistic = 0;
    double below = 0;
    for (int i = 0; i < counts.length; i++) {
      double upTo = i < edges.length ? cumulative.applyAsDouble(edges[i]) : 1;
      double expected = 1e4 * blocks * (upTo - below);
      statistic += Math.pow(counts[i] - expected, 2) / expected;
      below = upTo;
    }
    return ChiSquaredDistribution.of(edges.length).survivalProbability(statistic);
  }

  private static double pValue(
      ContinuousDistribution drawn, ContinuousDistribution law, int blocks) {
    return pValue(
        Distributions.of(drawn),
        blocks,
        law::inverseCumulativeProbability,
        law::cumulativeProbability);
  }

  private static double pValue(double drawnMean, double mean, int blocks) {
    PoissonDistribution law = PoissonDistribution.of(mean);
    return pValue(
        Distributions.of(PoissonDistribution.of(drawnMean)),
        blocks,
        law::inverseCumulativeProbability,
        k -> law.cumulativeProbability((int) k));
  }

  /** Each of the 21 tests has the level 1e-4. */
  private static void assertLaws(int blocks) {
    for (ContinuousDistribution law : List.<ContinuousDistribution>of(
        GammaDistribution.of(0.02, 3),
        GammaDistribution.of(0.5, 3),
        GammaDistribution.of(1.001, 3),
        GammaDistribution.of(2.5, 3),
        GammaDistribution.of(1e6, 3),
        ChiSquaredDistribution.of(3),
        ExponentialDistribution.of(4),
        TDistribution.of(0.1),
        TDistribution.of(1.5),
        TDistribution.of(2),
        TDistribution.of(5),
        TDistribution.of(300),
        TDistribution.of(Double.POSITIVE_INFINITY))) {
      assertThat(pValue(law, law, blocks)).as("%s", law).isGreaterThan(1e-4);
    }
    for (double mean : new double[] {0.001, 0.5, 4, 40, 1000, 47_000, 48_000.5, 1e9}) {
      assertThat(pValue(mean, mean, blocks)).as("mean %s", mean).isGreaterThan(1e-4);
    }
  }

  @Test
  void fillsHaveTheirLaws() {
    assertLaws(10);
  }

  @Test
  @Tag("slow")
  void fillsHaveTheirLawsOverFiftyMillionValues() {
    assertLaws(5000);
  }

  @Test
  void nearbyLawsFailTheSameTest() {
    assertThat(pValue(GammaDistribution.of(1.03, 3), GammaDistribution.of(1.001, 3), 10))
        .isLessThan(1e-4);
    assertThat(pValue(TDistribution.of(6), TDistribution.of(5), 10)).isLessThan(1e-4);
    assertThat(pValue(4.06, 4, 10)).isLessThan(1e-4);
    assertThat(pValue(100_010.5, 100_000.5, 10)).isLessThan(1e-4);
  }

  @Test
  void poissonMeansRunFromTinyToPastTheRangeOfAnInt() {
    assertThat(filled(Distributions.of(PoissonDistribution.of(1e-300)), 100, new Random(1)))
        .containsOnly(0);
    // The skewness, 3e-8, is far too small to see.
    assertLaw(
        filled(Distributions.of(PoissonDistribution.of(1e15)), 20_000, new Random(1)),
        NormalDistribution.of(1e15, Math.sqrt(1e15))::cumulativeProbability);
    assertRefused(
        () -> filled(Distributions.of(PoissonDistribution.of(1e16)), 1, new Random(1)), "mean");
    assertRefused(
        () -> filled(Distributions.of(GammaDistribution.of(Double.NaN, 1)), 1, new Random(1)),
        "shape");
  }

  @Test
  @SuppressWarnings("UnnecessaryMethodReference") // It hides that the generator is Aleator's.
  void seedKeepsItsValuesAndOnlyTheGeneratorsWordsMatter() {
    assertThat(checksums(Generators.of("Xoshiro256ppSimd", 2026))).isEqualTo(GOLDEN);
    RandomGenerator foreign = Generators.of("Xoshiro256ppSimd", 2026)::nextLong;
    assertThat(checksums(foreign)).isEqualTo(GOLDEN);
  }

  @Test
  @Tag("slow")
  void vectorApiChangesNoBit() {
    Outcome outcome = Outcome.ofJava(
        "--add-modules=jdk.incubator.vector",
        "-Daleator.vectors=always",
        "-cp",
        Outcome.classPath(),
        FillTest.class.getName());
    assertThat(outcome.out()).isEqualTo(GOLDEN);
  }

  @Test
  void singleDrawsAreThoseOfCommons() {
    GammaDistribution gamma = GammaDistribution.of(2.5, 3);
    assertThat(Distributions.of(gamma).sample(50, new Random(1)))
        .isEqualTo(
            gamma.createSampler(Draws.of(new Random(1)).provider()).samples(50).toArray());
  }

  @Test
  void otherLawsFillWithTheirSingleDraws() {
    Variate variate = Distributions.inverseGaussian(1, 3);
    assertThat(filled(variate, 50, new Random(1))).isEqualTo(variate.sample(50, new Random(1)));
  }

  @Test
  void onlyTheRangeIsWritten() {
    for (Variate variate :
        List.of(PINNED.get(0), PINNED.get(4), PINNED.get(5), PINNED.get(7), Draws::uniform)) {
      double[] values = new double[700];
      Arrays.fill(values, Double.NaN);
      Random random = new Random(1);
      variate.fill(values, 9, 9, random);
      assertThatIndexOutOfBoundsException().isThrownBy(() -> variate.fill(values, 3, 701, random));
      variate.fill(values, 3, 603, random);
      assertThat(Arrays.copyOfRange(values, 3, 603)).isEqualTo(filled(variate, 600, new Random(1)));
      assertThat(Arrays.stream(values).filter(Double::isNaN).count()).isEqualTo(100);
    }
  }
}
