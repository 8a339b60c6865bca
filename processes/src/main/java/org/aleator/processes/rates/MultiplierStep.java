package org.aleator.processes.rates;

import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * Steps the multiplier V of a {@link WuZhang} model by Andersen's quadratic-exponential law (2008),
 * from one normal value. How far V lands from its mean gives the step's ∫V dt and ∫√V dW.
 */
final class MultiplierStep {
  private final CoxIngersollRoss model;

  /** V after the last step. */
  double level;

  /** The last step's ∫V dt. */
  double elapsed;

  /** The last step's ∫√V dW. */
  double noise;

  MultiplierStep(CoxIngersollRoss model) {
    this.model = model;
    level = model.start();
  }

  void take(double dt, double z) {
    double reversion = model.reversion();
    SquareRootStep moments =
        new SquareRootStep(reversion * model.mean(), reversion, model.volatility(), dt);
    double mean = moments.mean(level);
    double spread = moments.variance(level);
    double surprise = spread > 0 ? surprise(mean, spread, z) : 0;
    double memory = Exp.decayIntegral(reversion, dt);
    elapsed = Math.max(0, level * memory + model.mean() * (dt - memory) + surprise * dt / 2);
    noise = spread > 0
        ? surprise * (1 + reversion * dt / 2) / model.volatility()
        : Math.sqrt(elapsed) * z;
    level = Math.max(0, mean + surprise);
  }

  private static double surprise(double mean, double spread, double z) {
    if (spread < SquareRootStep.CRITICAL_DISPERSION * mean * mean) {
      double centre = Math.sqrt(mean * mean - spread / 2);
      double scale = spread / 2 / (mean + centre);
      return scale * (z * z - 1) + 2 * z * Math.sqrt(scale * centre);
    }
    double tailMean = SquareRootStep.tailMean(mean, spread);
    double depth = mean / tailMean / StandardNormal.cumulative(-z);
    return (depth > 1 ? tailMean * Math.log(depth) : 0) - mean;
  }
}
