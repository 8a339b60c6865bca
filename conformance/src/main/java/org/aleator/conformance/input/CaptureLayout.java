package org.aleator.conformance.input;

import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a capture does not say about itself. Immutable. Each method matches the option of
 * {@code aleator test} that a refusal names, as {@link #withSampleWidth} matches
 * {@code --sample-width}.
 *
 * <pre>{@code
 * CaptureLayout adc = CaptureLayout.recognised().withSampleWidth(16).withSampleBits(0, 3);
 * Input input = Input.open(Path.of("adc.bin"), adc);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class CaptureLayout {
  final @Nullable Encoding encoding;
  final @Nullable String column;
  final @Nullable ByteOrder byteOrder;

  /** Zero if it is not given, as is {@link #chosenBits}. */
  final int sampleWidth;

  final int lowestBit;
  final int chosenBits;

  private CaptureLayout(
      @Nullable Encoding encoding,
      @Nullable String column,
      @Nullable ByteOrder byteOrder,
      int sampleWidth,
      int lowestBit,
      int chosenBits) {
    this.encoding = encoding;
    this.column = column;
    this.byteOrder = byteOrder;
    this.sampleWidth = sampleWidth;
    this.lowestBit = lowestBit;
    this.chosenBits = chosenBits;
  }

  /** Returns the layout that leaves everything to be recognised from the data. */
  public static CaptureLayout recognised() {
    return new CaptureLayout(null, null, null, 0, 0, 0);
  }

  /** Names the encoding, or leaves it open if null. With {@code RAW}, nothing is unpacked. */
  public CaptureLayout withEncoding(@Nullable Encoding named) {
    return new CaptureLayout(named, column, byteOrder, sampleWidth, lowestBit, chosenBits);
  }

  /**
   * Chooses a table's column or a WAV file's channel, by name or by position from 1. Where a number
   * could be either, write {@code name:2} or {@code number:2}.
   */
  public CaptureLayout withColumn(String choice) {
    Objects.requireNonNull(choice, "choice");
    return new CaptureLayout(encoding, choice, byteOrder, sampleWidth, lowestBit, chosenBits);
  }

  /** Gives the order of a sample's bytes in a binary file, or in which to judge a number's. */
  public CaptureLayout withByteOrder(ByteOrder order) {
    Objects.requireNonNull(order, "order");
    return new CaptureLayout(encoding, column, order, sampleWidth, lowestBit, chosenBits);
  }

  /** Gives the bits of each number, 1 to 64. In a binary file they make whole bytes. */
  public CaptureLayout withSampleWidth(int bits) {
    if (bits < 1 || bits > 64) {
      throw new IllegalArgumentException("the sample width must lie in [1, 64], but was " + bits);
    }
    return new CaptureLayout(encoding, column, byteOrder, bits, lowestBit, chosenBits);
  }

  /** Keeps only these bits of each sample, inclusive. Bit 0 is the least significant. */
  public CaptureLayout withSampleBits(int lowest, int highest) {
    if (lowest < 0 || highest < lowest || highest > 63) {
      throw new IllegalArgumentException(
          "the sample's bits must lie in [0, 63], lowest first, but were " + lowest + " to "
              + highest);
    }
    return new CaptureLayout(
        encoding, column, byteOrder, sampleWidth, lowest, highest - lowest + 1);
  }

  boolean describesSamples() {
    return sampleWidth > 0 || chosenBits > 0;
  }
}
