package org.aleator.processes.copulas;

import static org.aleator.processes.copulas.CopulaFamily.MARSHALL_OLKIN;
import static org.aleator.processes.copulas.CopulaFamily.STUDENT_T;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Require;
import org.aleator.numerics.minima.IntervalSearch;
import org.aleator.processes.copulas.PairCopula.Reflection;
import org.aleator.processes.copulas.pairs.PairFormulas;
import org.aleator.processes.copulas.pairs.StudentPair;
import org.aleator.processes.distributions.calculus.Roots;

/** Fits pair copulas to values that lie strictly between 0 and 1. */
final class PairFit {
  /** Their dependence is only positive, and stronger in one tail, so their reflections differ. */
  private static final Set<CopulaFamily> ONE_SIDED = EnumSet.of(
      CopulaFamily.CLAYTON,
      CopulaFamily.GUMBEL,
      CopulaFamily.JOE,
      CopulaFamily.GALAMBOS,
      CopulaFamily.HUSLER_REISS,
      MARSHALL_OLKIN);

  /** The number of points tried before a search, which could stall where a likelihood is flat. */
  private static final int SCANNED = 8;

  private static final double LEAST_DEGREES = 1;
  private static final double MOST_DEGREES = 200;

  private final double[] u;
  private final double[] v;
  private final double tau;

  PairFit(double[] u, double[] v, double tau) {
    this.u = u;
    this.v = v;
    this.tau = tau;
  }

  static PairFit of(EmpiricalCopula data) {
    Require.check(
        data.dimension() == 2,
        "the number of variables",
        "be 2 for a pair copula (Vine.fit takes more)",
        data.dimension());
    return new PairFit(
        data.pseudoObservations(0), data.pseudoObservations(1), data.kendallsTau(0, 1));
  }

  PairCopula byTau(CopulaFamily family) {
    if (family.parameterCount == 0) {
      return family.of();
    } else if (tau < 0 && ONE_SIDED.contains(family)) {
      return reflected(Reflection.U).byTau(family).withReflection(Reflection.U);
    } else if (family == MARSHALL_OLKIN) {
      DoubleUnaryOperator firstOf = b -> tau == 0 ? 0 : Math.min(1, 1 / (1 + 1 / tau - 1 / b));
      double b = best(
          each -> logLikelihood(family, each).applyAsDouble(firstOf.applyAsDouble(each)),
          tau,
          1,
          1e-5);
      return family.of(firstOf.applyAsDouble(b), b);
    }
    DoubleUnaryOperator tauOf = first -> family.formulas(first, 1).tau();
    Require.within(
        "to fit " + family + " by tau, "
            + (ONE_SIDED.contains(family) ? "the absolute value of " : "")
            + "the data's Kendall's tau",
        tau,
        tauOf.applyAsDouble(family.least),
        tauOf.applyAsDouble(family.most));
    double first =
        Roots.ofRising(each -> tauOf.applyAsDouble(each) - tau, family.least, family.most);
    return family == STUDENT_T
        ? family.of(first, bestSecond(family, likelihood -> likelihood.applyAsDouble(first)))
        : family.of(first);
  }

  PairCopula byLikelihood(CopulaFamily family) {
    if (family.parameterCount == 0) {
      return family.of();
    } else if (tau < 0 && ONE_SIDED.contains(family)) {
      return byLikelihood(family, Reflection.U);
    } else if (family.parameterCount == 1) {
      return family.of(bestFirst(family, logLikelihood(family, 0)));
    }
    double second =
        bestSecond(family, likelihood -> likelihood.applyAsDouble(bestFirst(family, likelihood)));
    return family.of(bestFirst(family, logLikelihood(family, second)), second);
  }

  private PairCopula byLikelihood(CopulaFamily family, Reflection reflection) {
    return reflected(reflection).byLikelihood(family).withReflection(reflection);
  }

