package org.aleator.generators.foreign;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleator.generators.Generators;
import org.aleator.generators.Mt19937;

/**
 * R's random functions, with the values that they give under the default {@code RNGkind()} since R
 * 3.6: "Mersenne-Twister", "Inversion" and "Rejection".
 *
 * <pre>{@code
 * RMethods r = RMethods.of(42); // set.seed(42)
 * double[] noise = r.rnorm(1000);
 * int[] lottery = r.sample(49, 6); // from 1 to 49
 * }</pre>
 *
 * <p>As in R, the first argument of {@code runif}, {@code rnorm} and {@code rexp} is the number of
 * values. See {@linkplain org.aleator.generators.foreign the package} for what is exact.
 *
 * @since 0.2.0
 */
public final class RMethods {
  private static final int SEED_MULTIPLIER = 69069;

  /** R discards 50 steps of its seeding recurrence, and one more where it keeps the position. */
  private static final int SEED_WARM_UP = 51;

  private static final int TWISTER_WORDS = 624;
  private static final long LARGEST_POPULATION = 4_500_000_000_000_000L;

  /** Above this population, R draws a sample of at most half of it by rejecting repeats. */
  private static final int HASH_ABOVE = 10_000_000;

  private final RUniforms uniforms;

  private RMethods(Mt19937 twister) {
    uniforms = new RUniforms(Objects.requireNonNull(twister, "twister"));
  }

  /** Starts as {@code set.seed(seed)} does. As there, the seed must lie within ±(2^31 - 1). */
  public static RMethods of(long seed) {
    Arguments.check(
        seed >= -Integer.MAX_VALUE && seed <= Integer.MAX_VALUE,
        "seed",
        "lie in -2147483647..2147483647",
        seed);
    long[] words = new long[TWISTER_WORDS];
    int word = (int) seed;
    for (int i = -SEED_WARM_UP; i < TWISTER_WORDS; i++) {
      word = SEED_MULTIPLIER * word + 1;
      if (i >= 0) {
        words[i] = word;
      }
    }
    return over((Mt19937) Generators.fromState("Mt19937", words));
  }

  /** Draws from a Twister, such as one loaded from {@code .Random.seed[c(3:626, 2)]}. */
  public static RMethods over(Mt19937 twister) {
    return new RMethods(twister);
  }

  /** Returns {@code runif(1)}, which lies in (0, 1). */
  public double runif() {
    return uniforms.next();
  }

  /** Returns n values in (0, 1). */
  public double[] runif(int n) {
    return runif(n, 0, 1);
  }

  /** Returns n values between the bounds. Equal bounds draw nothing. */
  public double[] runif(int n, double min, double max) {
    Arguments.notNegative("max - min", max - min);
    return Sequences.doubles(
        Arguments.count("n", n), () -> min == max ? min : min + (max - min) * runif());
  }

  /** Returns {@code rnorm(1)}. */
  public double rnorm() {
    return RVariates.normal(uniforms);
  }

  /** Returns n normal values with mean 0 and standard deviation 1. */
  public double[] rnorm(int n) {
    return rnorm(n, 0, 1);
  }

  /** Returns n normal values. A standard deviation of 0 draws nothing. */
  public double[] rnorm(int n, double mean, double sd) {
    Arguments.finite("mean", mean);
    Arguments.notNegative("sd", sd);
    return Sequences.doubles(Arguments.count("n", n), () -> sd == 0 ? mean : mean + sd * rnorm());
  }

  /** Returns {@code rexp(1)}. */
  public double rexp() {
    return RVariates.exponential(uniforms);
  }

  /** Returns n exponential values with mean 1. */
  public double[] rexp(int n) {
    return rexp(n, 1);
  }

  /** Returns n exponential values whose mean is {@code 1 / rate}. */
  public double[] rexp(int n, double rate) {
    Arguments.positive("rate", rate);
    double scale = 1 / rate;
    Arguments.finite("1 / rate", scale);
    return Sequences.doubles(Arguments.count("n", n), () -> scale * rexp());
  }

  /** Returns 1 to n in random order. */
  public int[] sample(int n) {
    return sample(n, n);
  }

  /** Returns distinct integers from 1 to n. */
  public int[] sample(int n, int size) {
    return sample(n, size, false);
  }

  /** Returns integers from 1 to n, which are distinct unless {@code replace} is true. */
  public int[] sample(int n, int size, boolean replace) {
    return Sequences.narrow(sample((long) n, size, replace));
  }

  /** Does the same for a population of up to 4.5e15, which is R's limit. */
  public long[] sample(long n, int size, boolean replace) {
    Arguments.check(n >= 1 && n <= LARGEST_POPULATION, "n", "lie in 1..4.5e15", n);
    return fromOne(indexes(n, size, replace));
  }

  /** Returns integers from 1 to n, drawn with weights that need not sum to 1. */
  public int[] sample(int n, int size, boolean replace, double[] prob) {
    return Sequences.narrow(fromOne(RWeightedSample.draw(uniforms, n, size, replace, prob)));
  }

  /**
   * Returns a shuffled copy of a list. R reads a vector of one number x ≥ 1 as {@code 1:x}, so this
   * method and the other three that take a list refuse such a list.
   */
  public <T> List<T> sample(List<T> x) {
    return sample(x, x.size());
  }

  /** Returns {@code sample(x, size)}: items from distinct places of a list. */
  public <T> List<T> sample(List<T> x, int size) {
    return sample(x, size, false);
  }

  /** Returns {@code sample(x, size, replace)}. */
  public <T> List<T> sample(List<T> x, int size, boolean replace) {
    return Sequences.take(x, indexes(length(x), size, replace));
  }

  /** Returns {@code sample(x, size, replace, prob)}. */
  public <T> List<T> sample(List<T> x, int size, boolean replace, double[] prob) {
    return Sequences.take(x, RWeightedSample.draw(uniforms, length(x), size, replace, prob));
  }

  private long[] indexes(long n, int size, boolean replace) {
    Arguments.sample(n, size, replace);
    if (replace || size < 2) {
      return Sequences.longs(size, () -> uniforms.below(n));
    }
    return n > HASH_ABOVE && size <= n / 2
        ? Sequences.distinctByRejection(n, size, uniforms::below)
        : Sequences.distinctFromPool(n, size, uniforms::below);
  }

  private static long[] fromOne(long[] indexes) {
    Arrays.setAll(indexes, i -> indexes[i] + 1);
    return indexes;
  }

  private static int length(List<?> x) {
    if (x.size() == 1
        && x.get(0) instanceof Number only
        && only.doubleValue() >= 1
        && Double.isFinite(only.doubleValue())) {
      throw new IllegalArgumentException("R would sample from 1:" + only + " and not from the list "
          + x + "; pass that number as n for R's values, or n = 1 for an index into the list");
    }
    return x.size();
  }
}
