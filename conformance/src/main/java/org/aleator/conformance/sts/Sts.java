package org.aleator.conformance.sts;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.sts.checks.BitStream;

/**
 * Runs the 15 tests of NIST SP 800-22 on consecutive streams of bits. Immutable.
 *
 * <pre>{@code
 * try (Input input = Input.of(Path.of("capture.bin"))) {
 *   StsReport report = Sts.standard().judge(input);
 *   System.out.println(report);
 * }
 * }</pre>
 */
public final class Sts {
  /** The usual length of a stream, and the least to which all the tests apply. */
  public static final int STANDARD_LENGTH = BitStream.STANDARD_LENGTH;

  /** The shortest stream to which any test applies. */
  private static final int MIN_LENGTH = 100;

  /** The longest stream. The FFT test needs 8 bytes of memory for each bit. */
  static final int MAX_LENGTH = 1_000_000_000;

  private static final int UNSET = 0;

  private final int length;
  private final long streams;
  private final boolean exact;
  private final Map<StsCheck, Integer> blockLengths;

  private Sts(int length, long streams, boolean exact, Map<StsCheck, Integer> blockLengths) {
    this.length = length;
    this.streams = streams;
    this.exact = exact;
    this.blockLengths = blockLengths;
  }

  /**
   * Returns the suite with the parameters and constants of NIST's program. It judges every whole
   * stream of a million bits, or all the data as one shorter stream if there is less than that.
   */
  public static Sts standard() {
    return new Sts(UNSET, UNSET, false, Map.of());
  }

  /** Returns a suite for streams of exactly so many bits: 100 to 10^9. */
  public Sts withLength(int bits) {
    if (bits < MIN_LENGTH || bits > MAX_LENGTH) {
      throw new IllegalArgumentException("the stream length must lie in [" + MIN_LENGTH + ", "
          + MAX_LENGTH + "] bits, but was " + bits);
    }
    return new Sts(bits, streams, exact, blockLengths);
  }

  /** Returns a suite that judges exactly so many streams. */
  public Sts withStreams(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "the number of streams must be at least 1, but was " + count);
    }
    return new Sts(length, count, exact, blockLengths);
  }

  /** Returns a suite in which one of the six tests that have a block length has this one. */
  public Sts withBlockLength(StsCheck test, int bits) {
    test.checkBlock(bits);
    Map<StsCheck, Integer> changed = new EnumMap<>(StsCheck.class);
    changed.putAll(blockLengths);
    changed.put(test, bits);
    return new Sts(length, streams, exact, changed);
  }

  /**
   * Returns a suite that reports the longest run, overlapping template and linear complexity tests
   * by their exact probabilities. The verdict always uses those.
   */
  public Sts withExactConstants() {
    return new Sts(length, streams, true, blockLengths);
  }

  /** Returns a test's block length, or zero if it has none. */
  public int blockLength(StsCheck test) {
    return blockLengths.getOrDefault(test, test.usualBlock);
  }

  /** Returns whether p-values are reported by exact probabilities. */
  public boolean isExact() {
    return exact;
  }

  /**
   * Judges the input on all processors, in memory that does not grow with the number of streams.
   *
   * @throws IllegalArgumentException if there is too little data; the message says how much is due
   */
  public StsReport judge(Input input) throws IOException {
    return judge(input, stream -> {});
  }

  /** Does the same, and hands over each stream's p-values, in order and on the calling thread. */
  public StsReport judge(Input input, Consumer<StreamResult> listener) throws IOException {
    int bits = length == UNSET ? STANDARD_LENGTH : length;
    byte[] buffer = new byte[(bits + 7) / 8];
    int read = input.readBits(buffer, bits);
    if (length == UNSET && streams <= 1) {
      bits = Math.max(MIN_LENGTH, read);
    }
    StsReportBuilder tally = new StsReportBuilder(this, bits);
    RepeatSearch repeats = new RepeatSearch();
    long started = 0;
    try (ExaminerThreads workers = new ExaminerThreads(this, bits, tally.andThen(listener))) {
      while (read == bits) {
        workers.add(new BitStream(buffer, bits));
        repeats.add(buffer, bits);
        started++;
        read = started == streams ? 0 : input.readBits(buffer, bits);
      }
      if (started < Math.max(1, streams)) {
        throw tooLittle(started * bits + read, bits);
      }
      workers.finish();
    }
    return tally.report(repeats.found().orElse(null));
  }

  private IllegalArgumentException tooLittle(long found, int bits) {
    long due = Math.max(1, streams) * bits;
    return new IllegalArgumentException(
        length == UNSET && streams <= 1
            ? String.format(
                Locale.ROOT,
                "too little data: %,d bits, but the simplest tests need %,d and all 15 need %,d"
                    + " (125,000 bytes)",
                found,
                MIN_LENGTH,
                STANDARD_LENGTH)
            : String.format(
                Locale.ROOT,
                "too little data: %,d bits, but %,d x %,d bits need %,d bytes; give more data, or"
                    + " ask for fewer or shorter streams",
                found,
                Math.max(1, streams),
                bits,
                (due + 7) / 8));
  }
}
