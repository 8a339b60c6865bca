package org.aleator.processes.correlation;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.Mapped;
import org.aleator.processes.equations.ScalarDiffusion;

/**
 * The correlation ρ = tanh X, where dX = reversion (mean - ρ) dt + volatility dW (Teng, Ehrhardt
 * and Günther, 2016).
 *
 * <pre>{@code
 * double[] correlations = new TengCorrelation(0, 2, -0.5, 0.5).sample(grid, random);
 * }</pre>
 *
 * <p>Heun's steps in X leave a bias of O(step²).
 *
 * @param start the correlation at time 0, in (-1, 1)
 * @param reversion the strength of the pull to the mean, at least 0
 * @param mean the correlation's long-run mean, in (-1, 1)
 * @param volatility the scale of X's noise
 * @since 0.2.0
 */
public record TengCorrelation(double start, double reversion, double mean, double volatility)
    implements Composed {
  /** Checks the parameters. */
  public TengCorrelation {
    Correlations.check("start", start);
    Require.nonNegative("reversion", reversion);
    Correlations.check("mean", mean);
    Require.nonNegative("volatility", volatility);
  }

  @Override
  public List<String> components() {
    return List.of("correlation");
  }

  @Override
  public StochasticProcess definition() {
    return Mapped.of(new Unbounded(this), (t, x) -> t == 0 ? start : StrictMath.tanh(x));
  }

  /** The equation of X. */
  private record Unbounded(TengCorrelation model) implements ScalarDiffusion {
    @Override
    public double start() {
      return Correlations.atanh(model.start);
    }

    @Override
    public double drift(double time, double value) {
      return model.reversion * (model.mean - StrictMath.tanh(value));
    }

    @Override
    public double noise(double time, double value) {
      return model.volatility;
    }

    @Override
    public double step(double time, double dt, double value, double increment) {
      double drift = drift(time, value);
      double guess = value + drift * dt + model.volatility * increment;
      return guess + (drift(time + dt, guess) - drift) * dt / 2;
    }

    @Override
    public double longestStep(double horizon) {
      return 0.25 / Math.abs(model.reversion);
    }

    @Override
    public String toString() {
      return "atanh of " + model;
    }
  }
}
