package org.aleator.processes.volatility;

import java.util.function.DoubleSupplier;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.processes.schemes.SquareRootStep;

/** Andersen's quadratic-exponential step of one length, with the martingale correction. */
final class HestonStep {
  /** Below this dispersion, the mean less the centre of the quadratic law cancels. */
  static final double CANCELLING_DISPERSION = 1e-5;

  private final Heston model;
  private final double dt;
  final double growth;
  final SquareRootStep moments;

  /** The weight of v in the step's integrated variance, if that has no noise. */
  private final double memory;

  /** Times (v + v'), the variance of the part of the log return that is independent of v'. */
  final double independent;

  /** Andersen's A: given v', the expected return is proportional to exp(A v'). */
  final double exposure;

  HestonStep(Heston model, double dt) {
    this(model, model.correlation(), dt);
  }

  /** Prepares a step with another correlation than the model's. */
  HestonStep(Heston model, double rho, double dt) {
    this.model = model;
    this.dt = dt;
    double kappa = model.reversion();
    moments = new SquareRootStep(kappa * model.meanVariance(), kappa, model.volOfVol(), dt);
    growth = model.drift() * dt;
    memory = Exp.decayIntegral(kappa, dt);
    independent = (1 - rho * rho) * dt / 2;
    exposure = rho / model.volOfVol() * (1 + kappa * dt / 2) - rho * rho * dt / 4;
  }

  /** Steps to point {@code i} from the one before, replacing the normal values that it finds. */
  void take(DoubleSupplier uniform, double[] prices, double[] variances, int i) {
    if (model.volOfVol() < SquareRootStep.NEGLIGIBLE_VOLATILITY) {
      takeWithKnownVariance(prices, variances, i);
      return;
    }
    double v = variances[i - 1];
    double mean = moments.mean(v);
    double spread = moments.variance(v);
    double next;
    // factor × exp(shock) is exp(A v') over its expectation.
    double shock;
    double factor;
    if (spread < SquareRootStep.CRITICAL_DISPERSION * mean * mean) {
      // v' = a (b + Z)², where centre = a b². Only rounding could make it negative.
      double centre = Math.sqrt(mean * mean - spread / 2);
      // The division would delay every later step, so it is kept for where the difference cancels.
      double a = spread > CANCELLING_DISPERSION * mean * mean
          ? mean - centre
          : spread / 2 / (mean + centre);
      double z = variances[i];
      double rise = a * z * z + 2 * z * Math.sqrt(a * centre);
      double room = checked(1 - 2 * exposure * a);
      next = Math.abs(centre + rise);
      shock = exposure * (rise - 2 * exposure * a * centre / room);
      factor = Math.sqrt(room);
    } else if (spread > 0) {
      double tailMean = SquareRootStep.tailMean(mean, spread);
      next = tailVariance(mean, tailMean, uniform.getAsDouble());
      shock = exposure * next;
      factor = tailFactor(mean, tailMean);
    } else {
      next = mean;
      shock = 0;
      factor = 1;
    }
    double rest = independent * (v + next);
    double change = factor * Exp.of(growth + shock - rest / 2 + Math.sqrt(rest) * prices[i]);
    prices[i] = prices[i - 1] * change;
    variances[i] = next;
  }

  /** Steps with no further draw: the uniform value comes from the variance's normal one. */
  void takeFromNormals(double[] prices, double[] variances, int i) {
    double z = variances[i];
    take(() -> StandardNormal.cumulative(-z), prices, variances, i);
  }

  static double tailVariance(double mean, double tailMean, double uniform) {
    double tailChance = mean / tailMean;
    return uniform < tailChance ? tailMean * Math.log(tailChance / uniform) : 0;
  }

  double tailFactor(double mean, double tailMean) {
    return 1 / (1 + exposure * mean / checked(1 - exposure * tailMean));
  }

  private void takeWithKnownVariance(double[] prices, double[] variances, int i) {
    double total = model.meanVariance() * Math.max(0, dt - memory) + variances[i - 1] * memory;
    prices[i] = prices[i - 1] * Exp.of(growth - total / 2 + Math.sqrt(total) * prices[i]);
    variances[i] = moments.mean(variances[i - 1]);
  }

  private double checked(double room) {
    if (room <= 0) {
      throw new IllegalArgumentException("a step of " + dt + " is too long for " + model
          + ": with this positive correlation the expected price is infinite; use more steps");
    }
    return room;
  }
}
