package org.aleator.numerics.fourier;

import java.util.Arrays;
import org.aleator.numerics.Require;

/**
 * Convolves real series with fixed weights by FFT. Not thread-safe.
 *
 * <pre>{@code
 * double[] values = {1, 2, 3};
 * new CausalFilter(new double[] {1, 0.5, 0.25}).apply(values); // 1, 2.5, 4.25
 * }</pre>
 *
 * <p>A series' even and odd elements are the parts of one complex series, which is half as long.
 */
public final class CausalFilter {
  /** The most values that a series may have. */
  public static final int MAX_LENGTH = (1 << 24) + 1;

  /** Up to this size it is quicker to put each value straight into its slot. */
  private static final int CACHED_DOUBLES = 1 << 13;

  private final int length;
  private final ButterflyPasses passes;
  private final UnitRoots delays;
  private final double[] work;

  /** For each frequency of the lower half, the transforms of the even and of the odd weights. */
  private final double[] gains;

  /**
   * Prepares to filter series as long as {@code weights}, whose first applies to the newest value.
   */
  public CausalFilter(double[] weights) {
    Require.count("the number of weights", weights.length, 1, MAX_LENGTH);
    length = weights.length;
    int size = size(length);
    passes = new ButterflyPasses(size / 2);
    delays = new UnitRoots(size / 2);
    work = new double[size];
    transformPadded(weights);
    // Each of the two spectra is separated into doubled parts, and the inverse divides by its
    // length.
    double scale = 0.5 / size;
    gains = new double[size + 4];
    for (int at = 0; at <= size / 2; at += 2) {
      int mirror = -at & (size - 1);
      gains[2 * at] = scale * work[at] + scale * work[mirror];
      gains[2 * at + 1] = scale * work[at + 1] - scale * work[mirror + 1];
      gains[2 * at + 2] = scale * work[at + 1] + scale * work[mirror + 1];
      gains[2 * at + 3] = scale * work[mirror] - scale * work[at];
    }
  }

  /** Returns about how much memory a filter of this length takes. */
  public static long workingBytes(int length) {
    return 20L * size(Math.min(length, MAX_LENGTH));
  }

  private static int size(int length) {
    return Math.max(4, 2 * Integer.highestOneBit(2 * length - 1));
  }

  /** Replaces each value by the weighted sum of it and those before it. */
  public void apply(double[] values) {
    Require.count("the number of values", values.length, 0, length);
    transformPadded(values);
    for (int at = 0; at <= work.length / 2; at += 2) {
      multiply(at, -at & (work.length - 1));
    }
    ButterflyPasses.reverseBits(work);
    passes.run(work);
    System.arraycopy(work, 0, values, 0, values.length);
  }

  private void transformPadded(double[] values) {
    Arrays.fill(work, 0);
    if (work.length > CACHED_DOUBLES) {
      System.arraycopy(values, 0, work, 0, values.length);
      ButterflyPasses.reverseBits(work);
    } else {
      int shift = Integer.numberOfLeadingZeros(work.length) + 1;
      for (int i = 0; i < values.length; i += 2) {
        int at = Integer.reverse(i / 2) >>> shift;
        work[at] = values[i];
        work[at + 1] = i + 1 < values.length ? values[i + 1] : 0;
      }
    }
    passes.run(work);
  }

  /**
   * Filters a frequency and its mirror image, and swaps them, so that the next transform is the
   * inverse. Odd weights on odd values reach even outputs, one complex element later.
   */
  private void multiply(int at, int mirror) {
    double evenR = work[at] + work[mirror];
    double evenI = work[at + 1] - work[mirror + 1];
    double oddR = work[at + 1] + work[mirror + 1];
    double oddI = work[mirror] - work[at];
    double evenGainR = gains[2 * at];
    double evenGainI = gains[2 * at + 1];
    double oddGainR = gains[2 * at + 2];
    double oddGainI = gains[2 * at + 3];
    double cos = delays.cos(at / 2);
    double sin = delays.sin(at / 2);
    double lateR = oddR * cos - oddI * sin;
    double lateI = oddR * sin + oddI * cos;
    double newEvenR = evenR * evenGainR - evenI * evenGainI + (lateR * oddGainR - lateI * oddGainI);
    double newEvenI = evenR * evenGainI + evenI * evenGainR + (lateR * oddGainI + lateI * oddGainR);
    double newOddR = evenR * oddGainR - evenI * oddGainI + (oddR * evenGainR - oddI * evenGainI);
    double newOddI = evenR * oddGainI + evenI * oddGainR + (oddR * evenGainI + oddI * evenGainR);
    work[mirror] = newEvenR - newOddI;
    work[mirror + 1] = newOddR + newEvenI;
    work[at] = newEvenR + newOddI;
    work[at + 1] = newOddR - newEvenI;
  }
}
