package org.aleator.devices.camera;

import static org.aleator.devices.camera.DarkSensor.FRAMES;
import static org.aleator.devices.camera.noise.NoiseFault.CLAMPED;
import static org.aleator.devices.camera.noise.NoiseFault.COMPRESSED;
import static org.aleator.devices.camera.noise.NoiseFault.DENOISED;
import static org.aleator.devices.camera.noise.NoiseFault.FLICKER;
import static org.aleator.devices.camera.noise.NoiseFault.FROZEN;
import static org.aleator.devices.camera.noise.NoiseFault.LIGHT;
import static org.aleator.devices.camera.noise.NoiseFault.LOOPING;
import static org.aleator.devices.camera.noise.NoiseFault.QUIET;
import static org.aleator.devices.camera.noise.NoiseFault.SATURATED;
import static org.aleator.devices.camera.noise.NoiseFault.SMOOTHED;
import static org.aleator.devices.camera.noise.NoiseFault.UPSCALED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.aleator.devices.camera.noise.NoiseFault;
import org.aleator.devices.camera.noise.NoiseRefusal;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No spoiled stream yields even its first block, and each is told apart. */
class SpoiledStreamTest {
  private interface Spoiler extends UnaryOperator<Film> {}

  /** Each has the fault of a noisy sensor, then that of one with less than a level of noise. */
  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  enum Damage {
    BLACK(CLAMPED, CLAMPED, f -> f.repaint((t, x, y) -> 0)),
    BLACK_LEVEL_SUBTRACTED(CLAMPED, CLAMPED, f -> f.repaint((t, x, y) -> f.at(t, x, y) - 33)),
    VIDEO_BLACK(CLAMPED, CLAMPED, f -> f.repaint((t, x, y) -> Math.max(16, f.at(t, x, y) - 17))),
    WHITE(SATURATED, SATURATED, f -> f.repaint((t, x, y) -> f.at(t, x, y) + 253)),
    VIDEO_WHITE(
        SATURATED, SATURATED, f -> f.repaint((t, x, y) -> Math.min(234, f.at(t, x, y) + 233))),
    EVEN_LIGHT(LIGHT, LIGHT, f -> f.repaint((t, x, y) -> f.at(t, x, y) + 120)),
    DIM_SCENE(LIGHT, LIGHT, f -> f.repaint((t, x, y) -> f.at(t, x, y) + (x < y ? 40 : 0))),
    FREEZE(FROZEN, FROZEN, f -> f.cut(FRAMES, t -> 0)),
    FREEZE_IN_START_UP(FROZEN, FROZEN, f -> f.cut(FRAMES, t -> Math.min(t, 9))),
    FREEZE_WITH_CLOCK(
        QUIET, QUIET, f -> f.repaint((t, x, y) -> f.at(x < 16 && y < 8 ? t : 0, x, y))),
    LOOP_OF_2(LOOPING, LOOPING, f -> f.cut(FRAMES, t -> t % 2)),
    LOOP_OF_3(LOOPING, LOOPING, f -> f.cut(FRAMES, t -> t % 3)),
    LOOP_OF_17(LOOPING, LOOPING, f -> f.cut(FRAMES, t -> t % 17)),
    LOOP_WITH_FLICKER(LOOPING, LOOPING, f -> f.repaint((t, x, y) -> f.at(t % 5, x, y) + t / 5)),
    LOOP_WITH_CLOCK(
        LOOPING, LOOPING, f -> f.repaint((t, x, y) -> f.at(x < 16 && y < 8 ? t : t % 5, x, y))),
    OFFSET_FLICKER(FLICKER, FLICKER, f -> f.repaint((t, x, y) -> f.at(0, x, y) + t)),
    GAIN_FLICKER(FLICKER, QUIET, f -> f.repaint((t, x, y) -> f.at(0, x, y) * (0.3 + 0.3 * t))),
    ROW_FLICKER(
        SMOOTHED,
        SMOOTHED,
        f -> f.repaint((t, x, y) -> f.at(0, x, y) + new SplittableRandom(t * 999L + y).nextInt(8))),
    JPEG_85(COMPRESSED, QUIET, f -> f.jpeg(0.85f)),
    JPEG_75(COMPRESSED, FROZEN, f -> f.jpeg(0.75f)),
    DOUBLED(UPSCALED, UPSCALED, f -> f.repaint((t, x, y) -> f.at(t, x / 2, y / 2))),
    TRIPLED(UPSCALED, UPSCALED, f -> f.repaint((t, x, y) -> f.at(t, x / 3, y / 3))),
    INTERPOLATED(
        UPSCALED,
        UPSCALED,
        f -> f.repaint((t, x, y) ->
            0.75 * f.at(t, x / 2, y) + 0.25 * f.at(t, x / 2 + (x % 2 == 0 ? -1 : 1), y))),
    DENOISE(DENOISED, QUIET, f -> f.denoised(0.9)),
    DEAD_BAND(QUIET, QUIET, f -> f.repaint((t, x, y) -> f.at(y / 8 == 9 ? 0 : t, x, y))),
    DEAD_LOW_BITS(QUIET, QUIET, f -> f.repaint((t, x, y) -> f.at(t, x, y) / 4 * 4 + 8));

    final NoiseFault ofNoisy;
    final NoiseFault ofQuiet;
    final Spoiler spoiler;

    Damage(NoiseFault ofNoisy, NoiseFault ofQuiet, Spoiler spoiler) {
      this.ofNoisy = ofNoisy;
      this.ofQuiet = ofQuiet;
      this.spoiler = spoiler;
    }
  }

