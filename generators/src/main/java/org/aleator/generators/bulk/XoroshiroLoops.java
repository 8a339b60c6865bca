package org.aleator.generators.bulk;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.aleator.generators.bulk.LaneLayout.LANES;
import static org.aleator.generators.bulk.LaneLayout.PASS;
import static org.aleator.generators.bulk.LaneLayout.STRIDE;
import static org.aleator.generators.bulk.Vectors.LONG_LANES;

import jdk.incubator.vector.LongVector;

/** xoroshiro128+ on the lanes of a {@link LaneLayout}. The kernel writes whole rows. */
public final class XoroshiroLoops {
  public static final Kernel<long[], long[]> LONGS = new Kernel<>(
      "xoroshiro128+ lanes",
      LANES,
      PASS,
      XoroshiroLoops::longs,
      XoroshiroLoops::longsByRow,
      () -> Vectorised::longs);

  private XoroshiroLoops() {}

  /** Steps the lane at one index, writes its next state at another, and returns its output. */
  public static long step(long[] lanes, int at, int next) {
    long s0 = lanes[at];
    long s1 = lanes[at + STRIDE];
    long t = s0 ^ s1;
    lanes[next] = Long.rotateLeft(s0, 24) ^ t ^ t << 16;
    lanes[next + STRIDE] = Long.rotateLeft(t, 37);
    return s0 + s1;
  }

  /** Without wide vectors it is quickest to keep one lane at a time in registers. */
  private static void longs(long[] lanes, long[] values, int offset, int count) {
    for (int lane = 0; lane < LANES; lane++) {
      long s0 = lanes[lane];
      long s1 = lanes[lane + STRIDE];
      for (int i = lane; i < count; i += LANES) {
        values[offset + i] = s0 + s1;
        long t = s0 ^ s1;
        s0 = Long.rotateLeft(s0, 24) ^ t ^ t << 16;
        s1 = Long.rotateLeft(t, 37);
      }
      lanes[lane] = s0;
      lanes[lane + STRIDE] = s1;
    }
  }

  private static void longsByRow(long[] lanes, long[] values, int offset, int count) {
    for (int size; count > 0; offset += size, count -= size) {
      size = Math.min(count, PASS);
      pass(lanes, size);
      System.arraycopy(lanes, 2 * STRIDE, values, offset, size);
      LaneLayout.rewind(lanes, size);
    }
  }

  private static void pass(long[] lanes, int size) {
    for (int i = 0; i < size; i++) {
      lanes[i + 2 * STRIDE] = step(lanes, i, i + LANES);
    }
  }

  private static final class Vectorised {

    static void longs(long[] lanes, long[] values, int offset, int count) {
      for (int lane = 0; lane < LANES; lane += LONG_LANES) {
        LongVector s0 = Vectors.load(lanes, lane);
        LongVector s1 = Vectors.load(lanes, lane + STRIDE);
        for (int i = offset + lane; i < offset + count; i += LANES) {
          s0.add(s1).intoArray(values, i);
          LongVector t = s0.lanewise(XOR, s1);
          s0 = s0.lanewise(ROL, 24).lanewise(XOR, t).lanewise(XOR, t.lanewise(LSHL, 16));
          s1 = t.lanewise(ROL, 37);
        }
        s0.intoArray(lanes, lane);
        s1.intoArray(lanes, lane + STRIDE);
      }
    }
  }
}
