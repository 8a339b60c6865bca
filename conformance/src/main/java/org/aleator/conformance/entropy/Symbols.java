package org.aleator.conformance.entropy;

import java.util.Locale;

/** Samples renumbered from zero without gaps, in their order of size. */
final class Symbols {
  private final byte[] values;
  private final int alphabet;

  private Symbols(byte[] values, int alphabet) {
    this.values = values;
    this.alphabet = alphabet;
  }

  static void checkWidth(int bitsPerSample) {
    if (bitsPerSample < 1 || bitsPerSample > 8) {
      throw new IllegalArgumentException(
          "bits per sample must lie in [1, 8], but was " + bitsPerSample);
    }
  }

  static Symbols of(byte[] samples, int bitsPerSample) {
    checkWidth(bitsPerSample);
    boolean[] seen = new boolean[256];
    for (int i = 0; i < samples.length; i++) {
      int sample = samples[i] & 0xff;
      if (sample >> bitsPerSample != 0) {
        throw new IllegalArgumentException(String.format(
            Locale.ROOT,
            "sample %,d is %d, too large for a %d-bit sample; give the true width, or read the"
                + " samples as packed",
            i + 1,
            sample,
            bitsPerSample));
      }
      seen[sample] = true;
    }
    byte[] numbers = new byte[256];
    int alphabet = 0;
    for (int sample = 0; sample < 256; sample++) {
      if (seen[sample]) {
        numbers[sample] = (byte) alphabet++;
      }
    }
    byte[] values = new byte[samples.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers[samples[i] & 0xff];
    }
    return new Symbols(values, alphabet);
  }

  /** Returns the bits of all the samples, most significant first. */
  static Symbols bitsOf(byte[] samples, int bitsPerSample) {
    byte[] bits = new byte[samples.length * bitsPerSample];
    int next = 0;
    for (byte sample : samples) {
      for (int shift = bitsPerSample - 1; shift >= 0; shift--) {
        bits[next++] = (byte) ((sample >> shift) & 1);
      }
    }
    return new Symbols(bits, 2);
  }

  int at(int index) {
    return values[index] & 0xff;
  }

  /** Returns up to eight symbols as the bytes of one number. */
  long packed(int from, int to) {
    long packed = 0;
    for (int i = from; i < to; i++) {
      packed = (packed << 8) | at(i);
    }
    return packed;
  }

  int length() {
    return values.length;
  }

  int alphabet() {
    return alphabet;
  }

  /** Returns the bits that a symbol takes, which are at least one. */
  int width() {
    return 32 - Integer.numberOfLeadingZeros((alphabet - 1) | 1);
  }

  /** Returns an empty set of positions: position i is bit i % 64 of word i / 64. */
  long[] positions() {
    return new long[(values.length + 63) / 64];
  }
}
