package org.aleator.processes.gaussian;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * A damped rotation in the plane with fractional noise: dZ = -(reversion - i frequency) Z dt +
 * √(variance/2) (dB₁ + i dB₂), for independent fractional Brownian motions. Its components are
 * "real" and "imaginary". It needs equal steps.
 *
 * <pre>{@code
 * SamplePath spiral = new ComplexFou(1, 0, 0.5, 6, 0.1, 0.7).samplePath(grid, random);
 * }</pre>
 *
 * <p>It is exact if hurst is 0.5. Otherwise it solves the equation for noise that is linear within
 * each step: the mean is exact, and the variance is biased by at most O(step).
 *
 * @param realStart the real part at time 0
 * @param imaginaryStart the imaginary part at time 0
 * @param reversion the rate of return to 0, at least 0
 * @param frequency the speed of the rotation, in radians
 * @param variance the noise's mean squared modulus at time 1
 * @param hurst in (0, 1)
 * @since 0.2.0
 */
public record ComplexFou(
    double realStart,
    double imaginaryStart,
    double reversion,
    double frequency,
    double variance,
    double hurst)
    implements StochasticProcess {
  /** Checks the parameters. */
  public ComplexFou {
    Require.finite("realStart", realStart);
    Require.finite("imaginaryStart", imaginaryStart);
    Require.nonNegative("reversion", reversion);
    Require.finite("frequency", frequency);
    Require.nonNegative("variance", variance);
    ProcessChecks.hurst(hurst);
  }

  @Override
  public List<String> components() {
    return List.of("real", "imaginary");
  }

  @Override
  public boolean isExact() {
    return hurst == 0.5;
  }

  @Override
  public double longestStep(double horizon) {
    return isExact() ? Double.POSITIVE_INFINITY : 0.25 / Math.hypot(reversion, frequency);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CirculantEmbedding.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double dt = grid.step(0);
    double decay = Math.exp(-reversion * dt);
    double cos = decay * Math.cos(frequency * dt);
    double sin = decay * Math.sin(frequency * dt);
    CirculantEmbedding noise =
        new CirculantEmbedding(hurst, Math.sqrt(variance / 2) * gain(dt), grid);
    return (draws, path) -> {
      double[] real = path[0];
      double[] imaginary = path[1];
      noise.increments(draws, real, 1);
      noise.increments(draws, imaginary, 1);
      real[0] = realStart;
      imaginary[0] = imaginaryStart;
      for (int i = 1; i < real.length; i++) {
        real[i] += cos * real[i - 1] - sin * imaginary[i - 1];
        imaginary[i] += sin * real[i - 1] + cos * imaginary[i - 1];
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  /**
   * Returns the share of a step's noise that is left at its end. Its phase leaves the law alone.
   */
  private double gain(double dt) {
    if (isExact()) {
      return Math.sqrt(Exp.decayIntegral(2 * reversion, dt) / dt);
    }
    // The modulus of (1 - exp(-z))/z, for z = (reversion - i frequency) dt.
    double size = Math.hypot(reversion, frequency) * dt;
    double turn = 2 * Math.exp(-reversion * dt / 2) * Math.sin(frequency * dt / 2);
    return size < 1e-17 ? 1 : Math.hypot(Math.expm1(-reversion * dt), turn) / size;
  }
}
