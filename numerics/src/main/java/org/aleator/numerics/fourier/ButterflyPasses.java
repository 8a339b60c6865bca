package org.aleator.numerics.fourier;

import java.util.Arrays;
import org.aleator.numerics.vectors.LoopChoice;

/**
 * The FFT itself: x[j] = Σ c[k] exp(2πijk/n), in place, for a length n with small prime factors. It
 * is Gentleman and Sande's, in the form that takes c in digit-reversed order and gives x in natural
 * order. Each pass then joins neighbouring blocks under one twiddle factor, which suits both
 * vectors and caches. Immutable.
 */
final class ButterflyPasses {
  /** A trial is held after so many doubles, which take the plain form about a second. */
  private static final long TRIAL_AFTER = 1 << 28;

  @SuppressWarnings("UnnecessaryLambda") // A method reference would load the Vector API.
  static final LoopChoice<Butterflies> FORMS = new LoopChoice<>(
      "the FFT",
      new Butterflies(),
      () -> VectorButterflies.create(),
      Butterflies::exercise,
      TRIAL_AFTER);

  /** Beyond this prime, Bluestein's method is quicker. */
  private static final int LARGEST_RADIX = 61;

  /** Blocks of this many doubles are finished while they are in the processor's first cache. */
  private static final int CACHE_BLOCK = 4096;

  private final int length;
  private final int[] radices;

  /** For each pass and block, its twiddle factor w; or for an odd radix, w to w^(radix - 1). */
  private final double[][] twiddles;

  /** Prepares for a length that {@link #suits}. */
  ButterflyPasses(int length) {
    this.length = length;
    radices = radices(length);
    twiddles = new double[radices.length][];
    UnitRoots roots = new UnitRoots(length);
    for (int pass = 0, done = 1; pass < radices.length; done *= radices[pass++]) {
      // At a power of two, each pass's factors are the first of those of the pass before.
      boolean shared = pass > 0 && Integer.bitCount(length) == 1;
      twiddles[pass] = shared ? twiddles[0] : twiddles(pass, done, roots);
    }
  }

  /**
   * Prepares for a power of two, with exp(iπk/length) for k below length/2 in bit-reversed order.
   */
  ButterflyPasses(int length, double[] sharedTwiddles) {
    this.length = length;
    radices = radices(length);
    twiddles = new double[radices.length][];
    Arrays.fill(twiddles, sharedTwiddles);
  }

  static boolean suits(int length) {
    return Arrays.stream(radices(length)).reduce(1, (a, b) -> a * b) == length;
  }

  /** Fours come first, so that later blocks hold whole vectors. A last two needs no twiddle. */
  private static int[] radices(int length) {
    int[] radices = new int[Integer.SIZE];
    int count = 0;
    int rest = length;
    for (; rest % 4 == 0; rest /= 4) {
      radices[count++] = 4;
    }
    for (int odd = 3; odd <= LARGEST_RADIX; odd += 2) {
      for (; rest % odd == 0; rest /= odd) {
        radices[count++] = odd;
      }
    }
    if (rest % 2 == 0) {
      radices[count++] = 2;
    }
    return Arrays.copyOf(radices, count);
  }

  private double[] twiddles(int pass, int done, UnitRoots roots) {
    int powers = radices[pass] % 2 == 0 ? 1 : radices[pass] - 1;
    int[] frequencies = frequencies(pass + 1, length / done / radices[pass]);
    double[] table = new double[2 * powers * frequencies.length];
    int at = 0;
    for (int frequency : frequencies) {
      for (int power = 1; power <= powers; power++) {
        table[at++] = roots.cos(frequency * done * power);
        table[at++] = roots.sin(frequency * done * power);
      }
    }
    return table;
  }

  /** Returns, for each slot, the k whose c[k] goes there. */
  int[] frequencies() {
    return frequencies(0, length);
  }

  /** Does the same for the shorter transforms that the passes from {@code firstPass} on make. */
  private int[] frequencies(int firstPass, int count) {
    int[] frequencies = new int[count];
    int known = 1;
    for (int pass = firstPass; pass < radices.length; pass++) {
      // A four is reversed as two binary digits.
      int base = radices[pass] == 4 ? 2 : radices[pass];
      for (int end = known * radices[pass]; known < end; known *= base) {
        int weight = count / known / base;
        for (int slot = known; slot < known * base; slot++) {
          frequencies[slot] = frequencies[slot - known] + weight;
        }
      }
    }
    return frequencies;
  }

  /** Moves the complex values of an array, whose number is a power of two, to their slots. */
  static void reverseBits(double[] data) {
    int half = data.length / 2;
    int shift = Integer.numberOfLeadingZeros(half);
    // One reversal serves the four indices that differ in their first and last bits.
    for (int i = 0; i + 2 < half; i += 4) {
      int j = Integer.reverse(i / 2) >>> shift;
      swap(data, i + 2, j + half);
      if (i < j) {
        swap(data, i, j);
        swap(data, i + half + 2, j + half + 2);
      }
    }
  }

  private static void swap(double[] data, int i, int j) {
    double re = data[i];
    double im = data[i + 1];
    data[i] = data[j];
    data[i + 1] = data[j + 1];
    data[j] = re;
    data[j + 1] = im;
  }

  /**
   * Transforms as many sequences as fill the array, whose elements lie side by side in each slot.
   */
  void run(double[] data) {
    run(FORMS.forWork(data.length), data);
  }

  void run(Butterflies form, double[] data) {
    run(form, data, 0, data.length, radices.length, data.length / length);
  }

  /** Runs so many passes on one block of the last of them. */
  private void run(Butterflies form, double[] data, int from, int size, int passes, int slotSize) {
    if (size > CACHE_BLOCK && passes > 1) {
      int span = size / radices[passes - 1];
      for (int part = from; part < from + size; part += span) {
        run(form, data, part, span, passes - 1, slotSize);
      }
      pass(form, passes - 1, data, from, from + size, span);
    } else {
      for (int pass = 0, span = slotSize; pass < passes; span *= radices[pass++]) {
        pass(form, pass, data, from, from + size, span);
      }
    }
  }

  private void pass(Butterflies form, int pass, double[] data, int from, int to, int span) {
    switch (radices[pass]) {
      case 2 -> form.twos(data, span);
      case 3 -> form.threes(data, from, to, span, twiddles[pass]);
      case 4 -> form.fours(data, from, to, span, twiddles[pass]);
      case 5 -> form.fives(data, from, to, span, twiddles[pass]);
      default -> OddButterflies.of(radices[pass]).run(data, from, to, span, twiddles[pass]);
    }
  }
}
