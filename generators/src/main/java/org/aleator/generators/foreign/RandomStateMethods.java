package org.aleator.generators.foreign;

import java.util.Arrays;
import org.aleator.generators.Generator;
import org.aleator.generators.Mt19937;

/**
 * The methods of NumPy's legacy {@code RandomState}, with the values that it gives. It is behind
 * {@code numpy.random.seed} and scikit-learn's {@code random_state}.
 *
 * <pre>{@code
 * RandomStateMethods state = RandomStateMethods.of(42);
 * double[] noise = state.randn(1000);
 * int[] order = state.permutation(150);
 * }</pre>
 *
 * <p>Normal values come in pairs, and the second is kept for the next normal call, whatever is
 * drawn in between. See {@linkplain org.aleator.generators.foreign the package} for what is exact.
 *
 * @since 0.2.0
 */
public final class RandomStateMethods extends AbstractNumPyMethods {
  private double spareNormal = Double.NaN;

  private RandomStateMethods(NumPyBits bits) {
    super(bits);
  }

  /** Returns {@code RandomState(seed)}. As there, the seed must lie in 0..2^32 - 1. */
  public static RandomStateMethods of(long seed) {
    return over(new Mt19937(checkSeed(seed)));
  }

  /**
   * Returns {@code RandomState([a, b, ...])}. A list of one number is not the same seed as that
   * number, but NumPy reads an {@code ndarray} of one as the number: use {@link #of(long)} for
   * that.
   */
  public static RandomStateMethods of(long[] seed) {
    Arguments.check(seed.length > 0, "seed", "have at least one number", "empty");
    return over(
        Mt19937.fromKey(Arrays.stream(seed).mapToInt(s -> (int) checkSeed(s)).toArray()));
  }

  /** Returns {@code RandomState(bitGenerator)}, on the terms of {@link NumPyMethods#over}. */
  public static RandomStateMethods over(Generator bitGenerator) {
    return new RandomStateMethods(new NumPyBits(bitGenerator));
  }

  /** Returns a double in [0, 1), as {@code random_sample()} does too. */
  public double rand() {
    return random();
  }

  /** Returns {@code rand(size)}. For {@code rand(2, 3)} ask for 6 values, which come row by row. */
  public double[] rand(int size) {
    return random(size);
  }

  /** Returns a normal value with mean 0 and standard deviation 1. */
  public double randn() {
    return standardNormal();
  }

  /** Returns {@code randn(size)}. */
  public double[] randn(int size) {
    return standardNormal(size);
  }

  /** Returns an integer from 0 up to but excluding {@code high}. */
  public long randint(long high) {
    return randint(0, high);
  }

  /** Returns an integer from {@code low} up to but excluding {@code high}. */
  public long randint(long low, long high) {
    return randint(low, high, 1)[0];
  }

  /** Returns {@code randint(low, high, size)}. */
  public long[] randint(long low, long high, int size) {
    return randint(low, high, size, IntegerDtype.INT64);
  }

  /** Returns {@code randint(low, high, size, dtype)}. */
  public long[] randint(long low, long high, int size, IntegerDtype dtype) {
    return bounded(low, high, size, dtype, false);
  }

  /** Returns the same as {@link #randn()}, by Marsaglia and Bray's polar method (1964). */
  @Override
  public double standardNormal() {
    double spare = spareNormal;
    if (!Double.isNaN(spare)) {
      spareNormal = Double.NaN;
      return spare;
    }
    while (true) {
      double x = 2 * random() - 1;
      double y = 2 * random() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        double stretch = Math.sqrt(-2 * RoundedMath.log(square) / square);
        spareNormal = stretch * x;
        return stretch * y;
      }
    }
  }

  @Override
  long next(NumPyIntegers range) {
    return range.masked();
  }

  @Override
  long[] distinct(long n, int size) {
    int[] all = Sequences.range(n);
    shuffle(all);
    return Arrays.stream(all, 0, size).asLongStream().toArray();
  }

  private static long checkSeed(long seed) {
    Arguments.check(seed >>> 32 == 0, "seed", "lie in 0..2^32 - 1", seed);
    return seed;
  }
}
