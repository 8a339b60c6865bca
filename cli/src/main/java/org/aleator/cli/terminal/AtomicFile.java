package org.aleator.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all, so that a failure never damages what was there. */
public final class AtomicFile {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. The stream may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Refuses a name that cannot be written, for use before long work. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw Failure.badInput(file + " is a folder; name a file");
    }
    if (!Files.isDirectory(folder)) {
      throw Failure.badInput("the folder " + folder + " does not exist; create it first");
    }
    if (!mayWrite(file, folder)) {
      throw Failure.badInput("no permission to write " + file + "; choose another place");
    }
  }

  private static boolean mayWrite(Path file, Path folder) {
    if (!Files.exists(file)) {
      return Files.isWritable(folder);
    }
    try {
      // Replacing a file also takes a temporary one beside it.
      return Files.isWritable(file)
          && (!Files.isRegularFile(file) || Files.isWritable(file.toRealPath().resolveSibling("")));
    } catch (IOException e) {
      return false;
    }
  }

  /** Writes {@code file} through a temporary file beside it. */
  public static void write(Path file, Content content) throws IOException {
    checkWritable(file);
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A device or a named pipe must not be replaced.
      writeDirectly(file, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path temporary = target.resolveSibling(
        ".aleator-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    try {
      Files.createFile(temporary).toFile().deleteOnExit();
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      writeDirectly(temporary, content);
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
