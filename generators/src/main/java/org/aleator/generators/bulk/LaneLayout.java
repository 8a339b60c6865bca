package org.aleator.generators.bulk;

/**
 * Where the lanes of the xoshiro family lie in one array: word w of lane k is at {@code w * STRIDE
 * + k}. A row is one output of every lane.
 *
 * <p>The gaps are room for the loops that go by rows. HotSpot vectorises a loop by itself only if
 * it is long and all its indices differ by constants, so each writes a row's next state just behind
 * that row's, and the outputs into one more stripe of the same array.
 */
public final class LaneLayout {
  /** The number of lanes. It is part of the streams. */
  public static final int LANES = 32;

  /** The outputs of one pass of such a loop. */
  static final int PASS = 512;

  /** The distance between two words of one lane. */
  public static final int STRIDE = PASS + LANES;

  private LaneLayout() {}

  /** Returns an array for lanes of this many words. */
  public static long[] allocate(int width) {
    return new long[(width + 1) * STRIDE];
  }

  /** Ends a pass by moving its last states back to the front. */
  static void rewind(long[] lanes, int count) {
    for (int word = 0; word < lanes.length - STRIDE; word += STRIDE) {
      System.arraycopy(lanes, word + count, lanes, word, LANES);
    }
  }
}
