package org.aleator.devices.camera;

import static org.aleator.devices.camera.DarkSensor.FRAMES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.devices.Settings;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A border neither fails a good camera nor adds to its samples. */
class DeadBorderTest {
  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  enum Border {
    THREE_ROWS(0, 3, 0, 0, (t, x, y) -> 20),
    LAST_ROWS(0, 0, 0, 5, (t, x, y) -> 255),
    ONE_COLUMN(0, 0, 1, 0, (t, x, y) -> 0),
    LETTERBOX(0, 20, 0, 20, (t, x, y) -> 16),
    PILLARBOX(170, 0, 170, 0, (t, x, y) -> 0),
    ALL_ROUND(30, 40, 10, 20, (t, x, y) -> 128),
    FROZEN_ROWS(0, 6, 0, 0, (t, x, y) -> (x * x + 7 * y) % 251),
    FLICKERING_BARS(0, 20, 0, 20, (t, x, y) -> 20 + t % 3),
    FRAME_COUNTER(0, 4, 0, 0, (t, x, y) -> x == 2 && y == 0 ? t : 0);

    private final int left;
    private final int top;
    private final int across;
    private final int down;
    private final Film.Painter paint;

    Border(int left, int top, int right, int bottom, Film.Painter paint) {
      this.left = left;
      this.top = top;
      this.across = left + right;
      this.down = top + bottom;
      this.paint = paint;
    }

    Film around(Film film) {
      return Film.paint(
          film.width() + across,
          film.height() + down,
          film.frames().size(),
          (t, x, y) -> x < left || x >= left + film.width() || y < top || y >= top + film.height()
              ? paint.level(t, x, y)
              : film.at(t, x - left, y - top));
    }
  }

  @TempDir
  Path folder;

  static Stream<Arguments> borders() {
    return Arrays.stream(Border.values())
        .flatMap(border ->
            Arrays.stream(DarkSensor.values()).map(sensor -> Arguments.of(border, sensor)));
  }

  private byte[] samples(Film film, String name) throws IOException {
    return CameraCapture.samples(Sources.replaying(film.write(folder.resolve(name))), 1_000_000);
  }

  @ParameterizedTest
  @MethodSource("borders")
  void samplesAreThoseOfThePictureAlone(Border border, DarkSensor sensor) throws IOException {
    Film film = sensor.film().cut(4, t -> t);
    assertThat(samples(border.around(film), "bordered"))
        .hasSize(2 * film.width() * film.height())
        .isEqualTo(samples(film, "bare"));
  }

  @Test
  void borderEarnsNoCredit() throws IOException {
    // 48 x 48 samples earn 230 bits, so a block takes two pairs.
    Film film = Border.ALL_ROUND.around(Film.sensor(48, 48, 24, 4));
    try (CameraSource source = Sources.replay(film.write(folder))) {
      Sources.read(source, 32 * 6);
      assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("run out of frames");
    }
  }

  @Test
  void blackBarsDoNotRaiseTheBrightness() throws IOException {
    List<Integer> written = new ArrayList<>();
    FakeWebcam shown = FakeWebcam.showing(Border.LETTERBOX.around(DarkSensor.IDEAL.film()));
    try (CameraSource source =
        new CameraSource(Settings.defaults(), new AdjustableWebcam(shown, written::add))) {
      Sources.read(source, 32);
    }
    assertThat(written).containsOnly(AdjustableWebcam.BRIGHTNESS);
  }

  @Test
  void faultWithinABorderKeepsItsCause() throws IOException {
    Film film = DarkSensor.IDEAL.film();
    assertThatThrownBy(() -> Sources.read(Border.PILLARBOX.around(film.cut(FRAMES, t -> 0)), 1))
        .hasMessageContaining("is frozen");
    Film lit = film.repaint((t, x, y) -> film.at(t, x, y) + 100);
    assertThatThrownBy(() -> Sources.read(Border.PILLARBOX.around(lit), 1))
        .hasMessageContaining("sees light");
  }

  @Test
  void borderThatGrowsDoesNotDisguiseARecording() throws IOException {
    Film film = DarkSensor.IDEAL.film();
    FakeWebcam camera = FakeWebcam.showing(film);
    try (CameraSource source = Sources.live(camera)) {
      Sources.read(source, 32);
      source.rest();
      camera.served = 0;
      camera.pictures =
          FakeWebcam.showing(film.repaint((t, x, y) -> y == 0 ? 0 : film.at(t, x, y))).pictures;
      assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("in a loop");
    }
  }
}
