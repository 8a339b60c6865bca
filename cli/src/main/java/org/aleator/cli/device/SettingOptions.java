package org.aleator.cli.device;

import java.io.IOException;
import java.util.Map;
import org.aleator.cli.terminal.Failure;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Options that stand in for settings.
 *
 * @param options each setting's option
 */
public record SettingOptions(Map<String, String> options) {
  /** A command's work. */
  @FunctionalInterface
  public interface Work {
    /** Returns the exit code. */
    int run() throws IOException;
  }

  /** Returns the settings with an option's value, if it was given. */
  public Settings with(Settings settings, String name, @Nullable String value) {
    if (value == null) {
      return settings;
    } else if (value.isBlank()) {
      // As a setting it would count as not set: an empty shell variable would drop a pinned key.
      throw Failure.badInput(options.get(name) + " is empty; give it a value, or leave it out");
    }
    return settings.with(name, value);
  }

  /** Does the work, and names the matching option wherever a driver's error names a setting. */
  public int run(Work work) throws IOException {
    try {
      return work.run();
    } catch (DeviceException e) {
      throw Failure.outside(withOptions(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw Failure.badInput(withOptions(String.valueOf(e.getMessage())));
    }
  }

  private String withOptions(String message) {
    String result = message;
    for (Map.Entry<String, String> entry : options.entrySet()) {
      String setting = entry.getKey();
      String option = entry.getValue();
      result = result
          .replace(setting + "=true", option)
          .replace(setting + "=", option + " ")
          .replace(setting, option + " (or " + setting + ")");
    }
    return result;
  }
}
