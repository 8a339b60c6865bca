package org.aleator.devices.quantity;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a named setting's text, which is empty if it is not set. A bad value is an error that names
 * it.
 */
public final class Quantities {
  private static final Pattern DURATION = Pattern.compile("(?i)(\\d{1,9})\\s*(ms|s|m|h|d)");
  private static final Duration LONGEST = Duration.ofDays(365);
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,18})\\s*(?:([kmgt])ib)?");
  private static final long LARGEST = 1L << 50;

  private Quantities() {}

  /** Reads a time such as {@code 250ms}, {@code 10s}, {@code 5m}, {@code 2h} or {@code 1d}. */
  public static Duration duration(String name, String text, Duration fallback) {
    if (text.isEmpty()) {
      return fallback;
    }
    Matcher matcher = DURATION.matcher(text);
    if (matcher.matches()) {
      long count = Long.parseLong(matcher.group(1));
      Duration value = switch (unit(matcher)) {
        case "ms" -> Duration.ofMillis(count);
        case "s" -> Duration.ofSeconds(count);
        case "m" -> Duration.ofMinutes(count);
        case "h" -> Duration.ofHours(count);
        default -> Duration.ofDays(count);
      };
      if (count > 0 && value.compareTo(LONGEST) <= 0) {
        return value;
      }
    }
    throw invalid(name, text, "a time from 1ms to 365d, such as 250ms, 10s, 5m or 2h");
  }

  /** Reads a number of bytes such as {@code 4096}, {@code 64KiB}, {@code 1MiB} or {@code 4GiB}. */
  public static long size(String name, String text, long fallback) {
    if (text.isEmpty()) {
      return fallback;
    }
    Matcher matcher = SIZE.matcher(text);
    if (matcher.matches()) {
      long count = Long.parseLong(matcher.group(1));
      int shift = matcher.group(2) == null ? 0 : 10 * (1 + "kmgt".indexOf(unit(matcher)));
      if (count > 0 && count <= LARGEST >> shift) {
        return count << shift;
      }
    }
    throw invalid(name, text, "a size from 1 to 1024TiB, such as 4096, 64KiB, 1MiB or 4GiB");
  }

  /** Only what has matched is put in lower case, which on some text takes quadratic time. */
  private static String unit(Matcher matcher) {
    return matcher.group(2).toLowerCase(Locale.ROOT);
  }

  /** Returns the error for a value that is not what {@code expected} describes. */
  public static IllegalArgumentException invalid(String name, String text, String expected) {
    return new IllegalArgumentException(name + " must be " + expected + ", but was '" + text + "'");
  }
}
