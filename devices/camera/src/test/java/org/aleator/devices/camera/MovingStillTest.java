package org.aleator.devices.camera;

import static org.aleator.devices.camera.DarkSensor.HEIGHT;
import static org.aleator.devices.camera.DarkSensor.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aleator.devices.DeviceException;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Noise that was seen before earns nothing in a new place, and a fixed pattern is not motion. */
class MovingStillTest {
  /** The frames that must pass before a first block. */
  private static final int START_UP = 18;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  enum Motion {
    ROLLED(f -> f.repaint((t, x, y) -> wrapped(f, 0, x, y + 3 * t))),
    SLIPPED(f ->
        f.repaint((t, x, y) -> f.frames().get(0)[(y * WIDTH + x + 512 * t) % (WIDTH * HEIGHT)])),
    PANNED(f -> Film.paint(96, 80, START_UP, (t, x, y) -> f.at(0, x + 3 * t, y + 2 * t))),
    PANNED_BACK(f -> f.repaint((t, x, y) -> wrapped(f, 0, x - 5 * t, y - t))),
    SHAKEN(f -> f.repaint((t, x, y) -> wrapped(f, 0, x + 7 * t * t, y + 5 * t * t * t))),
    BRIGHTENING(f -> f.repaint((t, x, y) -> wrapped(f, 0, x, y + 3 * t) + t)),
    GAINING(f -> f.repaint((t, x, y) -> wrapped(f, 0, x, y + 3 * t) * (1 + 0.07 * t))),
    FLIPPING(f -> f.repaint((t, x, y) -> wrapped(f, 0, t % 2 == 0 ? x : -x, y + 3 * t))),
    LOOP_OF_2(f -> f.repaint((t, x, y) -> wrapped(f, t % 2, x + 3 * t, y))),
    LOOP_OF_17(f -> f.repaint((t, x, y) -> wrapped(f, t % 17, x + t / 17 * 9, y + t / 17 * 4))),
    LOWER_HALF(f -> f.repaint((t, x, y) -> y < 60 ? f.at(t, x, y) : wrapped(f, 0, x + 3 * t, y))),
    STRIPED(f -> f.repaint((t, x, y) -> wrapped(f, 0, x, y + 3 * t) + x % 2 * 40)),
    LETTERBOXED(f -> f.repaint((t, x, y) -> y < 20 || y >= 100 ? 0 : wrapped(f, 0, x + 3 * t, y)));

    final UnaryOperator<Film> spoiler;

    Motion(UnaryOperator<Film> spoiler) {
      this.spoiler = spoiler;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  enum FixedPattern {
    PIXELS((t, x, y) -> level(y * WIDTH + x)),
    COLUMNS((t, x, y) -> level(x % 20)),
    TILES((t, x, y) -> level(y % 5 * 4 + x % 4)),
    HOT_PIXELS_IN_A_GRID((t, x, y) -> x % 5 == 0 && y % 5 == 0 ? 60 : 0);

    final Film.Painter offset;

    FixedPattern(Film.Painter offset) {
      this.offset = offset;
    }

    private static int level(int seed) {
      return new SplittableRandom(seed).nextInt(60);
    }
  }

  private static int wrapped(Film film, int frame, int x, int y) {
    return film.at(frame, Math.floorMod(x, film.width()), Math.floorMod(y, film.height()));
  }

  private static Stream<Arguments> onEverySensor(Object[] cases) {
    return Arrays.stream(cases)
        .flatMap(
            each -> Arrays.stream(DarkSensor.values()).map(sensor -> Arguments.of(each, sensor)));
  }

  static Stream<Arguments> motions() {
    return onEverySensor(Motion.values());
  }

  static Stream<Arguments> patterns() {
    return onEverySensor(FixedPattern.values());
  }

  private static void assertMoves(Film film) {
    assertThatThrownBy(() -> Sources.read(film, 1)).hasMessageContaining("only moves");
  }

  @ParameterizedTest
  @MethodSource("motions")
  void movingStillIsRefused(Motion motion, DarkSensor sensor) throws IOException {
    assertMoves(motion.spoiler.apply(sensor.film().cut(START_UP, t -> t)));
  }

  @ParameterizedTest
  @EnumSource(names = {"IDEAL", "REAL_CCD"})
  void panByFractionsOfAPixelIsRefused(DarkSensor sensor) throws IOException {
    Film film = sensor.film();
    assertMoves(film.repaint((t, x, y) -> {
      int whole = (int) (2.37 * t);
      double part = 2.37 * t - whole;
      return (1 - part) * wrapped(film, 0, x + whole, y)
          + part * wrapped(film, 0, x + whole + 1, y);
    }));
  }

  @Test
  void anyShiftOfAnyEarlierFrameIsRefused() {
    SplittableRandom random = new SplittableRandom(17);
    Film film = Film.sensor(WIDTH, HEIGHT, START_UP, 17);
    for (int trial = 0; trial < 20; trial++) {
      int copied = random.nextInt(17);
      int across = random.nextInt(1, WIDTH);
      int down = random.nextInt(HEIGHT);
      assertMoves(film.repaint(
          (t, x, y) -> t < 17 ? film.at(t, x, y) : wrapped(film, copied, x + across, y + down)));
    }
  }

  @Test
  void stillFromAVeryQuietSensorIsRefused() {
    SplittableRandom random = new SplittableRandom(20);
    Film still = Film.paint(WIDTH, HEIGHT, 1, (t, x, y) -> 9 + 0.26 * random.nextGaussian());
    assertMoves(Motion.ROLLED.spoiler.apply(still.cut(START_UP, t -> 0)));
  }

  @Test
  void recordingThatRestartsElsewhereEarnsCreditOnce() throws IOException {
    Film film = DarkSensor.IDEAL.film();
    FakeWebcam camera = FakeWebcam.showing(film);
    try (CameraSource source = Sources.live(camera)) {
      Sources.read(source, 32);
      source.rest();
      camera.served = 0;
      camera.pictures =
          FakeWebcam.showing(film.repaint((t, x, y) -> wrapped(film, t, x + 11, y))).pictures;
      assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("only moves");
    }
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void strongFixedPatternIsAccepted(FixedPattern pattern, DarkSensor sensor) throws IOException {
    Film film = sensor.film();
    Film patterned = film.repaint((t, x, y) -> film.at(t, x, y) + pattern.offset.level(t, x, y));
    assertThat(Sources.read(patterned, 32 * 16)).hasSize(32 * 16);
  }

  /** Noise of 0.26 levels leaves 89% of the samples equal, and the credit allows 93%. */
  @ParameterizedTest
  @CsvSource({"0", "1", "40"})
  void veryQuietSensorIsAccepted(int grid) throws DeviceException {
    SplittableRandom random = new SplittableRandom(18);
    Film film = Film.paint(
        WIDTH,
        HEIGHT,
        200,
        (t, x, y) -> 9 + (x % 5 == 0 && y % 3 == 0 ? grid : 0) + 0.26 * random.nextGaussian());
    assertThat(Sources.read(film, 32 * 100)).hasSize(32 * 100);
  }
}
