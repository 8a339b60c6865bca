package org.aleator.generators.foreign;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.aleator.generators.Generator;
import org.aleator.generators.Pcg64;
import org.aleator.generators.SeedSequence;

/**
 * The methods of NumPy's {@code Generator}, with the values that NumPy 2.4 gives.
 *
 * <pre>{@code
 * NumPyMethods rng = NumPyMethods.defaultRng(42);
 * double[] noise = rng.standardNormal(1000);
 * long die = rng.integers(1, 7);
 * int[] order = rng.permutation(52);
 * }</pre>
 *
 * <p>An array holds the values of repeated single calls, except for integers of fewer than 32 bits
 * and choices without replacement. For a shape such as {@code (2, 3)}, ask for 6 values: NumPy
 * fills row by row. See {@linkplain org.aleator.generators.foreign the package} for what is exact.
 *
 * @since 0.2.0
 */
public final class NumPyMethods extends AbstractNumPyMethods {
  /** Up to this population, a choice without replacement always uses Floyd's method. */
  private static final int SMALL_POPULATION = 10_000;

  /** So it does for a sample of at most one item in this many, with and without its shuffle. */
  private static final int SPARSE_SHUFFLED = 50;

  private static final int SPARSE_UNSHUFFLED = 20;

  private NumPyMethods(NumPyBits bits) {
    super(bits);
  }

  /** Returns {@code default_rng(seed)}. As there, the seed must not be negative. */
  public static NumPyMethods defaultRng(long seed) {
    return defaultRng(BigInteger.valueOf(seed));
  }

  /** Returns {@code default_rng(seed)} for a seed of any size. */
  public static NumPyMethods defaultRng(BigInteger seed) {
    return defaultRng(SeedSequence.of(seed));
  }

  /** Returns {@code default_rng([a, b, ...])}. */
  public static NumPyMethods defaultRng(long[] seed) {
    return defaultRng(SeedSequence.of(seed));
  }

  /** Returns {@code default_rng(sequence)}. */
  public static NumPyMethods defaultRng(SeedSequence sequence) {
    return over(new Pcg64(sequence));
  }

  /**
   * Returns {@code Generator(bitGenerator)}, which draws from a {@code Pcg64}, {@code Pcg64Dxsm},
   * {@code Mt19937}, {@code Philox4x64} or {@code Sfc64}. NumPy's {@code MT19937(s)} is {@code new
   * Mt19937(SeedSequence.of(s))}, and not {@code new Mt19937(s)}.
   *
   * <p>The unused half of a 64-bit output is kept here, and is not part of the bit generator's
   * saved state. So wrap a bit generator once, and move it only with {@link #advance}.
   */
  public static NumPyMethods over(Generator bitGenerator) {
    return new NumPyMethods(new NumPyBits(bitGenerator));
  }

  /** Returns {@code Generator(bit_generator.jumped())}, and leaves this one as it is. */
  public NumPyMethods jumped() {
    return jumped(1);
  }

  /**
   * Returns {@code Generator(bit_generator.jumped(jumps))}, which starts with no unused half.
   *
   * @throws UnsupportedOperationException over {@code Sfc64}, which cannot jump
   */
  public NumPyMethods jumped(int jumps) {
    return new NumPyMethods(bits.jumped(jumps));
  }

  /** Does {@link #advance(BigInteger)} for a distance that fits in a {@code long}. */
  public void advance(long delta) {
    advance(BigInteger.valueOf(delta));
  }

  /**
   * Does {@code bit_generator.advance(delta)}: it moves a PCG by so many outputs, or Philox by so
   * many blocks of four, and drops the unused half. A negative distance moves back.
   *
   * @throws UnsupportedOperationException over {@code Mt19937} or {@code Sfc64}, as in NumPy
   */
  public void advance(BigInteger delta) {
    bits.advance(delta);
  }

  /** Returns {@code bit_generator.random_raw()}, as an unsigned number. */
  public long randomRaw() {
    return bits.nextRaw();
  }

  /** Returns {@code random(dtype=float32)}. */
  public float randomFloat() {
    return (bits.next32() >>> 8) * 0x1p-24f;
  }

  /** Returns {@code random(size, dtype=float32)}. */
  public float[] randomFloat(int size) {
    float[] values = new float[Arguments.count("size", size)];
    for (int i = 0; i < size; i++) {
      values[i] = randomFloat();
    }
    return values;
  }

  /** Returns an integer from 0 up to but excluding {@code high}. */
  public long integers(long high) {
    return integers(0, high);
  }

  /** Returns an integer from {@code low} up to but excluding {@code high}. */
  public long integers(long low, long high) {
    return integers(low, high, 1)[0];
  }

  /** Returns {@code integers(low, high, dtype=dtype, endpoint=endpoint)}. */
  public long integers(long low, long high, IntegerDtype dtype, boolean endpoint) {
    return integers(low, high, 1, dtype, endpoint)[0];
  }

  /** Returns {@code integers(low, high, size)}. */
  public long[] integers(long low, long high, int size) {
    return integers(low, high, size, IntegerDtype.INT64);
  }

  /** Returns {@code integers(low, high, size, dtype)}. */
  public long[] integers(long low, long high, int size, IntegerDtype dtype) {
    return integers(low, high, size, dtype, false);
  }

  /** Returns integers of a type, which can equal {@code high} if {@code endpoint} is true. */
  public long[] integers(long low, long high, int size, IntegerDtype dtype, boolean endpoint) {
    return bounded(low, high, size, dtype, endpoint);
  }

  @Override
  public double standardNormal() {
    return NumPyZiggurat.normal(bits);
  }

