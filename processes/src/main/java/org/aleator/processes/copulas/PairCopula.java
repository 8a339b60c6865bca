package org.aleator.processes.copulas;

import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.copulas.pairs.PairFormulas;

/**
 * The joint law of two uniform variables, U and V.
 *
 * <pre>{@code
 * PairCopula copula = CopulaFamily.CLAYTON.of(2);
 * double bothLow = copula.cumulativeProbability(0.01, 0.01);
 * }</pre>
 *
 * <p>Arguments lie in [0, 1]. Where a value on the edge of the square is only a limit, it is taken
 * at the nearest normal double inside.
 *
 * @param family the formulas
 * @param parameters as the family describes them
 * @param reflection which of the family's variables are replaced by 1 less themselves
 * @since 0.2.0
 */
public record PairCopula(CopulaFamily family, List<Double> parameters, Reflection reflection)
    implements CopulaModel {
  /** Reflecting one variable makes dependence negative, and reflecting both swaps the tails. */
  public enum Reflection {
    /** The family's own form. */
    NONE,
    /** The law of (1 - U, V). */
    U,
    /** The law of (U, 1 - V). */
    V,
    /** The law of (1 - U, 1 - V): the survival copula. */
    BOTH;

    double first(double u) {
      return this == U || this == BOTH ? 1 - u : u;
    }

    double second(double v) {
      return this == V || this == BOTH ? 1 - v : v;
    }
  }

  /** Checks and copies the parameters. */
  public PairCopula {
    parameters = List.copyOf(parameters);
    family.check(parameters);
    Objects.requireNonNull(reflection, "reflection");
  }

  /** Returns this family and parameters with another reflection. */
  public PairCopula withReflection(Reflection reflection) {
    return new PairCopula(family, parameters, reflection);
  }

  /** Returns the law of (V, U). */
  public PairCopula transposed() {
    return new PairCopula(
        family,
        family == CopulaFamily.MARSHALL_OLKIN
            ? List.of(parameters.get(1), parameters.get(0))
            : parameters,
        reflection == Reflection.U
            ? Reflection.V
            : reflection == Reflection.V ? Reflection.U : reflection);
  }

  /** Returns C(u, v), the probability that U ≤ u and V ≤ v. */
  public double cumulativeProbability(double u, double v) {
    double own = formulas().cumulative(first(u), second(v));
    double value = switch (reflection) {
      case NONE -> own;
      case U -> v - own;
      case V -> u - own;
      case BOTH -> u + v - 1 + own;
    };
    // Fréchet's bounds hold rounding in, and make the edges exact.
    return Math.min(
        Math.min(u, v), Math.max(value, Math.max(0, Math.max(u, v) - 1 + Math.min(u, v))));
  }

  /** Returns the logarithm of the density. */
  public double logDensity(double u, double v) {
    return formulas().logDensity(first(u), second(v));
  }

  /** Returns the density. */
  public double density(double u, double v) {
    return Math.exp(logDensity(u, v));
  }

  /**
   * Returns the h-function ∂C/∂v: the probability that U ≤ u given that V = v. To condition on U,
   * use the {@link #transposed} copula.
   */
  public double conditionalProbability(double u, double v) {
    double own = formulas().conditional(first(u), second(v));
    return u == 0 || u == 1 ? u : reflection.first(Math.min(1, own));
  }

  /** Returns the least u at which {@link #conditionalProbability} reaches p. */
  public double inverseConditionalProbability(double p, double v) {
    Require.within("p", p, 0, 1);
    double own = formulas().inverseConditional(first(p), second(v));
    return p == 0 || p == 1 ? p : reflection.first(Math.min(1, own));
  }

  /** Returns Kendall's rank correlation. */
  public double kendallsTau() {
    return reflection == Reflection.U || reflection == Reflection.V
        ? -formulas().tau()
        : formulas().tau();
  }

  /** Returns the limit, as t falls to 0, of the probability that U ≤ t given that V ≤ t. */
  public double lowerTailDependence() {
    return switch (reflection) {
      case NONE -> formulas().lowerTail();
      case BOTH -> formulas().upperTail();
      case U, V -> formulas().crossTail();
    };
  }

  /** Returns the limit, as t rises to 1, of the probability that U > t given that V > t. */
  public double upperTailDependence() {
    return switch (reflection) {
      case NONE -> formulas().upperTail();
      case BOTH -> formulas().lowerTail();
      case U, V -> formulas().crossTail();
    };
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double[] sample(RandomGenerator random) {
    Draws draws = Draws.of(random);
    double v = draws.uniform();
    return new double[] {UnitCube.inside(inverseConditionalProbability(draws.uniform(), v)), v};
  }

  private PairFormulas formulas() {
    return family.formulas(
        parameters.isEmpty() ? 0 : parameters.get(0),
        parameters.size() < 2 ? 0 : parameters.get(1));
  }

  private double first(double u) {
    Require.within("u", u, 0, 1);
    return UnitCube.inside(reflection.first(u));
  }

  private double second(double v) {
    Require.within("v", v, 0, 1);
    return UnitCube.inside(reflection.second(v));
  }
}
