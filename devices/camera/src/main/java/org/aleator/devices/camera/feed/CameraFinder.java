package org.aleator.devices.camera.feed;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;

/** Lists this computer's cameras, and finds the one that the settings select. */
public final class CameraFinder {
  private final DriverChoice drivers;
  private final Optional<String> wanted;
  private final ResolutionChoice resolution;

  /** Checks the settings, and touches nothing yet. */
  public CameraFinder(Settings settings) {
    drivers = new DriverChoice(settings);
    wanted = settings.text(FrameFeed.DEVICE);
    resolution = ResolutionChoice.of(settings);
  }

  /** Returns the cameras in the order of their indexes, without starting any. */
  public List<CameraIdentity> list(Deadline deadline) throws DeviceException {
    DeviceThread thread = new DeviceThread(() -> "driver");
    try {
      return thread.await(
          thread.start(() -> drivers.devices().stream().map(CameraIdentity::of).toList()),
          deadline);
    } finally {
      thread.finish(deadline);
    }
  }

  WebcamDevice select() throws DeviceException {
    List<WebcamDevice> all = drivers.devices();
    if (all.isEmpty()) {
      throw new DeviceException("no camera was found", "plug one in and cover its lens");
    }
    WebcamDevice device = wanted.isPresent()
        ? named(all, wanted.get())
        : matching(all, info -> !info.virtual()).stream().findFirst().orElse(all.get(0));
    Dimension[] sizes = device.getResolutions();
    if (sizes != null && !device.isOpen()) {
      resolution.among(sizes).ifPresent(device::setResolution);
    }
    return device;
  }

  private static WebcamDevice named(List<WebcamDevice> all, String wanted) throws DeviceException {
    List<WebcamDevice> found;
    if (wanted.matches("\\d{1,4}")) {
      found = all.stream().skip(Integer.parseInt(wanted)).limit(1).toList();
    } else {
      String path = followLinks(wanted);
      found =
          matching(all, info -> info.path().equals(path) || info.name().equalsIgnoreCase(wanted));
      if (found.isEmpty()) {
        String part = wanted.toLowerCase(Locale.ROOT);
        found = matching(all, info -> info.name().toLowerCase(Locale.ROOT).contains(part));
      }
    }
    if (found.size() != 1) {
      throw new DeviceException(
          (found.isEmpty() ? "no camera matches '" : "several cameras match '") + wanted + "'",
          "set " + FrameFeed.DEVICE + " to one of "
              + all.stream()
                  .map(device ->
                      all.indexOf(device) + " (" + CameraIdentity.of(device).label() + ")")
                  .collect(Collectors.joining(", ")));
    }
    return found.get(0);
  }

  private static List<WebcamDevice> matching(
      List<WebcamDevice> all, Predicate<CameraIdentity> test) {
    return all.stream().filter(device -> test.test(CameraIdentity.of(device))).toList();
  }

  /** Resolves stable names such as those in /dev/v4l/by-id. */
  private static String followLinks(String wanted) {
    try {
      return Path.of(wanted).toRealPath().toString();
    } catch (IOException | InvalidPathException notAFile) {
      return wanted;
    }
  }
}
