package org.aleator.devices.camera;

import static org.aleator.devices.camera.DarkSensor.FRAMES;
import static org.aleator.devices.camera.DarkSensor.HEIGHT;
import static org.aleator.devices.camera.DarkSensor.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Frames that a camera blends are thinned in time, and refused only if that cannot part them. */
class DenoiserTest {
  @TempDir
  Path folder;

  private byte[] samples(Film film) throws IOException {
    return CameraCapture.samples(Sources.replaying(film.write(folder)), 1_000_000);
  }

  /** Finding a stride takes the first 3 x stride - 1 frames, which give no samples. */
  private void assertSampledEvery(int stride, Film film) throws IOException {
    int first = stride == 1 ? 0 : 3 * stride - 1;
    int pixels = WIDTH * HEIGHT;
    byte[] expected = new byte[(FRAMES - first + stride - 1) / (2 * stride) * pixels];
    for (int i = 0; i < expected.length; i++) {
      int frame = first + i / pixels * 2 * stride;
      int change =
          film.frames().get(frame + stride)[i % pixels] - film.frames().get(frame)[i % pixels];
      expected[i] = (byte) Math.floorMod(change, 4);
    }
    assertThat(samples(film)).isNotEmpty().isEqualTo(expected);
  }

  /** The stride is the first at which kept^stride lies below 1/4. */
  @ParameterizedTest
  @CsvSource({
    "IDEAL, 0.1, 1", "IDEAL, 0.3, 2", "IDEAL, 0.6, 4", "IDEAL, 0.8, 8",
    "REAL_CCD, 0.1, 1", "REAL_CCD, 0.3, 2", "REAL_CCD, 0.6, 4", "REAL_CCD, 0.8, 8"
  })
  void recursiveFilterIsThinned(DarkSensor sensor, double kept, int stride) throws IOException {
    assertSampledEvery(stride, sensor.film().denoised(kept));
  }

  /** Means of n frames are independent once they are n apart. */
  @ParameterizedTest
  @CsvSource({"IDEAL, 2", "IDEAL, 4", "REAL_CCD, 2", "REAL_CCD, 4"})
  void runningMeanIsThinned(DarkSensor sensor, int length) throws IOException {
    Film film = sensor.film();
    assertSampledEvery(length, film.repaint((t, x, y) -> {
      double sum = 0;
      for (int back = 0; back < length; back++) {
        sum += film.at(Math.floorMod(t - back, FRAMES), x, y);
      }
      return sum / length;
    }));
  }

  @ParameterizedTest
  @EnumSource
  void liveCameraThatKeepsThreeTenthsIsAccepted(DarkSensor sensor) throws IOException {
    assertThat(Sources.read(sensor.film().denoised(0.3), 64)).isNotEqualTo(new byte[64]);
  }

  @ParameterizedTest
  @CsvSource({
    "IDEAL, noise reduction",
    "REAL_CCD, noise reduction",
    "IDEAL_QUIET, is frozen",
    "REAL_CMOS, is frozen"
  })
  void filterThatLeavesNoNoiseIsRefused(DarkSensor sensor, String message) throws IOException {
    Film film = sensor.film().denoised(0.97);
    assertThatThrownBy(() -> Sources.read(film, 1)).hasMessageContaining(message);
  }

  /** The first frames of a filter hold more noise than the rest, so they are cut off. */
  @Test
  void settledFilterThatOutlastsEightFramesIsRefused() {
    Film film =
        Film.sensor(WIDTH, HEIGHT, 2 * FRAMES, 19).denoised(0.9).cut(FRAMES, t -> t + FRAMES);
    assertThatThrownBy(() -> Sources.read(film, 1))
        .hasMessageContainingAll("denoises", "1 frame in 8");
  }

  @ParameterizedTest
  @CsvSource({"IDEAL, denoises", "REAL_CCD, denoises", "REAL_CMOS, too little noise"})
  void replayThatEndsBeforeAStrideIsFoundIsRefused(DarkSensor sensor, String message)
      throws IOException {
    Film film = sensor.film().denoised(0.9).cut(18, t -> t + 14);
    assertThatThrownBy(() -> samples(film)).hasMessageContaining(message);
  }
}
