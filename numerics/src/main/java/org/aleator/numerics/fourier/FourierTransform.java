package org.aleator.numerics.fourier;

import java.util.Arrays;
import java.util.function.Consumer;
import org.aleator.numerics.Require;

/**
 * The discrete Fourier transform X[k] = Σ x[j] exp(-2πijk/n) of any length n. Not thread-safe.
 *
 * <pre>{@code
 * double[] spectrum = new FourierTransform(3).forward(new double[] {1, 0, 2, 0, 3, 0});
 * }</pre>
 *
 * <p>An array may hold several sequences side by side, as the columns of a matrix do: with m of
 * them, element j of sequence s starts at index 2 (j m + s). A length with a prime factor above 61
 * takes about five times as long, and may not exceed 2^27.
 */
public final class FourierTransform {
  private static final int LONGEST = 1_000_000_000;

  private final int length;
  private final int[] slots;
  private final Consumer<double[]> algorithm;

  /** Prepares for sequences of so many complex values. */
  public FourierTransform(int length) {
    Require.count("length", length, 1, LONGEST);
    this.length = length;
    if (ButterflyPasses.suits(length)) {
      ButterflyPasses passes = new ButterflyPasses(length);
      int[] frequencies = passes.frequencies();
      slots = new int[length];
      // The passes have the opposite sign in their exponent, so they get the input backwards.
      for (int slot = 1; slot < length; slot++) {
        slots[length - frequencies[slot]] = slot;
      }
      algorithm = passes::run;
    } else {
      ChirpTransform chirps = new ChirpTransform(length, length);
      slots = new int[length];
      Arrays.setAll(slots, index -> index);
      algorithm = data -> oneByOne(chirps, data);
    }
  }

  /** Returns the transform in a new array. */
  public double[] forward(double[] values) {
    return transformed(values, false);
  }

  /** Returns, in a new array, the values whose transform is given. */
  public double[] inverse(double[] spectrum) {
    double[] values = transformed(spectrum, true);
    for (int i = 0; i < values.length; i++) {
      values[i] /= length;
    }
    return values;
  }

  /** Returns the place of an input element for {@link #forwardFromSlots}. */
  public int slot(int index) {
    return slots[index];
  }

  /**
   * Replaces values by their transform, which saves a copy. Input element j must stand where
   * element {@code slot(j)} would. The output is in natural order.
   */
  public void forwardFromSlots(double[] data) {
    checkSize(data);
    algorithm.accept(data);
  }

  private double[] transformed(double[] values, boolean backwards) {
    checkSize(values);
    int slotSize = values.length / length;
    double[] data = new double[values.length];
    for (int index = 0; index < length; index++) {
      int slot = slots[backwards && index > 0 ? length - index : index];
      System.arraycopy(values, index * slotSize, data, slot * slotSize, slotSize);
    }
    algorithm.accept(data);
    return data;
  }

  private void oneByOne(ChirpTransform chirps, double[] data) {
    int slotSize = data.length / length;
    for (int first = 0; first < slotSize; first += 2) {
      for (int j = 0, at = first; j < length; j++, at += slotSize) {
        chirps.set(j, data[at], data[at + 1]);
      }
      double[] spectrum = chirps.run();
      for (int k = 0, at = first; k < length; k++, at += slotSize) {
        data[at] = spectrum[2 * k];
        data[at + 1] = spectrum[2 * k + 1];
      }
    }
  }

  private void checkSize(double[] data) {
    if (data.length == 0 || data.length % (2 * length) != 0) {
      throw new IllegalArgumentException("the array must hold sequences of " + 2 * length
          + " doubles, two for each value, but had " + data.length);
    }
  }
}
