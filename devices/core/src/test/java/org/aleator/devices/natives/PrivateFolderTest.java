package org.aleator.devices.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class PrivateFolderTest {
  @TempDir
  Path root;

  private Path folder(String name, String mode) throws IOException {
    Path folder = Files.createDirectory(root.resolve(name));
    return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString(mode));
  }

  @Test
  void isOwnerOnlyAndVanishesOnClose() throws IOException {
    try (PrivateFolder folder = PrivateFolder.createInOneOf(List.of(root.toString()))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.path())))
          .isEqualTo("rwx------");
      assertThat(folder.unpack(
              PrivateFolder.class, "/org/aleator/devices/natives/PrivateFolder.class"))
          .isNotEmptyFile();
      assertThatThrownBy(() -> folder.unpack(PrivateFolder.class, "/plan9/libcamera.so"))
          .hasMessageContaining("/plan9/libcamera.so is missing");
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void passesOverAPlaceThatOthersCouldReplace() throws IOException {
    Path shared = folder("shared", "rwxrwxrwx");
    Path inside = folder("shared/inside", "rwx------");
    Path link = Files.createSymbolicLink(root.resolve("link"), inside);
    assertThatThrownBy(() -> PrivateFolder.createInOneOf(List.of(link.toString(), root + "/none")))
        .hasMessageContainingAll(
            "other users can write " + shared.toRealPath(), "none is missing", "java.io.tmpdir");
    assertThat(inside).isEmptyDirectory();
    Path home = folder("home", "rwxr-xr-x");
    try (PrivateFolder folder =
        PrivateFolder.createInOneOf(List.of(shared.toString(), home.toString()))) {
      assertThat(folder.path()).hasParent(home);
    }
  }

  @Test
  void acceptsASharedPlaceWhereOnlyOwnersMayRename() throws IOException {
    Path sticky = folder("sticky", "rwxrwxrwx");
    Files.setAttribute(sticky, "unix:mode", Integer.parseInt("1777", 8));
    try (PrivateFolder folder = PrivateFolder.createInOneOf(List.of(sticky.toString()))) {
      assertThat(folder.path()).hasParent(sticky);
    }
  }
}
