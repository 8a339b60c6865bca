package org.aleator.generators.bulk;

import static org.aleator.generators.bulk.LaneLayout.LANES;
import static org.aleator.generators.bulk.LaneLayout.PASS;
import static org.aleator.generators.bulk.LaneLayout.STRIDE;

/** xoshiro256++ on the lanes of a {@link LaneLayout}. The kernels write whole rows. */
public final class XoshiroLoops {
  public static final Kernel<long[], long[]> LONGS = new Kernel<>(
      "xoshiro256++ lanes",
      LANES,
      PASS,
      XoshiroLoops::longs,
      XoshiroLoops::longsByRow,
      () -> XoshiroVectors::longs);

  public static final Kernel<long[], double[]> DOUBLES = new Kernel<>(
      "xoshiro256++ lanes to doubles",
      LANES,
      PASS,
      XoshiroLoops::doubles,
      XoshiroLoops::doublesByRow,
      () -> XoshiroVectors::doubles);

  private XoshiroLoops() {}

  /** Steps the lane at one index, writes its next state at another, and returns its output. */
  public static long step(long[] lanes, int at, int next) {
    long s0 = lanes[at];
    long s1 = lanes[at + STRIDE];
    long s2 = lanes[at + 2 * STRIDE] ^ s0;
    long s3 = lanes[at + 3 * STRIDE];
    store(lanes, next, s0 ^ (s3 ^ s1), s1 ^ s2, s2 ^ s1 << 17, Long.rotateLeft(s3 ^ s1, 45));
    return output(s0, s3);
  }

  private static long output(long s0, long s3) {
    return Long.rotateLeft(s0 + s3, 23) + s0;
  }

  private static void store(long[] lanes, int at, long s0, long s1, long s2, long s3) {
    lanes[at] = s0;
    lanes[at + STRIDE] = s1;
    lanes[at + 2 * STRIDE] = s2;
    lanes[at + 3 * STRIDE] = s3;
  }

  /** Without wide vectors it is quickest to keep one lane at a time in registers. */
  private static void longs(long[] lanes, long[] values, int offset, int count) {
    for (int lane = 0; lane < LANES; lane++) {
      long s0 = lanes[lane];
      long s1 = lanes[lane + STRIDE];
      long s2 = lanes[lane + 2 * STRIDE];
      long s3 = lanes[lane + 3 * STRIDE];
      for (int i = lane; i < count; i += LANES) {
        values[offset + i] = output(s0, s3);
        long t = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= t;
        s3 = Long.rotateLeft(s3, 45);
      }
      store(lanes, lane, s0, s1, s2, s3);
    }
  }

  /**
   * Takes two rows at a time. HotSpot would convert single values in one register, where each waits
   * for the one before it.
   */
  private static void doubles(long[] lanes, double[] values, int offset, int count) {
    int pairs = count & -(2 * LANES);
    for (int lane = 0; lane < LANES; lane++) {
      long s0 = lanes[lane];
      long s1 = lanes[lane + STRIDE];
      long s2 = lanes[lane + 2 * STRIDE];
      long s3 = lanes[lane + 3 * STRIDE];
      for (int i = lane; i < pairs; i += 2 * LANES) {
        double first = (double) (output(s0, s3) >>> 11);
        long t0 = s0 ^ (s3 ^ s1);
        long t1 = s1 ^ (s2 ^ s0);
        long t2 = (s2 ^ s0) ^ s1 << 17;
        long t3 = Long.rotateLeft(s3 ^ s1, 45);
        double second = (double) (output(t0, t3) >>> 11);
        s0 = t0 ^ (t3 ^ t1);
        s1 = t1 ^ (t2 ^ t0);
        s2 = (t2 ^ t0) ^ t1 << 17;
        s3 = Long.rotateLeft(t3 ^ t1, 45);
        values[offset + i + LANES] = second * 0x1p-53;
        values[offset + i] = first * 0x1p-53;
      }
      store(lanes, lane, s0, s1, s2, s3);
    }
    for (int lane = 0; lane < count - pairs; lane++) {
      values[offset + pairs + lane] = (step(lanes, lane, lane) >>> 11) * 0x1p-53;
    }
  }

  private static void longsByRow(long[] lanes, long[] values, int offset, int count) {
    for (int size; count > 0; offset += size, count -= size) {
      size = Math.min(count, PASS);
      pass(lanes, size);
      System.arraycopy(lanes, 4 * STRIDE, values, offset, size);
      LaneLayout.rewind(lanes, size);
    }
  }

  private static void doublesByRow(long[] lanes, double[] values, int offset, int count) {
    for (int size; count > 0; offset += size, count -= size) {
      size = Math.min(count, PASS);
      pass(lanes, size);
      convert(lanes, values, offset, size);
      LaneLayout.rewind(lanes, size);
    }
  }

  private static void convert(long[] lanes, double[] values, int offset, int size) {
    for (int i = 0; i < size; i++) {
      values[offset + i] = (lanes[i + 4 * STRIDE] >>> 11) * 0x1p-53;
    }
  }

  private static void pass(long[] lanes, int size) {
    for (int i = 0; i < size; i++) {
      lanes[i + 4 * STRIDE] = step(lanes, i, i + LANES);
    }
  }
}
