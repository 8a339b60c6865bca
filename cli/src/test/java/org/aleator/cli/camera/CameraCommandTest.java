package org.aleator.cli.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.aleator.cli.Run;
import org.aleator.testing.ReferenceData;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraCommandTest {
  private static final Film FILM = Film.sensor(80, 60, 6, 14);

  @TempDir
  Path folder;

  private Run camera(String command, Film film, Object... options) throws IOException {
    return camera(command, film.write(folder.resolve("source")), options);
  }

  private static Run camera(String command, Path replay, Object... options) {
    Stream<Object> first =
        Stream.of("camera", command, "--allow-test-sources", "--device", "replay:" + replay);
    return Run.aleator(Stream.concat(first, Stream.of(options)).toArray());
  }

  @Test
  void checkReportsAGoodCameraAndDrawsItsNoise() throws IOException {
    Path picture = folder.resolve("noise.png");
    Run run = camera("check", FILM, "--picture", picture);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("TEST SOURCE", "80x60", "mean level 30.", "14,400 samples", "0.100 bits")
        .endsWith("Verdict      usable\n");
    BufferedImage image = ImageIO.read(picture.toFile());
    int[] grain = image.getRGB(100, 256, 300, 1, null, 0, 300);
    assertThat(Arrays.stream(grain).distinct().count()).isGreaterThan(8);
    assertThat(image.getRGB(512, 400, 512, 1, null, 0, 512)).contains(Color.DARK_GRAY.getRGB());
  }

  @Test
  void checkExitsWithOneAndNamesTheFault() throws IOException {
    Run run = camera("check", FILM.repaint((t, x, y) -> FILM.at(t, x, y) + 100), "--format=json");
    assertThat(run.exit()).isOne();
    JsonObject report = run.json();
    assertThat(report.get("formatVersion").getAsInt()).isOne();
    assertThat(report.get("usable").getAsBoolean()).isFalse();
    assertThat(report.get("fault").getAsString()).isEqualTo("light");
    assertThat(report.get("reason").getAsString()).endsWith("cover the lens");
    assertThat(report.getAsJsonObject("darkness").get("mean").getAsDouble())
        .isCloseTo(130, within(0.5));
  }

  @Test
  void checkFailsNoiseThatPassesTheTestsButIsPredictable() throws IOException {
    // Each frame's second half copies its first, which only the estimators notice.
    SplittableRandom random = new SplittableRandom(15);
    Film quiet = Film.paint(80, 60, 6, (t, x, y) -> 30 + random.nextGaussian());
    Run run = camera("check", quiet.repaint((t, x, y) -> quiet.at(t, x, y % 30)));
    assertThat(run.exit()).isOne();
    assertThat(run.out()).contains("less entropy than it is credited with");
  }

  @Test
  void checkFailsAStillThatIsPanned() throws IOException {
    Film still = Film.sensor(100, 80, 1, 21);
    Run run = camera(
        "check",
        Film.paint(80, 60, 6, (t, x, y) -> still.at(0, x + 3 * t, y + 2 * t)),
        "--format=json");
    assertThat(run.exit()).isOne();
    assertThat(run.json().get("fault").getAsString()).isEqualTo("moving");
    assertThat(run.json().get("reason").getAsString()).contains("-3 pixels across and -2 down");
  }

  @Test
  void checkSaysWhatItLeftOut() throws IOException {
    Film blended = Film.sensor(80, 80, 16, 22).denoised(0.3);
    Run run =
        camera("check", blended.repaint((t, x, y) -> y < 10 || y >= 70 ? 0 : blended.at(t, x, y)));
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.out())
        .contains("80x80", "leaves 80x60", " 0% black", "14,400 samples", "and 1 frame in 2");
  }

  @Test
  void checkOfAnAbsentDeviceExitsWithThree() {
    Run run = camera("check", folder.resolve("absent"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("there is no replay folder");
  }

  @Test
  void errorsNameTheOptionsThatMendThem() {
    Run run = Run.aleator("camera", "check", "--device", "replay:" + folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).endsWith("for a test set --allow-test-sources\n");
    assertThat(camera("capture", folder, "--samples=-").err()).contains("no images", "--device");
  }

  /** The expected values are those of NIST's ea_non_iid on the first million differences. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"emva-cmos-8bit, 0.119, 0.001", "emva-ccd-12bit, 1.74, 0.01"})
  void checkMeasuresRealSensorsAsNistDoes(String set, double expected, double tolerance) {
    Run run = camera("check", ReferenceData.path("data/camera/" + set + "/dark"), "--format=json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().getAsJsonObject("entropy").get("measured").getAsDouble())
        .isCloseTo(expected, within(tolerance));
  }

  /** The credit must hold for the samples that are left of a denoiser's frames. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "emva-ccd-12bit, 640, 480, 0.3, 2",
    "emva-ccd-12bit, 640, 480, 0.6, 4",
    "emva-ccd-12bit, 640, 480, 0.8, 8",
    "emva-cmos-8bit, 2048, 512, 0.3, 1"
  })
  void denoisedRealSensorsHoldTheirCredit(
      String set, int width, int height, double kept, int stride) throws IOException {
    Film film = Film.read(ReferenceData.path("data/camera/" + set + "/dark"), width, height, 32);
    JsonObject entropy =
        camera("check", film.denoised(kept), "--format=json").json().getAsJsonObject("entropy");
    assertThat(entropy.get("frameStride").getAsInt()).isEqualTo(stride);
    assertThat(entropy.get("measured").getAsDouble())
        .isGreaterThan(entropy.get("credited").getAsDouble());
  }

  @Test
  void captureSavesSamples() throws IOException {
    Path file = folder.resolve("samples.bin");
    assertThat(camera("capture", FILM, "--samples", file, "--count", 5000).exit())
        .isZero();
    byte[] changes = Files.readAllBytes(file);
    byte[] levels = camera("capture", FILM, "--samples=-", "--undifferenced", "--count=9600")
        .bytes();
    assertThat(changes).hasSize(5000);
    for (int i = 0; i < 4800; i++) {
      assertThat(levels[i]).isEqualTo((byte) (FILM.frames().get(0)[i] % 4));
      assertThat(changes[i]).isEqualTo((byte) Math.floorMod(levels[4800 + i] - levels[i], 4));
    }
  }

  @Test
  void captureSavesFramesOnceAndLosslessly() throws IOException {
    Path saved = folder.resolve("saved");
    assertThat(camera("capture", FILM, "--frames", saved, "--count", 4).exit()).isZero();
    assertThat(Film.read(saved, 80, 60, 9).frames())
        .containsExactlyElementsOf(FILM.frames().subList(0, 4));
    assertThat(camera("capture", FILM, "--frames", saved, "--count", 4).err())
        .contains("not an empty folder");
  }

  @Test
  void failedCaptureWritesNothing() throws IOException {
    Path target = folder.resolve("target");
    assertThat(camera("capture", FILM, "--frames", target).err()).contains("after 6 frames");
    assertThat(camera("capture", FILM, "--samples", target).err()).contains("after 14400 samples");
    assertThat(camera("capture", FILM.cut(6, i -> 0), "--samples", target).err())
        .contains("frozen");
    assertThat(camera("capture", FILM, "--samples", target, "--count", 0).exit())
        .isEqualTo(2);
    assertThat(camera("capture", FILM).err()).contains("--samples FILE", "--frames DIR");
    assertThat(target).doesNotExist();
  }
}
