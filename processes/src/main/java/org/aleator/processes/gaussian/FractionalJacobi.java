package org.aleator.processes.gaussian;

import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Mean reversion within [0, 1], driven by fractional Brownian motion B: dX = reversion (mean - X)
 * dt + volatility √(X (1 - X)) dB, under the ordinary chain rule. So at hurst 0.5 it is
 * Stratonovich's equation, whose Itô drift has the further term volatility² (1 - 2X)/4. It needs
 * equal steps.
 *
 * <pre>{@code
 * double[] shares = new FractionalJacobi(0.5, 1, 0.3, 0.4, 0.7).sample(grid, random);
 * }</pre>
 *
 * <p>A step solves the drift exactly for half its length, then the noise, which is additive in
 * arcsin √X, then the drift again. So it converges for every hurst. The bias is at most O(step), or
 * O(step<sup>hurst</sup>) if paths often reach 0 or 1, which reflect them.
 *
 * @param start the value at time 0, in [0, 1]
 * @param reversion the rate of return to the mean, at least 0
 * @param mean the level to which the drift pulls, in [0, 1]
 * @param volatility the scale of the noise
 * @param hurst in (0, 1)
 * @since 0.2.0
 */
public record FractionalJacobi(
    double start, double reversion, double mean, double volatility, double hurst)
    implements StochasticProcess {
  /** Checks the parameters. */
  public FractionalJacobi {
    Require.within("start", start, 0, 1);
    Require.nonNegative("reversion", reversion);
    Require.within("mean", mean, 0, 1);
    Require.nonNegative("volatility", volatility);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public double longestStep(double horizon) {
    return Math.min(0.25 / Math.abs(reversion), Math.pow(0.5 / Math.abs(volatility), 1 / hurst));
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double pull = -Math.expm1(-reversion * grid.step(0) / 2);
    return new CirculantEmbedding(hurst, volatility / 2, grid).driving(start, (value, noise) -> {
      double root = Math.sin(Math.asin(Math.sqrt(revert(value, pull))) + noise);
      return revert(root * root, pull);
    });
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  private double revert(double value, double pull) {
    return Math.min(1, value + pull * (mean - value));
  }
}
