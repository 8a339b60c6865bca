package org.aleator.conformance.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.CharConversionException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bits of a capture that are judged.
 *
 * @param packer what takes them from its samples, or null if they are its bytes as they stand
 * @param description what to add to the capture's own, starting with a comma, or nothing
 * @param warning a doubt about the reading, or null
 * @param order the order in which a sample's bytes are judged; little-endian if nothing tells
 */
record Sampling(
    @Nullable SamplePacker packer,
    String description,
    @Nullable String warning,
    ByteOrder order) {
  static final Sampling EVERY_BYTE = new Sampling(null, "", null, LITTLE_ENDIAN);

  /** The widths that a range may settle. One that ends at 7 or 31 bits may be a stuck top bit. */
  private static final List<Integer> USUAL_WIDTHS = List.of(1, 8, 10, 12, 16, 24, 32, 64);

  /**
   * Chooses them. {@code noiseBits} is the width of SP 800-90B's samples, or zero for a bit string.
   */
  static Sampling of(Capture capture, Lookahead data, CaptureLayout layout, int noiseBits)
      throws CharConversionException {
    Capture.Words words = capture.words();
    if (words != null) {
      int width = layout.sampleWidth > 0 ? layout.sampleWidth : words.width();
      if (!words.written() && (width > 8 * words.bytes() || layout.byteOrder != null)) {
        throw Unreadable.because("the data is " + capture.description()
            + ", whose header gives the layout; drop --sample-width and --byte-order");
      }
      boolean chosen = noiseBits > 0 || layout.chosenBits > 0;
      return choose(data, words, width > 0 ? width : width(data, words, chosen), layout, noiseBits);
    }
    if (layout.describesSamples()) {
      words = storedWords(capture, data.head(), layout);
      return choose(data, words, words.width(), layout, noiseBits);
    }
    if (layout.byteOrder != null) {
      throw Unreadable.because("--byte-order needs --sample-width; give both or neither");
    }
    return ofBytes(capture, data, layout, noiseBits);
  }

  private static Sampling ofBytes(
      Capture capture, Lookahead data, CaptureLayout layout, int noiseBits)
      throws CharConversionException {
    byte[] head = data.head();
    if (capture.encoding() == Encoding.BITS) {
      return EVERY_BYTE;
    }
    if (capture.encoding() != Encoding.RAW) {
      ForeignFormats.refuse(head, "the data inside " + capture.description());
    }
    int bytes = ByteLanes.sampleBytes(head);
    if (bytes > 1) {
      ByteOrder order = ByteLanes.order(head, bytes, usualOrder(capture));
      String doubt = String.format(
          Locale.ROOT,
          "the bytes look like %d-bit samples; if they are, give --sample-width %1$d --byte-order %s%s",
          8 * bytes,
          name(order),
          noiseBits > 0 ? "" : ", and choose the noisy bits with --sample-bits");
      if (noiseBits > 1 && layout.encoding != Encoding.RAW) {
        throw Unreadable.because(doubt + " (a sample width of 8 takes each byte as a sample)");
      }
      return new Sampling(null, "", doubt, LITTLE_ENDIAN);
    }
    long ones = IntStream.range(0, head.length).filter(i -> head[i] == 1).count();
    long zeros = IntStream.range(0, head.length).filter(i -> head[i] == 0).count();
    if (noiseBits == 0
        && ones + zeros == head.length
        && Math.min(ones, zeros) > Math.max(8, head.length / 100)) {
      Capture.Words each = new Capture.Words(1, BIG_ENDIAN, false, 1, false);
      return new Sampling(
          new SamplePacker(data, each, new SamplePacker.Choice(1, 0, 1, 1, false)),
          ", one bit in each byte",
          null,
          BIG_ENDIAN);
    }
    return EVERY_BYTE;
  }

  private static Capture.Words storedWords(Capture capture, byte[] head, CaptureLayout layout)
      throws CharConversionException {
    int width = layout.sampleWidth > 0 ? layout.sampleWidth : 8;
    if (width % 8 != 0) {
      throw Unreadable.because(String.format(
          Locale.ROOT,
          "samples are stored in whole bytes; give the stored width, such as --sample-width %d, and"
              + " choose among its bits with --sample-bits",
          (width + 7) / 8 * 8));
    }
    ByteOrder order = layout.byteOrder == null ? usualOrder(capture) : layout.byteOrder;
    ByteOrder seen = ByteLanes.order(head, width / 8, order);
    if (layout.byteOrder == null && seen != order) {
      throw Unreadable.because("the samples look " + name(seen)
          + "-endian; if they are, give --byte-order " + name(seen));
    }
    return new Capture.Words(width / 8, order, false, width, false);
  }

  private static ByteOrder usualOrder(Capture capture) {
    return capture.encoding() == Encoding.HEX || capture.encoding() == Encoding.BITS
        ? BIG_ENDIAN
        : LITTLE_ENDIAN;
  }

  private static String name(ByteOrder order) {
    return order == BIG_ENDIAN ? "big" : "little";
  }

  /** Returns the width that the first values settle. It matters little if bits are chosen. */
  private static int width(Lookahead data, Capture.Words words, boolean chosen)
      throws CharConversionException {
    byte[] head = data.head();
    LongSummaryStatistics values = IntStream.range(0, head.length / words.bytes())
        .mapToLong(i -> words.at(head, i * words.bytes()))
        .summaryStatistics();
    long least = values.getMin();
    long most = values.getMax();
    int sign = least < 0 ? 1 : 0;
    int needed = 64 - Long.numberOfLeadingZeros(Math.max(most, ~least)) + sign;
    int stored = 8 * words.bytes();
    if (values.getCount() == 0 || needed == stored || (needed == 0 && !words.written())) {
      return stored;
    }
    if (chosen) {
      return least >= 0 && needed <= 8 ? 8 : stored;
    }
    // Uniform values stay 16/n from the top once in ten million captures, but 999 is not 1,023.
    double chance = 16.0 / values.getCount();
    double gap =
        needed % 8 == 0 ? Math.max(1.0 / 16, Math.min(0.5, chance)) : Math.min(1.0 / 64, chance);
    if (USUAL_WIDTHS.contains(needed) && most >= (1 - gap) * (Math.pow(2, needed - sign) - 1)) {
      return needed;
    }
    data.checkHead();
    throw Unreadable.because(String.format(
        Locale.ROOT,
        "the first numbers run from %d to %d, which does not settle their width; give the bits that"
            + " the source puts in each with --sample-width",
        least,
        most));
  }

  private static Sampling choose(
      Lookahead data, Capture.Words words, int width, CaptureLayout layout, int noiseBits)
      throws CharConversionException {
    int lowest = layout.lowestBit;
    int count =
        layout.chosenBits > 0 ? layout.chosenBits : noiseBits > 0 && width > 8 ? noiseBits : width;
    if (lowest + count > width) {
      throw Unreadable.because("--sample-bits reaches beyond a sample of " + width + " bits; choose"
          + " lower bits, or give the true --sample-width");
    }
    if (noiseBits > 0 && layout.chosenBits > 0 && count != noiseBits) {
      throw Unreadable.because("--sample-bits chooses " + count + " bits, but --bits is "
          + noiseBits + "; make them agree");
    }
    boolean whole = count == width;
    if (whole && width == 8 * words.bytes() && !words.written()) {
      return width == 8
          ? EVERY_BYTE
          : new Sampling(null, ", every byte as it is stored", null, words.order());
    }
    boolean reversed = whole && words.written() && layout.byteOrder == LITTLE_ENDIAN;
    if (reversed && width % 8 != 0) {
      throw Unreadable.because(
          "numbers of " + width + " bits are not whole bytes; drop --byte-order");
    }
    String sample = words.written() || words.bytes() == 1
        ? "sample"
        : 8 * words.bytes() + "-bit " + name(words.order()) + "-endian sample";
    String bits = count == 1 ? "bit " + lowest : "bits " + lowest + " to " + (lowest + count - 1);
    return new Sampling(
        new SamplePacker(
            data,
            words,
            new SamplePacker.Choice(width, lowest, count, noiseBits > 0 ? 8 : count, reversed)),
        whole
            ? ", " + width + (width == 1 ? " bit" : " bits") + " each"
                + (reversed ? ", lowest byte first" : "")
            : ", taking " + bits + " of each " + sample,
        null,
        reversed ? LITTLE_ENDIAN : BIG_ENDIAN);
  }
}
