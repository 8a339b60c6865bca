package org.aleator.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Feeds a parser damaged copies of good input. Each must be accepted or refused with a documented
 * error, within 5 s of processor time and 64 MB of allocation on the calling thread.
 *
 * <pre>{@code
 * Fuzz.refusedWith(IllegalArgumentException.class).text(List.of(saved), Generators::restore);
 * }</pre>
 *
 * @param documented whether an exception is one that the parser promises
 */
public record Fuzz(Predicate<Exception> documented, int tries) {
  private static final long SEED = 20_261_220;
  private static final long MOST_BYTES = 64 << 20;
  private static final Duration MOST_PROCESSOR_TIME = Duration.ofSeconds(5);
  private static final Duration HUNG = Duration.ofMinutes(3);

  /**
   * Allows exactly that class, with a message: a subclass such as NumberFormatException is an error
   * that leaked.
   */
  public static Fuzz refusedWith(Class<? extends Exception> type) {
    return new Fuzz(error -> error.getClass() == type && error.getMessage() != null, 2_000);
  }

  /** The same with another number of inputs. */
  public Fuzz tries(int count) {
    return new Fuzz(documented, count);
  }

  /** Fuzzes a parser of text. */
  public void text(List<String> samples, ThrowingConsumer<String> parser) {
    bytes(
        samples.stream().map(text -> text.getBytes(UTF_8)).toList(),
        input -> parser.accept(new String(input, UTF_8)));
  }

  /** Fuzzes a parser of bytes, which must accept every sample as it is. */
  public void bytes(List<byte[]> samples, ThrowingConsumer<byte[]> parser) {
    var current = new AtomicReference<>(new byte[0]);
    assertTimeoutPreemptively(
        HUNG,
        () -> {
          for (byte[] sample : samples) {
            parser.accept(sample.clone());
          }
          var mutations = new Mutations(SEED);
          for (int i = 0; i < tries; i++) {
            byte[] input = mutations.next(samples);
            current.set(input);
            feed(input, parser);
          }
        },
        () -> "hung on " + describe(requireNonNull(current.get())));
  }

  private void feed(byte[] input, ThrowingConsumer<byte[]> parser) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytesBefore = threads.getCurrentThreadAllocatedBytes();
    long nanosBefore = threads.getCurrentThreadCpuTime();
    try {
      parser.accept(input.clone());
    } catch (Throwable thrown) {
      if (!(thrown instanceof Exception error && documented.test(error))) {
        throw new AssertionError("an undocumented error on " + describe(input), thrown);
      }
    }
    long bytes = threads.getCurrentThreadAllocatedBytes() - bytesBefore;
    long nanos = threads.getCurrentThreadCpuTime() - nanosBefore;
    assertTrue(bytes <= MOST_BYTES, () -> bytes + " bytes were allocated for " + describe(input));
    assertTrue(
        nanos <= MOST_PROCESSOR_TIME.toNanos(),
        () -> nanos + " ns were spent on " + describe(input));
  }

  private static String describe(byte[] input) {
    int shown = Math.min(input.length, 300);
    return "%d bytes that begin %s (%s)"
        .formatted(
            input.length,
            new String(input, 0, shown, UTF_8),
            HexFormat.of().formatHex(input, 0, shown));
  }
}
