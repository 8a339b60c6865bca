package org.aleator.generators.foreign;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * NumPy's normal and exponential values, from 256 layers of equal area (Marsaglia and Tsang, 2000,
 * The ziggurat method for generating random variables). Layer 0 is the base, which has the tail.
 */
final class NumPyZiggurat {
  private static final double NORMAL_TAIL = 3.654152885361009;
  private static final double INVERSE_NORMAL_TAIL = 0.2736612373297583;
  private static final double EXPONENTIAL_TAIL = 7.69711747013105;

  private static final NumPyZiggurat NORMAL = new NumPyZiggurat(
      NumPyLayers.NORMAL_STEPS,
      NumPyLayers.NORMAL_CORES,
      0x1p52,
      x -> RoundedMath.exp(-0.5 * x * x));
  private static final NumPyZiggurat EXPONENTIAL = new NumPyZiggurat(
      NumPyLayers.EXPONENTIAL_STEPS,
      NumPyLayers.EXPONENTIAL_CORES,
      0x1p53,
      x -> RoundedMath.exp(-x));

  private final double[] steps;
  private final long[] cores;
  private final double[] heights;
  private final DoubleUnaryOperator density;

  private NumPyZiggurat(String steps, String cores, double points, DoubleUnaryOperator density) {
    this.steps =
        Arrays.stream(parse(steps)).mapToDouble(Double::longBitsToDouble).toArray();
    this.cores = parse(cores);
    this.density = density;
    heights =
        Arrays.stream(this.steps).map(s -> density.applyAsDouble(s * points)).toArray();
    heights[0] = 1;
  }

  /** From its lowest bit up, an output gives 8 bits of layer, a sign and 52 bits of point. */
  static double normal(NumPyBits bits) {
    while (true) {
      long word = bits.next64();
      int layer = (int) word & 0xff;
      long point = word << 3 >>> 12;
      double x = point * NORMAL.steps[layer];
      if (point < NORMAL.cores[layer] || (layer > 0 && NORMAL.isUnderCurve(bits, layer, x))) {
        return (word & 0x100) == 0 ? x : -x;
      }
      if (layer == 0) {
        // The tail takes its sign from a bit of the point.
        return (point & 0x100) == 0 ? normalTail(bits) : -normalTail(bits);
      }
    }
  }

  /** From its lowest bit up, an output gives 3 unused bits, 8 of layer and 53 of point. */
  static double exponential(NumPyBits bits) {
    while (true) {
      long word = bits.next64();
      int layer = (int) word >>> 3 & 0xff;
      long point = word >>> 11;
      double x = point * EXPONENTIAL.steps[layer];
      if (point < EXPONENTIAL.cores[layer]
          || (layer > 0 && EXPONENTIAL.isUnderCurve(bits, layer, x))) {
        return x;
      }
      if (layer == 0) {
        return EXPONENTIAL_TAIL + byInversion(bits);
      }
    }
  }

  private boolean isUnderCurve(NumPyBits bits, int layer, double x) {
    double bottom = heights[layer];
    return bottom + (heights[layer - 1] - bottom) * bits.nextDouble() < density.applyAsDouble(x);
  }

  private static double normalTail(NumPyBits bits) {
    double excess;
    do {
      excess = INVERSE_NORMAL_TAIL * byInversion(bits);
    } while (2 * byInversion(bits) <= excess * excess);
    return NORMAL_TAIL + excess;
  }

  /** An exponential value. The GNU C library and StrictMath both have fdlibm's log1p. */
  private static double byInversion(NumPyBits bits) {
    return -StrictMath.log1p(-bits.nextDouble());
  }

  private static long[] parse(String table) {
    return Arrays.stream(table.split("\\s+"))
        .mapToLong(hex -> Long.parseLong(hex, 16))
        .toArray();
  }
}
