package org.aleator.generators;

import java.math.BigInteger;
import java.util.Objects;
import org.aleator.generators.bulk.Kernel;
import org.aleator.generators.bulk.LaneLayout;
import org.aleator.generators.jumps.Distance;

/**
 * Lanes that lie one jump apart on a scalar generator's sequence, and take turns. Lane 0 and whose
 * turn it is determine all of them, so the saved state is as short as the scalar one.
 */
final class JumpedLanes {
  private static final int LANES = LaneLayout.LANES;

  /**
   * A kernel goes over its range once for each lane or group of lanes, so that must stay cached.
   */
  private static final int SWEEP = 2048;

  final long[] words;
  private final Algorithm scalar;
  private final int width;
  private int position;

  /** Starts from lane 0, which has already had its turn unless the source's position is 0. */
  JumpedLanes(Advanceable first, StateSource source) {
    scalar = first.algorithm();
    width = first.state().length;
    words = LaneLayout.allocate(width);
    position = source.position(0, LANES - 1);
    spread(first);
  }

  JumpedLanes(JumpedLanes original) {
    scalar = original.scalar;
    width = original.width;
    words = original.words.clone();
    position = original.position;
  }

  /** Returns the lane whose turn it is, and passes the turn on. */
  int next() {
    int lane = position;
    position = (lane + 1) & (LANES - 1);
    return lane;
  }

  /** Returns a size that ends a chunk with a whole row. */
  int chunkSize() {
    return Chunks.SIZE - position;
  }

  /** Fills a range with words: whole rows by a kernel, and the rest by single calls. */
  void fill(Generator owner, Kernel<long[], long[]> kernel, long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int end = endOfRow(from, to); from < end; from++) {
      values[from] = owner.nextLong();
    }
    for (int i = fillRows(kernel, values, from, to); i < to; i++) {
      values[i] = owner.nextLong();
    }
  }

  /** Returns where in a range the row that has been begun ends. */
  int endOfRow(int from, int to) {
    return from + Math.min(to - from, -position & (LANES - 1));
  }

  /** Fills as many whole rows as fit after {@link #endOfRow}, and returns the index after them. */
  <T> int fillRows(Kernel<long[], T> kernel, T values, int from, int to) {
    for (int count; to - from >= LANES; from += count) {
      count = Math.min((to - from) & -LANES, SWEEP);
      kernel.run(words, values, from, count);
    }
    return from;
  }

  void advance(BigInteger distance) {
    BigInteger count = BigInteger.valueOf(LANES);
    BigInteger apart = Distance.check(distance)
        .divide(count)
        .mod(scalar.period())
        .divide(scalar.cycle().jump());
    if (apart.signum() > 0 && apart.compareTo(count) < 0) {
      throw new IllegalArgumentException(
          "a distance of " + distance
              + " would make lanes repeat each other's values; use jump(), which moves past all the lanes");
    }
    BigInteger[] rowsAndTurn = distance.add(BigInteger.valueOf(position)).divideAndRemainder(count);
    int turn = rowsAndTurn[1].intValue();
    Advanceable first = (Advanceable) scalar.create(new RawState(firstLane()));
    first.advance(
        rowsAndTurn[0].add(BigInteger.valueOf(Integer.signum(turn) - Integer.signum(position))));
    position = turn;
    spread(first);
  }

  long[] state() {
    return RawState.append(firstLane(), position);
  }

  private long[] firstLane() {
    long[] lane = new long[width];
    for (int word = 0; word < width; word++) {
      lane[word] = words[word * LaneLayout.STRIDE];
    }
    return lane;
  }

  private void spread(Advanceable walker) {
    BigInteger jump = scalar.cycle().jump();
    for (int lane = 0; lane < LANES; lane++) {
      if (lane > 0) {
        // Lanes that still await their turn are one step behind.
        walker.advance(lane == position ? jump.subtract(BigInteger.ONE) : jump);
      }
      long[] state = walker.state();
      for (int word = 0; word < width; word++) {
        words[word * LaneLayout.STRIDE + lane] = state[word];
      }
    }
  }
}
