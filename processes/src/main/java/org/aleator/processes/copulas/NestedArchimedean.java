package org.aleator.processes.copulas;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.calculus.Frailties;

/**
 * A tree of Clayton or Gumbel copulas, for groups that are more dependent inside than between. Two
 * variables have the pair copula of the smallest group that holds both.
 *
 * <pre>{@code
 * NestedArchimedean banks = new NestedArchimedean(CopulaFamily.GUMBEL, 3, 2, List.of());
 * NestedArchimedean market = new NestedArchimedean(CopulaFamily.GUMBEL, 1.5, 1, List.of(banks));
 * double[] u = market.sample(random); // One other firm, and then the two banks.
 * }</pre>
 *
 * @param family {@code CLAYTON} or {@code GUMBEL}, the same throughout the tree
 * @param theta the family's parameter. Sampling a Clayton group that has groups inside takes time
 *     proportional to 1/theta, so there it must be 0 or at least 0.001
 * @param variables how many variables belong to no smaller group; they come first in a sample
 * @param groups the groups inside, none with a smaller theta; their variables follow in order
 * @since 0.2.0
 */
public record NestedArchimedean(
    CopulaFamily family, double theta, int variables, List<NestedArchimedean> groups)
    implements CopulaModel {
  /** Checks the parameters. */
  public NestedArchimedean {
    groups = List.copyOf(groups);
    if (family != CopulaFamily.CLAYTON && family != CopulaFamily.GUMBEL) {
      throw new IllegalArgumentException("family must be CLAYTON or GUMBEL, but was " + family);
    }
    Require.within("theta", theta, family.least, family.most);
    Require.check(
        groups.isEmpty() || theta == 0 || theta >= 1e-3,
        "theta",
        "be 0 or at least 0.001 in a copula that contains groups",
        theta);
    Require.count("variables", variables, Math.max(0, 2 - groups.size()), 1_000_000);
    for (NestedArchimedean group : groups) {
      if (group.family != family) {
        throw new IllegalArgumentException(
            "each group must be " + family + ", but one was " + group.family);
      }
      Require.within("the theta of a group inside", group.theta, theta, family.most);
    }
  }

  @Override
  public int dimension() {
    return variables + groups.stream().mapToInt(NestedArchimedean::dimension).sum();
  }

  /** Returns the copula of two different variables, counted from 0. */
  public PairCopula pair(int first, int second) {
    Require.count("first", first, 0, dimension() - 1);
    Require.count("second", second, 0, dimension() - 1);
    Require.check(first != second, "second", "differ from first", second);
    int start = variables;
    for (NestedArchimedean group : groups) {
      if (Math.min(first, second) >= start && Math.max(first, second) < start + group.dimension()) {
        return group.pair(first - start, second - start);
      }
      start += group.dimension();
    }
    return family.of(theta);
  }

  /** Returns the probability that every variable lies at or below its coordinate. */
  public double cumulativeProbability(double... point) {
    UnitCube.check(point, dimension());
    // An Archimedean copula is associative.
    PairCopula pair = family.of(theta);
    double joint = Arrays.stream(point, 0, variables).reduce(1, pair::cumulativeProbability);
    int start = variables;
    for (NestedArchimedean group : groups) {
      joint = pair.cumulativeProbability(
          joint,
          group.cumulativeProbability(Arrays.copyOfRange(point, start, start + group.dimension())));
      start += group.dimension();
    }
    return joint;
  }

  @Override
  public double[] sample(RandomGenerator random) {
    DoubleStream.Builder values = DoubleStream.builder();
    append(family.least, 0, Draws.of(random), values);
    return values.build().map(UnitCube::inside).toArray();
  }

  /** Hofert (2011), "Efficiently sampling nested Archimedean copulas": each group has a frailty. */
  private void append(
      double outerTheta, double outerLogFrailty, Draws draws, DoubleStream.Builder values) {
    boolean independent = theta - family.least < CopulaFamily.NEGLIGIBLE;
    double logFrailty = independent || theta == outerTheta
        ? outerLogFrailty
        : logFrailty(outerTheta, outerLogFrailty, draws);
    for (int i = 0; i < variables; i++) {
      double x = Math.log(draws.exponential()) - logFrailty;
      values.add(Math.exp(
          family == CopulaFamily.CLAYTON && !independent
              ? -Logs.log1pExp(x) / theta
              : -Math.exp(x / Math.max(1, theta))));
    }
    groups.forEach(group -> group.append(theta, logFrailty, draws, values));
  }

  private double logFrailty(double outerTheta, double outerLogFrailty, Draws draws) {
    double alpha = outerTheta / theta;
    if (family == CopulaFamily.GUMBEL) {
      return outerLogFrailty / alpha + Frailties.logStable(alpha, draws);
    }
    return outerTheta == 0
        ? draws.logGamma(1 / theta)
        : Frailties.logTiltedStable(alpha, outerLogFrailty, draws);
  }
}
