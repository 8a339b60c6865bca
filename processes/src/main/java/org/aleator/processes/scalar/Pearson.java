package org.aleator.processes.scalar;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.equations.Boundary;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * Mean reversion whose stationary law is one of Pearson's (Forman and Sørensen, 2008): dX =
 * reversion (mean - X) dt + √(2 reversion q(X)) dW, where q(x) = quadratic x² + linear x +
 * constant. It lives on the interval about the mean where q is not negative.
 *
 * <pre>{@code
 * Pearson student = new Pearson(0, 1, 0, 0.25, 0, 1.25); // Tends to t with 5 degrees of freedom.
 * }</pre>
 *
 * <p>Euler's steps, with the mean's exact decay and full truncation, leave a bias of O(step).
 *
 * @param start the value at time 0, in that interval
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the long-run mean
 * @param quadratic the weight of the tails; the stationary variance is q(mean)/(1 - quadratic) if
 *     this is below 1, and infinite otherwise
 * @param linear q's coefficient of x
 * @param constant q's constant term
 * @since 0.2.0
 */
public record Pearson(
    double start, double reversion, double mean, double quadratic, double linear, double constant)
    implements ScalarDiffusion {
  /** Checks the parameters. */
  public Pearson {
    Require.finite("start", start);
    Require.nonNegative("reversion", reversion);
    Require.finite("mean", mean);
    Require.finite("quadratic", quadratic);
    Require.finite("linear", linear);
    Require.finite("constant", constant);
    Boundary interval = interval((start + mean) / 2, quadratic, linear, constant);
    if (interval.clamp(start) != start || interval.clamp(mean) != mean) {
      throw new IllegalArgumentException(
          "start and mean must lie in [" + interval.lower() + ", " + interval.upper()
              + "], where the variance is not negative, but were " + start + " and " + mean);
    }
  }

  @Override
  public double drift(double time, double value) {
    return reversion * (mean - value);
  }

  @Override
  public double noise(double time, double value) {
    return Math.sqrt(2 * reversion * Math.max(0, constant + value * (linear + quadratic * value)));
  }

  @Override
  public Boundary boundary() {
    return interval((start + mean) / 2, quadratic, linear, constant);
  }

  @Override
  public double step(double time, double dt, double value, double increment) {
    double x = boundary().clamp(value);
    double damping = Math.sqrt(Exp.decayIntegral(2 * reversion, dt) / dt);
    return value
        + drift(time, x) * Exp.decayIntegral(reversion, dt)
        + noise(time, x) * damping * increment;
  }

  @Override
  public double longestStep(double horizon) {
    return Math.min(StepLimits.near(this, mean), StepLimits.ofRate(2 * reversion * quadratic));
  }

  /** Returns the interval nearest to x on which a x² + b x + c is not negative. */
  private static Boundary interval(double x, double a, double b, double c) {
    double discriminant = b * b - 4 * a * c;
    if (a == 0 ? b == 0 && c >= 0 : a > 0 && discriminant < 0) {
      return Boundary.NONE;
    }
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    double half = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
    double first = a == 0 ? -c / b : half / a;
    double second = a == 0 || half == 0 ? first : c / half;
    if (a < 0 || 2 * a * x + b > 0) {
      lower = (a < 0 ? Math.min(first, second) : Math.max(first, second)) + 0.0;
    }
    if (a < 0 || 2 * a * x + b <= 0) {
      upper = (a < 0 ? Math.max(first, second) : Math.min(first, second)) + 0.0;
    }
    if (!(lower < upper) || (a == 0 && b == 0)) {
      throw new IllegalArgumentException(
          "the variance must be positive somewhere, but quadratic, linear and constant were " + a
              + ", " + b + " and " + c);
    }
    return new Boundary(Boundary.Rule.TRUNCATE, lower, upper);
  }
}
