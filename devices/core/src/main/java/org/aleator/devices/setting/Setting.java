package org.aleator.devices.setting;

import java.time.Duration;
import org.aleator.devices.Settings;
import org.aleator.devices.quantity.Quantities;

/**
 * One setting as it was given. Every reader throws {@link IllegalArgumentException}, naming the
 * setting, for a bad value.
 *
 * @param name such as {@code aleator.timeout}
 * @param text its value, which is empty if it is not set
 */
public record Setting(String name, String text) {
  /** Looks a setting up. */
  public static Setting of(Settings settings, String name) {
    return new Setting(name, settings.text(name).orElse(""));
  }

  /** Reads {@code true} or {@code false}, and gives false when it is not set. */
  public boolean flag() {
    if (!text.isEmpty() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw invalid("true or false");
    }
    return Boolean.parseBoolean(text);
  }

  /** Reads a time such as {@code 250ms}, {@code 10s}, {@code 5m}, {@code 2h} or {@code 1d}. */
  public Duration duration(Duration fallback) {
    return Quantities.duration(name, text, fallback);
  }

  /** Reads a number of bytes such as {@code 4096}, {@code 64KiB}, {@code 1MiB} or {@code 4GiB}. */
  public long size(long fallback) {
    return Quantities.size(name, text, fallback);
  }

  /** Returns the error for a value that is not what {@code expected} describes. */
  public IllegalArgumentException invalid(String expected) {
    return Quantities.invalid(name, text, expected);
  }
}