  /**
   * Returns the fit that Akaike's criterion prefers, among these families and their reflections.
   */
  PairCopula select(Set<CopulaFamily> families) {
    Map<PairCopula, Double> scores = new LinkedHashMap<>();
    for (CopulaFamily family : EnumSet.copyOf(families)) {
      List<Reflection> reflections = !ONE_SIDED.contains(family)
          ? List.of(Reflection.NONE)
          : tau < 0
              ? List.of(Reflection.U, Reflection.V)
              : List.of(Reflection.NONE, Reflection.BOTH);
      for (Reflection reflection : reflections) {
        PairCopula fit = byLikelihood(family, reflection);
        scores.put(fit, sum(fit::logDensity) - family.parameterCount);
      }
    }
    return Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private PairFit reflected(Reflection reflection) {
    return new PairFit(
        Arrays.stream(u).map(reflection::first).map(UnitCube::inside).toArray(),
        Arrays.stream(v).map(reflection::second).map(UnitCube::inside).toArray(),
        reflection == Reflection.U || reflection == Reflection.V ? -tau : tau);
  }

  private double sum(DoubleBinaryOperator term) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += term.applyAsDouble(u[i], v[i]);
    }
    return sum;
  }

  /** Returns it as a function of the first parameter. */
  private DoubleUnaryOperator logLikelihood(CopulaFamily family, double second) {
    if (family == STUDENT_T) {
      return StudentPair.logLikelihood(second, u, v);
    } else if (family != MARSHALL_OLKIN) {
      return first -> sum(family.formulas(first, second)::logDensity);
    }
    int side = Math.max(3, Math.min(20, (int) Math.cbrt(u.length)));
    int[][] counts = new int[side][side];
    for (int i = 0; i < u.length; i++) {
      counts[(int) (u[i] * side)][(int) (v[i] * side)]++;
    }
    return first -> groupedLogLikelihood(family.formulas(first, second), counts);
  }

  private static double groupedLogLikelihood(PairFormulas copula, int[][] counts) {
    int side = counts.length;
    double[] below = new double[side + 1];
    double sum = 0;
    for (int i = 0; i < side; i++) {
      double[] upTo = new double[side + 1];
      for (int j = 0; j < side; j++) {
        upTo[j + 1] =
            copula.cumulative(UnitCube.inside((i + 1.0) / side), UnitCube.inside((j + 1.0) / side));
        sum += counts[i][j]
            * Math.log(UnitCube.inside(upTo[j + 1] - upTo[j] - below[j + 1] + below[j]));
      }
      below = upTo;
    }
    return sum;
  }

  private static double bestFirst(CopulaFamily family, DoubleUnaryOperator likelihood) {
    if (family.most <= 1) {
      return best(likelihood, family.least, family.most, 1e-9);
    }
    // A wide range is searched on a logarithmic scale.
    boolean positive = family.least > 0;
    DoubleUnaryOperator toScale =
        x -> positive ? Math.log(x) : Math.copySign(Math.log1p(Math.abs(x)), x);
    DoubleUnaryOperator fromScale = s -> Math.max(
        family.least,
        Math.min(family.most, positive ? Math.exp(s) : Math.copySign(Math.expm1(Math.abs(s)), s)));
    return fromScale.applyAsDouble(best(
        likelihood.compose(fromScale),
        toScale.applyAsDouble(family.least),
        toScale.applyAsDouble(family.most),
        1e-7));
  }

  /** Maximises a score of the likelihood that each second parameter gives. */
  private double bestSecond(CopulaFamily family, ToDoubleFunction<DoubleUnaryOperator> score) {
    DoubleUnaryOperator profile = second -> score.applyAsDouble(logLikelihood(family, second));
    return family == STUDENT_T
        ? 1 / best(x -> profile.applyAsDouble(1 / x), 1 / MOST_DEGREES, 1 / LEAST_DEGREES, 1e-5)
        : best(profile, 0, 1, 1e-5);
  }

  private static double best(DoubleUnaryOperator f, double low, double high, double tolerance) {
    if (low == high) {
      return low;
    }
    double step = (high - low) / SCANNED;
    double start = low;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < SCANNED; i++) {
      double x = low + (i + 0.5) * step;
      double value = f.applyAsDouble(x);
      if (value > greatest) {
        start = x;
        greatest = value;
      }
    }
    return IntervalSearch.minimise(
        x -> -f.applyAsDouble(x),
        Math.max(low, start - step),
        start,
        Math.min(high, start + step),
        tolerance);
  }
}
