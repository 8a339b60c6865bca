package org.aleator.generators.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleator.generators.Mt19937;

/**
 * The functions of CPython's {@code random} module, with the values that they give.
 *
 * <pre>{@code
 * PythonMethods random = PythonMethods.of(42); // random.seed(42)
 * long die = random.randint(1, 6);
 * double noise = random.gauss(0, 1);
 * List<String> pair = random.sample(List.of("north", "east", "south", "west"), 2);
 * }</pre>
 *
 * <p>See {@linkplain org.aleator.generators.foreign the package} for what is exact.
 *
 * @since 0.2.0
 */
public final class PythonMethods {
  /** 4 e^(-1/2) / √2, as CPython rounds it. */
  private static final double RATIO_WIDTH = 1.7155277699214135;

  /** CPython samples from a pool if that has at most this many more items than a set has slots. */
  private static final int POOL_ALLOWANCE = 21;

  /** A set of up to this many items needs no table of slots. */
  private static final int SMALL_SET = 5;

  private final Mt19937 twister;
  private double spareNormal = Double.NaN;

  private PythonMethods(Mt19937 twister) {
    this.twister = Objects.requireNonNull(twister, "twister");
  }

  /** Returns {@code random.Random(seed)}. CPython ignores the sign. */
  public static PythonMethods of(long seed) {
    return over(Mt19937.python(seed));
  }

  /** Returns {@code random.Random(seed)} for an integer of any size. */
  public static PythonMethods of(BigInteger seed) {
    return over(Mt19937.python(seed));
  }

  /** Returns {@code random.Random(seed)} for a {@code str}. "42" is not the same seed as 42. */
  public static PythonMethods of(String seed) {
    Arguments.check(UTF_8.newEncoder().canEncode(seed), "seed", "have no unpaired surrogate", seed);
    return of(seed.getBytes(UTF_8));
  }

