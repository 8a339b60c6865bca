package org.aleator.processes.estimation.diffusions;

import java.util.stream.IntStream;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Bounds;
import org.aleator.processes.correlation.BoundedCorrelation;
import org.aleator.processes.correlation.TengCorrelation;
import org.aleator.processes.diffusion.AveragedCkls;
import org.aleator.processes.diffusion.Ckls;
import org.aleator.processes.diffusion.ConstantElasticity;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.diffusion.Jacobi;
import org.aleator.processes.diffusion.ThreeHalves;
import org.aleator.processes.diffusion.Vasicek;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.scalar.Gompertz;
import org.aleator.processes.scalar.RadialOu;

/**
 * A process's equation, and the interval on which it holds. Records with schemes of their own are
 * not {@link ScalarDiffusion}s, so their equations are written here.
 */
record Coefficients(Diffusion.Coefficient drift, Diffusion.Coefficient noise, Boundary boundary) {
  private static final Boundary SHARES = new Boundary(Boundary.Rule.TRUNCATE, 0, 1);
  private static final Boundary CORRELATIONS = new Boundary(Boundary.Rule.TRUNCATE, -1, 1);

  static Coefficients of(StochasticProcess process) {
    if (process instanceof ScalarDiffusion p) {
      return new Coefficients(p::drift, p::noise, p.boundary());
    } else if (process instanceof Diffusion p) {
      return new Coefficients(p.drift(), p.diffusion(), Boundary.NONE);
    } else if (process instanceof BrownianMotion p) {
      return new Coefficients((t, x) -> p.drift(), (t, x) -> p.volatility(), Boundary.NONE);
    } else if (process instanceof OrnsteinUhlenbeck p) {
      return new Coefficients(
          reverting(p.reversion(), p.mean()), (t, x) -> p.volatility(), Boundary.NONE);
    } else if (process instanceof Vasicek p) {
      return of(new OrnsteinUhlenbeck(p.start(), p.reversion(), p.mean(), p.volatility()));
    } else if (process instanceof GeometricBrownianMotion p) {
      return elastic((t, x) -> p.drift() * x, p.volatility(), 1);
    } else if (process instanceof ConstantElasticity p) {
      return elastic((t, x) -> p.drift() * x, p.volatility(), p.elasticity());
    } else if (process instanceof CoxIngersollRoss p) {
      return elastic(reverting(p.reversion(), p.mean()), p.volatility(), 0.5);
    } else if (process instanceof Ckls p) {
      return elastic(reverting(p.reversion(), p.mean()), p.volatility(), p.elasticity());
    } else if (process instanceof AveragedCkls p) {
      return elastic(reverting(p.reversion(), p.mean()), p.volatility(), p.elasticity());
    } else if (process instanceof ThreeHalves p) {
      return elastic((t, x) -> p.reversion() * x * (p.mean() - x), p.volatility(), 1.5);
    } else if (process instanceof Gompertz p) {
      return elastic((t, x) -> (p.growth() - p.reversion() * Math.log(x)) * x, p.volatility(), 1);
    } else if (process instanceof RadialOu p) {
      return elastic((t, x) -> p.repulsion() / x - x, p.volatility(), 0);
    } else if (process instanceof Jacobi p) {
      return new Coefficients(
          reverting(p.reversion(), p.mean()),
          (t, x) -> p.volatility() * Math.sqrt(x * (1 - x)),
          SHARES);
    } else if (process instanceof TengCorrelation p) {
      return CorrelationMap.TANH.equation(reverting(p.reversion(), p.mean()), p.volatility());
    } else if (process instanceof BoundedCorrelation p) {
      return correlation(p);
    }
    throw new IllegalArgumentException(process + " is not a diffusion in one variable with known"
        + " coefficients; write its equation as a ScalarDiffusion");
  }

  /** Returns how far a value lies from the nearer end; negative if it lies outside. */
  double room(double value) {
    return Math.min(value - boundary.lower(), boundary.upper() - value);
  }

  /** Returns whether a value lies inside the interval, or on an end if that is allowed. */
  boolean holds(double value, boolean endsAllowed) {
    return endsAllowed ? room(value) >= 0 : room(value) > 0;
  }

  void checkInside(double[] values, boolean endsAllowed) {
    for (int t = 0; t < values.length; t++) {
      if (!holds(values[t], endsAllowed)) {
        String cure = room(values[t]) == 0
            ? "; a step has no density there, so fit by quasi-likelihood, or cut the series before it"
            : "";
        throw new IllegalArgumentException("the model's values lie in "
            + new Bounds(boundary.lower(), endsAllowed, boundary.upper(), endsAllowed)
            + ", but the one at index " + t + " was " + values[t] + cure);
      }
    }
  }

  /** Returns whether either coefficient differs, at some value of a series, from that at time 0. */
  boolean dependOnTime(double[] values, double dt) {
    return IntStream.range(1, values.length)
        .anyMatch(t -> drift.at(t * dt, values[t]) != drift.at(0, values[t])
            || noise.at(t * dt, values[t]) != noise.at(0, values[t]));
  }

  private static Diffusion.Coefficient reverting(double reversion, double mean) {
    return (t, x) -> reversion * (mean - x);
  }

  private static Coefficients elastic(
      Diffusion.Coefficient drift, double volatility, double power) {
    return new Coefficients(
        drift, (t, x) -> volatility * Math.pow(x, power), Boundary.NON_NEGATIVE);
  }

  private static Coefficients correlation(BoundedCorrelation p) {
    if (p.shape() == BoundedCorrelation.Shape.JACOBI) {
      return new Coefficients(
          reverting(p.reversion(), p.level()),
          (t, x) -> p.volatility() * Math.sqrt(1 - x * x),
          CORRELATIONS);
    }
    CorrelationMap map = CorrelationMap.of(p.shape());
    double level = map.inverse(p.level());
    return map.equation((t, x) -> p.reversion() * (level - map.inverse(x)), p.volatility());
  }

  /** A map of the line onto (-1, 1). Its derivatives are given as functions of the correlation. */
  enum CorrelationMap {
    TANH,
    ARCTANGENT;

    private static final double QUARTER_TURN = Math.PI / 2;

    static CorrelationMap of(BoundedCorrelation.Shape shape) {
      return shape == BoundedCorrelation.Shape.TANH ? TANH : ARCTANGENT;
    }

    double inverse(double rho) {
      return this == TANH
          ? (Math.log1p(rho) - Math.log1p(-rho)) / 2
          : Math.tan(QUARTER_TURN * rho) / QUARTER_TURN;
    }

    double slope(double rho) {
      return this == TANH ? 1 - rho * rho : Math.pow(Math.cos(QUARTER_TURN * rho), 2);
    }

    /** Applies Itô's formula to a variable with this drift and constant noise. */
    Coefficients equation(Diffusion.Coefficient drift, double volatility) {
      return new Coefficients(
          (t, rho) -> {
            double bend = this == TANH ? -2 * rho : -QUARTER_TURN * Math.sin(Math.PI * rho);
            return slope(rho) * (drift.at(t, rho) + volatility * volatility * bend / 2);
          },
          (t, rho) -> volatility * slope(rho),
          CORRELATIONS);
    }
  }
}
