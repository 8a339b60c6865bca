package org.aleator.devices.camera.feed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.driver.ControlChange;
import org.aleator.devices.camera.noise.SensorFrame;
import org.aleator.devices.setting.Setting;

/** The image files of a folder, each read once, in name order. */
final class ReplayFeed implements FrameFeed {
  static final String PREFIX = "replay:";

  /** Leaves out hidden files, among them the {@code ._NAME.png} that macOS adds to archives. */
  private static final Pattern IMAGE = Pattern.compile("(?is)[^.].*\\.(png|bmp|gif|tiff?|jpe?g)");

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int MOST_FILES = 1_000_000;

  private final Path folder;
  private List<Path> files = List.of();
  private int position;

  ReplayFeed(Settings settings) {
    String name = settings.text(DEVICE).orElseThrow().substring(PREFIX.length()).strip();
    try {
      folder = Path.of(name);
    } catch (InvalidPathException e) {
      throw Setting.of(settings, DEVICE).invalid("replay: and a valid path");
    }
    if (name.isEmpty()) {
      throw Setting.of(settings, DEVICE).invalid("replay: and a folder");
    }
    if (!Setting.of(settings, ALLOW_TEST_SOURCES).flag()) {
      throw new IllegalArgumentException(DEVICE + " names a replay, whose frames are not secret;"
          + " use a real camera, or for a test set " + ALLOW_TEST_SOURCES + "=true");
    }
  }

  @Override
  public String description() {
    return TestSources.label("camera replay of " + folder);
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public boolean wasFoundRunning() {
    return false;
  }

  @Override
  public String format() {
    return "image files";
  }

  @Override
  public List<ControlChange> controls() {
    return List.of();
  }

  @Override
  public Optional<SensorFrame> next(Deadline deadline) throws DeviceException {
    if (files.isEmpty()) {
      files = list();
      TestSources.warn(description());
    }
    if (position == files.size()) {
      return Optional.empty();
    }
    SensorFrame frame = ImageFile.read(files.get(position));
    position++;
    return Optional.of(frame);
  }

  private List<Path> list() throws DeviceException {
    String cure = "name a folder of PNG, BMP or TIFF frames in " + DEVICE;
    List<Path> images;
    try (Stream<Path> entries = Files.list(folder)) {
      images = entries
          .filter(file -> IMAGE.matcher(file.getFileName().toString()).matches())
          .filter(Files::isRegularFile)
          .limit(MOST_FILES + 1)
          .toList();
    } catch (AccessDeniedException e) {
      throw new DeviceException(
          "no permission to read the replay folder " + folder, "check its owner and mode", e);
    } catch (IOException | UncheckedIOException e) {
      throw new DeviceException("there is no replay folder " + folder, cure, e);
    }
    if (images.isEmpty() || images.size() > MOST_FILES) {
      String count = images.isEmpty() ? "no" : "more than " + MOST_FILES;
      throw new DeviceException(
          "the replay folder " + folder + " holds " + count + " images", cure);
    }
    record Keyed(String key, Path file) {}
    return images.stream()
        .map(file -> new Keyed(sortKey(file), file))
        .sorted(Comparator.comparing(Keyed::key).thenComparing(Keyed::file))
        .map(Keyed::file)
        .toList();
  }

  /** Puts 2.png before 10.png: out of order, blended frames would look independent. */
  private static String sortKey(Path file) {
    return NUMBER
        .matcher(file.getFileName().toString())
        .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + "$0");
  }

  @Override
  public void close() {}
}
