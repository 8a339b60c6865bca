package org.aleator.processes.estimation.diffusions;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.functions.Bessel;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.correlation.BoundedCorrelation;
import org.aleator.processes.diffusion.ConstantElasticity;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.diffusion.ThreeHalves;
import org.aleator.processes.diffusion.Vasicek;
import org.aleator.processes.estimation.diffusions.Coefficients.CorrelationMap;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.scalar.Gompertz;
import org.aleator.processes.scalar.RadialOu;

/** The closed forms: normal and noncentral chi-squared steps, and functions of them. */
final class ExactDensities {
  private ExactDensities() {}

  static Optional<StepDensity> of(StochasticProcess process, double dt) {
    if (process instanceof BrownianMotion p) {
      return Optional.of(gaussian(p.drift(), 0, p.volatility(), dt));
    } else if (process instanceof OrnsteinUhlenbeck p) {
      return Optional.of(gaussian(p.reversion() * p.mean(), p.reversion(), p.volatility(), dt));
    } else if (process instanceof Vasicek p) {
      return Optional.of(gaussian(p.reversion() * p.mean(), p.reversion(), p.volatility(), dt));
    } else if (process instanceof GeometricBrownianMotion p) {
      return Optional.of(lognormal(p.drift(), 0, p.volatility(), dt));
    } else if (process instanceof Gompertz p) {
      return Optional.of(lognormal(p.growth(), p.reversion(), p.volatility(), dt));
    } else if (process instanceof ConstantElasticity p) {
      return Optional.of(elastic(p, dt));
    } else if (process instanceof CoxIngersollRoss p) {
      return Optional.of(squareRoot(p.reversion() * p.mean(), p.reversion(), p.volatility(), dt));
    } else if (process instanceof ThreeHalves p) {
      double inflow = p.reversion() + p.volatility() * p.volatility();
      StepDensity inverse = squareRoot(inflow, p.reversion() * p.mean(), p.volatility(), dt);
      return Optional.of(through(inverse, x -> 1 / x, x -> 1 / (x * x)));
    } else if (process instanceof RadialOu p) {
      double inflow = 2 * p.repulsion() + p.volatility() * p.volatility();
      return Optional.of(
          through(squareRoot(inflow, 2, 2 * p.volatility(), dt), x -> x * x, x -> 2 * x));
    } else if (process instanceof BoundedCorrelation p
        && p.shape() != BoundedCorrelation.Shape.JACOBI) {
      CorrelationMap map = CorrelationMap.of(p.shape());
      StepDensity unbounded =
          gaussian(p.reversion() * map.inverse(p.level()), p.reversion(), p.volatility(), dt);
      return Optional.of(through(unbounded, map::inverse, rho -> 1 / map.slope(rho)));
    }
    return Optional.empty();
  }

  /** Of dX = (inflow - rate X) dt + volatility dW. */
  private static StepDensity gaussian(double inflow, double rate, double volatility, double dt) {
    double span = Exp.decayIntegral(rate, dt);
    double variance = volatility * volatility * Exp.decayIntegral(2 * rate, dt);
    return (t, from, to) -> StepDensity.normal(to - from - (inflow - rate * from) * span, variance);
  }

  private static StepDensity lognormal(double growth, double rate, double volatility, double dt) {
    double inflow = growth - volatility * volatility / 2;
    return through(gaussian(inflow, rate, volatility, dt), Math::log, x -> 1 / x);
  }

  /** Of dX = (inflow - rate X) dt + volatility √X dW. */
  private static StepDensity squareRoot(double inflow, double rate, double volatility, double dt) {
    double c = 2 / (volatility * volatility * Exp.decayIntegral(rate, dt));
    double q = 2 * inflow / (volatility * volatility) - 1;
    double kept = Math.exp(-rate * dt);
    // The Bessel functions of orders -1 and 1 are the same.
    double order = q == -1 ? 1 : q;
    return (t, from, to) -> {
      double u = Math.sqrt(c * kept * from);
      double v = Math.sqrt(c * to);
      return Math.log(c)
          - (u - v) * (u - v)
          + q * Math.log(v / u)
          + Bessel.logScaledI(order, 2 * u * v);
    };
  }

  /** The discounted price to the power 2 gap is a squared Bessel process on another clock. */
  private static StepDensity elastic(ConstantElasticity p, double dt) {
    double gap = 1 - p.elasticity();
    if (gap == 0) {
      return lognormal(p.drift(), 0, p.volatility(), dt);
    }
    double clock = Math.pow(p.volatility() * gap, 2) * Exp.decayIntegral(2 * p.drift() * gap, dt);
    return (t, from, to) -> {
      double spread = clock / Math.pow(from, 2 * gap);
      double logReturn = Math.log(to / from) - p.drift() * dt;
      double change = Math.expm1(gap * logReturn);
      return Math.log(Math.abs(gap) / (spread * to))
          + (2 * gap - 0.5) * logReturn
          - change * change / (2 * spread)
          + Bessel.logScaledI(0.5 / Math.abs(gap), (1 + change) / spread);
    };
  }

  /** Returns the density of X, given that of map(X) and the size of the map's slope. */
  private static StepDensity through(
      StepDensity mapped, DoubleUnaryOperator map, DoubleUnaryOperator slope) {
    return (t, from, to) -> mapped.log(t, map.applyAsDouble(from), map.applyAsDouble(to))
        + Math.log(slope.applyAsDouble(to));
  }
}
