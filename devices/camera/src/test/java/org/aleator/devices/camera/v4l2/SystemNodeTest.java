package org.aleator.devices.camera.v4l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Makes the real system calls, on an ordinary file. */
@EnabledOnOs(
    value = OS.LINUX,
    architectures = {"amd64", "aarch64"})
class SystemNodeTest {
  private static final int ENOTTY = 25;

  /** The largest page size of either architecture. */
  private static final int PAGE = 65_536;

  @TempDir
  Path folder;

  private static List<String> mappings(Path file) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.endsWith(file.toString()))
        .toList();
  }

  @Test
  void buffersAreSharedAndWritableUntilClosed() throws IOException {
    byte[] content = new byte[2 * PAGE];
    content[PAGE + 3] = 42;
    Path file = Files.write(folder.resolve("video0"), content).toRealPath();
    try (VideoNode node = new SystemNode(file)) {
      assertThat(node.map(PAGE, PAGE).get(3)).isEqualTo((byte) 42);
      assertThat(mappings(file)).singleElement().asString().contains(" rw-s ");
    }
    assertThat(mappings(file)).isEmpty();
  }

  @Test
  void errorNumbersComeBack() throws IOException {
    Path file = folder.resolve("video0");
    assertThatThrownBy(() -> new SystemNode(file)).hasMessageContaining("was unplugged");
    try (VideoNode node = new SystemNode(Files.createFile(file))) {
      int request = Videodev.VIDIOC_QUERYCAP;
      assertThat(node.ioctl(request, VideoNode.structure(request))).isEqualTo(ENOTTY);
      assertThatThrownBy(() -> node.map(1, PAGE)).hasMessageContaining("errno 22");
    }
  }
}
