package org.aleator.generators.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One loop in several forms that write the same bits.
 *
 * <p>Vector code is hundreds of times slower than plain code until it has been fully compiled, and
 * stays so on a JVM or processor that cannot compile it. So every kernel starts plain. Once it has
 * done real work, a {@link VectorLoopTrial} warms up the other forms on another thread, and the
 * kernel changes over only to one that proves faster.
 *
 * @param <S> the array that it reads
 * @param <T> the array that it writes
 */
public final class Kernel<S, T> {
  /** The fewest elements that a vector loop accepts: one widest vector of bytes. */
  static final int SHORTEST = 64;

  /** The elements to write before a trial, which takes a fraction of a second, is worth holding. */
  static final int TRIAL_AFTER = 1 << 22;

  final String name;
  final int multiple;
  final int typical;
  final Loop<S, T> plain;
  final List<Rival<S, T>> rivals = new ArrayList<>();

  private volatile @Nullable Loop<S, T> adopted;

  /** Racing threads may lose counts, which only delays the trial. */
  private int untilTrial;

  private boolean tried;

  /** A form that may be faster than the plain one, and is linked only for its trial. */
  record Rival<S, T>(String name, Supplier<Loop<S, T>> loop) {}

  Kernel(
      String name, int multiple, int typical, Loop<S, T> plain, Supplier<Loop<S, T>> vectorForm) {
    this(name, multiple, typical, plain, null, vectorForm);
  }

  /**
   * Describes a kernel.
   *
   * @param multiple what every count is a multiple of
   * @param typical a count that is valid for every source
   * @param rowForm plain Java that pays only where HotSpot turns it into wide vectors by itself
   * @param vectorForm called only when the Vector API is present
   */
  Kernel(
      String name,
      int multiple,
      int typical,
      Loop<S, T> plain,
      @Nullable Loop<S, T> rowForm,
      Supplier<Loop<S, T>> vectorForm) {
    this.name = name;
    this.multiple = multiple;
    this.typical = typical;
    this.plain = plain;
    if (VectorMode.CURRENT == VectorMode.ALWAYS && VectorMode.HAS_API) {
      adopted = vectorForm.get();
    } else if (VectorMode.OPTIMISING && VectorMode.CURRENT == VectorMode.NEVER) {
      // The better guess, since most processors have wide vectors.
      adopted = rowForm;
    } else if (VectorMode.OPTIMISING) {
      if (VectorMode.HAS_API) {
        rivals.add(new Rival<>("the Vector API", vectorForm));
      }
      if (rowForm != null) {
        rivals.add(new Rival<>("HotSpot's own vectors", () -> rowForm));
      }
    }
    untilTrial = rivals.isEmpty() ? 0 : TRIAL_AFTER;
  }

  /** Writes {@code count} elements from {@code offset} on. The caller has checked the range. */
  public void run(S source, T target, int offset, int count) {
    Loop<S, T> faster = adopted;
    if (faster != null && count >= SHORTEST) {
      faster.run(source, target, offset, count);
    } else {
      plain.run(source, target, offset, count);
      int left = untilTrial;
      if (left > 0) {
        untilTrial = left - count;
        if (left <= count) {
          startTrial(source, target);
        }
      }
    }
  }

  /** Tells whether this JVM has the compiler that vectorises loops. */
  public static boolean canVectorise() {
    return VectorMode.OPTIMISING;
  }

  /** Tells whether a faster form is in use, or more work would bring one to trial. */
  public boolean isPromising() {
    return adopted != null || untilTrial > 0;
  }

  /** Changes over to a rival, or back to the plain form for null. */
  void adopt(@Nullable Loop<S, T> faster) {
    adopted = faster;
  }

  private synchronized void startTrial(S source, T target) {
    if (!tried) {
      tried = true;
      new VectorLoopTrial<>(this, source, target).start();
    }
  }
}
