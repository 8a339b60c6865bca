package org.aleator.processes.distributions.bulk;

import static org.aleator.processes.distributions.bulk.BulkDraws.BLOCK;

import java.util.random.RandomGenerator;
import org.aleator.generators.variates.Exponential;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;

/**
 * Gamma values, and Student's t from them, after Marsaglia and Tsang (2000), "A simple method for
 * generating gamma variables".
 *
 * <p>With d = shape - 1/3 and t a normal value over 3√d, they keep d(1 + t)³ if an exponential
 * value exceeds the cost 3d ∫ s³/(1 + s) ds, taken from 0 to t. What is left of an exponential
 * value that exceeds a bound is again exponential, so one such budget pays for candidates until it
 * runs out, and most values need only their normal.
 */
public final class GammaFill {
  private final RandomGenerator random;
  private final double d;
  private final double spread;
  private final double[] normals;
  private final double[] gammas;
  private final double[] scratch;

  /** Takes a shape of at least 1. */
  private GammaFill(double shape, int length, RandomGenerator random) {
    this.random = random;
    d = shape - 1.0 / 3;
    spread = 1 / (3 * Math.sqrt(d));
    normals = new double[Math.min(length, BLOCK)];
    gammas = new double[normals.length];
    scratch = new double[normals.length];
  }

  /** Fills a range with gamma values. */
  public static void gamma(
      double shape, double scale, double[] values, int from, int to, RandomGenerator random) {
    Require.positive("the gamma shape", shape);
    Require.positive("the gamma scale", scale);
    GammaFill fill = new GammaFill(shape < 1 ? shape + 1 : shape, to - from, random);
    for (int count; from < to; from += count) {
      count = Math.min(to - from, BLOCK);
      if (shape == 1) {
        BulkDraws.exponentials(fill.gammas, count, random);
      } else {
        count = fill.nextBlock(count);
      }
      if (shape < 1) {
        fill.multiplyByUniformPowers(count, 1 / shape);
      }
      multiply(fill.gammas, count, scale);
      System.arraycopy(fill.gammas, 0, values, from, count);
    }
  }

  /** Fills a range with values of Student's t: a normal over the root of a scaled gamma. */
  public static void studentT(
      double degreesOfFreedom, double[] values, int from, int to, RandomGenerator random) {
    Require.check(degreesOfFreedom > 0, "degreesOfFreedom", "be positive", degreesOfFreedom);
    // Past this limit, which admits infinity, the gamma value equals its mean to every digit.
    double shape = Math.min(degreesOfFreedom / 2, 1e100);
    GammaFill fill = new GammaFill(shape < 1 ? shape + 1 : shape, to - from, random);
    for (int count; from < to; from += count) {
      count = Math.min(to - from, BLOCK);
      count = fill.nextBlock(count);
      fill.divideNormalsByRoots(count, shape);
      if (shape < 1) {
        // Applied after the root, so that a gamma value that underflows gives no false infinity.
        fill.multiplyByUniformPowers(count, -1 / degreesOfFreedom);
      }
      System.arraycopy(fill.gammas, 0, values, from, count);
    }
  }

  /** Tries this many candidates, and returns how many it kept. */
  private int nextBlock(int count) {
    BulkDraws.gaussians(normals, count, random);
    propose(normals, gammas, scratch, count, d, spread);
    double[] costs = scratch;
    int kept = count;
    double budget = Exponential.next(random);
    // Going down, so that the last value, which has been kept, can take a rejected one's place.
    for (int i = count - 1; i >= 0; i--) {
      if (budget > costs[i]) {
        budget -= costs[i];
      } else {
        if (!accepts(spread * normals[i], budget)) {
          gammas[i] = gammas[--kept];
        }
        budget = Exponential.next(random);
      }
    }
    return kept;
  }

  /** Has no branch, so that HotSpot turns it into vectors. */
  private static void propose(
      double[] normals, double[] gammas, double[] costs, int count, double d, double spread) {
    for (int i = 0; i < count; i++) {
      double w = 1 + spread * normals[i];
      gammas[i] = d * w * w * w;
    }
    for (int i = 0; i < count; i++) {
      costs[i] = mostCost(spread * normals[i], d);
    }
  }

  /** Bounds the convex 1/(1 + s) by its chord. It is infinite from t = -1 down. */
  private static double mostCost(double t, double d) {
    double w = 1 + t;
    return d * (t * t) * (t * t) * (0.15 + 1.2 / (w + Math.abs(w)));
  }

  /** Compares with the exact cost, d(3t - 3t²/2 + t³ - 3 ln(1 + t)). */
  private boolean accepts(double t, double exponential) {
    return 1 + t > Exp.of(t * (1 + t * (t * (1.0 / 3) - 0.5)) - 3 * spread * spread * exponential)
        // For a huge shape rounding blurs that test, and Jensen's lower bound on the cost is tight.
        && exponential * (1 + 0.8 * t) > 0.75 * d * (t * t) * (t * t);
  }

  /** A gamma value of shape a + 1, times a uniform value to the power 1/a, has shape a. */
  private void multiplyByUniformPowers(int count, double power) {
    BulkDraws.exponentials(scratch, count, random);
    for (int i = 0; i < count; i++) {
      gammas[i] *= Exp.of(-power * scratch[i]);
    }
  }

  private void divideNormalsByRoots(int count, double shape) {
    BulkDraws.gaussians(normals, count, random);
    for (int i = 0; i < count; i++) {
      gammas[i] = normals[i] * Math.sqrt(shape / gammas[i]);
    }
  }

  private static void multiply(double[] values, int count, double factor) {
    for (int i = 0; i < count; i++) {
      values[i] *= factor;
    }
  }
}
