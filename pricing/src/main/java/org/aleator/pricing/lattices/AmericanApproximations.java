package org.aleator.pricing.lattices;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.formulas.BarrierFormulas;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The textbook approximations to an American option's price, for matching a system that uses one.
 * They can be off by a few per cent; {@link EarlyExercise} gives the true price.
 *
 * <pre>{@code
 * double rough = AmericanApproximations.baroneAdesiWhaley(option, market);
 * }</pre>
 *
 * <p>Each refuses the negative rates at which exercise is best only between two prices.
 *
 * @since 0.2.0
 */
public final class AmericanApproximations {
  /** Below this total deviation the price is that at a volatility of 0. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A boundary beyond this multiple of the strike, or its inverse, is never reached. */
  private static final double REMOTE = 1e100;

  private AmericanApproximations() {}

  /** Returns the quadratic approximation of Barone-Adesi and Whaley (1987). */
  public static double baroneAdesiWhaley(AmericanOption option, BlackScholesMarket market) {
    return approximate(equivalent(option, market), () -> quadratic(option, market));
  }

  /**
   * Returns the value of exercise at Bjerksund and Stensland's (1993) flat boundary. It is a lower
   * bound, and can be below the European price.
   */
  public static double bjerksundStensland1993(AmericanOption option, BlackScholesMarket market) {
    EquivalentPut put = equivalent(option, market);
    return approximate(put, () -> {
      double boundary = flatBoundary(put, put.maturity(), false);
      return flatCall(put, put.strike(), boundary, put.maturity());
    });
  }

  /**
   * Returns the value of exercise at Bjerksund and Stensland's (2002) boundary of two flat parts,
   * with the levels that Haug gives them. It too is a lower bound.
   */
  public static double bjerksundStensland2002(AmericanOption option, BlackScholesMarket market) {
    EquivalentPut put = equivalent(option, market);
    return approximate(put, () -> twoLevelCall(put));
  }

  private static EquivalentPut equivalent(AmericanOption option, BlackScholesMarket market) {
    return EquivalentPut.of(option.right(), option.strike(), option.maturity(), market);
  }

  private static double approximate(EquivalentPut put, DoubleSupplier formula) {
    if (!put.mayBeExercisedEarly()) {
      return put.european();
    } else if (put.volatility() * Math.sqrt(put.maturity()) < NEGLIGIBLE) {
      return put.bestForwardGain();
    } else if (put.hasTwoBoundaries()) {
      throw new IllegalArgumentException("with this negative rate and dividend the option has two"
          + " exercise boundaries, and the approximation has one; use EarlyExercise");
    }
    return formula.getAsDouble();
  }

  private static double quadratic(AmericanOption option, BlackScholesMarket market) {
    double sign = option.right() == Right.CALL ? 1 : -1;
    double strike = option.strike();
    double time = option.maturity();
    double deviation = market.volatility() * Math.sqrt(time);
    double power = power(
        sign, market.drift(), market.volatility(), 1 / Exp.decayIntegral(market.rate(), time));
    // What is given up, per unit of asset and of strike, by holding a European option instead.
    DoubleUnaryOperator assetShare = x -> {
      double d = (x + market.drift() * time) / deviation + deviation / 2;
      return shortfall(market.dividend() * time, sign * d);
    };
    DoubleUnaryOperator mismatch = x -> {
      double d = (x + market.drift() * time) / deviation - deviation / 2;
      return sign
          * (Math.exp(x) * assetShare.applyAsDouble(x) * (1 - 1 / power)
              - shortfall(market.rate() * time, sign * d));
    };
    double european = BlackScholes.price(new EuropeanOption(option.right(), strike, time), market);
    double near = 0;
    double far = sign * deviation;
    while (mismatch.applyAsDouble(far) < 0) {
      if (Math.abs(far) > Math.log(REMOTE)) {
        return european;
      }
      near = far;
      far *= 2;
    }
    double critical = new BrentSolver(1e-15, 1e-16, 0)
        .findRoot(mismatch, Math.min(near, far), Math.max(near, far));
    double today = Math.log(market.spot() / strike);
    if (sign * (today - critical) >= 0) {
      return option.payoff(market.spot());
    }
    double weight = strike * assetShare.applyAsDouble(critical) / Math.abs(power);
    return european + weight * Math.exp(critical + power * (today - critical));
  }

