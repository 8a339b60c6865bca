package org.aleator.provider.pool;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aleator.devices.Device;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;
import org.aleator.provider.drbg.Mechanism;

/**
 * The provider's settings, checked.
 *
 * @param mechanism {@code aleator.drbg}
 * @param extraSources {@code aleator.sources}
 * @param timeout {@code aleator.timeout}
 * @param interval {@code aleator.reseed.interval}
 * @param volume {@code aleator.reseed.bytes}
 * @param maxAge {@code aleator.reseed.maxAge}
 */
public record Policy(
    Mechanism mechanism,
    List<Device> extraSources,
    Duration timeout,
    Duration interval,
    long volume,
    Duration maxAge) {
  private static final String MECHANISM = "aleator.drbg";
  private static final String SOURCES = "aleator.sources";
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
    String mechanism = settings.text(MECHANISM).orElse(Mechanism.CTR.standardName());
    return new Policy(
        choose(settings, MECHANISM, mechanism, Mechanism.values(), Mechanism::standardName),
        extraSources(settings),
        settings.timeout(),
        Setting.of(settings, "aleator.reseed.interval")
            .duration(half.compareTo(USUAL_INTERVAL) < 0 ? half : USUAL_INTERVAL),
        Setting.of(settings, "aleator.reseed.bytes").size(16L << 30),
        maxAge);
  }

  private static List<Device> extraSources(Settings settings) {
    List<Device> devices = new ArrayList<>();
    for (String id : settings.text(SOURCES).map(s -> s.split(",", -1)).orElse(new String[0])) {
      Device device = choose(settings, SOURCES, id.strip(), Device.values(), Device::id);
      if (!devices.contains(device)) {
        devices.add(device);
      }
    }
    return List.copyOf(devices);
  }

  private static <T> T choose(
      Settings settings, String setting, String given, T[] choices, Function<T, String> name) {
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(given)) {
        return choice;
      }
    }
    throw Setting.of(settings, setting)
        .invalid(
            "chosen from " + Arrays.stream(choices).map(name).collect(Collectors.joining(", ")));
  }
}