  /** Returns {@code random.Random(seed)} for {@code bytes}. */
  public static PythonMethods of(byte[] seed) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-512").digest(seed);
      ByteBuffer joined =
          ByteBuffer.allocate(seed.length + digest.length).put(seed).put(digest);
      return of(new BigInteger(1, joined.array()));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("a text or byte seed needs a provider of SHA-512", e);
    }
  }

  /** Draws from a Twister, such as one loaded from the 625 numbers of {@code getstate()[1]}. */
  public static PythonMethods over(Mt19937 twister) {
    return new PythonMethods(twister);
  }

  /** Returns a double in [0, 1). */
  public double random() {
    return twister.nextDouble();
  }

  /** Returns a double between a and b, which may come in either order. */
  public double uniform(double a, double b) {
    Arguments.finite("b - a", b - a);
    return a + (b - a) * random();
  }

  /** Returns an integer from 0 to 2^k - 1. */
  public BigInteger getrandbits(int k) {
    int words = (int) ((Arguments.count("k", k) + 31L) / 32);
    ByteBuffer bytes = ByteBuffer.allocate(words * Integer.BYTES);
    for (int i = 0; i < words; i++) {
      bytes.putInt((words - 1 - i) * Integer.BYTES, (int) topBits(Math.min(32, k - 32 * i)));
    }
    return new BigInteger(1, bytes.array());
  }

  /** Returns an integer from 0 up to but excluding {@code stop}. */
  public long randrange(long stop) {
    Arguments.check(stop > 0, "stop", "be positive", stop);
    return below(stop);
  }

  /** Returns an integer from {@code start} up to but excluding {@code stop}. */
  public long randrange(long start, long stop) {
    long count = stop - start;
    return start < stop && count > 0 ? start + below(count) : randrange(start, stop, 1);
  }

  /** Returns a member of {@code range(start, stop, step)}. The step may be negative. */
  public long randrange(long start, long stop, long step) {
    return randrange(BigInteger.valueOf(start), BigInteger.valueOf(stop), BigInteger.valueOf(step))
        .longValueExact();
  }

  /** Returns {@code randrange(stop)} for an integer of any size. */
  public BigInteger randrange(BigInteger stop) {
    return randrange(BigInteger.ZERO, stop);
  }

  /** Returns {@code randrange(start, stop)} for integers of any size. */
  public BigInteger randrange(BigInteger start, BigInteger stop) {
    return randrange(start, stop, BigInteger.ONE);
  }

  /** Returns {@code randrange(start, stop, step)} for integers of any size. */
  public BigInteger randrange(BigInteger start, BigInteger stop, BigInteger step) {
    BigInteger width = stop.subtract(start);
    if (width.signum() * step.signum() <= 0) {
      throw new IllegalArgumentException(
          "the range must not be empty, but was range(" + start + ", " + stop + ", " + step + ")");
    }
    BigInteger count = width.abs().subtract(BigInteger.ONE).divide(step.abs()).add(BigInteger.ONE);
    BigInteger index;
    do {
      index = getrandbits(count.bitLength());
    } while (index.compareTo(count) >= 0);
    return start.add(step.multiply(index));
  }

  /** Returns an integer from a to b, both included. */
  public long randint(long a, long b) {
    long count = b - a + 1;
    return a <= b && count > 0
        ? a + below(count)
        : randint(BigInteger.valueOf(a), BigInteger.valueOf(b)).longValueExact();
  }

  /** Returns {@code randint(a, b)} for integers of any size. */
  public BigInteger randint(BigInteger a, BigInteger b) {
    Arguments.check(a.compareTo(b) <= 0, "b", "be at least a", b);
    return randrange(a, b.add(BigInteger.ONE));
  }

  /** Returns one item of a list. */
  public <T> T choice(List<T> items) {
    Arguments.sample(items.size(), 1, true);
    return items.get((int) below(items.size()));
  }

  /** Returns {@code choices(population, k=k)}, in which items may repeat. */
  public <T> List<T> choices(List<T> population, int k) {
    int n = population.size();
    Arguments.sample(n, k, true);
    return Sequences.take(population, Sequences.longs(k, () -> (long) (random() * n)));
  }

  /** Returns {@code choices(population, weights, k=k)}. No weight may be negative. */
  public <T> List<T> choices(List<T> population, double[] weights, int k) {
    Arguments.weights("weights", weights, population.size(), 1);
    double[] totals = Sequences.cumulative(weights);
    Arguments.finite("the sum of weights", totals[totals.length - 1]);
    return choicesByCumWeights(population, totals, k);
  }

  /** Returns {@code choices(population, cum_weights=cumWeights, k=k)}. */
  public <T> List<T> choicesByCumWeights(List<T> population, double[] cumWeights, int k) {
    Arguments.weights("cumWeights", cumWeights, population.size(), 1);
    for (int i = 1; i < cumWeights.length; i++) {
      Arguments.check(
          cumWeights[i] >= cumWeights[i - 1], "cumWeights", "not decrease", cumWeights[i]);
    }
    Arguments.count("k", k);
    double total = cumWeights[cumWeights.length - 1];
    return Sequences.take(
        population, Sequences.longs(k, () -> Sequences.firstAbove(cumWeights, random() * total)));
  }

  /** Shuffles an array in place. */
  public void shuffle(int[] values) {
    Sequences.shuffle(values.length, this::below, Sequences.swapIn(values));
  }

  /** Shuffles an array in place. */
  public void shuffle(long[] values) {
    Sequences.shuffle(values.length, this::below, Sequences.swapIn(values));
  }

  /** Shuffles an array in place. */
  public void shuffle(double[] values) {
    Sequences.shuffle(values.length, this::below, Sequences.swapIn(values));
  }

  /** Shuffles a list in place. */
  public void shuffle(List<?> items) {
    Sequences.shuffle(items, this::below);
  }

  /** Returns k items from distinct places of a list, in the order drawn. */
  public <T> List<T> sample(List<T> population, int k) {
    return Sequences.take(population, sample(population.size(), k));
  }

  /** Returns {@code sample(range(n), k)}. */
  public long[] sample(long n, int k) {
    Arguments.sample(n, k, false);
    long slots = k > SMALL_SET ? powerOfFourFrom(3L * k) : 0;
    return n <= POOL_ALLOWANCE + slots
        ? Sequences.distinctFromPool(n, k, this::below)
        : Sequences.distinctByRejection(n, k, this::below);
  }

  /** Returns {@code sample(population, k, counts=counts)}, as if each item were there so often. */
  public <T> List<T> sample(List<T> population, int k, int[] counts) {
    double[] weights = Arrays.stream(counts).asDoubleStream().toArray();
    Arguments.weights("counts", weights, population.size(), 1);
    double[] totals = Sequences.cumulative(weights);
    double total = totals[totals.length - 1];
    Arguments.check(total < 0x1p53, "the sum of counts", "be below 2^53", total);
    long[] places = sample((long) total, k);
    Arrays.setAll(places, i -> Sequences.firstAbove(totals, (double) places[i]));
    return Sequences.take(population, places);
  }

  /** Returns {@code gauss(0, 1)}. */
  public double gauss() {
    return gauss(0, 1);
  }

  /**
   * Returns a normal value by Box and Muller's method (1958). It makes two, and keeps the second
   * for the next call of this method, whatever is drawn in between.
   */
  public double gauss(double mu, double sigma) {
    Arguments.finite("mu", mu);
    Arguments.finite("sigma", sigma);
    double z = spareNormal;
    spareNormal = Double.NaN;
    if (Double.isNaN(z)) {
      double angle = random() * (2 * Math.PI);
      double radius = Math.sqrt(-2 * RoundedMath.log(1 - random()));
      z = RoundedMath.cos(angle) * radius;
      spareNormal = RoundedMath.sin(angle) * radius;
    }
    return mu + z * sigma;
  }

  /** Returns {@code normalvariate(0, 1)}. */
  public double normalvariate() {
    return normalvariate(0, 1);
  }

  /** Returns a normal value by Kinderman and Monahan's ratio of uniform values (1977). */
  public double normalvariate(double mu, double sigma) {
    Arguments.finite("mu", mu);
    Arguments.finite("sigma", sigma);
    while (true) {
      double numerator = RATIO_WIDTH * (random() - 0.5);
      double denominator = 1 - random();
      double z = numerator / denominator;
      if (z * z / 4 <= -RoundedMath.log(denominator)) {
        return mu + z * sigma;
      }
    }
  }

  /** Returns an exponential value whose mean is {@code 1 / lambd}. The rate may be negative. */
  public double expovariate(double lambd) {
    Arguments.check(lambd != 0 && Double.isFinite(lambd), "lambd", "be finite and not 0", lambd);
    return -RoundedMath.log(1 - random()) / lambd;
  }

  /** Draws as many bits as n has, so even n = 1 uses outputs. */
  private long below(long n) {
    int k = Long.SIZE - Long.numberOfLeadingZeros(n);
    long value;
    do {
      value = k <= 32 ? topBits(k) : topBits(32) | topBits(k - 32) << 32;
    } while (value >= n);
    return value;
  }

  private long topBits(int count) {
    return Integer.toUnsignedLong(twister.nextInt()) >>> (32 - count);
  }

  private static long powerOfFourFrom(long least) {
    long power = 1;
    while (power < least) {
      power *= 4;
    }
    return power;
  }
}
