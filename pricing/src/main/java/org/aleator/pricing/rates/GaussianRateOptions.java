package org.aleator.pricing.rates;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;

/**
 * Options on flows whose values at expiry are lognormal. A flow of present value v and loading s is
 * then worth v exp(-s z - s²/2) in today's money, for a standard normal z.
 */
final class GaussianRateOptions {
  /** A normal value passes this with a chance that underflows. */
  private static final double NEVER = 40;

  /** A normal value passes this with a chance of 1e-19. */
  private static final double HARDLY = 9;

  /** Up to this loading, a flow's value at {@link #NEVER} does not overflow. */
  private static final double MAX_LOADING = 10;

  private GaussianRateOptions() {}

  /** Returns the price if one factor moves all flows, with loadings that increase. */
  static double oneFactor(boolean receives, double[] values, double[] loadings) {
    double largest = checkedLargest(loadings);
    double critical =
        FlowOption.criticalPoint(z -> sumAt(z, values, loadings), -NEVER - largest, NEVER);
    double sign = receives ? 1 : -1;
    double price = 0;
    for (int i = 0; i < values.length; i++) {
      price += sign * values[i] * StandardNormal.cumulative(sign * (critical + loadings[i]));
    }
    return price;
  }

  /**
   * Returns the price for two independent factors: the one-factor price in the inner one,
   * integrated over the outer (Brigo and Mercurio, 2006, Interest rate models, section 4.2).
   */
  static double twoFactors(boolean receives, double[] values, double[] outer, double[] inner) {
    double reach = HARDLY + checkedLargest(outer);
    TreeSet<Double> cuts = new TreeSet<>();
    IntStream.rangeClosed(-3, 3).forEach(i -> cuts.add(reach * i / 3));
    if (checkedLargest(inner) < 0.1 * checkedLargest(outer)) {
      cutAroundKinks(z -> sumAt(z, values, outer), reach, cuts);
    }
    DoubleUnaryOperator weighted = z -> {
      double[] given = new double[values.length];
      // The normal density is folded into the values, which then cannot overflow.
      Arrays.setAll(given, i -> values[i] * StandardNormal.density(z + outer[i]));
      return oneFactor(receives, given, inner);
    };
    double tolerance = 1e-15 * Arrays.stream(values).map(Math::abs).sum();
    double price = 0;
    double from = cuts.first();
    for (double to : cuts.tailSet(from, false)) {
      price += Quadrature.integrate("the swaption's integral", weighted, from, to, tolerance);
      from = to;
    }
    return price;
  }

  /** A weak inner factor barely smooths the payoff's kink, which a wide panel could then miss. */
  private static void cutAroundKinks(DoubleUnaryOperator value, double reach, Set<Double> cuts) {
    double step = 0.125;
    for (double from = -reach; from < reach; from += step) {
      double sign = Math.signum(value.applyAsDouble(from));
      if (sign != Math.signum(value.applyAsDouble(from + step))) {
        double kink =
            FlowOption.criticalPoint(z -> sign * value.applyAsDouble(z), from, from + step);
        for (double offset : new double[] {0, 1e-6, 1e-4, 1e-2, 1}) {
          cuts.add(kink - offset);
          cuts.add(kink + offset);
        }
      }
    }
  }

  private static double sumAt(double z, double[] values, double[] loadings) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * Math.exp(-loadings[i] * (z + loadings[i] / 2));
    }
    return sum;
  }

  private static double checkedLargest(double[] loadings) {
    double largest = Arrays.stream(loadings).map(Math::abs).max().orElseThrow();
    Require.check(
        largest <= MAX_LOADING,
        "the deviation of a bond's log price at expiry",
        "be at most 10 (a rate's volatility is absolute: 0.01 is 100 basis points)",
        largest);
    return largest;
  }
}