  /** What real webcams do, and must get away with. */
  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  enum Blemish {
    DEMOSAICING(f -> f.repaint((t, x, y) -> (x + y) % 2 == 0
        ? f.at(t, x, y)
        : (f.at(t, x - 1, y) + f.at(t, x + 1, y) + f.at(t, x, y - 1) + f.at(t, x, y + 1)) / 4.0)),
    BLUR(f -> f.repaint((t, x, y) ->
        (f.at(t, x, y) + f.at(t, x + 1, y) + f.at(t, x, y + 1) + f.at(t, x + 1, y + 1)) / 4.0)),
    ROW_NOISE(f -> f.repaint(
        (t, x, y) -> f.at(t, x, y) + 2 * new SplittableRandom(t * 999L + y).nextGaussian())),
    BLINKING_PIXELS(
        f -> f.repaint((t, x, y) -> x == 7 && y % 9 == 0 && t % 2 == 0 ? 250 : f.at(t, x, y))),
    MAINS_FLICKER(f -> f.repaint((t, x, y) -> f.at(t, x, y) + t % 3)),
    DROPPED_FRAMES(f -> f.cut(FRAMES, t -> t - t / 3));

    final Spoiler spoiler;

    Blemish(Spoiler spoiler) {
      this.spoiler = spoiler;
    }
  }

  private static void assertRefused(Film film, NoiseFault fault) {
    try (CameraSource source = Sources.live(FakeWebcam.showing(film))) {
      assertThatExceptionOfType(NoiseRefusal.class)
          .isThrownBy(() -> Sources.read(source, 1))
          .satisfies(
              refusal -> assertThat(refusal.fault()).as(refusal.problem()).isEqualTo(fault));
    }
  }

  @ParameterizedTest
  @EnumSource
  void idealSensor(Damage damage) throws IOException {
    assertRefused(damage.spoiler.apply(DarkSensor.IDEAL.film()), damage.ofNoisy);
  }

  @ParameterizedTest
  @EnumSource
  void realCcd(Damage damage) throws IOException {
    assertRefused(damage.spoiler.apply(DarkSensor.REAL_CCD.film()), damage.ofNoisy);
  }

  @ParameterizedTest
  @EnumSource
  void realCmos(Damage damage) throws IOException {
    assertRefused(damage.spoiler.apply(DarkSensor.REAL_CMOS.film()), damage.ofQuiet);
  }

  @ParameterizedTest
  @EnumSource
  void ordinaryWebcamProcessingIsAccepted(Blemish blemish) throws IOException {
    Film film = blemish.spoiler.apply(Film.sensor(240, 180, FRAMES, 2));
    try (CameraSource source = Sources.live(FakeWebcam.showing(film))) {
      assertThat(Sources.read(source, 32)).isNotEqualTo(new byte[32]);
    }
  }
}
