package org.aleator.numerics;

import java.util.List;
import java.util.Locale;

/** Argument checks whose errors name the argument, its value and the allowed range. */
public final class Require {
  private Require() {}

  /** Refuses NaN and infinity. */
  public static void finite(String name, double value) {
    check(Double.isFinite(value), name, "be a finite number", value);
  }

  /** Requires a finite value above 0. */
  public static void positive(String name, double value) {
    check(value > 0 && Double.isFinite(value), name, "be positive and finite", value);
  }

  /** Requires a finite value of at least 0. */
  public static void nonNegative(String name, double value) {
    check(value >= 0 && Double.isFinite(value), name, "be finite and at least 0", value);
  }

  /** Requires a value in a closed interval. */
  public static void within(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw refusal(name, "lie in [" + plain(low) + ", " + plain(high) + "]", plain(value));
    }
  }

  /** Requires a whole number in a closed interval. */
  public static void count(String name, long value, long low, long high) {
    if (value < low || value > high) {
      String rule =
          high == Long.MAX_VALUE ? "be at least " + low : "lie in [" + low + ", " + high + "]";
      throw refusal(name, rule, Long.toString(value));
    }
  }

  /** Requires that the rule, which completes "name must …", holds. */
  public static void check(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw refusal(name, rule, plain(value));
    }
  }

  /** Returns an immutable copy of a list of finite numbers. */
  public static List<Double> finite(String name, List<Double> values) {
    List<Double> copy = List.copyOf(values);
    copy.forEach(value -> finite("each of " + name, value));
    return copy;
  }

  /** Refuses work that cannot fit in the heap. */
  public static void memory(String what, double bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > 0.9 * heap) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "%s would take %,.0f MB of memory, but Java may use %,.0f MB; ask for less, or raise -Xmx",
          what,
          bytes / 1e6,
          heap / 1e6));
    }
  }

  private static IllegalArgumentException refusal(String name, String rule, String value) {
    return new IllegalArgumentException(name + " must " + rule + ", but was " + value);
  }

  /** Returns a number as messages show it: 2 rather than 2.0. */
  public static String plain(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "");
  }
}
