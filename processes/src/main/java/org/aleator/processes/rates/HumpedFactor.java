package org.aleator.processes.rates;

import java.util.function.IntFunction;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;

/**
 * One factor of {@link HeathJarrowMorton} on a grid. Its effect on every forward is linear in two
 * states, X = ∫exp(-decay u) dW and Y = ∫u exp(-decay u) dW, where u is the age of the noise.
 */
final class HumpedFactor {
  private final double volatility;
  private final double slope;
  private final double decay;
  private final TimeGrid grid;
  private final IntFunction<Step> steps;

  /** What a step keeps of the states, and the Cholesky factor of what it adds. */
  private record Step(double kept, double xx, double yx, double yy) {}

  HumpedFactor(double volatility, double slope, double decay, TimeGrid grid) {
    this.volatility = volatility;
    this.slope = slope;
    this.decay = decay;
    this.grid = grid;
    steps = MarkovSchemes.perStep(grid, dt -> {
      double xx = Math.sqrt(moment(0, 2 * decay, dt));
      double yx = moment(1, 2 * decay, dt) / xx;
      return new Step(
          Math.exp(-decay * dt),
          xx,
          yx,
          Math.sqrt(Math.max(0, moment(2, 2 * decay, dt) - yx * yx)));
    });
  }

  /** Draws X and Y at every point. */
  void fill(Draws draws, double[][] states) {
    double[] x = states[0];
    double[] y = states[1];
    draws.gaussians(x, 1, x.length);
    draws.gaussians(y, 1, y.length);
    x[0] = 0;
    y[0] = 0;
    for (int i = 1; i < x.length; i++) {
      Step step = steps.apply(i - 1);
      y[i] = step.kept * (y[i - 1] + grid.step(i - 1) * x[i - 1]) + step.yx * x[i] + step.yy * y[i];
      x[i] = step.kept * x[i - 1] + step.xx * x[i];
    }
  }

  /** Adds the integral of the drift, which is the change in half a bond's squared volatility. */
  void addDrift(double tenor, double[] forwards) {
    double near = bondVolatility(tenor);
    for (int i = 0; i < forwards.length; i++) {
      double far = bondVolatility(grid.time(i) + tenor);
      forwards[i] += (far - near) * (far + near) / 2;
    }
  }

  void addNoise(double tenor, double[][] states, double[] forwards) {
    double damping = Math.exp(-decay * tenor);
    double onX = damping * (volatility + slope * tenor);
    double onY = damping * slope;
    for (int i = 0; i < forwards.length; i++) {
      forwards[i] += onX * states[0][i] + onY * states[1][i];
    }
  }

  private double bondVolatility(double life) {
    return volatility * moment(0, decay, life) + slope * moment(1, decay, life);
  }

  /** Returns the integral of u<sup>power</sup> exp(-rate u) from 0 to {@code time}. */
  private static double moment(int power, double rate, double time) {
    if (power == 0) {
      return Exp.decayIntegral(rate, time);
    }
    double edge = Math.pow(time, power) * Math.exp(-rate * time);
    if (rate * time > 1) {
      return (power * moment(power - 1, rate, time) - edge) / rate;
    }
    // Integration by parts would cancel here, so sum the incomplete gamma function's series.
    double sum = 0;
    double term = time / (power + 1);
    for (int n = power + 2; term > 1e-17 * sum; n++) {
      sum += term;
      term *= rate * time / n;
    }
    return edge * sum;
  }
}
