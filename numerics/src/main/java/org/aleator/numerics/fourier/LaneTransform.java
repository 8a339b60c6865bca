package org.aleator.numerics.fourier;

/**
 * Transforms a few complex sequences of one length side by side, on the calling thread and without
 * making garbage. Element i of lane j has its real part at {@code 2 * (i * lanes + j)}, and its
 * imaginary part after that.
 */
public interface LaneTransform {
  /** Prepares the transform of so many sequences of any length. */
  static LaneTransform of(int length, int lanes) {
    return StockhamTransform.suits(length)
        ? new StockhamTransform(length, lanes)
        : new BluesteinTransform(length, lanes);
  }

  /** Returns the transform, in an array that lasts until the next call. Spoils the argument. */
  double[] forward(double[] values);

  /** Stores the product of two complex numbers. */
  static void put(double[] into, int at, double re, double im, double cos, double sin) {
    into[at] = re * cos - im * sin;
    into[at + 1] = re * sin + im * cos;
  }
}
