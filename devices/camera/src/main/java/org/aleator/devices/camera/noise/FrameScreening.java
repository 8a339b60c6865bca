package org.aleator.devices.camera.noise;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tests one unbroken run of frames, and takes samples from its pairs. A refusal ends the run. */
public final class FrameScreening {
  private final FrameHistory history;
  private final FramePairing pairing = new FramePairing();
  private @Nullable SensorFrame previous;
  private @Nullable LiveArea area;
  private long frames;

  /** Starts a run. The history outlives it, so that a recording cannot earn credit twice. */
  public FrameScreening(FrameHistory history) {
    this.history = history;
  }

  /** Returns whether the frame equals the last one, and so is to be dropped. */
  public boolean isRepeat(SensorFrame frame) {
    return previous != null && frame.repeats(previous);
  }

  /** Returns how many frames have passed. */
  public long frames() {
    return frames;
  }

  /** Returns the part of each frame that is used, which the first two frames decide. */
  public Optional<LiveArea> area() {
    return Optional.ofNullable(area);
  }

  /**
   * Returns whether the SP 800-90B start-up tests are over, and the frames used are independent.
   */
  public boolean startedUp() {
    return pairing.startedUp();
  }

  /** Returns the sign of a denoiser, while frames far enough apart are still being looked for. */
  public Optional<NoiseRefusal> blending() {
    return pairing.blending();
  }

  /** Tests the next frame, and returns the samples of each pair that it clears for use. */
  public List<NoiseSamples> add(SensorFrame frame) throws NoiseRefusal {
    SensorFrame earlier = previous;
    previous = frame;
    long index = frames++;
    if (earlier == null) {
      FrameExposure.of(frame.crop(LiveArea.of(frame))).checkUnclipped();
      return List.of();
    }
    if (!earlier.size().equals(frame.size())) {
      throw NoiseFault.RESIZED.shownBy("from %s to %s", earlier.size(), frame.size());
    }
    LiveArea live = area;
    if (live == null) {
      live = LiveArea.of(earlier, frame);
      area = live;
      test(null, earlier, 0, live);
    }
    return test(earlier, frame, index, live);
  }

  private List<NoiseSamples> test(
      @Nullable SensorFrame earlier, SensorFrame frame, long index, LiveArea live)
      throws NoiseRefusal {
    SensorFrame picture = frame.crop(live);
    FrameExposure exposure = FrameExposure.of(picture);
    exposure.checkUnclipped();
    int age = history.add(frame, live);
    if (age > 1) {
      throw NoiseFault.LOOPING.shownBy("a frame came back after %d frames", age);
    }
    // With no change to judge by, the frame ended an earlier run, and the next will tell why.
    if (age == 1 && earlier != null) {
      double change = new FrameDifference(earlier.crop(live), picture).mean();
      throw Math.abs(change) > 0.5
          ? NoiseFault.FLICKER.shownBy("every pixel changed by %.0f", change)
          : NoiseFault.QUIET.shownBy("almost no pixel changes between frames");
    }
    List<NoiseSamples> samples = pairing.add(picture, index, exposure);
    // Last, because a lit scene may move too, and its cure is to cover the lens.
    history.checkUnmoved(frame, live);
    return samples;
  }
}
