package org.aleator.conformance.statistics;

import java.util.Locale;

/** Writes a p-value so that its distance from 0 or from 1 can be read. */
public final class PValueText {
  private static final double NEAR = 1e-4;

  private PValueText() {}

  /** Returns text such as {@code 0.271828}, {@code 3.1e-12} or {@code 1-2.0e-07}. */
  public static String of(double p) {
    if (p == 0 || p == 1) {
      return p == 0 ? "0" : "1";
    }
    return p > 1 - NEAR
        ? String.format(Locale.ROOT, "1-%.1e", 1 - p)
        : String.format(Locale.ROOT, p < NEAR ? "%.1e" : "%.6f", p);
  }
}
