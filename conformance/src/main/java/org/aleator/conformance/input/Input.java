package org.aleator.conformance.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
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
 * <p>Unless an {@link Encoding} is given, ASCII bits, hex and base64 are recognised, in UTF-8,
 * UTF-16 or UTF-32. Text that is ambiguous or flawed gives a
 * {@link java.io.CharConversionException} that says where.
 */
public final class Input implements Closeable {
  private static final int KEPT_BYTES = 1 << 15;
  private static final long UNKNOWN = -1;

  private final InputStream source;
  private final Encoding encoding;
  private final @Nullable Charset charset;
  private final @Nullable TextDecoder decoder;
  private final long fileBytes;
  private final byte[] kept = new byte[KEPT_BYTES];
  private long limit = Long.MAX_VALUE;
  private long bitsRead;
  private long bitsFetched;
  private boolean ended;

  /** The bits fetched but not yet read, fewer than eight, at the top of a byte. */
  private int carry;

  private Input(InputStream stream, @Nullable Encoding named, long fileBytes) throws IOException {
    this.fileBytes = fileBytes;
    byte[] head =
        named == Encoding.RAW ? new byte[0] : stream.readNBytes(EncodingDetection.HEAD_BYTES);
    PushbackInputStream whole = new PushbackInputStream(stream, EncodingDetection.HEAD_BYTES);
    whole.unread(head);
    source = whole;
    Optional<Charset> found = EncodingDetection.charset(head);
    charset = found.orElse(null);
    if (named != null) {
      encoding = named;
    } else {
      encoding = found.isEmpty()
          ? Encoding.RAW
          : EncodingDetection.encoding(new String(head, found.get()));
    }
    decoder = encoding == Encoding.RAW
        ? null
        : new TextDecoder(
            new InputStreamReader(whole, found.orElse(UTF_8)), encoding, named == null);
  }

  private Input(InputStream raw, long bytes) {
    source = raw;
    encoding = Encoding.RAW;
    charset = null;
    decoder = null;
    fileBytes = bytes;
  }

  /** Reads a stream, recognising its encoding from its first 8 KiB. */
  public static Input of(InputStream stream) throws IOException {
    return of(stream, null);
  }

  /** Reads a stream in the given encoding, or recognises it if that is null. */
  public static Input of(InputStream stream, @Nullable Encoding encoding) throws IOException {
    return new Input(stream, encoding, UNKNOWN);
  }

  /** Opens a file, recognising its encoding from its first 8 KiB. */
  public static Input of(Path file) throws IOException {
    return of(file, null);
  }

  /** Opens a file in the given encoding, or recognises it if that is null. */
  public static Input of(Path file, @Nullable Encoding encoding) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a file");
    }
    // The files of /proc and /sys claim to be empty.
    long size = Files.isRegularFile(file) ? Files.size(file) : 0;
    InputStream stream = Files.newInputStream(file);
    try {
      return new Input(stream, encoding, size > 0 ? size : UNKNOWN);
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

  /** Returns the encoding, given or recognised. */
  public Encoding encoding() {
    return encoding;
  }

  /** Returns whether the data was seen to be text, even if it is read as raw bytes. */
  public boolean isText() {
    return charset != null;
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
    long bits =
        decoder == null ? 8L * source.readNBytes(into, 0, bytes) : decoder.read(into, bytes);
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
   * Ends the reading, and returns how many bits the data holds in all, whatever the limit. That is
   * unknown for a generator, and for a stream that was not read to its end.
   */
  public OptionalLong totalBits() throws IOException {
    limit = bitsRead;
    if (fileBytes != UNKNOWN && decoder == null) {
      return OptionalLong.of(Math.max(bitsFetched, 8 * fileBytes));
    }
    byte[] skipped = new byte[KEPT_BYTES];
    while (fileBytes != UNKNOWN && !ended) {
      fetch(skipped, skipped.length);
    }
    return ended ? OptionalLong.of(bitsFetched) : OptionalLong.empty();
  }

  /** Closes the stream or file. */
  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Says how the data is read, as in {@code hex text in UTF-16LE}. */
  @Override
  public String toString() {
    return decoder == null || charset == null || charset.equals(UTF_8)
        ? encoding.title
        : encoding.title + " in " + charset;
  }
}
