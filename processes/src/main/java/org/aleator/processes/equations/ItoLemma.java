package org.aleator.processes.equations;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.diffusion.Diffusion;

/**
 * The drift and noise of f(t, X) for a diffusion X, by Itô's formula. The derivatives of f are
 * differences, good to about six digits if f is smooth.
 *
 * <pre>{@code
 * ItoLemma logPrice = new ItoLemma(price, (t, x) -> Math.log(x));
 * double growth = logPrice.drift(0, 100);
 * }</pre>
 *
 * @param diffusion the process X
 * @param function f, which is called only within the diffusion's boundary and at times from 0
 * @since 0.2.0
 */
public record ItoLemma(ScalarDiffusion diffusion, Diffusion.Coefficient function)
    implements Serializable {
  /** Checks the parameters. */
  public ItoLemma {
    Objects.requireNonNull(diffusion, "diffusion");
    Objects.requireNonNull(function, "function");
  }

  /** Returns the coefficient of dt in df, when X has this value. */
  public double drift(double time, double value) {
    double slope = slope(time, value);
    double noise = diffusion.noise(time, value);
    double curvature =
        Derivatives.curvature(x -> function.at(time, x), value, diffusion.boundary());
    double drift = Derivatives.slope(t -> function.at(t, value), time, Boundary.NON_NEGATIVE)
        + diffusion.drift(time, value) * slope
        + noise * noise * curvature / 2;
    Require.finite("the function's drift", drift);
    return drift;
  }

  /** Returns the coefficient of dW in df, when X has this value. */
  public double noise(double time, double value) {
    double noise = slope(time, value) * diffusion.noise(time, value);
    Require.finite("the function's noise", noise);
    return noise;
  }

  private double slope(double time, double value) {
    Require.nonNegative("time", time);
    diffusion.boundary().checkStart("value", value);
    return Derivatives.slope(x -> function.at(time, x), value, diffusion.boundary());
  }
}
