package org.aleator.devices.camera.feed;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_4BYTE_ABGR;
import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.noise.SensorFrame;
import org.aleator.testing.Fuzz;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
  private static final int SIDE = 50;
  private static final int[] LEVELS = Film.sensor(SIDE, SIDE, 1, 5).frames().get(0);

  @TempDir
  Path folder;

  private Path write(BufferedImage image, String format, int band, int[] levels)
      throws IOException {
    image.getRaster().setSamples(0, 0, SIDE, SIDE, band, levels);
    Path file = folder.resolve("frame");
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    return file;
  }

  private static int[] levels(SensorFrame frame) {
    return frame.toImage().getRaster().getSamples(0, 0, SIDE, SIDE, 0, new int[SIDE * SIDE]);
  }

  @ParameterizedTest
  @CsvSource({
    "png, 0, " + TYPE_BYTE_GRAY,
    "png, 0, " + TYPE_USHORT_GRAY,
    "png, 1, " + TYPE_3BYTE_BGR,
    "png, 1, " + TYPE_4BYTE_ABGR,
    "bmp, 0, " + TYPE_BYTE_GRAY,
    "bmp, 1, " + TYPE_3BYTE_BGR,
    "tiff, 0, " + TYPE_USHORT_GRAY,
    "tiff, 1, " + TYPE_3BYTE_BGR
  })
  void greyOrGreenLevelsArriveUnchanged(String format, int band, int type) throws IOException {
    Path file = write(new BufferedImage(SIDE, SIDE, type), format, band, LEVELS);
    assertThat(levels(ImageFile.read(file))).isEqualTo(LEVELS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp"})
  void paletteIsLookedUp(String format) throws IOException {
    byte[] descending = new byte[256];
    for (int i = 0; i < descending.length; i++) {
      descending[i] = (byte) (255 - i);
    }
    var palette = new IndexColorModel(8, 256, new byte[256], descending, new byte[256]);
    int[] indexes = Arrays.stream(LEVELS).map(level -> 255 - level).toArray();
    Path file =
        write(new BufferedImage(SIDE, SIDE, TYPE_BYTE_INDEXED, palette), format, 0, indexes);
    assertThat(levels(ImageFile.read(file))).isEqualTo(LEVELS);
  }

  @Test
  void twelveBitsAtTheTopOfSixteenKeepTheirNoise() throws IOException {
    int[] shifted = Arrays.stream(LEVELS).map(level -> level << 4).toArray();
    SensorFrame frame =
        ImageFile.read(write(new BufferedImage(SIDE, SIDE, TYPE_USHORT_GRAY), "png", 0, shifted));
    assertThat(frame.fullScale()).isEqualTo(4095);
    assertThat(frame.lowBits()).startsWith((byte) (LEVELS[0] & 3), (byte) (LEVELS[1] & 3));
    assertThat(levels(frame)).isEqualTo(shifted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif", "tiff"})
  void damageGivesAFrameOrAnErrorThatNamesTheFile(String format) throws IOException {
    Path file = write(new BufferedImage(SIDE, SIDE, TYPE_BYTE_GRAY), format, 0, LEVELS);
    byte[] whole = Files.readAllBytes(file);
    Fuzz fuzz = new Fuzz(
        error -> error instanceof DeviceException && error.getMessage().contains(file.toString()),
        150);
    ThrowingConsumer<byte[]> reader = content -> {
      SensorFrame frame = ImageFile.read(Files.write(file, content));
      assertThat(frame.lowBits().length).isEqualTo(frame.width() * frame.height());
    };
    fuzz.bytes(List.of(whole), reader);
    // Most of that damage falls on pixels, and the lengths that a decoder trusts are in the header.
    int header = 160;
    fuzz.bytes(List.of(Arrays.copyOf(whole, header)), start -> {
      byte[] content = whole.clone();
      System.arraycopy(start, 0, content, 0, Math.min(header, start.length));
      reader.accept(content);
    });
  }
}
