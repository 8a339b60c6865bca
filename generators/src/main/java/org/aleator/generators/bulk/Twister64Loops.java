package org.aleator.generators.bulk;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.aleator.generators.bulk.Vectors.LONG_LANES;

import jdk.incubator.vector.LongVector;

/** The 64-bit Mersenne Twister, a block at a time. */
public final class Twister64Loops {
  /** Words in the state, and outputs in a block. */
  public static final int N = 312;

  /** Twists the state once and writes its 312 outputs, which must start at offset 0. */
  public static final Kernel<long[], long[]> BLOCK =
      new Kernel<>("64-bit Twister", N, N, Twister64Loops::block, () -> Vectorised::block);

  private static final int M = 156;
  private static final long UPPER = 0xffffffff80000000L;
  private static final long MATRIX = 0xb5026f5aa96619e9L;

  private Twister64Loops() {}

  /** Writes the outputs of a state without twisting it. */
  public static void temper(long[] state, long[] outputs) {
    for (int i = 0; i < N; i++) {
      outputs[i] = temper(state[i]);
    }
  }

  private static long temper(long y) {
    y ^= y >>> 29 & 0x5555555555555555L;
    y ^= y << 17 & 0x71d67fffeda60000L;
    y ^= y << 37 & 0xfff7eee000000000L;
    return y ^ y >>> 43;
  }

  /**
   * HotSpot vectorises a loop only if its indices agree, so the operands are first copied in line.
   */
  private static void block(long[] state, long[] outputs, int offset, int count) {
    long last = state[N - 1];
    System.arraycopy(state, 1, outputs, 0, N - 1);
    for (int i = 0; i < N; i++) {
      outputs[i] = twist(state[i], outputs[i], 0);
    }
    for (int from = 0; from < N; from += N - M) {
      int to = Math.min(from + N - M, N);
      System.arraycopy(state, (from + M) % N, state, from, to - from);
      for (int i = from; i < to; i++) {
        state[i] ^= outputs[i];
      }
    }
    state[N - 1] = twist(last, state[0], state[M - 1]);
    temper(state, outputs);
  }

  private static long twist(long word, long next, long far) {
    return far ^ ((word & UPPER) | (next & ~UPPER)) >>> 1 ^ (-(next & 1) & MATRIX);
  }

  private static final class Vectorised {

    /** Calls {@code span} in one place: inlined twice, it overruns the compiler's budget. */
    static void block(long[] state, long[] outputs, int offset, int count) {
      for (int from = 0, to = N - M; from < N - 1; from = to, to = N - 1) {
        span(state, outputs, from, to, from == 0 ? M : M - N);
      }
      state[N - 1] = twist(state[N - 1], state[0], state[M - 1]);
      outputs[N - 1] = temper(state[N - 1]);
    }

    private static void span(long[] state, long[] outputs, int from, int to, int far) {
      int whole = to - (to - from) % LONG_LANES;
      for (int i = from; i < whole; i += LONG_LANES) {
        LongVector next = Vectors.load(state, i + 1);
        LongVector y = Vectors.load(state, i)
            .and(UPPER)
            .lanewise(XOR, next.and(~UPPER))
            .lanewise(LSHR, 1)
            .lanewise(XOR, Vectors.load(state, i + far))
            .lanewise(XOR, next.and(1).neg().and(MATRIX));
        y.intoArray(state, i);
        y = y.lanewise(XOR, y.lanewise(LSHR, 29).and(0x5555555555555555L));
        y = y.lanewise(XOR, y.lanewise(LSHL, 17).and(0x71d67fffeda60000L));
        y = y.lanewise(XOR, y.lanewise(LSHL, 37).and(0xfff7eee000000000L));
        y = y.lanewise(XOR, y.lanewise(LSHR, 43));
        y.intoArray(outputs, i);
      }
      for (int i = whole; i < to; i++) {
        state[i] = twist(state[i], state[i + 1], state[i + far]);
        outputs[i] = temper(state[i]);
      }
    }
  }
}
