package org.aleator.learning;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a model's file whole or not at all, keeping its mode and any link to it. */
final class CheckpointFile {
  private CheckpointFile() {}

  /** Refuses a name that cannot be written, for use before long work. */
  static void checkWritable(Path file) throws IOException {
    Path target = target(file);
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new IOException(file + " is a folder; name a file");
    } else if (!Files.isDirectory(folder)) {
      throw new IOException("the folder " + folder + " does not exist; create it first");
    } else if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new IOException("no permission to write " + file + "; choose another place");
    }
  }

  static void replace(Path file, byte[] content) throws IOException {
    Path target = target(file);
    Path next = Files.createFile(target.resolveSibling(
        ".aleator-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part"));
    next.toFile().deleteOnExit();
    try {
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(next, Files.getPosixFilePermissions(target));
      }
      Files.move(Files.write(next, content, WRITE, SYNC), target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(next);
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }
}
