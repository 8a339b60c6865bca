package org.aleator.processes.copulas;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/**
 * A copula of many variables built from pair copulas on nested trees (Aas, Czado, Frigessi and
 * Bakken, 2009). The first tree joins variables, and each later one joins them given one more
 * variable.
 *
 * <pre>{@code
 * Vine vine = Vine.fit(EmpiricalCopula.of(observations), EnumSet.of(GAUSSIAN, CLAYTON, GUMBEL));
 * double[] u = vine.sample(random);
 * }</pre>
 *
 * <p>Variables are counted from 0, and there may be up to 200. Every family will do but
 * {@code MARSHALL_OLKIN}.
 *
 * @since 0.2.0
 */
public final class Vine implements CopulaModel {
  private static final long serialVersionUID = 1;
  static final int MOST_VARIABLES = 200;
  private static final String NO_DENSITY =
      "a vine cannot use MARSHALL_OLKIN, which has no full density; choose another family";

  private final Edge[] edges;
  private final transient VinePlan plan;

  /**
   * The copula of two variables given some others.
   *
   * @param first the variable that is the copula's U
   * @param second the variable that is its V
   * @param given the others: none in the first tree, one in the second, and so on
   * @param copula their copula, which does not change with the given values
   */
  public record Edge(int first, int second, Set<Integer> given, PairCopula copula)
      implements Serializable {
    /** Checks that the variables differ. */
    public Edge {
      given = Collections.unmodifiableSet(new TreeSet<>(given));
      Objects.requireNonNull(copula, "copula");
      if (first == second || given.contains(first) || given.contains(second)) {
        throw new IllegalArgumentException("an edge's variables must differ, but were " + first
            + " and " + second + " given " + given);
      }
    }
  }

  private Vine(List<Edge> edges) {
    this.edges = edges.toArray(Edge[]::new);
    for (Edge edge : edges) {
      // Inside a vine, its jump would make the conditional probabilities not uniform.
      if (edge.copula().family() == CopulaFamily.MARSHALL_OLKIN) {
        throw new IllegalArgumentException(NO_DENSITY);
      }
    }
    plan = new VinePlan(edges);
  }

  /** Returns a regular vine from its edges in any order, one for each pair of variables. */
  public static Vine of(List<Edge> edges) {
    return new Vine(edges);
  }

  /**
   * Returns a C-vine, whose trees are stars. Copula i of tree k joins variable k to variable k + 1
   * + i, given those before k.
   */
  public static Vine canonical(List<List<PairCopula>> trees) {
    return regular(trees, true);
  }

  /**
   * Returns a D-vine, whose trees are paths. Copula i of tree k joins variable i to variable k + 1
   * + i, given those between them.
   */
  public static Vine drawable(List<List<PairCopula>> trees) {
    return regular(trees, false);
  }

  private static Vine regular(List<List<PairCopula>> trees, boolean stars) {
    List<Edge> edges = new ArrayList<>();
    for (int k = 0; k < trees.size(); k++) {
      int size = trees.size() - k;
      Require.count("the number of copulas in tree " + k, trees.get(k).size(), size, size);
      for (int i = 0; i < size; i++) {
        int from = stars ? 0 : i + 1;
        Set<Integer> given = IntStream.range(from, from + k).boxed().collect(Collectors.toSet());
        edges.add(new Edge(stars ? k : i, k + 1 + i, given, trees.get(k).get(i)));
      }
    }
    return new Vine(edges);
  }

  /** Returns the Gaussian copula of a positive definite correlation matrix, as a C-vine. */
  public static Vine gaussian(double[][] correlations) {
    return elliptical(correlations, (tree, partial) -> CopulaFamily.GAUSSIAN.of(partial));
  }

  /** Returns Student's copula of a positive definite correlation matrix, as a C-vine. */
  public static Vine studentT(double[][] correlations, double degreesOfFreedom) {
    return elliptical(
        correlations,
        (tree, partial) -> CopulaFamily.STUDENT_T.of(partial, degreesOfFreedom + tree));
  }

  /** Each tree has the partial correlations given the variables before it. */
  private static Vine elliptical(
      double[][] correlations, BiFunction<Integer, Double, PairCopula> pair) {
    int size = Cholesky.ofCorrelations(correlations).dimension();
    Require.count("the number of variables", size, 2, MOST_VARIABLES);
    double[][] left = Arrays.stream(correlations).map(double[]::clone).toArray(double[][]::new);
    List<List<PairCopula>> trees = new ArrayList<>();
    for (int k = 0; k < size - 1; k++) {
      trees.add(new ArrayList<>());
      for (int i = k + 1; i < size; i++) {
        double partial = left[k][i] / Math.sqrt(left[k][k] * left[i][i]);
        Require.check(
            Math.abs(partial) < 1 - 1e-13,
            "each partial correlation",
            "lie in (-1, 1), as in a positive definite matrix",
            partial);
        trees.get(k).add(pair.apply(k, partial));
        for (int j = i; j < size; j++) {
          left[i][j] -= left[k][i] * left[k][j] / left[k][k];
        }
      }
    }
    return canonical(trees);
  }

  /**
   * Fits a regular vine as Dißmann, Brechmann, Czado and Kurowicka (2013) do. Each tree in turn has
   * the greatest sum of absolute Kendall's taus, and each edge the family and reflection that
   * Akaike's criterion prefers after a fit by likelihood.
   *
   * @param families those to choose from
   */
  public static Vine fit(EmpiricalCopula data, Set<CopulaFamily> families) {
    Require.count("the number of variables", data.dimension(), 2, MOST_VARIABLES);
    Require.count("the number of families", families.size(), 1, Long.MAX_VALUE);
    if (families.contains(CopulaFamily.MARSHALL_OLKIN)) {
      throw new IllegalArgumentException(NO_DENSITY);
    }
    return new Vine(VineFit.edges(data, families));
  }

  /** Returns the edges, in the order given, or tree by tree if they were fitted. */
  public List<Edge> edges() {
    return List.of(edges);
  }

  @Override
  public int dimension() {
    return plan.dimension;
  }

  /** Returns the logarithm of the density. */
  public double logDensity(double... point) {
    UnitCube.check(point, dimension());
    return plan.logDensity(point);
  }

  /** Returns the density. */
  public double density(double... point) {
    return Math.exp(logDensity(point));
  }

  @Override
  public double[] sample(RandomGenerator random) {
    return plan.sample(Draws.of(random));
  }

  @Override
  public String toString() {
    return "Vine" + edges();
  }

  private Object readResolve() {
    return new Vine(edges());
  }
}
