package org.aleator.generators.bulk;

import java.lang.System.Logger.Level;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs a kernel's rival forms in turn beside its plain one, on private arrays, until they have been
 * compiled. The first that is then faster, and has always written the same bits, is adopted.
 */
final class VectorLoopTrial<S, T> implements Runnable {
  private static final int CALLS_A_ROUND = 64;
  private static final int WINS_NEEDED = 3;
  private static final int DEFEATS_NEEDED = 10;

  /** Enough to have HotSpot queue a method for its optimising compiler several times over. */
  private static final int BUSY_ROUNDS = 500;

  /** After those rounds, or that much time, the trial mostly sleeps while the compiler works. */
  private static final long BUSY_NANOS = TimeUnit.SECONDS.toNanos(1);

  private static final int IDLE_ROUNDS = 200;
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Kernel<S, T> kernel;
  private final S plainSource;
  private final S rivalSource;
  private final T plainTarget;
  private final T rivalTarget;
  private int calls;

  VectorLoopTrial(Kernel<S, T> kernel, S source, T target) {
    this.kernel = kernel;
    plainSource = copy(source, Array.getLength(source));
    rivalSource = copy(source, Array.getLength(source));
    plainTarget = copy(target, kernel.typical);
    rivalTarget = copy(target, kernel.typical);
  }

  void start() {
    try {
      Thread thread = new Thread(null, this, "aleator-vector-trial", 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
    } catch (OutOfMemoryError | SecurityException noThread) {
      // The caller is in the middle of a fill, which the plain form finishes just as well.
      VectorMode.log(Level.DEBUG, kernel.name + " stays plain: " + noThread.getMessage());
    }
  }

  @Override
  public void run() {
    for (Kernel.Rival<S, T> rival : kernel.rivals) {
      try {
        boolean adopted = isAdopted(rival.loop().get());
        VectorMode.log(
            Level.DEBUG,
            kernel.name + (adopted ? " now uses " : " gains nothing from ") + rival.name());
        if (adopted) {
          return;
        }
      } catch (RuntimeException | LinkageError e) {
        kernel.adopt(null);
        VectorMode.log(
            Level.WARNING, kernel.name + " cannot use " + rival.name() + " on this JDK: " + e);
        return;
      }
    }
  }

  private boolean isAdopted(Loop<S, T> rival) {
    if (!wins(rival)) {
      return false;
    }
    kernel.adopt(rival);
    // It may have won only because the compiler got to it first. But a recompilation makes it lose
    // for a moment, so only a long run of defeats counts.
    int defeats = 0;
    for (int round = 0; round < 2 * DEFEATS_NEEDED; round++) {
      LockSupport.parkNanos(IDLE_NANOS);
      defeats = winsRound(rival) ? 0 : defeats + 1;
    }
    if (defeats >= DEFEATS_NEEDED) {
      kernel.adopt(null);
      return false;
    }
    return true;
  }

  private boolean wins(Loop<S, T> rival) {
    long start = System.nanoTime();
    int wins = 0;
    for (int round = 0, idle = 0; idle < IDLE_ROUNDS; round++) {
      wins = winsRound(rival) ? wins + 1 : 0;
      if (wins == WINS_NEEDED) {
        return true;
      }
      if (wins == 0 && (round >= BUSY_ROUNDS || System.nanoTime() - start > BUSY_NANOS)) {
        idle++;
        LockSupport.parkNanos(IDLE_NANOS);
      }
    }
    return false;
  }

  /** Compares the quickest calls, which other threads have disturbed least. */
  private boolean winsRound(Loop<S, T> rival) {
    long plainNanos = Long.MAX_VALUE;
    long rivalNanos = Long.MAX_VALUE;
    for (int i = 0; i < CALLS_A_ROUND; i++) {
      boolean timed = i % 8 == 0;
      int count = timed ? kernel.typical : shortCount();
      int offset = (kernel.typical - count) / 2;
      long before = System.nanoTime();
      kernel.plain.run(plainSource, plainTarget, offset, count);
      long between = System.nanoTime();
      rival.run(rivalSource, rivalTarget, offset, count);
      if (timed) {
        rivalNanos = Math.min(rivalNanos, System.nanoTime() - between);
        plainNanos = Math.min(plainNanos, between - before);
      }
    }
    if (!Objects.deepEquals(plainTarget, rivalTarget)) {
      throw new IllegalStateException("its values differ from those of plain Java");
    }
    return rivalNanos < plainNanos - plainNanos / 16;
  }

  /** Varies the length, since a branch that the compiler has never seen taken undoes its work. */
  private int shortCount() {
    int count = Kernel.SHORTEST + calls++ % Kernel.SHORTEST;
    return (count + kernel.multiple - 1) / kernel.multiple * kernel.multiple;
  }

  @SuppressWarnings("unchecked") // the new array has the class of the old one
  private static <A> A copy(A array, int length) {
    A copy = (A) Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, Math.min(length, Array.getLength(array)));
    return copy;
  }
}
