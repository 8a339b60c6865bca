package org.aleator.devices.camera;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.feed.FrameFeed;
import org.aleator.devices.camera.feed.NoiseSurvey;
import org.aleator.devices.camera.noise.FrameDifference;
import org.aleator.devices.camera.noise.FrameExposure;
import org.aleator.devices.camera.noise.PixelThinning;
import org.aleator.devices.camera.noise.SensorFrame;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a covered camera: whether its frames pass every test of {@link CameraSource}, and
 * hold the entropy that they are credited with. A part is empty if the check ended before it was
 * measured.
 *
 * <p>The estimator is an argument. With that of {@code aleator-conformance}:
 *
 * <pre>{@code
 * CameraCheck check = CameraCheck.run(Settings.system(), samples -> {
 *   if (samples.length < MinEntropy.MIN_SAMPLES) {
 *     return Optional.empty();
 *   }
 *   Assessment found = MinEntropy.assess(samples, 2);
 *   return Optional.of(new CameraCheck.Estimate(found.assessed(), found.weakest().title()));
 * });
 * System.out.println(check.reason().orElse("usable"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class CameraCheck {
  /** What SP 800-90B, section 3.1.1, asks for. */
  private static final int SAMPLES = 1_000_000;

  /** Ten seconds of video, in which even 160x120 gives a million samples unless it is thinned. */
  private static final int MOST_FRAMES = 300;

  /**
   * An estimator's finding.
   *
   * @param bits the min-entropy of one sample
   * @param estimator the name of the estimator
   */
  public record Estimate(double bits, String estimator) {}

  /**
   * A camera control that was set for the check.
   *
   * @param name what it controls, such as {@code gain}
   * @param original its value before and after
   * @param requested the value that was asked for
   * @param granted the value that the camera read back
   */
  public record Control(String name, int original, int requested, int granted) {}

  /**
   * How dark and how even the last frame is, in its own levels.
   *
   * @param mean the mean level
   * @param fullScale the highest possible level
   * @param floorShare the share of pixels held at black
   * @param ceilingShare the share of pixels held at white
   * @param unevenness the standard deviation of the means of 8 by 8 tiles
   */
  public record Darkness(
      double mean, int fullScale, double floorShare, double ceilingShare, double unevenness) {}

  /**
   * The noise between the last two frames.
   *
   * @param levels the standard deviation of one pixel over time
   * @param neighbourCorrelation the correlation of adjacent pixels, across or down
   */
  public record Noise(double levels, double neighbourCorrelation) {}

  /**
   * The min-entropy of the samples, beside their credit.
   *
   * @param measured the estimate for one sample, in bits
   * @param credited the credit for one sample, in bits
   * @param stride the distance between the pixels used, across and down
   * @param frameStride the distance between the frames used
   * @param samples how many samples were assessed
   * @param estimator the name of the estimator
   */
  public record Entropy(
      double measured,
      double credited,
      int stride,
      int frameStride,
      int samples,
      String estimator) {}

  private final String camera;
  private final String format;
  private final List<Control> controls;
  private final NoiseSurvey survey;
  private final @Nullable Entropy entropy;

  /** Takes a feed that is still open, since closing it restores its controls. */
  private CameraCheck(FrameFeed feed, NoiseSurvey survey, @Nullable Entropy entropy) {
    camera = feed.description();
    format = feed.format();
    controls = feed.controls().stream()
        .map(set -> new Control(set.name(), set.original(), set.requested(), set.granted()))
        .toList();
    this.survey = survey;
    this.entropy = entropy;
  }

  /**
   * Checks the camera that {@code aleator.camera.device} selects, on a million samples or 300
   * frames, and releases it.
   *
   * @param estimator estimates the min-entropy of two-bit samples, given one a byte, or returns
   *     nothing if they are too few. {@code MinEntropy} in {@code aleator-conformance} has the
   *     estimators of SP 800-90B
   * @throws DeviceException if the camera gives no frames
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public static CameraCheck run(Settings settings, Function<byte[], Optional<Estimate>> estimator)
      throws DeviceException {
    try (FrameFeed feed = FrameFeed.of(settings)) {
      NoiseSurvey survey = NoiseSurvey.of(feed, SAMPLES, MOST_FRAMES, settings.timeout());
      return new CameraCheck(
          feed, survey, survey.refusal().isPresent() ? null : measure(survey, estimator));
    }
  }

  private static @Nullable Entropy measure(
      NoiseSurvey survey, Function<byte[], Optional<Estimate>> estimator) {
    byte[] samples = survey.samples();
    PixelThinning thinning = survey.thinning().orElseThrow();
    return estimator
        .apply(samples)
        .map(found -> new Entropy(
            found.bits(),
            thinning.credit(),
            thinning.stride(),
            survey.frameStride(),
            samples.length,
            found.estimator()))
        .orElse(null);
  }

  /** Returns whether the camera is fit to be an entropy source. */
  public boolean usable() {
    return reason().isEmpty();
  }

  /** Returns why the camera is not usable and what to do about it, as {@code problem; cure}. */
  public Optional<String> reason() {
    if (survey.refusal().isPresent()) {
      return Optional.of(survey.refusal().get().getMessage());
    }
    if (entropy == null) {
      return Optional.of("there are too few samples to measure; use more frames, or larger ones");
    }
    return entropy.measured() >= entropy.credited()
        ? Optional.empty()
        : Optional.of("the noise holds less entropy than it is credited with; raise the gain, or"
            + " use another camera");
  }

  /** Returns one word for the test that the frames failed, such as {@code light}. */
  public Optional<String> fault() {
    return survey.refusal().map(refusal -> refusal.fault().name().toLowerCase(Locale.ROOT));
  }

  /** Names the origin of the frames, and discloses a test source. */
  public String camera() {
    return camera;
  }

  /** Names the pixel format. */
  public String format() {
    return format;
  }

  /** Returns the size of a frame, such as {@code 640x480}. */
  public Optional<String> size() {
    return survey.size();
  }

  /** Returns the size of the part that is used, which leaves out dead borders. */
  public Optional<String> liveSize() {
    return survey.picture().map(SensorFrame::size);
  }

  /** Returns the controls that were set. */
  public List<Control> controls() {
    return controls;
  }

  /** Returns how many different frames were read. */
  public int frames() {
    return survey.frames();
  }

  /** Returns how dark the last frame is. */
  public Optional<Darkness> darkness() {
    return survey
        .picture()
        .map(FrameExposure::of)
        .map(seen -> new Darkness(
            seen.mean(),
            seen.fullScale(),
            seen.floorShare(),
            seen.ceilingShare(),
            seen.unevenness()));
  }

  /** Returns the noise between the last two frames. */
  public Optional<Noise> noise() {
    return survey
        .noise()
        .map(noise -> new Noise(noise.pixelNoise(), noise.neighbourCorrelation(1)));
  }

  /**
   * Returns the change in level between the last two frames, indexed by row and then column, for at
   * most the central 512 by 512 pixels.
   */
  public Optional<int[][]> change() {
    return survey.noise().map(CameraCheck::rows);
  }

  private static int[][] rows(FrameDifference change) {
    int[] values = change.values();
    int width = change.width();
    int[][] rows = new int[change.height()][];
    Arrays.setAll(rows, y -> Arrays.copyOfRange(values, y * width, (y + 1) * width));
    return rows;
  }

  /** Returns the estimate of min-entropy, beside the credit. */
  public Optional<Entropy> entropy() {
    return Optional.ofNullable(entropy);
  }
}
