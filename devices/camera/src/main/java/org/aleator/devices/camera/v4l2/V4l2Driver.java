package org.aleator.devices.camera.v4l2;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.devices.DeviceException;

/** Finds the cameras among {@code /dev/video*}. Without such a file it loads no native code. */
public final class V4l2Driver implements WebcamDriver {
  private static final int CAPTURES = Videodev.V4L2_CAP_VIDEO_CAPTURE | Videodev.V4L2_CAP_STREAMING;

  private final Path folder;
  private final VideoNode.Opener opener;

  public V4l2Driver() {
    this(Path.of("/dev"), SystemNode::new);
  }

  V4l2Driver(Path folder, VideoNode.Opener opener) {
    this.folder = folder;
    this.opener = opener;
  }

  @Override
  public List<WebcamDevice> getDevices() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches("video\\d+"))
          .sorted(Comparator.comparingInt((Path file) -> file.toString().length())
              .thenComparing(Comparator.naturalOrder()))
          .flatMap(file -> identify(file).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves out what is no camera, such as the metadata node that every USB camera also has. */
  private Optional<WebcamDevice> identify(Path file) {
    try (VideoNode node = opener.open(file)) {
      ByteBuffer answer = VideoNode.structure(Videodev.VIDIOC_QUERYCAP);
      if (node.ioctl(Videodev.VIDIOC_QUERYCAP, answer) != 0
          || (answer.getInt(Videodev.CAPABILITY_DEVICE_CAPS) & CAPTURES) != CAPTURES) {
        return Optional.empty();
      }
      String name = text(answer, Videodev.CAPABILITY_CARD, 32);
      return Optional.of(
          new V4l2Camera(opener, file, name, text(answer, Videodev.CAPABILITY_DRIVER, 16)));
    } catch (DeviceException e) {
      // It stays in the list, so that choosing it tells the user what is wrong.
      VideoNode.Opener failing = path -> {
        throw e;
      };
      return Optional.of(new V4l2Camera(failing, file, "unavailable: " + e.problem(), ""));
    }
  }

  private static String text(ByteBuffer structure, int offset, int length) {
    return StandardCharsets.UTF_8
        .decode(structure.slice(offset, length))
        .toString()
        .split("\0", 2)[0];
  }

  @Override
  public boolean isThreadSafe() {
    return false;
  }
}
