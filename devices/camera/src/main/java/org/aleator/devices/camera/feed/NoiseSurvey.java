package org.aleator.devices.camera.feed;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.noise.FrameDifference;
import org.aleator.devices.camera.noise.FrameHistory;
import org.aleator.devices.camera.noise.LiveArea;
import org.aleator.devices.camera.noise.NoiseRefusal;
import org.aleator.devices.camera.noise.NoiseSamples;
import org.aleator.devices.camera.noise.PixelThinning;
import org.aleator.devices.camera.noise.SensorFrame;
import org.jspecify.annotations.Nullable;

/** A run of a camera through the tests that earn credit, which keeps what it saw for a person. */
public final class NoiseSurvey {
  private final ByteArrayOutputStream samples = new ByteArrayOutputStream();
  private @Nullable SensorFrame earlier;
  private @Nullable SensorFrame latest;
  private @Nullable PixelThinning thinning;
  private int frameStride = 1;
  private @Nullable LiveArea area;
  private @Nullable NoiseRefusal refusal;
  private int frames;

  private NoiseSurvey() {}

  /**
   * Runs through start-up, and on until it has the samples or the frames asked for, a recording
   * ends, or the frames are refused. Each pair of frames has {@code timeout} to arrive.
   */
  public static NoiseSurvey of(FrameFeed feed, int samples, int mostFrames, Duration timeout)
      throws DeviceException {
    NoiseSurvey survey = new NoiseSurvey();
    NoiseSampler sampler = new NoiseSampler(feed, new FrameHistory(), survey::see);
    try {
      while (!sampler.startedUp()
          || (survey.samples.size() < samples && survey.frames < mostFrames)) {
        Optional<NoiseSamples> pair = sampler.next(Deadline.after(timeout));
        if (pair.isEmpty()) {
          break;
        }
        byte[] values = pair.get().values();
        survey.samples.write(values, 0, Math.min(values.length, samples - survey.samples.size()));
        survey.thinning = pair.get().thinning();
        survey.frameStride = pair.get().frameStride();
      }
    } catch (NoiseRefusal e) {
      survey.refusal = e;
    }
    survey.area = sampler.area().orElse(null);
    return survey;
  }

  private void see(SensorFrame frame) {
    earlier = latest;
    latest = frame;
    frames++;
  }

  /** Returns how many different frames it read. */
  public int frames() {
    return frames;
  }

  /** Returns the size of the last frame, borders included. */
  public Optional<String> size() {
    return Optional.ofNullable(latest).map(SensorFrame::size);
  }

  /** Returns the last frame, without its dead borders. */
  public Optional<SensorFrame> picture() {
    return Optional.ofNullable(latest)
        .map(frame -> frame.crop(area != null && sizeHeld() ? area : LiveArea.of(frame)));
  }

  /** Returns the change between the last two frames, without their dead borders. */
  public Optional<FrameDifference> noise() {
    return earlier == null || latest == null || area == null || !sizeHeld()
        ? Optional.empty()
        : Optional.of(new FrameDifference(earlier.crop(area), latest.crop(area)));
  }

  private boolean sizeHeld() {
    return earlier != null && latest != null && earlier.size().equals(latest.size());
  }

  /** Returns the distance between the frames that gave the last samples. */
  public int frameStride() {
    return frameStride;
  }

  /** Returns how the last samples were chosen and credited. */
  public Optional<PixelThinning> thinning() {
    return Optional.ofNullable(thinning);
  }

  /** Returns the two-bit samples that passed, one a byte. */
  public byte[] samples() {
    return samples.toByteArray();
  }

  /** Returns why the frames earn no credit, if they do not. */
  public Optional<NoiseRefusal> refusal() {
    return Optional.ofNullable(refusal);
  }
}
