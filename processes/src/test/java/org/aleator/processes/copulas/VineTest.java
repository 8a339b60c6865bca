package org.aleator.processes.copulas;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.copulas.CopulaFamily.CLAYTON;
import static org.aleator.processes.copulas.CopulaFamily.FRANK;
import static org.aleator.processes.copulas.CopulaFamily.GAUSSIAN;
import static org.aleator.processes.copulas.CopulaFamily.GUMBEL;
import static org.aleator.processes.copulas.CopulaFamily.INDEPENDENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.aleator.processes.Serial;
import org.aleator.processes.copulas.PairCopula.Reflection;
import org.aleator.processes.copulas.Vine.Edge;
import org.junit.jupiter.api.Test;

class VineTest {
  private static final double[][] CORRELATED = {{1, 0.2, 0.6}, {0.2, 1, -0.3}, {0.6, -0.3, 1}};

  /** Its first tree is neither a star nor a path. */
  private static final List<Edge> REGULAR = List.of(
      new Edge(0, 1, Set.of(), CLAYTON.of(3)),
      new Edge(2, 1, Set.of(), CLAYTON.of(3).withReflection(Reflection.U)),
      new Edge(1, 3, Set.of(), GAUSSIAN.of(0.8)),
      new Edge(3, 4, Set.of(), GUMBEL.of(2.5)),
      new Edge(0, 2, Set.of(1), FRANK.of(2)),
      new Edge(3, 0, Set.of(1), CLAYTON.of(0.5).withReflection(Reflection.V)),
      new Edge(1, 4, Set.of(3), GAUSSIAN.of(-0.3)),
      new Edge(2, 3, Set.of(0, 1), FRANK.of(1)),
      new Edge(4, 0, Set.of(1, 3), INDEPENDENCE.of()),
      new Edge(2, 4, Set.of(0, 1, 3), FRANK.of(-1)));

  /** The values are statsmodels'. Its t quantiles, from SciPy 1.10, have about nine digits. */
  @Test
  void ellipticalVinesHaveTheMultivariateDensities() {
    assertThat(Vine.gaussian(CORRELATED).density(0.3, 0.6, 0.9))
        .isCloseTo(0.1143892139233738, within(1e-13));
    assertThat(Vine.studentT(CORRELATED, 4).density(0.3, 0.6, 0.9))
        .isCloseTo(0.11839675813996223, within(1e-8));
    double partial = (0.6 - 0.2 * -0.3) / Math.sqrt((1 - 0.04) * (1 - 0.09));
    Vine path = Vine.drawable(
        List.of(List.of(GAUSSIAN.of(0.2), GAUSSIAN.of(-0.3)), List.of(GAUSSIAN.of(partial))));
    assertThat(path.density(0.3, 0.6, 0.9)).isCloseTo(0.1143892139233738, within(1e-13));
  }

  /** Returns P(variable | given) by the recursion of Aas et al., straight from the edges. */
  private static double conditional(int variable, Set<Integer> given, double[] point) {
    for (Edge edge : REGULAR) {
      int other = edge.first() + edge.second() - variable;
      if ((edge.first() == variable || edge.second() == variable)
          && given.contains(other)
          && given.size() == edge.given().size() + 1
          && given.containsAll(edge.given())) {
        PairCopula copula =
            edge.first() == variable ? edge.copula() : edge.copula().transposed();
        return copula.conditionalProbability(
            conditional(variable, edge.given(), point), conditional(other, edge.given(), point));
      }
    }
    assertThat(given).isEmpty();
    return point[variable];
  }

  @Test
  void densityIsTheProductOverTheEdgesInAnyOrder() throws Exception {
    double[] point = {0.3, 0.4, 0.7, 0.55, 0.35};
    double expected = REGULAR.stream()
        .mapToDouble(e -> e.copula()
            .logDensity(
                conditional(e.first(), e.given(), point),
                conditional(e.second(), e.given(), point)))
        .sum();
    List<Edge> shuffled = new ArrayList<>(REGULAR);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(Vine.of(shuffled).logDensity(point)).isCloseTo(expected, within(1e-12));
    assertThat(((Vine) Serial.read(Serial.write(Vine.of(REGULAR)))).logDensity(point))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void samplesHaveEachEdgesConditionalCopula() {
    Vine vine = Vine.of(REGULAR);
    RandomGenerator random = Generators.of("Pcg64", 1);
    List<double[]> points =
        Stream.generate(() -> vine.sample(random)).limit(3000).toList();
    for (Edge e : REGULAR) {
      // The h of a pair is uniform, and independent of V, only if the pair has that copula.
      double[][] pairs = points.stream()
          .map(x -> {
            double v = conditional(e.second(), e.given(), x);
            return new double[] {
              e.copula().conditionalProbability(conditional(e.first(), e.given(), x), v), v
            };
          })
          .toArray(double[][]::new);
      assertLaw(Arrays.stream(pairs).mapToDouble(pair -> pair[0]).toArray(), u -> u);
      assertMean(Arrays.stream(pairs).mapToDouble(pair -> pair[0] * pair[1]), 0.25);
    }
  }

  @Test
  void fitFindsTheFirstTreeAndItsFamilies() {
    Vine truth = Vine.of(REGULAR);
    Vine fit = Vine.fit(
        PairCopulaTest.data(truth, 500),
        EnumSet.of(INDEPENDENCE, GAUSSIAN, CLAYTON, GUMBEL, FRANK));
    for (Edge edge : REGULAR.subList(0, 4)) {
      Edge found = fit.edges().subList(0, 4).stream()
          .filter(e -> Set.of(e.first(), e.second()).equals(Set.of(edge.first(), edge.second())))
          .findFirst()
          .orElseThrow();
      PairCopula copula =
          found.first() == edge.first() ? found.copula() : found.copula().transposed();
      assertThat(copula.family()).isEqualTo(edge.copula().family());
      assertThat(copula.reflection()).isEqualTo(edge.copula().reflection());
    }
    // The later trees carry about 0.3 nats of information, and the fit should lose little of it.
    RandomGenerator random = Generators.of("Pcg64", 2);
    double lost = Stream.generate(() -> truth.sample(random))
        .limit(1000)
        .mapToDouble(x -> truth.logDensity(x) - fit.logDensity(x))
        .average()
        .orElseThrow();
    assertThat(lost).isBetween(0.0, 0.1);
  }

  @Test
  void irregularEdgesAreRefused() {
    PairCopula c = FRANK.of(1);
    assertRefused(() -> Vine.of(REGULAR.subList(0, 4)), "number of edges");
    assertRefused(
        () -> Vine.of(List.of(
            new Edge(0, 1, Set.of(), c), new Edge(1, 2, Set.of(), c), new Edge(0, 2, Set.of(), c))),
        "not a regular vine");
    List<Edge> distant = new ArrayList<>(REGULAR);
    distant.set(6, new Edge(1, 4, Set.of(0), c));
    assertRefused(() -> Vine.of(distant), "not a regular vine");
    assertRefused(() -> Vine.canonical(List.of(List.of(c), List.of(c))), "tree 0");
    assertRefused(
        () -> Vine.canonical(List.of(List.of(CopulaFamily.MARSHALL_OLKIN.of(0.5, 0.5)))),
        "no full density");
    assertRefused(() -> Vine.gaussian(new double[][] {{1, 1}, {1, 1}}), "positive definite");
  }
}
