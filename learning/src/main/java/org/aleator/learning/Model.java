package org.aleator.learning;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A network's weights and the recipe behind them. One that is unfinished is a checkpoint, and holds
 * the optimiser's state too. The file holds only numbers, never code.
 *
 * <pre>{@code
 * Model model = Model.read(Path.of("fou.model"));
 * }</pre>
 */
public final class Model {
  private static final byte[] MAGIC = "ALEATOR-LSTM".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  /** The widest network's checkpoint takes 93 MB. */
  private static final int MOST_BYTES = 1 << 27;

  private final Recipe recipe;
  private final int step;
  private final float[] weights;
  private final float[] moments;

  Model(Recipe recipe, int step, float[] weights, float[] moments) {
    this.recipe = recipe;
    this.step = step;
    this.weights = weights;
    this.moments = moments;
  }

  /** Returns how this model is trained. */
  public Recipe recipe() {
    return recipe;
  }

  /** Returns how many of the recipe's steps it has taken. */
  public int step() {
    return step;
  }

  /** Returns whether it has taken them all. */
  public boolean isFinished() {
    return step == recipe.steps();
  }

  float[] weights() {
    return weights;
  }

  float[] moments() {
    return moments;
  }

  /**
   * Opens a model or a checkpoint.
   *
   * @throws IOException if the file is not one, is damaged, or comes from a later release
   */
  public static Model read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a model file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
        throw new IOException(file + " is not an Aleator model; name another file");
      }
      return decode(in.readNBytes(MOST_BYTES), file);
    } catch (EOFException | UTFDataFormatException | IllegalArgumentException e) {
      throw new IOException(file + " is damaged; restore it, or delete it and train again", e);
    }
  }

  /** Replaces the file whole, so that an interruption leaves the last one. */
  void write(Path file) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    DataOutputStream data = new DataOutputStream(body);
    data.writeInt(VERSION);
    data.writeUTF(recipe.layout().name());
    data.writeUTF(recipe.task().name());
    data.writeInt(recipe.width());
    data.writeInt(recipe.steps());
    data.writeLong(recipe.seed());
    data.writeInt(step);
    writeFloats(data, weights);
    writeFloats(data, moments);
    data.writeInt(checksum(body.toByteArray(), body.size()));
    ByteBuffer whole = ByteBuffer.allocate(MAGIC.length + body.size());
    CheckpointFile.replace(file, whole.put(MAGIC).put(body.toByteArray()).array());
  }

  private static Model decode(byte[] body, Path file) throws IOException {
    DataInputStream data = new DataInputStream(new ByteArrayInputStream(body));
    int version = data.readInt();
    if (version != VERSION) {
      throw new IOException(file + " has model format " + version
          + ", but this release reads format " + VERSION + "; use the release that wrote it");
    }
    int end = body.length - Integer.BYTES;
    require(checksum(body, end) == ByteBuffer.wrap(body).getInt(end));
    Recipe recipe = new Recipe(
        Layout.valueOf(data.readUTF()),
        Task.valueOf(data.readUTF()),
        data.readInt(),
        data.readInt(),
        data.readLong());
    Model model = new Model(recipe, data.readInt(), readFloats(data), readFloats(data));
    require(data.available() == Integer.BYTES);
    require(model.step >= 1 && model.step <= recipe.steps());
    require(model.moments.length == (model.isFinished() ? 0 : 2 * model.weights.length));
    return model;
  }

  private static void writeFloats(DataOutputStream data, float[] values) throws IOException {
    data.writeInt(values.length);
    for (float value : values) {
      data.writeFloat(value);
    }
  }

  private static float[] readFloats(DataInputStream data) throws IOException {
    int length = data.readInt();
    require(length >= 0 && length <= data.available() / Float.BYTES);
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = data.readFloat();
      require(Float.isFinite(values[i]));
    }
    return values;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("the content contradicts itself");
    }
  }
}
