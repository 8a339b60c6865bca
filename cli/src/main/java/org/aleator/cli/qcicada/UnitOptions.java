package org.aleator.cli.qcicada;

import java.util.Map;
import org.aleator.cli.device.SettingOptions;
import org.aleator.devices.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a unit. Each stands in for a setting, which applies without it. */
final class UnitOptions {
  static final String PORT = "aleator.qcicada.port";
  static final String SERIAL = "aleator.qcicada.serial";
  static final String TIMEOUT = "aleator.timeout";

  static final SettingOptions OPTIONS = new SettingOptions(Map.ofEntries(
      Map.entry(PORT, "--port"),
      Map.entry(SERIAL, "--serial"),
      Map.entry(TIMEOUT, "--timeout"),
      Map.entry(TrustOptions.CA_KEY, "--ca-key"),
      Map.entry(TrustOptions.DEVICE_KEY, "--device-key")));

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The unit's port, or auto to probe every FTDI port. Default: " + PORT + ".")
  private @Nullable String port;

  @Option(
      names = "--serial",
      paramLabel = "SERIAL",
      description = "The unit's serial number; without a port, FTDI ports are probed for it.")
  private @Nullable String serial;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "The longest wait for the unit, such as 30s. Default: 10s.")
  private @Nullable String timeout;

  Settings settings() {
    Settings settings = OPTIONS.with(Settings.system(), PORT, port);
    settings = OPTIONS.with(settings, SERIAL, serial);
    return OPTIONS.with(settings, TIMEOUT, timeout);
  }
}
