package org.aleator.generators.jumps;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.generators.Generator;
import org.jspecify.annotations.Nullable;

/**
 * Jumps for a full-period step that is linear over GF(2). The state n steps on is a sum of the next
 * few states, chosen by x^n modulo the step's characteristic polynomial (Haramoto and others,
 * 2008). That polynomial is found by watching the generator, so no algorithm needs a table.
 */
public final class LinearRecurrence {
  /** A bit that is part of the state in the first word of every generator, the Twisters too. */
  private static final long WATCHED_BIT = 1L << 31;

  private static final int REMEMBERED_DISTANCES = 16;

  private final int degree;
  private final BigInteger period;
  private final Map<BigInteger, BitSet> powers = new ConcurrentHashMap<>();
  private volatile @Nullable Polynomial characteristic;

  /** Describes a recurrence on this many bits. */
  public LinearRecurrence(int degree) {
    this.degree = degree;
    period = BigInteger.ONE.shiftLeft(degree).subtract(BigInteger.ONE);
  }

  /** Returns the state of a generator after a distance. It leaves the generator anywhere. */
  public long[] stateAfter(BigInteger distance, Generator walker) {
    BitSet power = power(distance, walker, 1);
    long[] sum = new long[walker.state().length];
    for (int i = 0; i < power.length(); i++, walker.nextInt()) {
      if (power.get(i)) {
        add(sum, walker.state(), 0);
      }
    }
    return sum;
  }

  /**
   * Does the same for a Mersenne Twister, whose state is a window on one long sequence of words,
   * followed by a position in that window.
   */
  public long[] twisterStateAfter(BigInteger distance, Generator walker) {
    long[] start = walker.state();
    int width = start.length - 1;
    if (Distance.check(distance).signum() == 0) {
      return start;
    }
    if (start[width] == 0) {
      // The low bits of a window's first word lie outside the recurrence, so serve it first.
      walker.nextInt();
      return twisterStateAfter(distance.subtract(BigInteger.ONE), walker);
    }
    BitSet power = power(distance, walker, width);
    long[] words = walk(walker, width, degree);
    long[] sum = new long[width];
    for (int i = power.nextSetBit(0); i >= 0; i = power.nextSetBit(i + 1)) {
      add(sum, words, i);
    }
    System.arraycopy(sum, 0, start, 0, width);
    return start;
  }

  /** Returns the first {@code width} words of every {@code width}th state, past so many steps. */
  private static long[] walk(Generator walker, int width, int steps) {
    long[] words = new long[steps + 2 * width];
    for (int i = 0; i + width <= words.length; i += width) {
      System.arraycopy(walker.state(), 0, words, i, width);
      for (int step = 0; step < width; step++) {
        walker.nextInt();
      }
    }
    return words;
  }

  private static void add(long[] sum, long[] words, int from) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= words[from + i];
    }
  }

  /** Returns x to a distance, modulo the characteristic polynomial. It moves no generator. */
  private BitSet power(BigInteger distance, Generator generator, int width) {
    BigInteger steps = Distance.check(distance).mod(period);
    BitSet power = powers.get(steps);
    if (power == null) {
      if (powers.size() >= REMEMBERED_DISTANCES) {
        powers.clear();
      }
      power = characteristic(generator, width).powerOfX(steps);
      powers.put(steps, power);
    }
    return power;
  }

  private Polynomial characteristic(Generator generator, int width) {
    Polynomial known = characteristic;
    if (known == null) {
      long[] words = walk(generator.copy(), width, 2 * degree);
      BitSet watched = new BitSet();
      for (int i = 0; i < 2 * degree; i++) {
        watched.set(i, (words[i] & WATCHED_BIT) != 0);
      }
      known = Polynomial.of(watched, degree);
      characteristic = known;
    }
    return known;
  }
}
