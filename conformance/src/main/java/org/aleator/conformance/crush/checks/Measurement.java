package org.aleator.conformance.crush.checks;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What one statistic of a test came to.
 *
 * @param label which of its test's statistics it is, or empty for the main one
 * @param finding the pattern that was found, or null if it passed
 */
public record Measurement(
    String label, double pValue, @Nullable String finding) {
  /** A statistic fails if its p-value is this close to 0, or for most statistics to 1. */
  static final double LEVEL = 1e-6;

  /** Judges a statistic whose p-value falls as the pattern gets stronger. */
  static Measurement oneSided(String label, double pValue, String finding) {
    return new Measurement(label, pValue, pValue < LEVEL ? finding : null);
  }

  /** Judges a statistic that shows one pattern near 0 and another near 1. */
  static Measurement twoSided(String label, double pValue, String nearZero, String nearOne) {
    return pValue > 1 - LEVEL
        ? new Measurement(label, pValue, nearOne)
        : oneSided(label, pValue, nearZero);
  }

  /** Returns this as a failure, whatever its p-value. */
  Measurement failing(String reason) {
    return new Measurement(label, pValue, reason);
  }

  static String text(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
