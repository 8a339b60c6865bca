package org.aleator.devices.camera.noise;

import java.util.List;
import java.util.Optional;
import org.aleator.devices.health.HealthTests;
import org.jspecify.annotations.Nullable;

/**
 * Pairs frames that are far enough apart in time to count as independent, and tests their samples.
 * Where a camera blends successive frames, only every second, fourth or eighth is used.
 */
final class FramePairing {
  private static final int WIDEST_STRIDE = 8;

  /**
   * Successive differences share a frame, so independent frames correlate them by -1/2. Frames that
   * keep a share r of the one before give -(1 - r)/2, and this is r = 1/4.
   */
  private static final double MOST_BLENDED = -0.375;

  private static final double MOST_ALTERNATING = -0.8;

  /** The differences of separate pairs share nothing, so they should not correlate at all. */
  private static final double MOST_SHARED = 0.4;

  /** The share of the commonest value among samples that hold just the credited entropy. */
  private static final double MOST_COMMON = Math.pow(2, -PixelThinning.FULL_CREDIT);

  private record Pair(FrameDifference change, SensorFrame end) {}

  private final HealthTests health = new HealthTests(PixelThinning.FULL_CREDIT);
  private int stride = 1;
  private long nextUsed;
  private @Nullable SensorFrame opening;
  private @Nullable Pair lastPair;

  /** The first pair's samples, until a second pair shows that its frames were independent. */
  private @Nullable NoiseSamples held;

  /** What made the stride grow, until frames that far apart prove independent. */
  private @Nullable NoiseRefusal blending;

  boolean startedUp() {
    return health.startedUp() && held == null && blending == null;
  }

  Optional<NoiseRefusal> blending() {
    return Optional.ofNullable(blending);
  }

  /** Takes the frame with that index in the run, and returns the samples that it clears for use. */
  List<NoiseSamples> add(SensorFrame frame, long index, FrameExposure exposure)
      throws NoiseRefusal {
    if (index < nextUsed) {
      return List.of();
    }
    SensorFrame first = opening;
    opening = first == null ? frame : null;
    List<NoiseSamples> cleared = first == null ? List.of() : pair(first, frame, index, exposure);
    nextUsed = index + stride;
    return cleared;
  }

  private List<NoiseSamples> pair(
      SensorFrame first, SensorFrame second, long index, FrameExposure exposure)
      throws NoiseRefusal {
    FrameDifference change = new FrameDifference(first, second);
    exposure.checkDark(change.pixelNoise());
    Pair earlier = lastPair;
    if (earlier != null && isBlended(earlier, first, change)) {
      // The ends of the last two pairs lie the new stride apart. They give no samples, but spare
      // the next test a wait for one more pair.
      stride *= 2;
      lastPair = new Pair(new FrameDifference(earlier.end, second), second);
      held = null;
      return List.of();
    }
    lastPair = new Pair(change, second);
    PixelThinning thinning = PixelThinning.choose(change);
    NoiseSamples samples =
        new NoiseSamples(tested(thinning.samples(first, second)), thinning, index - stride, stride);
    if (earlier == null) {
      held = samples;
      return List.of();
    }
    List<NoiseSamples> cleared = held == null ? List.of(samples) : List.of(held, samples);
    held = null;
    return cleared;
  }

  /** Compares two pairs, and refuses what no wider stride could cure. */
  private boolean isBlended(Pair earlier, SensorFrame first, FrameDifference change)
      throws NoiseRefusal {
    FrameDifference between = new FrameDifference(earlier.end, first);
    // One correlation swings with the noise level of single frames; in the mean of two that
    // cancels.
    double successive = (earlier.change.correlation(between) + between.correlation(change)) / 2;
    double separate = earlier.change.correlation(change);
    boolean blended = successive > MOST_BLENDED;
    if (successive < MOST_ALTERNATING) {
      throw NoiseFault.LOOPING.shownBy("two pictures alternate, with correlation %.2f", successive);
    }
    // A running mean of frames makes separate pairs correlate too, but negatively.
    if ((blended ? separate : Math.abs(separate)) > MOST_SHARED) {
      throw NoiseFault.FLICKER.shownBy("separate pairs of frames correlate by %.2f", separate);
    }
    blending = blended
        ? NoiseFault.DENOISED.shownBy(
            "with 1 frame in %d, successive differences correlate by %.2f rather than -0.50",
            stride, successive)
        : null;
    if (blending != null && stride == WIDEST_STRIDE) {
      throw blending;
    }
    return blended;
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
