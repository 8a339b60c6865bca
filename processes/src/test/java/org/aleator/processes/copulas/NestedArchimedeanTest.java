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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestedArchimedeanTest {
  /** Variable 0 is alone; 1 to 3 are a group, with 2 and 3 closer still; 4 and 5 are another. */
  private static NestedArchimedean tree(
      CopulaFamily family, double outer, double middle, double inner) {
    NestedArchimedean pair = new NestedArchimedean(family, inner, 2, List.of());
    return new NestedArchimedean(
        family, outer, 1, List.of(new NestedArchimedean(family, middle, 1, List.of(pair)), pair));
  }

  @ParameterizedTest
  @CsvSource({"CLAYTON, 0.3, 2, 6", "CLAYTON, 0, 1, 1e6", "GUMBEL, 1.3, 2, 5", "GUMBEL, 1, 3, 3"})
  void eachPairHasTheCopulaOfItsSmallestGroup(
      CopulaFamily family, double outer, double middle, double inner) {
    NestedArchimedean tree = tree(family, outer, middle, inner);
    assertThat(List.of(
            tree.pair(0, 2), tree.pair(3, 4), tree.pair(3, 1), tree.pair(2, 3), tree.pair(4, 5)))
        .isEqualTo(DoubleStream.of(outer, outer, middle, inner, inner)
            .mapToObj(family::of)
            .toList());
    RandomGenerator random = Generators.of("Pcg64", 1);
    double[][] points =
        Stream.generate(() -> tree.sample(random)).limit(4000).toArray(double[][]::new);
    EmpiricalCopula data = EmpiricalCopula.of(points);
    for (int i = 0; i < 6; i++) {
      int variable = i;
      assertLaw(Arrays.stream(points).mapToDouble(u -> u[variable]).toArray(), u -> u);
      for (int j = 0; j < i; j++) {
        double tau = tree.pair(i, j).kendallsTau();
        assertThat(data.kendallsTau(i, j))
            .isCloseTo(tau, within(PairCopulaTest.tauTolerance(tau, 4000)));
      }
    }
    double[] corner = {0.8, 0.5, 0.6, 0.7, 0.9, 0.65};
    assertMean(
        Arrays.stream(points)
            .mapToDouble(u -> IntStream.range(0, 6).allMatch(i -> u[i] <= corner[i]) ? 1 : 0),
        tree.cumulativeProbability(corner));
  }

  @Test
  void treesThatAreNoCopulaAreRefused() {
    assertRefused(() -> tree(CopulaFamily.GUMBEL, 3, 2, 5), "theta of a group inside");
    assertRefused(() -> tree(CopulaFamily.FRANK, 1, 2, 3), "CLAYTON or GUMBEL");
    assertRefused(() -> tree(CopulaFamily.CLAYTON, 1e-9, 2, 3), "at least 0.001");
  }
}
