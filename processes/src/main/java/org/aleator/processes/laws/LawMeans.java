package org.aleator.processes.laws;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.aleator.numerics.Integrals;

/** Means that have no formula, by summing or integrating outward from a law's centre. */
final class LawMeans {
  /** Terms this far below the largest, as a logarithm, do not count. */
  private static final double NEGLIGIBLE = -100;

  private static final double TOLERANCE = 1e-11;

  private LawMeans() {}

  static double interquartileRange(ContinuousLaw law) {
    return law.inverseSurvivalProbability(0.25) - law.inverseCumulativeProbability(0.25);
  }

  static double entropy(ContinuousLaw law) {
    return entropy(law, law.inverseCumulativeProbability(0.5));
  }

  /** Returns the entropy to about eight decimals, given a central point of finite density. */
  static double entropy(ContinuousLaw law, double centre) {
    double width = Math.min(interquartileRange(law), 1 / law.density(centre));
    return entropy(law, centre, law.getSupportLowerBound(), width)
        + entropy(law, centre, law.getSupportUpperBound(), width);
  }

  private static double entropy(ContinuousLaw law, double centre, double bound, double width) {
    DoubleUnaryOperator surprise = x -> {
      double log = law.logDensity(x);
      return log == Double.NEGATIVE_INFINITY ? 0 : -log * Math.exp(log);
    };
    if (Double.isInfinite(bound)) {
      return Integrals.outward(surprise, centre, bound, width, TOLERANCE);
    }
    // The density may be infinite at the bound, so in the last sliver we take it for a power law.
    double edge = bound
        + Math.copySign(
            Math.max(1e-10 * Math.abs(centre - bound), 16 * Math.ulp(bound)), centre - bound);
    double sliver = Math.abs(edge - bound);
    double mass = bound < centre ? law.cumulativeProbability(edge) : law.survivalProbability(edge);
    double flatMass = sliver * law.density(edge);
    double middle = (bound + centre) / 2;
    return (mass > 0 && flatMass > 0 ? mass * (1 - mass / flatMass - law.logDensity(edge)) : 0)
        + Integrals.outward(surprise, edge, middle, sliver, TOLERANCE)
        + Integrals.outward(surprise, centre, middle, width, TOLERANCE);
  }

  static double entropy(DiscreteLaw law) {
    return mean(law, k -> -law.logProbability(k));
  }

  /** Returns the mean of a slowly growing function, under a law with one peak. */
  static double mean(DiscreteLaw law, IntToDoubleFunction f) {
    return sum(law::logProbability, (int) law.mode(), f);
  }

  /** Returns the sum of f times exp(logWeight), for weights that fall away from a peak. */
  static double sum(IntToDoubleFunction logWeight, int peak, IntToDoubleFunction f) {
    double least = logWeight.applyAsDouble(peak) + NEGLIGIBLE;
    double sum = 0;
    for (int step = -1; step <= 1; step += 2) {
      double log;
      for (int k = peak + Math.max(step, 0);
          (log = logWeight.applyAsDouble(k)) > least;
          k += step) {
        sum += Math.exp(log) * f.applyAsDouble(k);
      }
    }
    return sum;
  }
}