  /** Returns 1 - e^-decay Φ(d) without cancellation. */
  private static double shortfall(double decay, double d) {
    return StandardNormal.cumulative(-d) - Math.expm1(-decay) * StandardNormal.cumulative(d);
  }

  /** Returns the greater (sign 1) or lesser root p of volatility² p (p - 1)/2 + drift p = rate. */
  private static double power(double sign, double drift, double volatility, double rate) {
    double variance = volatility * volatility;
    double b = drift - variance / 2;
    double root = sign * Math.sqrt(Math.max(0, b * b + 2 * variance * rate));
    return sign * b > 0 ? 2 * rate / (b + root) : (root - b) / variance;
  }

  /**
   * Returns the boundary of the call that equals the put. It lies between the boundary at maturity
   * and that of the perpetual option.
   */
  private static double flatBoundary(EquivalentPut put, double time, boolean revised) {
    double strike = put.spot();
    double drift = put.dividend() - put.rate();
    double first = strike * (drift > 0 ? put.dividend() / put.rate() : 1);
    // The put's negative power is 1 less the call's.
    double power = power(-1, -drift, put.volatility(), put.rate());
    double range = Math.min(REMOTE, 1 + 1 / Math.abs(power)) * strike - first;
    double reach = Math.max(0, drift * time + 2 * put.volatility() * Math.sqrt(time));
    double rise = reach * (revised ? strike * strike / first : first);
    return range > 0 ? first - range * Math.expm1(-rise / range) : first;
  }

  /** Returns the value of that call if it is exercised on reaching a level: a barrier option. */
  private static double flatCall(EquivalentPut put, double spot, double level, double time) {
    double strike = put.spot();
    if (spot >= level) {
      return spot - strike;
    }
    return BarrierFormulas.price(
        new BarrierOption(
            BarrierOption.Kind.UP_OUT, Right.CALL, strike, level, level - strike, time),
        new BlackScholesMarket(
            spot, /* rate= */ put.dividend(), /* dividend= */ put.rate(), put.volatility()));
  }

  /**
   * Adds to the value at the first level the gain from changing to the second, over the paths that
   * survive until then. The paper's bivariate normal terms overflow at a low volatility.
   */
  private static double twoLevelCall(EquivalentPut put) {
    double spot = put.strike();
    double change = (Math.sqrt(5) - 1) / 2 * put.maturity();
    double rest = put.maturity() - change;
    double early = flatBoundary(put, put.maturity(), true);
    double late = flatBoundary(put, change, true);
    double value = flatCall(put, spot, early, put.maturity());
    double deviation = put.volatility() * Math.sqrt(change);
    double mean = (put.dividend() - put.rate()) * change - deviation * deviation / 2;
    double top = (Math.log(early / spot) - mean) / deviation;
    if (spot >= early) {
      return value;
    }
    DoubleUnaryOperator gain = z -> {
      double price = spot * Math.exp(mean + deviation * z);
      double survival = -Math.expm1(2 * Math.log(early / spot) * (z - top) / deviation);
      return StandardNormal.density(z)
          * survival
          * (flatCall(put, price, late, rest) - flatCall(put, price, early, rest));
    };
    double from = -9;
    double to = Math.max(from, Math.min(top, 9 + deviation));
    double kink = Math.max(from, Math.min(to, (Math.log(late / spot) - mean) / deviation));
    double tolerance = 1e-11 * (spot + put.spot());
    double sum = to == from
        ? 0
        : Quadrature.integrate("the second boundary's value", gain, from, kink, tolerance)
            + Quadrature.integrate("the second boundary's value", gain, kink, to, tolerance);
    return Math.max(0, value + Math.exp(-put.dividend() * change) * sum);
  }
}
