package org.aleator.devices.camera.noise;

import java.util.Optional;
import org.aleator.devices.health.HealthTests;
import org.jspecify.annotations.Nullable;

/** Tests one unbroken run of frames, and takes samples from each pair. A refusal ends the run. */
public final class FrameScreening {
  // Successive differences share a frame, so independent frames correlate them by -1/2.
  private static final double MOST_BLENDED = -0.35;
  private static final double MOST_ALTERNATING = -0.8;

  /** The differences of separate pairs share nothing, so they should not correlate at all. */
  private static final double MOST_SHARED = 0.4;

  /** The share of the commonest value among samples that hold just the credited entropy. */
  private static final double MOST_COMMON = Math.pow(2, -PixelThinning.FULL_CREDIT);

  private final FrameHistory history;
  private final HealthTests health = new HealthTests(PixelThinning.FULL_CREDIT);
  private @Nullable SensorFrame previous;
  private @Nullable FrameDifference lastPair;
  private @Nullable FrameDifference betweenPairs;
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

  /** Returns whether the SP 800-90B start-up tests are over. */
  public boolean startedUp() {
    return health.startedUp();
  }

  /** Tests the next frame, and returns samples if it completes a pair. */
  public Optional<NoiseSamples> add(SensorFrame frame) throws NoiseRefusal {
    SensorFrame earlier = previous;
    previous = frame;
    if (earlier != null && !earlier.size().equals(frame.size())) {
      throw NoiseFault.RESIZED.shownBy("from %s to %s", earlier.size(), frame.size());
    }
    FrameExposure exposure = FrameExposure.of(frame);
    exposure.checkUnclipped();
    int age = history.add(frame);
    FrameDifference difference = earlier == null ? null : new FrameDifference(earlier, frame);
    checkNew(age, difference);
    Optional<NoiseSamples> samples = Optional.empty();
    if (earlier != null && difference != null && frames % 2 == 1) {
      exposure.checkDark(difference.pixelNoise());
      checkOverTime(difference);
      PixelThinning thinning = PixelThinning.choose(difference);
      samples = Optional.of(new NoiseSamples(tested(thinning.samples(earlier, frame)), thinning));
      lastPair = difference;
    } else {
      betweenPairs = difference;
    }
    frames++;
    return samples;
  }

  private static void checkNew(int age, @Nullable FrameDifference change) throws NoiseRefusal {
    if (age > 1) {
      throw NoiseFault.LOOPING.shownBy("a frame came back after %d frames", age);
    }
    // With no change to judge by, the frame ended an earlier run, and the next will tell why.
    if (age == 1 && change != null) {
      throw Math.abs(change.mean()) > 0.5
          ? NoiseFault.FLICKER.shownBy("every pixel changed by %.0f", change.mean())
          : NoiseFault.QUIET.shownBy("almost no pixel changes between frames");
    }
  }

  private void checkOverTime(FrameDifference pair) throws NoiseRefusal {
    if (lastPair == null || betweenPairs == null) {
      return;
    }
    // One correlation swings with the noise level of single frames; in the mean of two that
    // cancels.
    double successive = (lastPair.correlation(betweenPairs) + betweenPairs.correlation(pair)) / 2;
    double separate = lastPair.correlation(pair);
    if (successive < MOST_ALTERNATING) {
      throw NoiseFault.LOOPING.shownBy("two pictures alternate, with correlation %.2f", successive);
    }
    if (Math.abs(separate) > MOST_SHARED) {
      throw NoiseFault.FLICKER.shownBy("separate pairs of frames correlate by %.2f", separate);
    }
    if (successive > MOST_BLENDED) {
      throw NoiseFault.DENOISED.shownBy(
          "successive differences correlate by %.2f rather than -0.50", successive);
    }
  }

  private byte[] tested(byte[] samples) throws NoiseRefusal {
    Optional<String> failure = health.test(samples, 0, samples.length);
    if (failure.isPresent()) {
      throw NoiseFault.QUIET.shownBy("%s", failure.get());
    }
    // The two standard tests only notice a loss far below the credit.
    int[] counts = new int[4];
    for (byte sample : samples) {
      counts[sample]++;
    }
    for (int count : counts) {
      if (count > MOST_COMMON * samples.length) {
        throw NoiseFault.QUIET.shownBy(
            "%.0f%% of the samples are equal", 100.0 * count / samples.length);
      }
    }
    return samples;
  }
}
