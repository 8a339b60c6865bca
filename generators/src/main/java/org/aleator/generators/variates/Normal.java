package org.aleator.generators.variates;

import java.util.random.RandomGenerator;

/**
 * Standard normal values. A word's low 10 bits pick a rectangle, and the other 54 a signed point.
 */
public final class Normal extends Ziggurat {
  private static final Normal TABLES = new Normal();
  private static final double[] WIDTHS = TABLES.widths(0x1p-63);
  private static final int LAYERS = TABLES.layers();

  private Normal() {
    super(Math.sqrt(Math.PI / 2), 3.9);
  }

  /** Returns one value. */
  public static double next(RandomGenerator random) {
    return of(random.nextLong(), random);
  }

  /** Returns the value that begins with a word, drawing the words after it if it needs them. */
  public static double of(long word, RandomGenerator random) {
    int slot = (int) word & (SLOTS - 1);
    return slot < LAYERS
        ? (double) word * WIDTHS[slot]
        : Math.copySign(TABLES.sampleRest(random), (double) word);
  }

  /** Converts words up to the first that needs others, and returns how many it converted. */
  public static int convert(long[] words, int from, int to, double[] values, int offset) {
    int shift = offset - from;
    for (int i = from; i < to; i++) {
      long word = words[i];
      int slot = (int) word & (SLOTS - 1);
      if (slot >= LAYERS) {
        return i - from;
      }
      values[i + shift] = (double) word * WIDTHS[slot];
    }
    return to - from;
  }

  @Override
  double density(double at) {
    return StrictMath.exp(-0.5 * at * at);
  }

  @Override
  double decay(double at) {
    return at;
  }

  @Override
  boolean keepsTail(double excess, RandomGenerator random) {
    return 2 * Exponential.next(random) > excess * excess;
  }
}
