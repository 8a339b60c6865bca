package org.aleator.devices.camera.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aleator.devices.DeviceException;
import org.aleator.testing.Fuzz;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameScreeningTest {
  private static List<NoiseSamples> screen(Film film) throws DeviceException {
    FrameScreening screening = new FrameScreening(new FrameHistory());
    List<NoiseSamples> pairs = new ArrayList<>();
    for (BufferedImage image : film.images()) {
      pairs.addAll(screening.add(SensorFrame.of(image)));
    }
    return pairs;
  }

  /** Sums the noise of a square of pixels, so that neighbours share all but one column of it. */
  private static Film blurred(Film film, int side) {
    return film.repaint((t, x, y) -> {
      double sum = 0;
      for (int i = 0; i < side * side; i++) {
        sum += film.at(t, x + i % side, y + i / side) - 30;
      }
      return 30 + sum / side;
    });
  }

  @Test
  void samplesAreTheLowBitsOfTheChangeWithinEachPair() throws DeviceException {
    Film film = Film.sensor(64, 48, 5, 6);
    List<NoiseSamples> pairs = screen(film);
    assertThat(pairs).hasSize(2);
    byte[] expected = new byte[64 * 48];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (byte) Math.floorMod(film.frames().get(3)[i] - film.frames().get(2)[i], 4);
    }
    assertThat(pairs.get(1).values()).isEqualTo(expected);
    assertThat(pairs.get(1).credit()).isCloseTo(307.2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 4", "6, 8"})
  void correlatedPixelsAreThinnedUntilIndependent(int blur, int stride) throws DeviceException {
    NoiseSamples pair = screen(blurred(Film.sensor(320, 240, 4, 7), blur)).get(0);
    assertThat(pair.thinning()).isEqualTo(new PixelThinning(stride, 0.1));
    assertThat(pair.values()).hasSize(320 / stride * (240 / stride));
  }

  @Test
  void noiseSharedByARowHalvesTheCredit() throws DeviceException {
    Film film = Film.sensor(320, 240, 4, 8);
    Film banded = film.repaint(
        (t, x, y) -> film.at(t, x, y) + 2 * new SplittableRandom(t * 999L + y).nextGaussian());
    assertThat(screen(banded).get(0).thinning()).isEqualTo(new PixelThinning(8, 0.05));
  }

  @Test
  void statisticsMatchTheirModel() throws DeviceException {
    List<BufferedImage> images = blurred(Film.sensor(320, 240, 2, 9), 2).images();
    FrameDifference noise =
        new FrameDifference(SensorFrame.of(images.get(0)), SensorFrame.of(images.get(1)));
    // The standard errors are 0.012 and 0.004.
    assertThat(noise.pixelNoise()).isCloseTo(3.03, within(0.05));
    assertThat(noise.neighbourCorrelation(1)).isCloseTo(0.5, within(0.02));
    assertThat(noise.neighbourCorrelation(2)).isLessThan(0.02);
  }

  /** The smallest frames have the least steady statistics. */
  @ParameterizedTest
  @CsvSource({"0.35, 1", "3, 1", "3, 2"})
  void goodNoiseRaisesNoFalseAlarm(double noise, int blur) throws DeviceException {
    SplittableRandom random = new SplittableRandom(10);
    Film film = Film.paint(48, 48, 1000, (t, x, y) -> 30 + noise * random.nextGaussian());
    assertThat(screen(blurred(film, blur))).hasSize(500);
  }

  /**
   * Each pair of runs shares a history, as when a camera is reopened with another size or border.
   */
  @Test
  void anyShapeOfFramesIsAcceptedOrRefused() {
    byte[] plain = {16, 0, 0, 0, 0, 0, 12, 0, 0, 0, 0, 9, 3, 5, 0, 0, 2, 12, 0, 0, 0, 0};
    Fuzz.refusedWith(NoiseRefusal.class).tries(40).bytes(List.of(plain), input -> {
      byte[] shapes = Arrays.copyOf(input, plain.length);
      FrameHistory history = new FrameHistory();
      for (int run = 0; run < 2; run++) {
        FrameScreening screening = new FrameScreening(history);
        for (BufferedImage image : film(shapes, run).images()) {
          screening.add(SensorFrame.of(image));
        }
      }
    });
  }

  /** Reads the size, four borders, the noise, and the drift and strength of a picture. */
  private static Film film(byte[] shapes, int run) {
    int[] shape = new int[shapes.length / 2];
    Arrays.setAll(shape, i -> shapes[run * shape.length + i] & 63);
    int width = 48 + shape[0] + shape[2] + shape[3] / 2;
    int height = 48 + shape[1] + shape[4] + shape[5] / 2;
    SplittableRandom random = new SplittableRandom(run);
    return Film.paint(width, height, 6 + shape[10] % 8, (t, x, y) -> {
      boolean border =
          x < shape[2] || x >= width - shape[3] || y < shape[4] || y >= height - shape[5];
      long spot = (x + t * shape[7]) % width * 999L + (y + t * shape[8]) % height;
      double picture = shape[9] / 8.0 * new SplittableRandom(spot).nextGaussian();
      return border ? 16 : 40 + picture + shape[6] / 4.0 * random.nextGaussian();
    });
  }
}
