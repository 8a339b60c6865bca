package org.aleator.pricing.surrogates;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The stored form of a network, big-endian: the signature; the version (int); the length (byte) and
 * ASCII of the model's name; the seed (long), samples and steps (int); the weights (float); and the
 * CRC-32C of all that (int). The version fixes the grid, the ranges and the layers.
 */
final class NetworkFile {
  private static final byte[] SIGNATURE = "Aleator surrogate\n".getBytes(US_ASCII);
  private static final int VERSION = 1;

  /** A network takes 19 kB. */
  private static final int MAX_BYTES = 1 << 20;

  private NetworkFile() {}

  static byte[] encode(SurrogateTraining training, Perceptron perceptron) {
    double[] weights = perceptron.weights();
    byte[] name = training.model().getBytes(US_ASCII);
    ByteBuffer out = ByteBuffer.allocate(SIGNATURE.length
        + name.length
        + 1
        + Long.BYTES
        + 4 * Integer.BYTES
        + weights.length * Float.BYTES);
    out.put(SIGNATURE).putInt(VERSION).put((byte) name.length).put(name);
    out.putLong(training.seed()).putInt(training.samples()).putInt(training.steps());
    Arrays.stream(weights).forEach(weight -> out.putFloat((float) weight));
    return out.putInt(checksum(out.array())).array();
  }

  /** Reads no more than the limit allows. Errors call the input {@code source}. */
  static SurfaceNetwork read(String source, InputStream in) throws IOException {
    return decode(source, in.readNBytes(MAX_BYTES + 1));
  }

  static SurfaceNetwork decode(String source, byte[] bytes) {
    if (!Arrays.equals(SIGNATURE, Arrays.copyOf(bytes, SIGNATURE.length))) {
      throw new IllegalArgumentException(
          source + " is not a surrogate's file; make one with 'aleator surrogate train'");
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes).position(SIGNATURE.length);
      int version = in.getInt();
      if (version != VERSION) {
        throw new IllegalArgumentException(source + " has version " + version
            + " of the surrogate format, but this release reads version " + VERSION
            + "; upgrade Aleator, or train the network again");
      } else if (bytes.length > MAX_BYTES) {
        throw damaged(source, "it is larger than the limit of 1 MiB");
      } else if (in.getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
        throw damaged(source, "its checksum does not match, so it was changed or cut short");
      }
      return content(source, in);
    } catch (BufferUnderflowException e) {
      throw damaged(source, "it is cut short");
    }
  }

  private static SurfaceNetwork content(String source, ByteBuffer in) {
    byte[] name = new byte[Byte.toUnsignedInt(in.get())];
    in.get(name);
    SurrogateTraining training;
    try {
      training =
          new SurrogateTraining(new String(name, US_ASCII), in.getLong(), in.getInt(), in.getInt());
    } catch (IllegalArgumentException e) {
      throw damaged(source, "its model or its training is not a known one");
    }
    Perceptron perceptron =
        new Perceptron(SurrogateModel.named(training.model()).ranges.size(), in::getFloat);
    if (in.remaining() != Integer.BYTES) {
      throw damaged(source, "it has the wrong number of weights");
    } else if (!Arrays.stream(perceptron.weights()).allMatch(Double::isFinite)) {
      throw damaged(source, "a weight is not finite");
    }
    return new SurfaceNetwork(training, perceptron);
  }

  /** Writes through a temporary file beside the target, so that a failure leaves what was there. */
  static void write(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new IOException(file + " is a folder or a device; name an ordinary file");
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (!Files.isDirectory(target.resolveSibling(""))) {
      throw new IOException("the folder of " + file + " does not exist; create it first");
    }
    Path temporary = target.resolveSibling(
        ".aleator-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    try {
      Files.write(temporary, bytes, CREATE_NEW, WRITE, SYNC);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Covers all but the last int. */
  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static IllegalArgumentException damaged(String source, String reason) {
    return new IllegalArgumentException(
        source + " is damaged: " + reason + "; copy it again, or train the network again");
  }
}
