package org.aleator.conformance.quick;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Everything that the quick tests need to remember of the bytes seen. */
final class ByteCounts {
  /** A point is two 24-bit coordinates. */
  static final int POINT_BYTES = 6;

  private static final long RADIUS = (1 << 24) - 1;

  /** By byte: its leading run of equal bits, its trailing run and its longest. */
  private static final int[] LEADING =
      table(b -> Integer.numberOfLeadingZeros(((b < 128 ? b : ~b) << 24) | (1 << 23)));

  private static final int[] TRAILING = table(b -> LEADING[Integer.reverse(b) >>> 24]);
  private static final int[] LONGEST = table(b -> Math.max(longestOnes(b), longestOnes(b ^ 0xff)));

  final long[] ofByte = new long[256];
  long bytes;
  long pointsInCircle;
  long longestRun;
  int first;
  int last;

  private long neighbourProducts;
  private long changesBetweenBytes;
  private long run;
  private long point;
  private int pointBytes;

  void add(byte[] data, int length) {
    for (int i = 0; i < length; i++) {
      int value = data[i] & 0xff;
      if (bytes++ == 0) {
        first = value;
      } else {
        changesBetweenBytes += (last ^ (value >> 7)) & 1;
      }
      ofByte[value]++;
      neighbourProducts += (long) last * value;
      long joined = (run & (((last ^ (value >> 7)) & 1) - 1)) + LEADING[value];
      longestRun = Math.max(longestRun, Math.max(joined, LONGEST[value]));
      run = LEADING[value] == 8 ? joined : TRAILING[value];
      last = value;
      addToPoint(value);
    }
  }

  private void addToPoint(int value) {
    point = (point << 8) | value;
    if (++pointBytes == POINT_BYTES) {
      long x = (point >>> 24) & RADIUS;
      long y = point & RADIUS;
      pointsInCircle += (x * x + y * y - RADIUS * RADIUS - 1) >>> 63;
      pointBytes = 0;
    }
  }

  /** Returns the sum of a function over all the bytes. */
  long sum(IntUnaryOperator function) {
    return IntStream.range(0, 256)
        .mapToLong(b -> ofByte[b] * function.applyAsInt(b))
        .sum();
  }

  /** Returns how often a bit differs from the one before it. */
  long changes() {
    return changesBetweenBytes + sum(b -> Integer.bitCount((b ^ (b >> 1)) & 0x7f));
  }

  /** Correlates each byte with the next, and the last with the first. */
  double serialCorrelation() {
    BigInteger squaredSum = BigInteger.valueOf(sum(b -> b)).pow(2);
    return centred(neighbourProducts + (long) last * first, squaredSum)
        / centred(sum(b -> b * b), squaredSum);
  }

  private double centred(long products, BigInteger squaredSum) {
    return BigInteger.valueOf(products)
        .multiply(BigInteger.valueOf(bytes))
        .subtract(squaredSum)
        .doubleValue();
  }

  private static int[] table(IntUnaryOperator function) {
    return IntStream.range(0, 256).map(function).toArray();
  }

  private static int longestOnes(int bits) {
    return bits == 0 ? 0 : 1 + longestOnes(bits & (bits << 1));
  }
}
