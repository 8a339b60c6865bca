package org.aleator.numerics.fourier;

/**
 * The inverse FFT of a real series, from its coefficients in bit-reversed order. Random
 * coefficients can be drawn in any order, so this needs no permutation. Seeded paths depend on that
 * order, and on the rounding of these twiddle factors. Immutable.
 */
public final class RealSynthesis {
  private final int half;

  /** For each even slot, the cosine and sine of π frequency/half. */
  private final double[] twiddles;

  private final ButterflyPasses passes;

  /** Prepares for a series of 2 × {@code half} values, where that is a power of two above 1. */
  public RealSynthesis(int half) {
    this.half = half;
    twiddles = new double[half];
    for (int slot = 0; slot < half; slot += 2) {
      double angle = Math.PI * frequency(slot) / half;
      twiddles[slot] = StrictMath.cos(angle);
      twiddles[slot + 1] = StrictMath.sin(angle);
    }
    passes = new ButterflyPasses(half, twiddles);
  }

  /** Returns the frequency whose coefficient goes in a slot. */
  public int frequency(int slot) {
    return Integer.reverse(slot) >>> (Integer.numberOfLeadingZeros(half) + 1);
  }

  /**
   * Replaces coefficients c by the series x[j] = Σ c[k] exp(iπjk/half), over all 2 × half
   * frequencies. Each slot of {@code data} is a real and an imaginary part, both first multiplied
   * by the slot's gain, except that slot 0 holds the real c[0] and c[half] and has no gain.
   */
  public void run(double[] data, double[] gains) {
    double constant = data[0];
    data[0] = constant + data[1];
    data[1] = constant - data[1];
    data[2] *= 2 * gains[1];
    data[3] *= -2 * gains[1];
    Butterflies form = ButterflyPasses.FORMS.forWork(data.length);
    for (int octave = 2; octave < half; octave *= 2) {
      form.fold(data, octave, gains, twiddles);
    }
    passes.run(form, data);
  }
}
