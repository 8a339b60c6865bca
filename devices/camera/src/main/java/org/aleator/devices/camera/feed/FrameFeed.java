package org.aleator.devices.camera.feed;

import java.util.List;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.driver.ControlChange;
import org.aleator.devices.camera.noise.SensorFrame;

/** Untested frames. One thread at a time may use a feed. */
public interface FrameFeed extends AutoCloseable {
  /** The setting that picks the camera. */
  String DEVICE = "aleator.camera.device";

  /** The setting that admits replays and virtual cameras. */
  String ALLOW_TEST_SOURCES = "aleator.allowTestSources";

  /** Returns the feed that the settings select, without touching it yet. */
  static FrameFeed of(Settings settings) {
    return settings.text(DEVICE).orElse("").startsWith(ReplayFeed.PREFIX)
        ? new ReplayFeed(settings)
        : new LiveFeed(settings);
  }

  /** Names the origin of the frames, and discloses a test source. Any thread may call it. */
  String description();

  /** Returns whether frames are made as they are read, rather than recorded. */
  boolean isLive();

  /**
   * Returns whether the camera was open before this feed came to it, once a frame has been read.
   */
  boolean wasFoundRunning();

  /** Names the pixel format that was granted, once a frame has been read. */
  String format();

  /** Returns the controls that were set, as the camera read them back. */
  List<ControlChange> controls();

  /** Returns the next frame, opening the camera if it must, or nothing at a recording's end. */
  Optional<SensorFrame> next(Deadline deadline) throws DeviceException;

  /** Lets go of the camera until the next frame is asked for. A recording keeps its place. */
  @Override
  void close();
}
