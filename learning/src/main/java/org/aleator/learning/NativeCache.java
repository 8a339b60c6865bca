package org.aleator.learning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.aleator.devices.natives.PrivateFolder;

/** The folder that PyTorch is unpacked into. Whoever can write there can run code as this user. */
final class NativeCache {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private NativeCache() {}

  /** Makes the folder if need be, checks that it is private, and returns its real path. */
  static Path prepare(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.createDirectories(folder).toRealPath();
    }
    try (PrivateFolder ours = PrivateFolder.create()) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
      }
      Path real = folder.toRealPath();
      ours.checkProtected(real);
      // DJL makes its subfolders with the user's umask, so this folder has to shield them.
      if (!Files.getPosixFilePermissions(real).equals(OWNER_ONLY)) {
        throw new IOException("other users can enter it");
      }
      return real;
    } catch (IOException e) {
      throw new IOException(
          "PyTorch's native code cannot be kept in " + folder + " (" + e.getMessage()
              + "); name a folder of mode 700 with ENGINE_CACHE_DIR",
          e);
    }
  }
}
