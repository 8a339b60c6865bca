package org.aleator.devices.natives;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.aleator.devices.DeviceException;

/**
 * A new folder that no other user can write to or replace, from which native code can be loaded.
 *
 * <p>It does without the JDK's temporary files. Those take their names from {@code new
 * SecureRandom()}, which may be the very generator that is waiting for the native code.
 */
public final class PrivateFolder implements AutoCloseable {
  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
  private static final int STICKY = 1 << 9;

  private final Path path;

  private PrivateFolder(Path path) {
    this.path = path;
  }

  /** Makes one in the temporary folder, or else in the home folder. */
  public static PrivateFolder create() throws DeviceException {
    return createInOneOf(
        List.of(System.getProperty("java.io.tmpdir", ""), System.getProperty("user.home", "")));
  }

  static PrivateFolder createInOneOf(List<String> parents) throws DeviceException {
    List<String> reasons = new ArrayList<>();
    for (String parent : parents) {
      try {
        return createIn(Path.of(parent).toRealPath());
      } catch (DeviceException e) {
        reasons.add(e.problem());
      } catch (IOException | InvalidPathException e) {
        reasons.add(parent + " is missing or read-only");
      }
    }
    throw new DeviceException(
        "there is no safe place to unpack a native library (" + String.join(", ", reasons) + ")",
        "set java.io.tmpdir to a folder that only this user can write, on a disk that allows"
            + " programs");
  }

  private static PrivateFolder createIn(Path parent) throws IOException {
    // The name need not be secret, since creation fails if anything has that name already.
    Path path =
        parent.resolve("aleator-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    if (!UNIX) {
      // On Windows it inherits the rights of the user's own temporary folder.
      return new PrivateFolder(Files.createDirectory(path));
    }
    var ownerOnly =
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
    PrivateFolder folder = new PrivateFolder(Files.createDirectory(path, ownerOnly));
    try {
      folder.checkProtected(path);
      if (!Files.isExecutable(Files.createFile(path.resolve("probe"), ownerOnly))) {
        throw new DeviceException(parent + " is mounted noexec", "use another disk");
      }
      return folder;
    } catch (IOException e) {
      folder.close();
      throw e;
    }
  }

  /**
   * Refuses a file or folder that another user could change, or replace by renaming an ancestor.
   * The sticky bit protects what lies in an ancestor, but not the folder itself from additions.
   */
  public void checkProtected(Path existing) throws IOException {
    if (!UNIX) {
      return;
    }
    int user = attribute(path, "unix:uid");
    Path real = existing.toRealPath();
    for (Path part = real; part != null; part = part.getParent()) {
      int owner = attribute(part, "unix:uid");
      int mode = attribute(part, "unix:mode");
      boolean guarded = (mode & STICKY) != 0 && !part.equals(real);
      if ((owner != 0 && owner != user) || ((mode & WRITABLE_BY_OTHERS) != 0 && !guarded)) {
        throw new DeviceException(
            "other users can write " + part, "use a place that only this user or root can write");
      }
    }
  }

  private static int attribute(Path path, String name) throws IOException {
    return (Integer) Files.getAttribute(path, name, LinkOption.NOFOLLOW_LINKS);
  }

  public Path path() {
    return path;
  }

  /** Copies a resource of the jar that holds {@code owner} here, and returns the copy. */
  public Path unpack(Class<?> owner, String resource) throws DeviceException {
    Path file = path.resolve(resource.substring(resource.lastIndexOf('/') + 1));
    try (InputStream in = owner.getResourceAsStream(resource)) {
      if (in != null) {
        Files.copy(in, file);
        return file;
      }
    } catch (IOException e) {
      throw new DeviceException(
          "a native library could not be unpacked to " + path, "free some space there", e);
    }
    throw new DeviceException(
        "the native library " + resource + " is missing",
        "use a platform that it is built for, and keep its jar whole");
  }

  /** Removes it as far as the system allows: Windows keeps a library while it is loaded. */
  @Override
  public void close() {
    delete(path.toFile());
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (int i = 0; children != null && i < children.length; i++) {
      delete(children[i]);
    }
    file.delete();
  }
}
