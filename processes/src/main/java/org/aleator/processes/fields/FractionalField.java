package org.aleator.processes.fields;

import java.io.Serializable;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Lévy's fractional Brownian field in the plane: a Gaussian surface that is 0 at the origin, where
 * the difference of two values has the standard deviation volatility × distance<sup>hurst</sup> in
 * every direction. Exact, by Stein's embedding.
 *
 * <pre>{@code
 * double[][] heights = new FractionalField(0.8, 1).sample(257, 257, 1.0 / 256, random).toArray();
 * }</pre>
 *
 * @param hurst in (0, 1); more is smoother
 * @param volatility the standard deviation of a difference over unit distance
 * @since 0.2.0
 */
public record FractionalField(double hurst, double volatility) implements Serializable {
  /** The most rows, and the most columns. */
  public static final int MAX_SIDE = 4097;

  /** Checks the parameters. */
  public FractionalField {
    ProcessChecks.hurst(hurst);
    Require.within("volatility", volatility, 0, 1e100);
  }

  /**
   * Returns one field, whose origin is row 0 and column 0.
   *
   * @throws IllegalArgumentException if a side is not between 2 and {@link #MAX_SIDE}, or the work
   *     does not fit in the heap
   */
  public SampledField sample(int rows, int columns, double spacing, RandomGenerator random) {
    return sampler(rows, columns, spacing).apply(random);
  }

  /** Prepares once to {@link #sample} many fields. The result is used by one thread at a time. */
  public Function<RandomGenerator, SampledField> sampler(int rows, int columns, double spacing) {
    Require.count("rows", rows, 2, MAX_SIDE);
    Require.count("columns", columns, 2, MAX_SIDE);
    Require.within("spacing", spacing, 1e-100, 1e100);
    SteinEmbedding embedding = new SteinEmbedding(hurst, rows, columns);
    double stepDeviation = volatility * Math.pow(spacing, hurst);
    return random -> new SampledField(embedding.draw(Draws.of(random), stepDeviation), spacing);
  }
}
