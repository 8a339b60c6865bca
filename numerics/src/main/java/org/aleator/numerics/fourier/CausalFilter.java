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

  private final int length;
  private final ButterflyPasses passes;
  private final UnitRoots delays;
  private final double[] response;
  private final double[] work;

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
    response = Arrays.copyOf(weights, size);
    transform(response);
    // Each of the two spectra is separated into doubled parts, and the inverse divides by its
    // length.
    for (int i = 0; i < size; i++) {
      response[i] *= 0.5 / size;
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
    System.arraycopy(values, 0, work, 0, values.length);
    Arrays.fill(work, values.length, work.length, 0);
    transform(work);
    for (int at = 0; at <= work.length / 2; at += 2) {
      multiply(at, -at & (work.length - 1));
    }
    transform(work);
    System.arraycopy(work, 0, values, 0, values.length);
  }

  private void transform(double[] data) {
    ButterflyPasses.reverseBits(data);
    passes.run(data);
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
    double evenGainR = response[at] + response[mirror];
    double evenGainI = response[at + 1] - response[mirror + 1];
    double oddGainR = response[at + 1] + response[mirror + 1];
    double oddGainI = response[mirror] - response[at];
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