  /** Returns an exponential value with mean 1, by NumPy's default method. */
  public double standardExponential() {
    return NumPyZiggurat.exponential(bits);
  }

  /** Returns {@code standard_exponential(size)}. */
  public double[] standardExponential(int size) {
    return exponential(1, size);
  }

  /** Returns an exponential value whose mean is {@code scale}. */
  public double exponential(double scale) {
    return exponential(scale, 1)[0];
  }

  /** Returns {@code exponential(scale, size)}. */
  public double[] exponential(double scale, int size) {
    Arguments.notNegative("scale", scale);
    return Sequences.doubles(size, () -> scale * standardExponential());
  }

  /** Returns a gamma value. A scale of 1 gives {@code standard_gamma(shape)}. */
  public double gamma(double shape, double scale) {
    return gamma(shape, scale, 1)[0];
  }

  /** Returns {@code gamma(shape, scale, size)}. */
  public double[] gamma(double shape, double scale, int size) {
    Arguments.notNegative("shape", shape);
    Arguments.notNegative("scale", scale);
    return Sequences.doubles(size, () -> scale * NumPyGamma.gamma(bits, shape));
  }

  /** Returns a beta value, for positive shapes. */
  public double beta(double a, double b) {
    return beta(a, b, 1)[0];
  }

  /** Returns {@code beta(a, b, size)}. */
  public double[] beta(double a, double b, int size) {
    Arguments.positive("a", a);
    Arguments.positive("b", b);
    return Sequences.doubles(size, () -> NumPyGamma.beta(bits, a, b));
  }

  /** Returns a chi-square value with {@code df} degrees of freedom. */
  public double chisquare(double df) {
    return chisquare(df, 1)[0];
  }

  /** Returns {@code chisquare(df, size)}. */
  public double[] chisquare(double df, int size) {
    Arguments.positive("df", df);
    return gamma(df / 2, 2, size);
  }

  /** Returns a value of Student's t. As in NumPy, it can be infinite if {@code df} is tiny. */
  public double standardT(double df) {
    return standardT(df, 1)[0];
  }

  /** Returns {@code standard_t(df, size)}. */
  public double[] standardT(double df, int size) {
    Arguments.positive("df", df);
    double shape = df / 2;
    Arguments.positive("df / 2", shape);
    return Sequences.doubles(
        size, () -> Math.sqrt(shape) * standardNormal() / Math.sqrt(NumPyGamma.gamma(bits, shape)));
  }

  /** Returns e to the power of {@code normal(mean, sigma)}. */
  public double lognormal(double mean, double sigma) {
    return lognormal(mean, sigma, 1)[0];
  }

  /** Returns {@code lognormal(mean, sigma, size)}. */
  public double[] lognormal(double mean, double sigma, int size) {
    Arguments.finite("mean", mean);
    Arguments.notNegative("sigma", sigma);
    return Sequences.doubles(size, () -> RoundedMath.exp(mean + sigma * standardNormal()));
  }

  /**
   * Returns a Poisson count whose mean is {@code lam}.
   *
   * @throws ArithmeticException if NumPy's count depends on how its platform rounds a logarithm.
   *     The chance grows with the mean: it is about 6 in 10^7 at 10^12, and 2 in 10^5 at 10^15
   */
  public long poisson(double lam) {
    return new NumPyPoisson(lam).next(bits);
  }

  /** Returns {@code poisson(lam, size)}, and throws as {@link #poisson(double)} does. */
  public long[] poisson(double lam, int size) {
    NumPyPoisson law = new NumPyPoisson(lam);
    return Sequences.longs(size, () -> law.next(bits));
  }

  /** Returns the number of successes in n trials that each have probability p. */
  public long binomial(long n, double p) {
    return NumPyBinomial.of(bits, n, p).getAsLong();
  }

  /** Returns {@code binomial(n, p, size)}. */
  public long[] binomial(long n, double p, int size) {
    return Sequences.longs(size, NumPyBinomial.of(bits, n, p));
  }

  /** Returns {@code choice(n, size, replace, shuffle=shuffle)}. */
  public int[] choice(int n, int size, boolean replace, boolean shuffle) {
    if (replace || shuffle) {
      return choice(n, size, replace);
    }
    Arguments.sample(n, size, false);
    return Sequences.narrow(
        isDense(n, size, SPARSE_UNSHUFFLED) ? shuffledTail(n, size) : floyd(n, size));
  }

  @Override
  long next(NumPyIntegers range) {
    return range.multiplied();
  }

  @Override
  long[] distinct(long n, int size) {
    if (isDense(n, size, SPARSE_SHUFFLED)) {
      return shuffledTail(n, size);
    }
    long[] drawn = floyd(n, size);
    Sequences.shuffle(size, this::below, Sequences.swapIn(drawn));
    return drawn;
  }

  private static boolean isDense(long n, int size, int sparse) {
    return n > SMALL_POPULATION && size > n / sparse;
  }

  private long[] shuffledTail(long n, int size) {
    int[] all = Sequences.range(n);
    Sequences.shuffleTail(all.length, size, this::below, Sequences.swapIn(all));
    return Arrays.stream(all, all.length - size, all.length).asLongStream().toArray();
  }

  /** Bentley and Floyd, 1987, A sample of brilliance. */
  private long[] floyd(long n, int size) {
    Set<Long> seen = new HashSet<>();
    long[] drawn = new long[size];
    for (int i = 0; i < size; i++) {
      long newest = n - size + i;
      long index = below(newest + 1);
      drawn[i] = seen.contains(index) ? newest : index;
      seen.add(drawn[i]);
    }
    return drawn;
  }
}
