package org.aleator.devices.camera.feed;

import java.awt.Dimension;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.aleator.devices.Settings;
import org.aleator.devices.setting.Setting;

/** The choice among a camera's frame sizes. */
enum ResolutionChoice {
  /** Small frames arrive soonest, and a pair of 160x120 holds six times the credit of a block. */
  MIN,
  MAX;

  private static final String SETTING = "aleator.camera.resolution";
  private static final long SMALLEST_USEFUL = 160 * 120;

  static ResolutionChoice of(Settings settings) {
    return switch (settings.text(SETTING).orElse("min").toLowerCase(Locale.ROOT)) {
      case "min" -> MIN;
      case "max" -> MAX;
      default -> throw Setting.of(settings, SETTING).invalid("min or max");
    };
  }

  Optional<Dimension> among(Dimension[] sizes) {
    Comparator<Dimension> byArea = Comparator.comparingLong(ResolutionChoice::area);
    return Arrays.stream(sizes)
        .filter(size -> this == MIN && area(size) >= SMALLEST_USEFUL)
        .min(byArea)
        .or(() -> Arrays.stream(sizes).max(byArea));
  }

  private static long area(Dimension size) {
    return (long) size.width * size.height;
  }
}
