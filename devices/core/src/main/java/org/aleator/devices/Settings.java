package org.aleator.devices;

import java.security.Security;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aleator.devices.quantity.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The {@code aleator.*} settings. A value given in code wins over a system property, that over an
 * environment variable, and that over a security property.
 *
 * <pre>{@code
 * Settings settings = Settings.system().with("aleator.camera.device", "/dev/video2");
 * }</pre>
 */
public final class Settings {
  private static final String TIMEOUT = "aleator.timeout";

  private final Map<String, String> given;
  private final boolean readsSystem;

  private Settings(Map<String, String> given, boolean readsSystem) {
    this.given = Map.copyOf(given);
    this.readsSystem = readsSystem;
  }

  /** Returns the settings of this JVM, which are looked up when they are read. */
  public static Settings system() {
    return new Settings(Map.of(), true);
  }

  /** Returns the defaults, whatever the JVM's properties and environment say. */
  public static Settings defaults() {
    return new Settings(Map.of(), false);
  }

  /** Returns these settings with one value given in code. */
  public Settings with(String name, String value) {
    Map<String, String> more = new HashMap<>(given);
    more.put(name, value);
    return new Settings(more, readsSystem);
  }

  /**
   * Returns a setting's value without the blanks around it. A blank value counts as not set, so the
   * next place is asked.
   */
  public Optional<String> text(String name) {
    Optional<String> inCode = stripped(given.get(name));
    if (!readsSystem) {
      return inCode;
    }
    return inCode
        .or(() -> stripped(System.getProperty(name)))
        .or(() -> stripped(System.getenv(name.toUpperCase(Locale.ROOT).replace('.', '_'))))
        .or(() -> stripped(Security.getProperty(name)));
  }

  private static Optional<String> stripped(@Nullable String value) {
    return value == null || value.isBlank() ? Optional.empty() : Optional.of(value.strip());
  }

  /**
   * Returns {@code aleator.timeout}, the longest wait for a device.
   *
   * @throws IllegalArgumentException if it has a bad value
   */
  public Duration timeout() {
    return Quantities.duration(TIMEOUT, text(TIMEOUT).orElse(""), Duration.ofSeconds(10));
  }
}
