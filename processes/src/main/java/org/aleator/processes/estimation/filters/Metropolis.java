package org.aleator.processes.estimation.filters;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;

/**
 * Draws from a density that is known up to a factor, such as a posterior, by a random walk
 * (Metropolis and others, 1953).
 *
 * <pre>{@code
 * MetropolisChain chain = new Metropolis(20_000, 5_000)
 *     .sample(x -> -x[0] * x[0] / 2, new double[] {0}, new double[] {1}, Generators.of("Pcg64", 1));
 * Parameter centre = chain.summary(0);
 * }</pre>
 *
 * <p>The warm-up learns the size and the correlations of the normal steps, and is then dropped. The
 * steps stay fixed after it, so the chain has the right law. A walk seldom crosses from one
 * separate peak to another, and cannot tell that it has missed one: try several starts.
 *
 * @param draws how many points are kept, at least 100
 * @param warmUp how many come before them; with 0 the steps keep the scales that they are given
 * @since 0.2.0
 */
public record Metropolis(int draws, int warmUp) {
  private static final int MOST_DRAWS = 100_000_000;

  /** The best step for a normal law is this over √dimension (Gelman, Roberts and Gilks 1996). */
  private static final double BEST_STEP = 2.38;

  /** Between their best rates for one variable, 0.44, and for many, 0.23. */
  private static final double ACCEPTANCE = 0.3;

  /**
   * The warm-up's first stage. Each later one is twice as long, and takes its shape from the last.
   */
  private static final int FIRST_STAGE = 100;

  /** Checks the counts. */
  public Metropolis {
    Require.count("draws", draws, 100, MOST_DRAWS);
    Require.count("warmUp", warmUp, 0, MOST_DRAWS);
  }

  /**
   * Runs one chain.
   *
   * @param logDensity the density's logarithm, up to a constant; negative infinity where it is 0
   * @param start a point where the density is positive
   * @param scales a guess at each variable's standard deviation
   * @throws IllegalArgumentException if the density is 0 at the start, or is ever NaN or infinite
   */
  public MetropolisChain sample(
      ToDoubleFunction<double[]> logDensity,
      double[] start,
      double[] scales,
      RandomGenerator random) {
    int dimension = start.length;
    Require.check(
        scales.length == dimension,
        "the scales",
        "number " + dimension + ", as start does",
        scales.length);
    Require.memory("the chain", ((double) draws + warmUp) * 8 * (dimension + 4));
    double[][] shape = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      Require.finite("each of start", start[i]);
      Require.positive("each of scales", scales[i]);
      shape[i][i] = scales[i] * scales[i];
    }
    Walk walk = new Walk(logDensity, start.clone(), shape, Draws.of(random));
    int left = warmUp;
    for (int stage = FIRST_STAGE; left >= 2 * stage; stage *= 2) {
      walk.reshape(walk.tune(stage));
      left -= stage;
    }
    walk.tune(left);
    double[][] points = new double[draws][];
    int accepted = 0;
    for (int k = 0; k < draws; k++) {
      accepted += walk.step() ? 1 : 0;
      points[k] = walk.point;
    }
    return new MetropolisChain(points, (double) accepted / draws);
  }

  private static final class Walk {
    /** The old shape counts as this many points, which keeps the new one of full rank. */
    private static final double INERTIA = 10;

    private final ToDoubleFunction<double[]> logDensity;
    private final Draws draws;
    private double[][] shape;
    private Cholesky factor;
    private double size = 1;
    private double[] point;
    private double height;

    Walk(ToDoubleFunction<double[]> logDensity, double[] start, double[][] shape, Draws draws) {
      this.logDensity = logDensity;
      this.draws = draws;
      this.shape = shape;
      factor = Cholesky.of("the scales", shape);
      point = start;
      height = heightAt(start);
      if (height == Double.NEGATIVE_INFINITY) {
        throw new IllegalArgumentException("the density is 0 at the start, "
            + Arrays.toString(start) + "; start where it is positive");
      }
    }

    boolean step() {
      double[] next = new double[point.length];
      draws.gaussians(next, 0, next.length);
      factor.multiply(next);
      double length = size * BEST_STEP / Math.sqrt(next.length);
      Arrays.setAll(next, i -> point[i] + length * next[i]);
      double nextHeight = heightAt(next);
      boolean accepted = StrictMath.log(draws.uniform()) < nextHeight - height;
      if (accepted) {
        point = next;
        height = nextHeight;
      }
      return accepted;
    }

    /** Walks while adjusting the step's size, ever more gently, and returns the points. */
    double[][] tune(int steps) {
      double[][] points = new double[steps][];
      for (int k = 0; k < steps; k++) {
        size *= Exp.of(((step() ? 1 : 0) - ACCEPTANCE) / Math.sqrt(k + 1.0));
        points[k] = point;
      }
      return points;
    }

    void reshape(double[][] points) {
      double[] weights = new double[points.length];
      Arrays.fill(weights, 1.0 / points.length);
      double[][] seen =
          WeightedPoints.covariance(points, WeightedPoints.mean(points, weights), weights);
      double kept = INERTIA / (INERTIA + points.length);
      for (int i = 0; i < seen.length; i++) {
        for (int j = 0; j < seen.length; j++) {
          seen[i][j] = (1 - kept) * seen[i][j] + kept * size * size * shape[i][j];
        }
        if (!Double.isFinite(seen[i][i])) {
          throw new IllegalArgumentException(
              "the chain ran off to infinity, so the density has no finite integral; bound it");
        }
      }
      shape = seen;
      factor = Cholesky.of("the steps' covariance", shape);
      size = 1;
    }

    private double heightAt(double[] where) {
      double value = logDensity.applyAsDouble(where.clone());
      if (!(value < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("logDensity was " + value + " at "
            + Arrays.toString(where) + "; return negative infinity where the density is 0");
      }
      return value;
    }
  }
}
