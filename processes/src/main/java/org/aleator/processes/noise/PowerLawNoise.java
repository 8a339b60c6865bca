package org.aleator.processes.noise;

import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.CausalFilter;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Gaussian noise whose power falls as 1/f<sup>exponent</sup>: white, pink, brown and all between.
 * It needs equal steps, at most 2^24, and ignores their length.
 *
 * <pre>{@code
 * double[] pink = PowerLawNoise.pink(1).sample(TimeGrid.uniform(1, 44_100), random);
 * }</pre>
 *
 * <p>It is white noise through Kasdin's filter, started from rest. At f cycles a sample its
 * spectrum is scale²/|2 sin πf|<sup>exponent</sup>. Unlike noise shaped by one FFT it is not
 * periodic. From exponent 1 up, its variance grows without bound.
 *
 * @param exponent in [-2, 3]: -2 violet, -1 blue, 0 white, 1 pink, 2 brown
 * @param scale the standard deviation of the white noise that drives it
 */
public record PowerLawNoise(double exponent, double scale) implements StochasticProcess {
  /** Checks the parameters. */
  public PowerLawNoise {
    Require.within("exponent", exponent, -2, 3);
    Require.nonNegative("scale", scale);
  }

  /** Returns independent normal values. */
  public static PowerLawNoise white(double scale) {
    return new PowerLawNoise(0, scale);
  }

  /** Returns noise with equal power in each octave. */
  public static PowerLawNoise pink(double scale) {
    return new PowerLawNoise(1, scale);
  }

  /** Returns the running sum of white noise. */
  public static PowerLawNoise brown(double scale) {
    return new PowerLawNoise(2, scale);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return needsTransform() ? CausalFilter.workingBytes(grid.points()) + 8L * grid.points() : 0;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.transformableStep("power-law noise", grid);
    Consumer<double[]> filter = needsTransform() ? kasdin(grid.points())::apply : this::recurse;
    return (draws, path) -> {
      draws.gaussians(path[0], 0, grid.points());
      filter.accept(path[0]);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  private boolean needsTransform() {
    return exponent != 0 && exponent != 2;
  }

  private CausalFilter kasdin(int length) {
    double[] weights = new double[length];
    weights[0] = scale;
    for (int k = 1; k < length; k++) {
      weights[k] = weights[k - 1] * (k - 1 + exponent / 2) / k;
    }
    return new CausalFilter(weights);
  }

  /** White noise keeps none of its last value, and brown noise all of it. */
  private void recurse(double[] values) {
    double value = 0;
    for (int i = 0; i < values.length; i++) {
      value = exponent / 2 * value + scale * values[i];
      values[i] = value;
    }
  }
}
