package org.aleator.numerics.fourier;

/**
 * The values exp(2πik/n), to about the last place, from two tables of √n entries. They round alike
 * everywhere, and take a tenth of the time of {@link StrictMath}. Immutable.
 */
public final class UnitRoots {
  private final int fineBits;
  private final double[] coarse;

  /** The roots between two coarse ones, less 1, so that their own rounding does not count. */
  private final double[] fine;

  /** Prepares the roots of a positive order n. */
  public UnitRoots(int order) {
    fineBits = (Integer.SIZE - Integer.numberOfLeadingZeros(order)) / 2;
    coarse = new double[2 * (order >> fineBits) + 2];
    for (int i = 0; i < coarse.length / 2; i++) {
      int k = i << fineBits;
      double angle = 2 * Math.PI * (k > order / 2 ? k - order : k) / order;
      coarse[2 * i] = StrictMath.cos(angle);
      coarse[2 * i + 1] = StrictMath.sin(angle);
    }
    fine = new double[2 << fineBits];
    for (int k = 0; k < fine.length / 2; k++) {
      double halfSine = StrictMath.sin(Math.PI * k / order);
      fine[2 * k] = -2 * halfSine * halfSine;
      fine[2 * k + 1] = StrictMath.sin(2 * Math.PI * k / order);
    }
  }

  /** Returns cos(2πk/n), for k from 0 to n. */
  public double cos(int k) {
    int high = 2 * (k >> fineBits);
    int low = (2 * k) & (fine.length - 1);
    return coarse[high] + (coarse[high] * fine[low] - coarse[high + 1] * fine[low + 1]);
  }

  /** Returns sin(2πk/n), for k from 0 to n. */
  public double sin(int k) {
    int high = 2 * (k >> fineBits);
    int low = (2 * k) & (fine.length - 1);
    return coarse[high + 1] + (coarse[high + 1] * fine[low] + coarse[high] * fine[low + 1]);
  }

  /** Stores the product of re + i im and cos + i sin. */
  public static void rotate(double[] into, int at, double re, double im, double cos, double sin) {
    into[at] = re * cos - im * sin;
    into[at + 1] = re * sin + im * cos;
  }
}
