package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * The equation dX = (constant + linear X + quadratic X²) dt + volatility X dW. Without the constant
 * it is Verhulst's logistic growth, with the capacity -linear/quadratic.
 *
 * <pre>{@code
 * double[] population = new QuadraticDrift(0.1, 0, 1, -0.5, 0.2).sample(grid, random);
 * }</pre>
 *
 * <p>A step solves the drift exactly for half its length, then the noise, then the drift again. Its
 * bias is O(step²), and the mean is exact if quadratic is 0. A path that explodes is refused.
 *
 * @param start the value at time 0
 * @param constant the drift's constant term
 * @param linear the drift's coefficient of X
 * @param quadratic the drift's coefficient of X²
 * @param volatility the scale of the noise
 * @since 0.2.0
 */
public record QuadraticDrift(
    double start, double constant, double linear, double quadratic, double volatility)
    implements ScalarDiffusion {
  /** Checks the parameters. */
  public QuadraticDrift {
    Require.finite("start", start);
    Require.finite("constant", constant);
    Require.finite("linear", linear);
    Require.finite("quadratic", quadratic);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public double drift(double time, double value) {
    return constant + value * (linear + quadratic * value);
  }

  @Override
  public double noise(double time, double value) {
    return volatility * value;
  }

  @Override
  public boolean isExact() {
    return volatility == 0 || (constant == 0 && quadratic == 0);
  }

  @Override
  public double longestStep(double horizon) {
    double rate =
        Math.max(Math.sqrt(Math.abs(discriminant())), Math.abs(linear + 2 * quadratic * start));
    return isExact()
        ? Double.POSITIVE_INFINITY
        : 2 * StepLimits.ofRate(rate + volatility * volatility);
  }

  @Override
  public double step(double time, double dt, double value, double increment) {
    double shock = Exp.of(volatility * (increment - volatility * dt / 2));
    return flow(shock * flow(value, dt / 2), dt / 2);
  }

  private double discriminant() {
    return linear * linear - 4 * constant * quadratic;
  }

  /** Solves Riccati's equation x' = drift(x). */
  private double flow(double x, double time) {
    if (quadratic == 0) {
      return x * Math.exp(linear * time) + constant * Exp.decayIntegral(-linear, time);
    }
    double drift = drift(0, x);
    double slope = linear + 2 * quadratic * x;
    double rate = Math.sqrt(Math.abs(discriminant()));
    // The change is drift times span / divisor, and the solution is infinite once divisor is 0.
    double span;
    double divisor;
    if (discriminant() >= 0) {
      span = Exp.decayIntegral(rate, time);
      // This is rate - slope, which would cancel near the unstable fixed point.
      double gap = slope > 0 ? -4 * quadratic * drift / (rate + slope) : rate - slope;
      divisor = Math.exp(-rate * time) + gap * span / 2;
    } else {
      double angle = Math.min(Math.PI, rate * time / 2);
      span = 2 * Math.sin(angle) / rate;
      divisor = Math.cos(angle) - slope * span / 2;
    }
    if (drift != 0 && divisor <= 0) {
      throw new IllegalArgumentException(
          this + " explodes from " + x + "; choose milder parameters or a shorter horizon");
    }
    double next = drift == 0 ? x : x + drift * span / divisor;
    // Rounding must not carry a decaying value across 0.
    return x >= 0 && constant >= 0 ? Math.max(0, next) : next;
  }
}
