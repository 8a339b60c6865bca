package org.aleator.conformance.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Takes some bits from each sample. A last sample that is cut short is left out. */
final class SamplePacker extends DecodedStream {
  /**
   * The bits to take.
   *
   * @param width the bits within which every sample must lie
   * @param slot the bits that each choice is padded to
   * @param reversed whether its bytes go out lowest first
   */
  record Choice(int width, int lowest, int count, int slot, boolean reversed) {}

  private final InputStream source;
  private final Capture.Words words;
  private final Choice choice;
  private final byte[] block;
  private int filled;
  private long samples;

  SamplePacker(InputStream source, Capture.Words words, Choice choice) {
    this.source = source;
    this.words = words;
    this.choice = choice;
    block = new byte[512 * words.bytes()];
  }

  /** Returns whether a value has no more than so many bits, with or without a sign. */
  static boolean fits(long value, int bits) {
    return bits == 64 || value >>> bits == 0 || (bits > 1 && value >> (bits - 1) == -1);
  }

  @Override
  boolean decodeMore() throws IOException {
    int read = source.read(block, filled, block.length - filled);
    filled += Math.max(0, read);
    int at = 0;
    for (; at + words.bytes() <= filled; at += words.bytes()) {
      long value = words.at(block, at);
      samples++;
      if (!fits(value, choice.width)) {
        throw Unreadable.because(String.format(
            Locale.ROOT,
            "sample %,d is %d, which does not fit in %d bits; fix it, or give the true --sample-width",
            samples,
            value,
            choice.width));
      }
      long bits = (value >>> choice.lowest) & (-1L >>> -choice.count);
      emit(choice.reversed ? Long.reverseBytes(bits) >>> -choice.count : bits, choice.slot);
    }
    filled -= at;
    System.arraycopy(block, at, block, 0, filled);
    return read >= 0;
  }
}
