package org.aleator.provider.pool;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Output that waits to be served, and is overwritten as it is. It is for one thread at a time. */
class Buffer {
  static final int CAPACITY = 16 << 10;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  // The JVM keeps fields of one size in order, so these give `left` a cache line of its own.
  @SuppressWarnings("unused")
  private long before0, before1, before2, before3, before4, before5, before6;

  /** The first so many bytes are still to be served. */
  private long left;

  @SuppressWarnings("unused")
  private long after0, after1, after2, after3, after4, after5, after6;

  private final byte[] bytes = new byte[CAPACITY];

  /**
   * Runs each kind of move once. An error in the class initialisers that this sets off would be
   * final, so they must not be left for a request that finds the stack or the heap full.
   */
  static void initialise() {
    Buffer buffer = new Buffer();
    buffer.left = CAPACITY;
    buffer.take(new byte[Integer.BYTES]);
    buffer.take(new byte[2 * Long.BYTES]);
  }

  /** Moves bytes out, if there are enough to fill {@code output}. */
  final boolean take(byte[] output) {
    int length = output.length;
    int from = (int) left - length;
    if (from < 0) {
      return false;
    }
    left = from;
    // Starting a copy and a fill takes longer than moving the two commonest sizes whole.
    if (length == Integer.BYTES) {
      INTS.set(output, 0, (int) INTS.get(bytes, from));
      INTS.set(bytes, from, 0);
    } else if (length == 2 * Long.BYTES) {
      moveLong(from, output, 0);
      moveLong(from + Long.BYTES, output, Long.BYTES);
    } else {
      System.arraycopy(bytes, from, output, 0, length);
      Arrays.fill(bytes, from, from + length, (byte) 0);
    }
    return true;
  }

  private void moveLong(int from, byte[] output, int to) {
    LONGS.set(output, to, (long) LONGS.get(bytes, from));
    LONGS.set(bytes, from, 0L);
  }

  /** Replaces the contents with as many new bytes as an entered lane has had demand for. */
  final void refill(Lane lane) {
    int length = lane.demand();
    empty();
    lane.generate(bytes, 0, length, Root.NO_INPUT);
    left = length;
  }

  /** Overwrites what has not been served. */
  final void empty() {
    int length = (int) left;
    left = 0;
    Arrays.fill(bytes, 0, length, (byte) 0);
  }

  /** Overwrites everything, without relying on a count that another thread keeps. */
  final void overwrite() {
    Arrays.fill(bytes, (byte) 0);
  }
}
