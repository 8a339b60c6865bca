package org.aleator.generators.variates;

import java.util.random.RandomGenerator;

/**
 * Exponential values of mean 1. A word's low 10 bits pick a rectangle, and the other 54 a point.
 */
public final class Exponential extends Ziggurat {
  private static final Exponential TABLES = new Exponential();
  private static final double[] WIDTHS = TABLES.widths(0x1p-63);
  private static final int LAYERS = TABLES.layers();

  private Exponential() {
    super(1, 9);
  }

  /** Returns one value. */
  public static double next(RandomGenerator random) {
    return of(random.nextLong(), random);
  }

  /** Returns the value that begins with a word, drawing the words after it if it needs them. */
  public static double of(long word, RandomGenerator random) {
    int slot = (int) word & (SLOTS - 1);
    return slot < LAYERS ? (double) (word >>> 1) * WIDTHS[slot] : TABLES.sampleRest(random);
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
      values[i + shift] = (double) (word >>> 1) * WIDTHS[slot];
    }
    return to - from;
  }

  @Override
  double density(double at) {
    return StrictMath.exp(-at);
  }

  @Override
  double decay(double at) {
    return 1;
  }

  @Override
  boolean keepsTail(double excess, RandomGenerator random) {
    return true;
  }
}
