package org.aleator.devices.camera;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.feed.FrameFeed;
import org.aleator.devices.camera.feed.NoiseSurvey;
import org.aleator.devices.camera.noise.SensorFrame;

/**
 * Records a camera's noise for assessment or replay. None of it is fit for use as a secret.
 *
 * <p>Each method opens the camera that {@code aleator.camera.device} selects and releases it again.
 * It returns less than {@code count} only when a replay ends first, and throws
 * {@link IllegalArgumentException} if {@code count} is not positive or a setting has a bad value.
 *
 * @since 0.2.0
 */
public final class CameraCapture {
  private CameraCapture() {}

  /**
   * Returns the two-bit samples that {@link CameraSource} would hash, one a byte.
   *
   * @throws DeviceException if the camera gives no frames, or they fail a test
   */
  public static byte[] samples(Settings settings, int count) throws DeviceException {
    try (FrameFeed feed = feed(settings, count)) {
      NoiseSurvey survey = NoiseSurvey.of(feed, count, Integer.MAX_VALUE, settings.timeout());
      if (survey.refusal().isPresent()) {
        throw survey.refusal().get();
      }
      return survey.samples();
    }
  }

  /** Returns the two low bits of every pixel, untested, one a byte and row by row. */
  public static byte[] lowBits(Settings settings, int count) throws DeviceException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    try (FrameFeed feed = feed(settings, count)) {
      while (all.size() < count) {
        Optional<SensorFrame> frame = feed.next(Deadline.after(settings.timeout()));
        if (frame.isEmpty()) {
          break;
        }
        byte[] bits = frame.get().lowBits();
        all.write(bits, 0, Math.min(bits.length, count - all.size()));
      }
    }
    return all.toByteArray();
  }

  /**
   * Returns successive untested frames as grey images, and runs {@code onFrame} as each arrives.
   * They take two bytes a pixel of memory.
   */
  public static List<BufferedImage> frames(Settings settings, int count, Runnable onFrame)
      throws DeviceException {
    // Converting them as they came could skip frames, and a gap hides a camera's denoising.
    Deque<SensorFrame> taken = new ArrayDeque<>();
    try (FrameFeed feed = feed(settings, count)) {
      while (taken.size() < count) {
        Optional<SensorFrame> frame = feed.next(Deadline.after(settings.timeout()));
        if (frame.isEmpty()) {
          break;
        }
        taken.add(frame.get());
        onFrame.run();
      }
    }
    List<BufferedImage> images = new ArrayList<>();
    while (!taken.isEmpty()) {
      images.add(taken.remove().toImage());
    }
    return List.copyOf(images);
  }

  private static FrameFeed feed(Settings settings, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count must be at least 1, but was " + count);
    }
    return FrameFeed.of(settings);
  }
}
