package org.aleator.conformance.crush;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.aleator.conformance.crush.checks.WordReader.ByteSource;
import org.aleator.conformance.input.Input;

/**
 * Looks for the flaws of bad generators, with L'Ecuyer and Simard's SmallCrush and tests of
 * linearity.
 *
 * <pre>{@code
 * CrushReport report = Crush.judge(new SplittableRandom(42));
 * System.out.println(report.summary());
 * }</pre>
 *
 * <p>With {@link #FULL_BYTES} or more, SmallCrush runs as TestU01 would on 32-bit words in the
 * input's {@linkplain Input#byteOrder byte order}. With less, the tests are fitted to the data and
 * run in both orders. No bit goes to two tests. A good source fails by chance less than once in a
 * thousand runs.
 *
 * @since 0.2.0
 */
public final class Crush {
  /** The least data that can be judged. */
  public static final long LEAST_BYTES = 1_000_000;

  /** The data that is enough for every test at its full size. */
  public static final long FULL_BYTES = 920_000_000;

  private static final int COPY_BYTES = 1 << 16;

  private Crush() {}

  /** Runs every test at its full size on a generator's {@code nextBytes}. */
  public static CrushReport judge(RandomGenerator generator) {
    try {
      // A bad generator can make the gap test take several times its usual share.
      return judge(Input.of(generator, 2 * FULL_BYTES).limitDigest(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * Runs the tests that fit the input's {@linkplain Input#expectedBytes length}. If that is
   * unknown, up to {@link #FULL_BYTES} are first copied to a temporary file to find it.
   *
   * @throws IllegalArgumentException if there are fewer than {@link #LEAST_BYTES}, or if a stream
   *     ends so far short of its limit that a test cannot finish, and no other has failed
   */
  public static CrushReport judge(Input input) throws IOException {
    return judge(input, share -> {});
  }

  /** Does the same, and reports the share that is done, from 0 to 1, on the calling thread. */
  public static CrushReport judge(Input input, DoubleConsumer progress) throws IOException {
    ByteSource source = (into, count) -> input.readBits(into, Byte.SIZE * count) / Byte.SIZE;
    OptionalLong length = input.expectedBytes();
    if (length.isPresent()) {
      return new CrushRun(CrushPlan.of(length.getAsLong(), input.byteOrder()), source, progress)
          .report();
    }
    try (FileChannel copy =
        FileChannel.open(Files.createTempFile("aleator-", ".bin"), READ, WRITE, DELETE_ON_CLOSE)) {
      CrushPlan plan =
          CrushPlan.of(copy(source, Channels.newOutputStream(copy)), input.byteOrder());
      InputStream copied = Channels.newInputStream(copy.position(0));
      return new CrushRun(plan, (into, count) -> copied.readNBytes(into, 0, count), progress)
          .report();
    }
  }

  private static long copy(ByteSource source, OutputStream file) throws IOException {
    byte[] block = new byte[COPY_BYTES];
    long length = 0;
    int read;
    while ((read = source.read(block, (int) Math.min(COPY_BYTES, FULL_BYTES - length))) > 0) {
      try {
        file.write(block, 0, read);
      } catch (IOException e) {
        throw new IOException(
            "cannot copy the data to the temporary folder to find its length (" + e.getMessage()
                + "); free some space, or give the length as the limit (--bytes)",
            e);
      }
      length += read;
    }
    return length;
  }
}
