package org.aleator.devices.health;

import java.util.Objects;
import java.util.Optional;

/**
 * The repetition-count and adaptive-proportion tests of SP 800-90B, section 4.4, over one unbroken
 * run of samples. A failure is final: a source makes new tests when it opens its device again.
 */
public final class HealthTests {
  /** How many samples must pass before any is used (section 4.3). */
  public static final int START_UP_SAMPLES = 1024;

  /** The window for samples of more than one bit. */
  private static final int WINDOW = 512;

  /** A false alarm has probability 2^-40 a sample, the least that the standard recommends. */
  private static final int ALARM_EXPONENT = 40;

  private final int repetitionCutoff;
  private final int proportionCutoff;

  private int previous = -1;
  private int run;
  private int reference;
  private int matches;
  private int position = WINDOW;
  private long tested;
  private Optional<String> failure = Optional.empty();

  /** Makes the tests for samples of 2 to 8 bits, each claimed to hold {@code minEntropy} bits. */
  public HealthTests(double minEntropy) {
    if (!(minEntropy > 0 && minEntropy <= 8)) {
      throw new IllegalArgumentException("minEntropy must lie in (0, 8], but was " + minEntropy);
    }
    repetitionCutoff = Cutoffs.repetition(minEntropy, ALARM_EXPONENT);
    proportionCutoff = Cutoffs.proportion(minEntropy, ALARM_EXPONENT, WINDOW);
  }

  /** Tests the next samples, one a byte, and returns what failed, as a clause for a message. */
  public Optional<String> test(byte[] samples, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, samples.length);
    for (int i = offset; i < offset + length && failure.isEmpty(); i++) {
      int sample = samples[i] & 0xff;
      run = sample == previous ? run + 1 : 1;
      previous = sample;
      if (position == WINDOW) {
        position = 0;
        matches = 0;
        reference = sample;
      }
      position++;
      matches += sample == reference ? 1 : 0;
      if (run >= repetitionCutoff) {
        failure = Optional.of("the repetition-count test saw " + run + " equal samples in a row");
      } else if (matches >= proportionCutoff) {
        failure = Optional.of(
            "the adaptive-proportion test saw " + matches + " equal samples among " + WINDOW);
      }
    }
    tested += length;
    return failure;
  }

  /** Returns whether enough samples have passed for the following ones to be used. */
  public boolean startedUp() {
    return tested >= START_UP_SAMPLES && failure.isEmpty();
  }
}
