package org.aleator.generators.bulk;

import java.lang.System.Logger.Level;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs each rival form of a kernel beside the one in use, on private arrays, until it has been
 * compiled, and hands it to the kernel if it is then faster and has always written the same bits.
 */
final class Trial<S, T> implements Runnable {
  private static final int CALLS_A_ROUND = 64;
  private static final int WINS_NEEDED = 3;

  /** Enough to have HotSpot queue a method for its optimising compiler several times over. */
  private static final int BUSY_ROUNDS = 500;

  /** After those rounds, or that much time, the trial mostly sleeps while the compiler works. */
  private static final long BUSY_NANOS = TimeUnit.SECONDS.toNanos(1);

  private static final int IDLE_ROUNDS = 200;
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Kernel<S, T> kernel;
  private final S leaderSource;
  private final S rivalSource;
  private final T leaderTarget;
  private final T rivalTarget;
  private int calls;

  Trial(Kernel<S, T> kernel, S source, T target) {
    this.kernel = kernel;
    leaderSource = copy(source, Array.getLength(source));
    rivalSource = copy(source, Array.getLength(source));
    leaderTarget = copy(target, kernel.typical);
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
        Loop<S, T> loop = rival.loop().get();
        boolean faster = wins(loop, IDLE_ROUNDS);
        if (faster) {
          kernel.adopt(loop);
        }
        VectorMode.log(
            Level.DEBUG,
            kernel.name + (faster ? " now uses " : " gains nothing from ") + rival.name());
      } catch (RuntimeException | LinkageError e) {
        VectorMode.log(
            Level.WARNING, kernel.name + " cannot use " + rival.name() + " on this JDK: " + e);
        return;
      }
    }
    // A rival may have won only because the compiler got to it first.
    if (!kernel.leader().equals(kernel.plain) && wins(kernel.plain, IDLE_ROUNDS / 10)) {
      kernel.adopt(kernel.plain);
      VectorMode.log(Level.DEBUG, kernel.name + " is plain again");
    }
  }

  private boolean wins(Loop<S, T> rival, int idleRounds) {
    long start = System.nanoTime();
    int wins = 0;
    for (int round = 0, idle = 0; idle < idleRounds; round++) {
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
    Loop<S, T> leader = kernel.leader();
    long leaderNanos = Long.MAX_VALUE;
    long rivalNanos = Long.MAX_VALUE;
    for (int i = 0; i < CALLS_A_ROUND; i++) {
      boolean timed = i % 8 == 0;
      int count = timed ? kernel.typical : shortCount();
      int offset = (kernel.typical - count) / 2;
      long before = System.nanoTime();
      leader.run(leaderSource, leaderTarget, offset, count);
      long between = System.nanoTime();
      rival.run(rivalSource, rivalTarget, offset, count);
      if (timed) {
        rivalNanos = Math.min(rivalNanos, System.nanoTime() - between);
        leaderNanos = Math.min(leaderNanos, between - before);
      }
    }
    if (!Objects.deepEquals(leaderTarget, rivalTarget)) {
      throw new IllegalStateException("its values differ from those of plain Java");
    }
    return rivalNanos < leaderNanos - leaderNanos / 16;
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
