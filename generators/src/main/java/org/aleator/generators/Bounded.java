package org.aleator.generators;

import java.util.random.RandomGenerator;

/**
 * Uniform values in a range. The JDK's own methods have changed between releases, so they cannot
 * carry a seed's promise; its exceptions and their messages are kept.
 *
 * <p>Integers use the multiply-and-reject method of Lemire (2019), which has no bias.
 */
final class Bounded {
  private static final String BAD_RANGE = "bound must be greater than origin";

  private Bounded() {}

  static int nextInt(RandomGenerator random, int bound) {
    checkBound(bound);
    long product = Integer.toUnsignedLong(random.nextInt()) * bound;
    if ((product & 0xffffffffL) < bound) {
      long surplus = (1L << 32) % bound;
      while ((product & 0xffffffffL) < surplus) {
        product = Integer.toUnsignedLong(random.nextInt()) * bound;
      }
    }
    return (int) (product >>> 32);
  }

  static int nextInt(RandomGenerator random, int origin, int bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException(BAD_RANGE);
    }
    int width = bound - origin;
    if (width > 0) {
      return origin + random.nextInt(width);
    }
    int value;
    do {
      value = random.nextInt();
    } while (value < origin || value >= bound);
    return value;
  }

  static long nextLong(RandomGenerator random, long bound) {
    checkBound(bound);
    long word = random.nextLong();
    if (Long.compareUnsigned(word * bound, bound) < 0) {
      long surplus = Long.remainderUnsigned(-bound, bound);
      while (Long.compareUnsigned(word * bound, surplus) < 0) {
        word = random.nextLong();
      }
    }
    return WideProduct.high(word, bound);
  }

  static long nextLong(RandomGenerator random, long origin, long bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException(BAD_RANGE);
    }
    long width = bound - origin;
    if (width > 0) {
      return origin + random.nextLong(width);
    }
    long value;
    do {
      value = random.nextLong();
    } while (value < origin || value >= bound);
    return value;
  }

  static float nextFloat(RandomGenerator random, float origin, float bound) {
    checkRange(origin, bound);
    float unit = random.nextFloat();
    float width = bound - origin;
    float value = Float.isFinite(width)
        ? unit * width + origin
        : (unit * (bound / 2 - origin / 2) + origin / 2) * 2;
    return value < bound ? value : Math.nextDown(bound);
  }

  static double nextDouble(RandomGenerator random, double origin, double bound) {
    checkRange(origin, bound);
    double unit = random.nextDouble();
    double width = bound - origin;
    double value = Double.isFinite(width)
        ? unit * width + origin
        : (unit * (bound / 2 - origin / 2) + origin / 2) * 2;
    return value < bound ? value : Math.nextDown(bound);
  }

  static void checkBound(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound must be positive");
    }
  }

  static void checkBound(double bound) {
    if (!(bound > 0 && bound < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("bound must be finite and positive");
    }
  }

  static void checkSize(long streamSize) {
    if (streamSize < 0) {
      throw new IllegalArgumentException("size must be non-negative");
    }
  }

  static void checkRange(double origin, double bound) {
    if (!(Double.NEGATIVE_INFINITY < origin
        && origin < bound
        && bound < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(BAD_RANGE);
    }
  }
}
