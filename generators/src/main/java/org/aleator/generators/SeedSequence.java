package org.aleator.generators;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * NumPy's {@code SeedSequence}: a tree of seeds that gives the same generators as in Python.
 *
 * <pre>{@code
 * for (SeedSequence child : SeedSequence.of(42).spawn(4)) {
 *   Generator random = new Pcg64(child); // default_rng(child)
 * }
 * }</pre>
 *
 * <p>As in NumPy, {@link #spawn} counts the children that it has made. Nothing else changes, and
 * every method is thread-safe.
 */
public final class SeedSequence {
  private static final int POOL = 4;

  /** The seed's words, and after them those of the spawn key. */
  private final int[] entropy;

  private final int[] pool = new int[POOL];
  private long spawned;

  private SeedSequence(int[] entropy) {
    this.entropy = Arrays.copyOf(entropy, Math.max(POOL, entropy.length));
    Hash hash = new Hash(0x43b0d7e5, 0x931e8875);
    for (int i = 0; i < POOL; i++) {
      pool[i] = hash.of(this.entropy[i]);
    }
    for (int from = 0; from < this.entropy.length; from++) {
      for (int to = 0; to < POOL; to++) {
        if (from != to) {
          int mixed = 0xca01f9dd * pool[to]
              - 0x4973f715 * hash.of(from < POOL ? pool[from] : entropy[from]);
          pool[to] = mixed ^ mixed >>> 16;
        }
      }
    }
  }

  /** Returns {@code SeedSequence(seed)}, reading the seed as unsigned. */
  public static SeedSequence of(long seed) {
    return new SeedSequence(new int[] {(int) seed, (int) (seed >>> 32)});
  }

  /** Returns {@code SeedSequence(seed)} for a seed of any size that is not negative. */
  public static SeedSequence of(BigInteger seed) {
    return new SeedSequence(cut("seed", seed));
  }

  /** Returns {@code SeedSequence([a, b, ...])}. As in NumPy, no number may be negative. */
  public static SeedSequence of(long[] seed) {
    return new SeedSequence(Arrays.stream(seed)
        .mapToObj(number -> cut("seed", BigInteger.valueOf(number)))
        .flatMapToInt(Arrays::stream)
        .toArray());
  }

  /** Returns the child that has this index in the order of spawning, in constant time. */
  public SeedSequence child(long index) {
    int[] key = cut("index", BigInteger.valueOf(index));
    int[] words = Arrays.copyOf(entropy, entropy.length + key.length);
    System.arraycopy(key, 0, words, entropy.length, key.length);
    return new SeedSequence(words);
  }

  /** Returns the next children, which differ from those of earlier calls. */
  public synchronized List<SeedSequence> spawn(int count) {
    long first = spawned;
    spawned += checkCount(count);
    return IntStream.range(0, count).mapToObj(i -> child(first + i)).toList();
  }

  /** Returns {@code generate_state(count, uint32)}. */
  public int[] ints(int count) {
    Hash hash = new Hash(0x8b51f9dd, 0x58f38ded);
    int[] words = new int[checkCount(count)];
    for (int i = 0; i < count; i++) {
      words[i] = hash.of(pool[i % POOL]);
    }
    return words;
  }

  /** Returns {@code generate_state(count, uint64)}. */
  public long[] longs(int count) {
    int[] halves = ints(Math.multiplyExact(2, checkCount(count)));
    long[] words = new long[count];
    for (int i = 0; i < count; i++) {
      words[i] = (long) halves[2 * i + 1] << 32 | Integer.toUnsignedLong(halves[2 * i]);
    }
    return words;
  }

  private static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count must not be negative, but was " + count);
    }
    return count;
  }

  private static int[] cut(String name, BigInteger number) {
    if (number.signum() < 0) {
      throw new IllegalArgumentException(name + " must not be negative, but was " + number);
    }
    return Unsigned.cut(number);
  }

  /** A hash whose constant changes with every use. */
  private static final class Hash {
    private final int multiplier;
    private int constant;

    Hash(int constant, int multiplier) {
      this.constant = constant;
      this.multiplier = multiplier;
    }

    int of(int word) {
      word ^= constant;
      constant *= multiplier;
      word *= constant;
      return word ^ word >>> 16;
    }
  }
}
