package org.aleator.processes.scalar;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.equations.Combined;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;

/**
 * Two independent Ornstein-Uhlenbeck factors on different time scales, as in Fouque's multiscale
 * volatility: dX = reversion (slowMean - X) dt + epsilon dW and dY = (fastMean - Y)/epsilon dt +
 * dB/√epsilon. Its components are "slow" and "fast". Exact.
 *
 * <pre>{@code
 * SamplePath factors = new FastSlowOu(0, 0, 1, 0, 0, 0.1).samplePath(grid, random);
 * }</pre>
 *
 * @param slowStart X at time 0
 * @param fastStart Y at time 0
 * @param reversion X's rate of return to its mean, at least 0
 * @param slowMean X's long-run mean
 * @param fastMean Y's long-run mean, about which its variance is ½
 * @param epsilon Y's time scale and X's noise, above 0
 * @since 0.2.0
 */
public record FastSlowOu(
    double slowStart,
    double fastStart,
    double reversion,
    double slowMean,
    double fastMean,
    double epsilon)
    implements Composed {
  /** Checks the parameters. */
  public FastSlowOu {
    Require.finite("slowStart", slowStart);
    Require.finite("fastStart", fastStart);
    Require.nonNegative("reversion", reversion);
    Require.finite("slowMean", slowMean);
    Require.finite("fastMean", fastMean);
    Require.positive("epsilon", epsilon);
  }

  @Override
  public List<String> components() {
    return List.of("slow", "fast");
  }

  @Override
  public StochasticProcess definition() {
    return Combined.of(
        new OrnsteinUhlenbeck(slowStart, reversion, slowMean, epsilon),
        new OrnsteinUhlenbeck(fastStart, 1 / epsilon, fastMean, 1 / Math.sqrt(epsilon)));
  }
}
