package org.aleator.pricing.surfaces.paths;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.processes.schemes.SquareRootStep;
import org.aleator.processes.volatility.Heston;

/**
 * Andersen's quadratic-exponential step (2008, "Simple and efficient simulation of the Heston
 * stochastic volatility model"), with the price's noise multiplied by a leverage that is fixed
 * during the step. His martingale correction keeps the forward exact.
 */
public final class LeveragedStep {
  /** The step divides by the volatility of variance, and has all but reached its limit here. */
  private static final double LEAST_VOL_OF_VOL = 1e-10;

  private final double dt;
  private final SquareRootStep moments;
  private final double correlation;

  /** How far the log price moves with the next variance, at a leverage of 1. */
  private final double coupling;

  /** Prepares a step of one length. */
  public LeveragedStep(Heston model, double dt) {
    this.dt = dt;
    double reversion = model.reversion();
    double volOfVol = Math.max(LEAST_VOL_OF_VOL, model.volOfVol());
    moments = new SquareRootStep(reversion * model.meanVariance(), reversion, volOfVol, dt);
    correlation = model.correlation();
    coupling = correlation / volOfVol * (1 + reversion * dt / 2);
  }

  /** Returns the expected variance during the step, by the trapezium rule. */
  double meanVariance(double variance) {
    return (variance + moments.mean(variance)) / 2;
  }

  /**
   * Steps each path's log moneyness and variance. The two rows for the results come filled with
   * independent normal values.
   */
  public void take(
      VarianceRow squaredLeverage,
      double[] logMoneyness,
      double[] variances,
      double[] nextLogMoneyness,
      double[] nextVariances) {
    for (int path = 0; path < variances.length; path++) {
      double squared = squaredLeverage.at(logMoneyness[path]);
      double exposure =
          Math.sqrt(squared) * coupling - squared * correlation * correlation * dt / 4;
      double mean = moments.mean(variances[path]);
      double spread = moments.variance(variances[path]);
      double z = nextVariances[path];
      double next;
      // exposure × next, less the logarithm of the mean of its exponential.
      double shock;
      if (spread < SquareRootStep.CRITICAL_DISPERSION * mean * mean) {
        double centre = Math.sqrt(mean * mean - spread / 2);
        double a = spread / 2 / (mean + centre);
        double rise = a * z * z + 2 * z * Math.sqrt(a * centre);
        double room = checked(1 - 2 * exposure * a);
        next = Math.abs(centre + rise);
        shock = exposure * (rise - 2 * exposure * a * centre / room) + StrictMath.log(room) / 2;
      } else {
        double tailMean = SquareRootStep.tailMean(mean, spread);
        double odds = mean / tailMean / StandardNormal.cumulative(-z);
        next = odds > 1 ? tailMean * StrictMath.log(odds) : 0;
        shock =
            exposure * next - StrictMath.log1p(exposure * mean / checked(1 - exposure * tailMean));
      }
      double rest = squared * (1 - correlation * correlation) * (variances[path] + next) * dt / 2;
      nextLogMoneyness[path] =
          logMoneyness[path] + shock - rest / 2 + Math.sqrt(rest) * nextLogMoneyness[path];
      nextVariances[path] = next;
    }
  }

  private double checked(double room) {
    if (room <= 0) {
      throw new IllegalArgumentException("a step of " + Require.plain(dt) + " is too long: with"
          + " this leverage and a positive correlation the expected price is infinite; use more"
          + " steps or a lower volOfVol");
    }
    return room;
  }
}
