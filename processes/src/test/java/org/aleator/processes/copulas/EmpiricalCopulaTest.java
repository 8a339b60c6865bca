package org.aleator.processes.copulas;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class EmpiricalCopulaTest {
  private final EmpiricalCopula tied = EmpiricalCopula.of(
      new double[][] {{1, 3}, {2, 1}, {2, 1}, {3, 4}, {5, 4}, {5, 9}, {4, 2}, {0, 1}});

  @Test
  void tiesShareTheirRank() {
    assertThat(tied.pseudoObservations(0))
        .containsExactly(DoubleStream.of(2, 3.5, 3.5, 5, 7.5, 7.5, 6, 1)
            .map(rank -> rank / 9)
            .toArray());
    assertThat(tied.cumulativeProbability(0.5, 0.5)).isEqualTo(3.0 / 8);
    assertThat(tied.kendallsTau(0, 1)).isCloseTo(0.6004805767690768, within(1e-15)); // SciPy's
  }

  @Test
  void samplesHaveTheGivenMarginsAndTheDependenceOfTheData() {
    RandomGenerator random = Generators.of("Pcg64", 1);
    List<ContinuousDistribution> margins =
        List.of(NormalDistribution.of(5, 2), ExponentialDistribution.of(3));
    double[][] joined =
        Stream.generate(() -> tied.sample(margins, random)).limit(5000).toArray(double[][]::new);
    assertLaw(
        Arrays.stream(joined).mapToDouble(x -> x[0]).toArray(),
        margins.get(0)::cumulativeProbability);
    assertLaw(
        Arrays.stream(joined).mapToDouble(x -> x[1]).toArray(),
        margins.get(1)::cumulativeProbability);
    // Given the observation, the values are independent, with its pseudo-observations as means.
    double expected = IntStream.range(0, 8)
        .mapToDouble(i -> tied.pseudoObservations(0)[i] * tied.pseudoObservations(1)[i] / 8)
        .sum();
    assertMean(
        Stream.generate(() -> tied.sample(random)).limit(5000).mapToDouble(u -> u[0] * u[1]),
        expected);
  }

  @Test
  void dataWithoutRanksAreRefused() {
    assertRefused(
        () -> EmpiricalCopula.of(new double[][] {{1, 2}, {3, 2}}), "variable 1 is constant");
    assertRefused(() -> EmpiricalCopula.of(new double[][] {{1, 2}, {3}}), "length of each row");
    assertRefused(() -> EmpiricalCopula.of(new double[][] {{1, 2}, {3, Double.NaN}}), "finite");
  }
}
