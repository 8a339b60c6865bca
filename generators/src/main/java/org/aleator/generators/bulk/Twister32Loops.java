package org.aleator.generators.bulk;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.aleator.generators.bulk.Vectors.INT_LANES;

import jdk.incubator.vector.IntVector;

/** The 32-bit Mersenne Twister, a block at a time. */
public final class Twister32Loops {
  /** Words in the state, and outputs in a block. */
  public static final int N = 624;

  /** Twists the state once and writes its 624 outputs, which must start at offset 0. */
  public static final Kernel<int[], int[]> BLOCK =
      new Kernel<>("32-bit Twister", N, N, Twister32Loops::block, () -> Vectorised::block);

  private static final int M = 397;
  private static final int UPPER = 0x80000000;
  private static final int MATRIX = 0x9908b0df;

  private Twister32Loops() {}

  /** Writes the outputs of a state without twisting it. */
  public static void temper(int[] state, int[] outputs) {
    for (int i = 0; i < N; i++) {
      outputs[i] = temper(state[i]);
    }
  }

  private static int temper(int y) {
    y ^= y >>> 11;
    y ^= y << 7 & 0x9d2c5680;
    y ^= y << 15 & 0xefc60000;
    return y ^ y >>> 18;
  }

  /**
   * HotSpot vectorises a loop only if its indices agree, so the operands are first copied in line.
   */
  private static void block(int[] state, int[] outputs, int offset, int count) {
    int last = state[N - 1];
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

  private static int twist(int word, int next, int far) {
    return far ^ ((word & UPPER) | (next & ~UPPER)) >>> 1 ^ (-(next & 1) & MATRIX);
  }

  private static final class Vectorised {

    /** Calls {@code span} in one place: inlined twice, it overruns the compiler's budget. */
    static void block(int[] state, int[] outputs, int offset, int count) {
      for (int from = 0, to = N - M; from < N - 1; from = to, to = N - 1) {
        span(state, outputs, from, to, from == 0 ? M : M - N);
      }
      state[N - 1] = twist(state[N - 1], state[0], state[M - 1]);
      outputs[N - 1] = temper(state[N - 1]);
    }

    private static void span(int[] state, int[] outputs, int from, int to, int far) {
      int whole = to - (to - from) % INT_LANES;
      for (int i = from; i < whole; i += INT_LANES) {
        IntVector next = Vectors.load(state, i + 1);
        IntVector y = Vectors.load(state, i)
            .and(UPPER)
            .lanewise(XOR, next.and(~UPPER))
            .lanewise(LSHR, 1)
            .lanewise(XOR, Vectors.load(state, i + far))
            .lanewise(XOR, next.and(1).neg().and(MATRIX));
        y.intoArray(state, i);
        y = y.lanewise(XOR, y.lanewise(LSHR, 11));
        y = y.lanewise(XOR, y.lanewise(LSHL, 7).and(0x9d2c5680));
        y = y.lanewise(XOR, y.lanewise(LSHL, 15).and(0xefc60000));
        y = y.lanewise(XOR, y.lanewise(LSHR, 18));
        y.intoArray(outputs, i);
      }
      for (int i = whole; i < to; i++) {
        state[i] = twist(state[i], state[i + 1], state[i + far]);
        outputs[i] = temper(state[i]);
      }
    }
  }
}
