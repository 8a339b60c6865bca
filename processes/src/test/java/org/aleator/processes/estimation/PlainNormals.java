package org.aleator.processes.estimation;

/** Normal values that are easy to repeat in another language, for the inputs of known answers. */
public final class PlainNormals {
  private static final long MODULUS = 2147483647;

  private PlainNormals() {}

  /** Returns Box and Muller's cosine of pairs from Lehmer's generator 48271, started at 1. */
  public static double[] first(int count) {
    double[] values = new double[count];
    long state = 1;
    for (int i = 0; i < count; i++) {
      state = state * 48271 % MODULUS;
      double radius = Math.sqrt(-2 * Math.log((double) state / MODULUS));
      state = state * 48271 % MODULUS;
      values[i] = radius * Math.cos(2 * Math.PI * state / MODULUS);
    }
    return values;
  }
}
