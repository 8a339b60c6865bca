package org.aleator.numerics.vectors;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Runs the plain and the vector form of an exercise in turn, and compares their bits and times. */
record WarmUpTrial(Supplier<double[]> plain, Supplier<double[]> vector) {
  private static final int CALLS_A_ROUND = 8;
  private static final int WINS_NEEDED = 3;
  private static final int DEFEATS_NEEDED = 10;

  /** After this long the trial mostly sleeps while the compiler works, and at last gives up. */
  private static final long BUSY_NANOS = TimeUnit.SECONDS.toNanos(2);

  private static final int IDLE_ROUNDS = 400;
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** Runs both until the vector form has been compiled and is faster, or the time is up. */
  boolean vectorFormWins() {
    long start = System.nanoTime();
    int wins = 0;
    for (int idle = 0; wins < WINS_NEEDED && idle < IDLE_ROUNDS; ) {
      wins = winsRound() ? wins + 1 : 0;
      if (wins == 0 && System.nanoTime() - start > BUSY_NANOS) {
        idle++;
        LockSupport.parkNanos(IDLE_NANOS);
      }
    }
    return wins == WINS_NEEDED;
  }

  /**
   * Watches a winner for a second, since the compiler may only have got to it first. A
   * recompilation makes it lose for a moment, so only a long run of defeats counts.
   */
  boolean vectorFormKeepsLosing() {
    int defeats = 0;
    for (int round = 0; round < 2 * DEFEATS_NEEDED; round++) {
      LockSupport.parkNanos(IDLE_NANOS);
      defeats = winsRound() ? 0 : defeats + 1;
    }
    return defeats >= DEFEATS_NEEDED;
  }

  /** Compares the quickest calls, which other threads have disturbed least. */
  private boolean winsRound() {
    long plainNanos = Long.MAX_VALUE;
    long vectorNanos = Long.MAX_VALUE;
    for (int call = 0; call < CALLS_A_ROUND; call++) {
      long before = System.nanoTime();
      double[] expected = plain.get();
      long between = System.nanoTime();
      double[] actual = vector.get();
      vectorNanos = Math.min(vectorNanos, System.nanoTime() - between);
      plainNanos = Math.min(plainNanos, between - before);
      if (!Arrays.equals(expected, actual)) {
        throw new IllegalStateException("its values differ from those of plain Java");
      }
    }
    return vectorNanos < plainNanos - plainNanos / 16;
  }
}
