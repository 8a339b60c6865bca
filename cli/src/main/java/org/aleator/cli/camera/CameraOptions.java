package org.aleator.cli.camera;

import java.util.Map;
import org.aleator.cli.device.SettingOptions;
import org.aleator.devices.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that stand in for the camera's settings. */
final class CameraOptions {
  private static final String DEVICE = "aleator.camera.device";
  private static final String RESOLUTION = "aleator.camera.resolution";
  private static final String ALLOW_TEST_SOURCES = "aleator.allowTestSources";
  static final SettingOptions OPTIONS = new SettingOptions(Map.ofEntries(
      Map.entry(DEVICE, "--device"),
      Map.entry(RESOLUTION, "--resolution"),
      Map.entry(ALLOW_TEST_SOURCES, "--allow-test-sources")));

  @Option(
      names = "--device",
      paramLabel = "CAMERA",
      description = "An index, name or path from 'camera list', or replay:DIR.")
  private @Nullable String device;

  @Option(names = "--resolution", paramLabel = "SIZE", description = "min (the default) or max.")
  private @Nullable String resolution;

  @Option(names = "--allow-test-sources", description = "Accept a replay or a virtual camera.")
  private boolean allowTestSources;

  Settings settings() {
    Settings settings = OPTIONS.with(Settings.system(), DEVICE, device);
    settings = OPTIONS.with(settings, RESOLUTION, resolution);
    return allowTestSources ? settings.with(ALLOW_TEST_SOURCES, "true") : settings;
  }
}
