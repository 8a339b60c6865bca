package org.aleator.processes.copulas;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/**
 * The dependence in observed data, which their ranks keep whatever their margins are.
 *
 * <pre>{@code
 * EmpiricalCopula data = EmpiricalCopula.of(new double[][] {{1.2, 30}, {0.7, 10}, {2.5, 20}});
 * double tau = data.kendallsTau(0, 1);
 * }</pre>
 *
 * <p>Variables are counted from 0.
 *
 * @since 0.2.0
 */
public final class EmpiricalCopula implements CopulaModel {
  private static final long serialVersionUID = 1;

  /** For each variable and observation, how many observations are smaller. */
  private final int[][] ranks;

  /** For each variable and rank, how many observations share it. */
  private final int[][] ties;

  private EmpiricalCopula(int[][] ranks) {
    this.ranks = ranks;
    ties = Arrays.stream(ranks).map(Ranks::multiplicities).toArray(int[][]::new);
  }

  /** Takes two or more rows, each an observation of the same two or more variables. */
  public static EmpiricalCopula of(double[][] observations) {
    Require.count("the number of observations", observations.length, 2, Long.MAX_VALUE);
    int dimension = observations[0].length;
    Require.count("the number of variables", dimension, 2, Long.MAX_VALUE);
    for (double[] row : observations) {
      Require.count("the length of each row", row.length, dimension, dimension);
      Arrays.stream(row).forEach(value -> Require.finite("each observed value", value));
    }
    int[][] ranks = new int[dimension][];
    Arrays.setAll(
        ranks,
        j -> Ranks.below(Arrays.stream(observations).mapToDouble(row -> row[j]).toArray()));
    for (int j = 0; j < dimension; j++) {
      if (Arrays.stream(ranks[j]).allMatch(rank -> rank == 0)) {
        throw new IllegalArgumentException(
            "variable " + j + " is constant, so it has no ranks; leave it out");
      }
    }
    return new EmpiricalCopula(ranks);
  }

  @Override
  public int dimension() {
    return ranks.length;
  }

  /** Returns the number of observations, n. */
  public int size() {
    return ranks[0].length;
  }

  /** Returns one variable's ranks over n + 1. Equal values share their mean rank. */
  public double[] pseudoObservations(int variable) {
    return Arrays.stream(ranks(variable))
        .mapToDouble(rank -> scaled(variable, rank))
        .toArray();
  }

  /**
   * Returns the share of the pseudo-observations that lie at or below a point in every variable.
   */
  public double cumulativeProbability(double... point) {
    UnitCube.check(point, dimension());
    return IntStream.range(0, size())
            .filter(i ->
                IntStream.range(0, point.length).allMatch(j -> scaled(j, ranks[j][i]) <= point[j]))
            .count()
        / (double) size();
  }

  /** Returns Kendall's rank correlation of two variables: tau-b, which allows for ties. */
  public double kendallsTau(int first, int second) {
    return Ranks.kendallsTau(ranks(first), ranks(second));
  }

  /**
   * Samples the empirical beta copula of Segers, Sibuya and Tsukahara (2017): a random observation,
   * with each rank r replaced by a beta(r, n + 1 - r) value. The margins are exactly uniform, and
   * the values are new ones.
   */
  @Override
  public double[] sample(RandomGenerator random) {
    Draws draws = Draws.of(random);
    int row = (int) (draws.uniform() * size());
    double[] u = new double[dimension()];
    for (int j = 0; j < u.length; j++) {
      int rank = ranks[j][row] + 1 + (int) (draws.uniform() * ties[j][ranks[j][row]]);
      double below = draws.gamma(rank);
      u[j] = UnitCube.inside(below / (below + draws.gamma(size() + 1 - rank)));
    }
    return u;
  }

  private int[] ranks(int variable) {
    Require.count("the variable", variable, 0, dimension() - 1);
    return ranks[variable];
  }

  private double scaled(int variable, int rank) {
    return (rank + (ties[variable][rank] + 1) / 2.0) / (size() + 1);
  }
}
