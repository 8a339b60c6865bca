package org.aleator.conformance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.random.RandomGenerator;
import org.aleator.conformance.crush.Crush;
import org.aleator.conformance.crush.CrushReport;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.sts.Sts;
import org.aleator.conformance.sts.StsReport;

/**
 * Asserts that data passes NIST SP 800-22, or the stronger {@link Crush}, from JUnit or any other
 * test framework.
 *
 * <pre>{@code
 * Randomness.assertRandom(new SplittableRandom(42));
 * Randomness.assertPassesCrush(new SplittableRandom(42));
 * }</pre>
 *
 * <p>Failing data throws an {@link AssertionError} that names the failing tests. A good source
 * fails by chance less than once in a hundred runs, so fix the seed where there is one.
 */
public final class Randomness {
  private static final int GENERATED_STREAMS = 10;
  private static final Sts SUITE = Sts.standard().withLength(Sts.STANDARD_LENGTH);

  private Randomness() {}

  /** Judges the next ten million bits of a generator. */
  public static void assertRandom(RandomGenerator generator) {
    check(() -> SUITE.judge(Input.of(generator, GENERATED_STREAMS * (Sts.STANDARD_LENGTH / 8L))));
  }

  /**
   * Judges every whole million bits of a file.
   *
   * @throws IllegalArgumentException if it holds less than a million bits
   */
  public static void assertRandom(Path file) {
    check(() -> {
      try (Input input = Input.of(file)) {
        return SUITE.judge(input);
      }
    });
  }

  /**
   * Judges every whole million bits of a stream, which must end. It is left open.
   *
   * @throws IllegalArgumentException if it holds less than a million bits
   */
  public static void assertRandom(InputStream stream) {
    check(() -> SUITE.judge(Input.of(stream)));
  }

  /** Runs SmallCrush and the linearity tests on about 910 MB from a generator, in a few seconds. */
  public static void assertPassesCrush(RandomGenerator generator) {
    requirePass(Crush.judge(generator));
  }

  /**
   * Runs SmallCrush and the linearity tests on a file, fitted to it if it is under 920 MB.
   *
   * @throws IllegalArgumentException if it holds less than a million bytes
   */
  public static void assertPassesCrush(Path file) {
    try (Input input = Input.of(file)) {
      requirePass(Crush.judge(input));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * Does the same on up to 920 MB of a stream, by way of a temporary file. It is left open.
   *
   * @throws IllegalArgumentException if it holds less than a million bytes
   */
  public static void assertPassesCrush(InputStream stream) {
    try {
      requirePass(Crush.judge(Input.of(stream)));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static void requirePass(CrushReport report) {
    if (!report.passed()) {
      throw new AssertionError(report.summary());
    }
  }

  private interface Judging {
    StsReport run() throws IOException;
  }

  private static void check(Judging judging) {
    try {
      StsReport report = judging.run();
      if (!report.passed()) {
        throw new AssertionError("SP 800-22 " + report.summary());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
