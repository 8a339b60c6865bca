package org.aleator.learning;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/** The folder that PyTorch is unpacked into. Whoever can write there can run code as this user. */
final class NativeCache {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");
  private static final int ROOT = 0;
  private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
  private static final int STICKY = 1 << 9;

  private NativeCache() {}

  /** Makes the folder if need be, checks that it is private, and returns its real path. */
  static Path prepare(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return Files.createDirectories(folder).toRealPath();
    }
    try {
      int user = currentUser();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
      }
      Path real = folder.toRealPath();
      checkProtected(real, user);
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

  /**
   * Refuses a real path that another user could change, or replace by renaming an ancestor. The
   * sticky bit protects what lies in an ancestor, but not the folder itself from additions.
   */
  static void checkProtected(Path real, int user) throws IOException {
    for (Path part = real; part != null; part = part.getParent()) {
      int mode = (Integer) Files.getAttribute(part, "unix:mode", NOFOLLOW_LINKS);
      boolean shielded = (mode & STICKY) != 0 && !part.equals(real);
      boolean foreign = owner(part) != ROOT && owner(part) != user;
      if (foreign || ((mode & WRITABLE_BY_OTHERS) != 0 && !shielded)) {
        throw new IOException("other users can write " + part
            + "; use a place that only this user or root can write");
      }
    }
  }

  /** Asks who owns a new file, since the JDK knows no user who is missing from /etc/passwd. */
  private static int currentUser() throws IOException {
    IOException failure = new IOException(
        "neither the temporary folder nor the home folder is safe and writable; set java.io.tmpdir");
    for (String property : List.of("java.io.tmpdir", "user.home")) {
      try {
        Path parent = Path.of(System.getProperty(property, "")).toRealPath();
        Path probe = Files.createTempFile(parent, "aleator-", ".probe");
        try {
          int user = owner(probe);
          checkProtected(probe, user);
          return user;
        } finally {
          Files.delete(probe);
        }
      } catch (IOException | InvalidPathException e) {
        failure.addSuppressed(e);
      }
    }
    throw failure;
  }

  private static int owner(Path path) throws IOException {
    return (Integer) Files.getAttribute(path, "unix:uid", NOFOLLOW_LINKS);
  }
}
