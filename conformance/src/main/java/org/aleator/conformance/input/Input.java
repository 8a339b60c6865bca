package org.aleator.conformance.input;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.jspecify.annotations.Nullable;

/**
 * The bits to be judged, read once from start to end by one thread.
 *
 * <pre>{@code
 * try (Input input = Input.of(Path.of("capture.hex"))) {
 *   System.out.println(input + ": " + QuickTests.judge(input));
 * }
 * }</pre>
 *
 * <p>A file or a stream is recognised from its first 8 KiB: gzip, which may unpack to 4 GiB, and
 * every {@link Encoding}, with text in UTF-8, UTF-16 or UTF-32. Data that is ambiguous or flawed,
 * or in another archive or container, gives a {@link java.io.CharConversionException} that says
 * why. {@link Encoding#RAW} takes any data as it is.
 */
public final class Input implements Closeable {
  private static final int KEPT_BYTES = 1 << 15;
  private static final long UNKNOWN = -1;

  /** The most of a file that is read for its digest alone. */
  private static final long MOST_UNJUDGED_BYTES = 1 << 28;

  private final HashedStream stored;
  private final CaptureLayout layout;
  private final CaptureReader reader;
  private final Capture capture;
  private final long fileBytes;
  private final byte[] kept = new byte[KEPT_BYTES];
  private long limit = Long.MAX_VALUE;
  private long bitsRead;
  private long bitsFetched;
  private boolean ended;
  private int noiseBits;
  private @Nullable Lookahead ahead;
  private @Nullable Sampling sampling;
  private @Nullable InputDigest digest;

  /** The bits fetched but not yet read, fewer than eight, at the top of a byte. */
  private int carry;

  private Input(InputStream stream, CaptureLayout layout, long fileBytes) throws IOException {
    this.fileBytes = fileBytes;
    this.layout = layout;
    stored = new HashedStream(stream);
    reader = new CaptureReader(stored, layout);
    capture = reader.capture();
  }

  private Input(InputStream raw, long bytes) {
    fileBytes = bytes;
    layout = CaptureLayout.recognised().withEncoding(Encoding.RAW);
    stored = new HashedStream(raw);
    reader = new CaptureReader(stored);
    capture = reader.capture();
  }

  /** Reads a stream, recognising its encoding from its first 8 KiB. */
  public static Input of(InputStream stream) throws IOException {
    return of(stream, null);
  }

  /** Reads a stream in the given encoding, or recognises it if that is null. */
  public static Input of(InputStream stream, @Nullable Encoding encoding) throws IOException {
    return open(stream, CaptureLayout.recognised().withEncoding(encoding));
  }

  /** Reads a stream, recognising what the layout leaves open. */
  public static Input open(InputStream stream, CaptureLayout layout) throws IOException {
    return new Input(stream, layout, UNKNOWN);
  }

  /** Opens a file, recognising its encoding from its first 8 KiB. */
  public static Input of(Path file) throws IOException {
    return of(file, null);
  }

  /** Opens a file in the given encoding, or recognises it if that is null. */
  public static Input of(Path file, @Nullable Encoding encoding) throws IOException {
    return open(file, CaptureLayout.recognised().withEncoding(encoding));
  }

