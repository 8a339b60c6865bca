package org.aleator.provider.pool;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.provider.drbg.Mechanism;

/**
 * The provider's settings, checked.
 *
 * @param mechanism {@code aleator.drbg}
 * @param cloneCheck {@code aleator.cloneCheck}
 * @param timeout {@code aleator.timeout}
 * @param interval {@code aleator.reseed.interval}
 * @param volume {@code aleator.reseed.bytes}
 * @param maxAge {@code aleator.reseed.maxAge}
 */
public record Policy(
    Mechanism mechanism,
    boolean cloneCheck,
    Duration timeout,
    Duration interval,
    long volume,
    Duration maxAge) {
  private static final Duration USUAL_INTERVAL = Duration.ofSeconds(60);

  /**
   * Reads the settings.
   *
   * @throws IllegalArgumentException if one has a bad value
   */
  public static Policy of(Settings settings) {
    Duration maxAge =
        Setting.of(settings, "aleator.reseed.maxAge").duration(Duration.ofMinutes(10));
    Duration half = Duration.ofNanos(maxAge.toNanos() / 2);
    Setting cloneCheck = Setting.of(settings, "aleator.cloneCheck");
    return new Policy(
        mechanism(Setting.of(settings, "aleator.drbg")),
        cloneCheck.text().isEmpty() || cloneCheck.flag(),
        settings.timeout(),
        Setting.of(settings, "aleator.reseed.interval")
            .duration(half.compareTo(USUAL_INTERVAL) < 0 ? half : USUAL_INTERVAL),
        Setting.of(settings, "aleator.reseed.bytes").size(16L << 30),
        maxAge);
  }

  private static Mechanism mechanism(Setting setting) {
    if (setting.text().isEmpty()) {
      return Mechanism.usual();
    }
    for (Mechanism choice : Mechanism.values()) {
      if (choice.standardName().equalsIgnoreCase(setting.text())) {
        return choice;
      }
    }
    throw setting.invalid("one of "
        + Arrays.stream(Mechanism.values())
            .map(Mechanism::standardName)
            .collect(Collectors.joining(", ")));
  }
}
