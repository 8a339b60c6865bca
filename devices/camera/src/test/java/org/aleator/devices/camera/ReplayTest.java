package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  private static final Film FILM = Film.sensor(80, 60, 24, 3);

  @TempDir
  Path folder;

  private void assertFails(String... parts) {
    try (CameraSource source = Sources.replay(folder)) {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> Sources.read(source, 1))
            .isInstanceOf(DeviceException.class)
            .hasMessageContainingAll(parts);
        source.rest();
      }
    }
  }

  private void assertYields(int blocks) throws DeviceException {
    try (CameraSource source = Sources.replay(folder)) {
      assertThat(Sources.read(source, 32 * blocks)).isNotEqualTo(new byte[32 * blocks]);
      assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("run out of frames");
    }
  }

  @Test
  void needsPermissionAndIsDisclosed() {
    Settings settings = Settings.defaults().with("aleator.camera.device", "replay:" + folder);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CameraSource(settings))
        .withMessageContaining("aleator.allowTestSources=true");
    assertThat(Sources.replay(folder).description())
        .contains("replay", folder.toString(), "TEST SOURCE");
  }

  @Test
  void strayFilesArePassedOver() throws IOException {
    FILM.write(folder);
    for (String name : List.of(".DS_Store", "README", "Thumbs.db", "._000.png", "notes.txt")) {
      Files.writeString(folder.resolve(name), "not a frame");
    }
    Files.createDirectory(folder.resolve("older.png"));
    Files.move(folder.resolve("003.png"), folder.resolve("003.PNG"));
    assertYields(12);
  }

  @Test
  void shortRecordingIsUsedOnceEveryTestHasRun() throws IOException {
    FILM.cut(3, i -> i).write(folder);
    assertFails("too short", "4 frames");
    FILM.cut(4, i -> i).write(folder);
    assertYields(2);
  }

  @Test
  void smallFramesSaveUpTheirCredit() throws IOException {
    // 48 x 48 samples earn 230 bits, so a block takes two pairs.
    Film.sensor(48, 48, 24, 4).write(folder);
    assertYields(6);
  }

  @ParameterizedTest
  @CsvSource({"1, is frozen", "2, in a loop", "7, in a loop"})
  void refusalIsFinal(int period, String problem) throws IOException {
    FILM.cut(24, i -> i < 12 ? i % period : i).write(folder);
    assertFails(problem);
  }

  @Test
  void numbersWithoutPaddingKeepTheirOrder() throws IOException {
    // Read as 1, 10, 11, 12, 2, the freeze would be a loop.
    List<BufferedImage> images = FILM.cut(12, i -> i < 6 ? 0 : i).images();
    for (int i = 0; i < images.size(); i++) {
      ImageIO.write(
          images.get(i), "png", folder.resolve("frame" + (i + 1) + ".png").toFile());
    }
    assertFails("is frozen");
  }

  @Test
  void jpegIsRefusedWhateverItsName() throws IOException {
    ImageIO.write(FILM.images().get(0), "jpeg", folder.resolve("a.png").toFile());
    assertFails("compressed", "a.png is a JPEG");
    Files.move(folder.resolve("a.png"), folder.resolve("a.JPG"));
    assertFails("compressed", "a.JPG is a JPEG");
  }

  @Test
  void damagedFileIsNamed() throws IOException {
    Path file = FILM.write(folder).resolve("005.png");
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, ByteBuffer.allocate(200).put(whole, 0, 200).array());
    assertFails("005.png is damaged");
    Files.write(file, new byte[0]);
    assertFails("005.png is damaged");
  }

  @Test
  void hugeImageIsRefusedFromItsHeader() throws IOException {
    Path file = FILM.write(folder).resolve("000.png");
    byte[] png = Files.readAllBytes(file);
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 50_000);
    Files.write(file, png);
    assertFails("40000x50000", "000.png", "40 million pixels");
  }

  @Test
  void emptyAndMissingFoldersAreToldApart() throws IOException {
    assertFails("holds no images");
    folder = folder.resolve("absent");
    assertFails("there is no replay folder");
    Files.createFile(folder);
    assertFails("there is no replay folder");
  }
}
