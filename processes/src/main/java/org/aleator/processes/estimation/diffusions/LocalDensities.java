package org.aleator.processes.estimation.diffusions;

import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.diffusion.Diffusion;

/**
 * The approximations that need only the coefficients near a step's start. They are defined as in
 * Iacus (2008), "Simulation and inference for stochastic differential equations", chapter 3.
 */
record LocalDensities(Coefficients equation, double dt) {
  /** Below this the second decay integral cancels, and its series takes over. */
  private static final double SMALL_EXPONENT = 1e-3;

  double euler(double time, double from, double to) {
    return StepDensity.normal(
        to - from - equation.drift().at(time, from) * dt, variance(time, from) * dt);
  }

  double ozaki(double time, double from, double to) {
    LocalCoefficient drift = local(equation.drift(), time, from);
    double change = drift.value() * Exp.decayIntegral(-drift.slope(), dt);
    double rate = Math.log1p(change / from) / dt;
    return Double.isFinite(rate)
        ? StepDensity.normal(
            to - from - change, variance(time, from) * Exp.decayIntegral(-2 * rate, dt))
        : Double.NaN;
  }

  double shojiOzaki(double time, double from, double to) {
    LocalCoefficient drift = local(equation.drift(), time, from);
    double variance = variance(time, from);
    double push = variance * drift.curvature() / 2 + trend(equation.drift(), time, from);
    double x = drift.slope() * dt;
    double second = Math.abs(x) < SMALL_EXPONENT
        ? 0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x / 120))
        : (Math.expm1(x) - x) / (x * x);
    double change = drift.value() * Exp.decayIntegral(-drift.slope(), dt) + push * second * dt * dt;
    return StepDensity.normal(
        to - from - change, variance * Exp.decayIntegral(-2 * drift.slope(), dt));
  }

  /** Milstein's step is a W + b W² - c for the increment W, so two increments lead to one end. */
  double elerian(double time, double from, double to) {
    LocalCoefficient noise = local(equation.noise(), time, from);
    double a = Math.abs(noise.value());
    double b = noise.value() * noise.slope() / 2;
    double c = to - from - equation.drift().at(time, from) * dt + b * dt;
    double discriminant = a * a + 4 * b * c;
    if (discriminant <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double root = Math.sqrt(discriminant);
    double near = StepDensity.normal(2 * c / (a + root), dt);
    double far = StepDensity.normal((a + root) / (2 * b), dt);
    return Logs.sum(near, far) - Math.log(root);
  }

  double kessler(double time, double from, double to) {
    LocalCoefficient drift = local(equation.drift(), time, from);
    LocalCoefficient noise = local(equation.noise(), time, from);
    double mu = drift.value();
    double sigma = noise.value();
    double push = mu * drift.slope()
        + sigma * sigma * drift.curvature() / 2
        + trend(equation.drift(), time, from);
    double change = (mu + push * dt / 2) * dt;
    double widening = mu * mu
        + sigma * (mu * noise.slope() + trend(equation.noise(), time, from))
        + sigma * sigma * drift.slope()
        + sigma * sigma * (noise.slope() * noise.slope() + sigma * noise.curvature()) / 2;
    return StepDensity.normal(
        to - from - change, (sigma * sigma + widening * dt) * dt - change * change);
  }

  private double variance(double time, double value) {
    double noise = equation.noise().at(time, value);
    return noise * noise;
  }

  private LocalCoefficient local(Diffusion.Coefficient f, double time, double value) {
    return LocalCoefficient.of(f, time, value, LocalCoefficient.spacing(equation, time, value, dt));
  }

  /** Returns the derivative in time, over half a step so that a jump at its end is left out. */
  private double trend(Diffusion.Coefficient f, double time, double value) {
    return (f.at(time + dt / 2, value) - f.at(time, value)) / (dt / 2);
  }
}
