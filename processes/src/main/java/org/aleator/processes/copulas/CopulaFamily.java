package org.aleator.processes.copulas;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.copulas.pairs.AliMikhailHaqPair;
import org.aleator.processes.copulas.pairs.ClaytonPair;
import org.aleator.processes.copulas.pairs.ExtremeValuePair;
import org.aleator.processes.copulas.pairs.FarlieGumbelMorgensternPair;
import org.aleator.processes.copulas.pairs.FrankPair;
import org.aleator.processes.copulas.pairs.GaussianPair;
import org.aleator.processes.copulas.pairs.JoePair;
import org.aleator.processes.copulas.pairs.MarshallOlkinPair;
import org.aleator.processes.copulas.pairs.PairFormulas;
import org.aleator.processes.copulas.pairs.PlackettPair;
import org.aleator.processes.copulas.pairs.StudentPair;

/**
 * The families of {@link PairCopula}, which make and fit their members.
 *
 * <pre>{@code
 * PairCopula known = CopulaFamily.CLAYTON.of(2);
 * PairCopula fitted = CopulaFamily.GUMBEL.fitByLikelihood(EmpiricalCopula.of(observations));
 * }</pre>
 *
 * @since 0.2.0
 */
public enum CopulaFamily {
  /** No parameter. */
  INDEPENDENCE(0, 0, 0),
  /** The correlation, strictly between -1 and 1. */
  GAUSSIAN(1, Math.nextUp(-1.0), Math.nextDown(1.0)),
  /** The correlation, strictly between -1 and 1, and from 0.2 to 10^6 degrees of freedom. */
  STUDENT_T(2, Math.nextUp(-1.0), Math.nextDown(1.0)),
  /** Theta from 0, which is independence, to 10^6. Low values come together. */
  CLAYTON(1, 0, 1e6),
  /** Theta from 1, which is independence, to 10^6. High values come together. */
  GUMBEL(1, 1, 1e6),
  /** Theta from -10^6 to 10^6, where 0 is independence. */
  FRANK(1, -1e6, 1e6),
  /** Theta from 1, which is independence, to 10^6. High values come together. */
  JOE(1, 1, 1e6),
  /**
   * Theta from -1 to 1, where 0 is independence. Kendall's tau runs only from -0.18 to 1/3. Low
   * values come together only at 1.
   */
  ALI_MIKHAIL_HAQ(1, -1, 1),
  /** Theta from 0, which is independence, to 10^6. High values come together. */
  GALAMBOS(1, 0, 1e6),
  /** Theta from 0, which is independence, to 10^6. The upper tail dependence is 2Φ(-1/theta). */
  HUSLER_REISS(1, 0, 1e6),
  /** Theta from -1 to 1, where 0 is independence. Kendall's tau is 2 theta/9. */
  FARLIE_GUMBEL_MORGENSTERN(1, -1, 1),
  /** The odds ratio, from 10^-12 to 10^12, where 1 is independence. */
  PLACKETT(1, 1e-12, 1e12),
  /**
   * The a and b of min(u^(1-a) v, u v^(1-b)), each from 0 to 1. A share of the mass equal to
   * Kendall's tau lies on the curve u^a = v^b, and the density is that of the rest.
   */
  MARSHALL_OLKIN(2, 0, 1);

  /** A smaller theta is independence to every digit. */
  static final double NEGLIGIBLE = 1e-20;

  final int parameterCount;

  /** The bounds of the first parameter, with which Kendall's tau rises. */
  final double least;

  final double most;

  CopulaFamily(int parameterCount, double least, double most) {
    this.parameterCount = parameterCount;
    this.least = least;
    this.most = most;
  }

  /** Returns the member with these parameters. */
  public PairCopula of(double... parameters) {
    return new PairCopula(
        this, Arrays.stream(parameters).boxed().toList(), PairCopula.Reflection.NONE);
  }

  /**
   * Returns the member whose Kendall's tau is that of two variables. A second parameter is fitted
   * by likelihood. A family that has only positive dependence is reflected in u to fit a negative
   * tau.
   *
   * @throws IllegalArgumentException if the family cannot reach that tau
   */
  public PairCopula fitByTau(EmpiricalCopula data) {
    return PairFit.of(data).byTau(this);
  }

  /**
   * Returns the member of greatest likelihood for two variables, which may lie at an end of the
   * family's range, reflected as by {@link #fitByTau}. Degrees of freedom are sought from 1 to 200.
   * Marshall and Olkin's copula has no full density, so its likelihood is that of the counts in a
   * grid.
   */
  public PairCopula fitByLikelihood(EmpiricalCopula data) {
    return PairFit.of(data).byLikelihood(this);
  }

  void check(List<Double> parameters) {
    Require.count(
        "the number of parameters of " + this, parameters.size(), parameterCount, parameterCount);
    if (this == GAUSSIAN || this == STUDENT_T) {
      Require.check(
          Math.abs(parameters.get(0)) < 1, "the correlation", "lie in (-1, 1)", parameters.get(0));
    } else {
      parameters.forEach(each -> Require.within("a parameter of " + this, each, least, most));
    }
    if (this == STUDENT_T) {
      Require.within("the degrees of freedom", parameters.get(1), 0.2, 1e6);
    }
  }

  /** A family ignores the parameters that it does not have. */
  PairFormulas formulas(double first, double second) {
    PairFormulas independence = new FarlieGumbelMorgensternPair(0);
    boolean nearZero = Math.abs(first) < NEGLIGIBLE;
    return switch (this) {
      case INDEPENDENCE -> independence;
      case GAUSSIAN -> new GaussianPair(first);
      case STUDENT_T -> new StudentPair(first, second);
      case CLAYTON -> nearZero ? independence : new ClaytonPair(first);
      case GUMBEL -> first == 1 ? independence : new ExtremeValuePair.Gumbel(first);
      case FRANK -> nearZero ? independence : new FrankPair(first);
      case JOE -> first == 1 ? independence : new JoePair(first);
      case ALI_MIKHAIL_HAQ -> new AliMikhailHaqPair(first);
      case GALAMBOS -> nearZero ? independence : new ExtremeValuePair.Galambos(first);
      case HUSLER_REISS -> nearZero ? independence : new ExtremeValuePair.HuslerReiss(first);
      case FARLIE_GUMBEL_MORGENSTERN -> new FarlieGumbelMorgensternPair(first);
      case PLACKETT -> first == 1 ? independence : new PlackettPair(first);
      case MARSHALL_OLKIN ->
        nearZero || second < NEGLIGIBLE ? independence : new MarshallOlkinPair(first, second);
    };
  }
}
