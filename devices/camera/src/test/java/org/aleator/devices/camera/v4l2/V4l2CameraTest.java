package org.aleator.devices.camera.v4l2;

import static org.aleator.devices.camera.v4l2.Videodev.V4L2_CID_BRIGHTNESS;
import static org.aleator.devices.camera.v4l2.Videodev.V4L2_CID_EXPOSURE_AUTO;
import static org.aleator.devices.camera.v4l2.Videodev.V4L2_CID_GAIN;
import static org.aleator.devices.camera.v4l2.Videodev.V4L2_CID_SHARPNESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.devices.DeviceException;
import org.aleator.devices.camera.driver.ControlChange;
import org.aleator.devices.camera.driver.TunableCamera;
import org.aleator.devices.camera.v4l2.FakeNode.Delivery;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class V4l2CameraTest {
  private static final Path PATH = Path.of("video0");
  private static final Delivery WHOLE = new Delivery(FakeNode.STRIDE * FakeNode.HEIGHT, 0);

  private final FakeNode node = new FakeNode();
  private final V4l2Camera camera = new V4l2Camera(path -> node.open(), PATH, "Desk", "uvcvideo");

  @AfterEach
  void nothingStaysOpen() {
    camera.close();
    assertThat(node.users).isZero();
  }

  private FrameStream stream(AtomicLong clock) throws DeviceException {
    return new FrameStream(node, PATH, FormatOffer.all(node, PATH).get(0), clock::get);
  }

  @ParameterizedTest
  @CsvSource({"YUYV, 0, 2", "UYVY, 1, 2", "GREY, 0, 1", "NV12, 0, 1"})
  void lumaIsReadFromPaddedRows(String granted, int first, int step) throws DeviceException {
    Film film = Film.sensor(FakeNode.WIDTH, FakeNode.HEIGHT, 1, 11);
    for (int y = 0; y < film.height(); y++) {
      for (int x = 0; x < film.width(); x++) {
        node.memory.put(y * FakeNode.STRIDE + first + x * step, (byte) film.at(0, x, y));
      }
    }
    node.granted = granted;
    node.ready.add(WHOLE);
    Raster luma = stream(new AtomicLong()).next().orElseThrow().getRaster();
    assertThat(luma.getSamples(0, 0, film.width(), film.height(), 0, (int[]) null))
        .isEqualTo(film.frames().get(0));
    assertThat(node.asked).isEqualTo("YUYV");
  }

  @Test
  void shortDamagedAndStaleFramesAreDropped() throws DeviceException {
    AtomicLong clock = new AtomicLong();
    FrameStream stream = stream(clock);
    node.ready.addAll(List.of(new Delivery(5000, 0), new Delivery(WHOLE.bytes(), 0x40), WHOLE));
    assertThat(stream.next()).isEmpty();
    assertThat(stream.next()).isEmpty();
    assertThat(stream.next()).isPresent();
    node.ready.addAll(List.of(WHOLE, WHOLE, WHOLE, WHOLE));
    clock.addAndGet(1_000_000_000);
    assertThat(stream.next()).isEmpty();
  }

  @Test
  void controlsAreSetReadBackAndRestoredInReverse() {
    Map<Integer, Integer> original = Map.of(
        V4L2_CID_EXPOSURE_AUTO, 3, V4L2_CID_GAIN, 5, V4L2_CID_SHARPNESS, 4, V4L2_CID_BRIGHTNESS, 9);
    node.controls.putAll(original);
    camera.open();
    camera.tuning().brighten();
    assertThat(camera.tuning().controls())
        .containsExactly(
            new ControlChange("exposure mode", 3, 1, 1),
            new ControlChange("gain", 5, 64, 60),
            new ControlChange("sharpness", 4, -64, -64),
            new ControlChange("brightness", 9, 8, 8));
    for (int step = 2; step <= 8; step++) {
      assertThat(camera.tuning().brighten()).isTrue();
    }
    assertThat(camera.tuning().brighten()).isFalse();
    camera.close();
    assertThat(node.controls).isEqualTo(original);
    assertThat(node.written).endsWith(V4L2_CID_GAIN, V4L2_CID_EXPOSURE_AUTO);
  }

  @ParameterizedTest
  @CsvSource({
    "16, is busy",
    "13, no permission",
    "19, was unplugged",
    "28, could not start (errno 28)"
  })
  void failureIsNamedAndLeavesTheControlsAlone(int error, String problem) {
    node.controls.put(V4L2_CID_GAIN, 5);
    node.errors.put(Videodev.VIDIOC_STREAMON, error);
    assertThatThrownBy(camera::open).hasMessageContaining(problem);
    assertThat(node.written).isEmpty();
    assertThat(node.users).isZero();
  }

  @Test
  void compressedFormatIsNeverAccepted() {
    node.granted = "MJPG";
    assertThatThrownBy(camera::open).hasMessageContaining("granted MJPG instead of YUYV");
    node.formats = List.of("MJPG");
    assertThatThrownBy(camera::open).hasMessageContainingAll("compressed", "offers only [MJPG]");
  }

  @Test
  void rangeOfSizesOffersASmallOneAndTheLargest() {
    assertThat(camera.getResolutions())
        .containsExactly(new Dimension(160, 120), new Dimension(1280, 720));
  }

  @Test
  void listsCamerasInNumericOrderAndKeepsForbiddenOnes(@TempDir Path dev) throws IOException {
    for (String name : List.of("video10", "video2", "video3", "video4", "videodev", "tty")) {
      Files.createFile(dev.resolve(name));
    }
    FakeNode metadata = new FakeNode();
    metadata.capabilities = 0x04a00000;
    List<WebcamDevice> found = new V4l2Driver(
            dev, path -> switch (path.getFileName().toString()) {
              case "video3" -> metadata;
              case "video4" -> throw Errno.explain(Videodev.EACCES, path, "be opened");
              default -> node.open();
            })
        .getDevices();
    assertThat(found)
        .map(device -> dev.relativize(Path.of(((TunableCamera) device).path())).toString())
        .containsExactly("video2", "video4", "video10");
    assertThat(found.get(0).getName()).isEqualTo("Desk Camera");
    assertThatThrownBy(found.get(1)::open).hasMessageContaining("no permission");
  }
}
