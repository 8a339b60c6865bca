package org.aleator.processes.equations;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;

/**
 * The interval in which an equation's variable lives, and how a step is kept within it.
 * Coefficients are evaluated only within the interval, ends included.
 *
 * <pre>{@code
 * Boundary shares = Boundary.absorbing(0, 1);
 * }</pre>
 *
 * @param rule what happens at an end
 * @param lower the lower end, or negative infinity
 * @param upper the upper end, or infinity
 * @since 0.2.0
 */
public record Boundary(Rule rule, double lower, double upper) implements Serializable {
  /** The whole line. */
  public static final Boundary NONE =
      new Boundary(Rule.TRUNCATE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The positive numbers, stepped in logarithms. It suits a price. */
  public static final Boundary LOGARITHMS =
      new Boundary(Rule.LOGARITHMS, 0, Double.POSITIVE_INFINITY);

  /** The numbers from 0 up, with full truncation. It suits a variance. */
  public static final Boundary NON_NEGATIVE =
      new Boundary(Rule.TRUNCATE, 0, Double.POSITIVE_INFINITY);

  /** What happens at an end. */
  public enum Rule {
    /**
     * A path that ends a step at or past an end stays there. Crossings within a step are missed,
     * which is a bias of O(√step) unless the noise vanishes at the end.
     */
    ABSORB,
    /** A step that passes an end is mirrored in it. */
    REFLECT,
    /**
     * The scheme's value may pass an end, but the coefficients and the path see the end itself.
     * This is called full truncation.
     */
    TRUNCATE,
    /** Steps are taken in the logarithm, so the variable stays positive. */
    LOGARITHMS
  }

  /** Checks the ends. */
  public Boundary {
    Objects.requireNonNull(rule, "rule");
    Require.check(upper > lower, "upper", "be above lower, " + lower, upper);
    if (rule == Rule.LOGARITHMS && (lower != 0 || Double.isFinite(upper))) {
      throw new IllegalArgumentException(
          "the rule LOGARITHMS needs lower = 0 and upper = infinity");
    }
  }

  /** Returns the interval whose ends stop a path for good. Either may be infinite. */
  public static Boundary absorbing(double lower, double upper) {
    return new Boundary(Rule.ABSORB, lower, upper);
  }

  /** Returns the interval whose ends turn a path back. Either may be infinite. */
  public static Boundary reflecting(double lower, double upper) {
    return new Boundary(Rule.REFLECT, lower, upper);
  }

  /** Returns the nearest value in the interval, which is what a path shows. */
  public double clamp(double value) {
    return value < lower ? lower : value > upper ? upper : value;
  }

  /** Requires a value at which a path may start. */
  void checkStart(String name, double start) {
    Require.finite(name, start);
    Require.within(name, start, lower, upper);
    if (rule == Rule.LOGARITHMS) {
      Require.positive(name, start);
    }
  }

  /**
   * Returns the value after a step. {@code spread} is the size of the noise's part of
   * {@code change}, whose square Itô's formula needs in logarithms.
   */
  double move(double value, double change, double spread) {
    return switch (rule) {
      case TRUNCATE -> value + change;
      case ABSORB -> value <= lower || value >= upper ? value : clamp(value + change);
      case REFLECT -> reflect(value + change);
      case LOGARITHMS ->
        value == 0 ? 0 : value * Exp.of(change / value - (spread / value) * (spread / value) / 2);
    };
  }

  private double reflect(double value) {
    double inside = clamp(value);
    if (inside == value) {
      return value;
    }
    double width = upper - lower;
    // The remainder folds a step that crosses the interval several times.
    double depth = Math.abs(Math.IEEEremainder(value - inside, 2 * width));
    return clamp(value < lower ? lower + depth : upper - depth);
  }
}