  /** Opens a file, recognising what the layout leaves open. */
  public static Input open(Path file, CaptureLayout layout) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a file");
    }
    // The files of /proc and /sys claim to be empty.
    long size = Files.isRegularFile(file) ? Files.size(file) : 0;
    InputStream stream = Files.newInputStream(file);
    try {
      return new Input(stream, layout, size > 0 ? size : UNKNOWN);
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  /** Reads raw bytes from memory. */
  public static Input of(byte[] bytes) {
    return new Input(new ByteArrayInputStream(bytes), bytes.length);
  }

  /** Reads so many bytes from a generator's {@code nextBytes}. */
  public static Input of(RandomGenerator generator, long bytes) {
    return new Input(new GeneratorStream(generator), UNKNOWN).limit(bytes);
  }

  /** Makes this input end after its first so many bytes, counted after decoding, and returns it. */
  public Input limit(long bytes) {
    if (bytes < 0 || bytes > Long.MAX_VALUE / 8) {
      throw new IllegalArgumentException("bytes must lie in [0, 2^60), but was " + bytes);
    }
    limit = Math.min(limit, Math.max(bitsRead, 8 * bytes));
    return this;
  }

  /**
   * Makes the {@linkplain #digest digest} cover only the first so many stored bytes, and returns
   * this input. Bytes that were already read stay covered. Hashing can cost more than generating.
   */
  public Input limitDigest(long bytes) {
    Require.count("bytes", bytes, 0, Long.MAX_VALUE);
    stored.hashAtMost(bytes);
    return this;
  }

  /**
   * Makes this input give one noise sample in each byte, as SP 800-90B takes them, and returns it.
   * Of a sample wider than a byte, that is the lowest so many bits, unless the layout chooses
   * others. It has no effect once reading has begun.
   */
  public Input asSamples(int bitsPerSample) {
    if (bitsPerSample < 1 || bitsPerSample > 8) {
      throw new IllegalArgumentException(
          "bitsPerSample must lie in [1, 8], but was " + bitsPerSample);
    }
    if (bitsFetched == 0 && !ended && bitsPerSample != noiseBits) {
      noiseBits = bitsPerSample;
      sampling = null;
    }
    return this;
  }

  /** Returns the doubts about how the data is read, each with its remedy. It may read ahead. */
  public List<String> warnings() throws IOException {
    return Stream.of(capture.warning(), sampling().warning())
        .filter(Objects::nonNull)
        .toList();
  }

  private Sampling sampling() throws IOException {
    if (sampling != null) {
      return sampling;
    }
    boolean plain =
        layout.encoding == Encoding.RAW && !layout.describesSamples() && layout.byteOrder == null;
    if (ahead == null && plain && (noiseBits == 0 || reader.isInMemory())) {
      sampling = Sampling.EVERY_BYTE;
    } else {
      if (ahead == null) {
        Capture.Words words = capture.words();
        int samples = (int) Math.min(EncodingDetection.HEAD_BYTES, limit / 8);
        ahead = new Lookahead(
            capture.bytes(), Math.max(512, samples) * (words == null ? 1 : words.bytes()));
      }
      sampling = Sampling.of(capture, ahead, layout, noiseBits);
    }
    return sampling;
  }

  /** Returns the encoding, given or recognised. */
  public Encoding encoding() {
    return capture.encoding();
  }

  /**
   * Returns the order in which the bytes of each sample come, as the capture's form or the layout
   * gives it. It is little-endian for bytes that are not known to be samples. It may read ahead.
   */
  public ByteOrder byteOrder() throws IOException {
    return sampling().order();
  }

  /** Returns whether the data was seen to be text, even if it is read as raw bytes. */
  public boolean isText() {
    return reader.isText();
  }

  /**
   * Packs the next bits into an array, most significant first, with zeros in the rest of their last
   * byte.
   *
   * @return how many were read, which is fewer than asked only at the end
   * @throws IllegalArgumentException if the array cannot hold so many
   */
  public int readBits(byte[] into, int bits) throws IOException {
    if (bits < 0 || bits > 8L * into.length) {
      throw new IllegalArgumentException(
          "bits must lie in [0, " + 8L * into.length + "] for this array, but was " + bits);
    }
    int wanted = (int) Math.min(bits, limit - bitsRead);
    if (wanted == 0) {
      return 0;
    }
    int carried = (int) (bitsFetched - bitsRead);
    int bytes = (int) ((fetch(into, (int) ((wanted - carried + 7L) / 8)) + 7) / 8);
    int spill = carry;
    for (int i = 0; carried > 0 && i < bytes; i++) {
      int fresh = into[i] & 0xff;
      into[i] = (byte) (spill | (fresh >> carried));
      spill = (fresh << (8 - carried)) & 0xff;
    }
    int taken = (int) Math.min(wanted, bitsFetched - bitsRead);
    int last = taken / 8;
    int pair = last < bytes ? ((into[last] & 0xff) << 8) | spill : spill << 8;
    carry = (pair >> (8 - taken % 8)) & 0xff;
    if (taken % 8 != 0) {
      into[last] = (byte) ((pair >> 8) & (0xff00 >> (taken % 8)));
    }
    bitsRead += taken;
    return taken;
  }

  private long fetch(byte[] into, int bytes) throws IOException {
    if (ended || bytes == 0) {
      return 0;
    }
    SamplePacker packer = sampling().packer();
    InputStream decoder = packer == null ? capture.bytes() : packer;
    int read = (packer == null && ahead != null ? ahead : decoder).readNBytes(into, 0, bytes);
    long bits = 8L * read;
    if (read < bytes && decoder instanceof DecodedStream digits) {
      bits += digits.spareBits();
      into[read] = digits.takeSpare();
    }
    ended = bits < 8L * bytes;
    if (bitsFetched / 8 < KEPT_BYTES) {
      int at = (int) (bitsFetched / 8);
      System.arraycopy(into, 0, kept, at, (int) Math.min(bits / 8, KEPT_BYTES - at));
    }
    bitsFetched += bits;
    return bits;
  }

  /** Returns the whole bytes read so far, up to the first 32 KiB, for showing the data. */
  public byte[] firstBytes() {
    return Arrays.copyOf(kept, (int) Math.min(bitsRead / 8, KEPT_BYTES));
  }

  /**
   * Returns how many bytes are still to come, where that can be told without reading them. It can
   * for a file of raw bytes. A stream or a generator is expected to reach its {@linkplain #limit
   * limit}, if it has one.
   */
  public OptionalLong expectedBytes() throws IOException {
    if (fileBytes == UNKNOWN ? limit == Long.MAX_VALUE : !isPlainFile()) {
      return OptionalLong.empty();
    }
    long bits = fileBytes == UNKNOWN ? limit : Math.min(limit, 8 * fileBytes);
    return OptionalLong.of(Math.max(0, bits - bitsRead) / 8);
  }

  private boolean isPlainFile() throws IOException {
    return fileBytes != UNKNOWN
        && encoding() == Encoding.RAW
        && !reader.isPacked()
        && sampling().packer() == null;
  }

  /**
   * Ends the reading, and returns how many bits the data holds in all, whatever the limit. That is
   * unknown for a generator, and for a stream that was not read to its end.
   */
  public OptionalLong totalBits() throws IOException {
    limit = bitsRead;
    if (isPlainFile()) {
      return OptionalLong.of(Math.max(bitsFetched, 8 * fileBytes));
    }
    byte[] skipped = new byte[KEPT_BYTES];
    while (fileBytes != UNKNOWN && !ended) {
      fetch(skipped, skipped.length);
    }
    return ended ? OptionalLong.of(bitsFetched) : OptionalLong.empty();
  }

  /**
   * Ends the reading, and returns the SHA-256 of the data as it is stored. It covers all of a file,
   * unless more than 256 MiB of it are unread, and as much of any other source as was read.
   */
  public InputDigest digest() throws IOException {
    if (digest == null) {
      totalBits();
      if (fileBytes != UNKNOWN && fileBytes - stored.count() <= MOST_UNJUDGED_BYTES) {
        stored.transferTo(OutputStream.nullOutputStream());
      }
      digest = stored.finish();
    }
    return digest;
  }

  /** Closes the stream or file. */
  @Override
  public void close() throws IOException {
    try (stored) {
      reader.close();
    }
  }

  /** Says how the data is read, as in {@code hex text in UTF-16LE}. */
  @Override
  public String toString() {
    return capture.description() + (sampling == null ? "" : sampling.description());
  }
}
