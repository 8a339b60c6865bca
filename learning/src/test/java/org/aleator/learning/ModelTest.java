package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.aleator.testing.Fuzz;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTest {
  /** Written by {@code train --width 4 --steps 300 --task varied}. */
  static final Path SAMPLE = Project.root().resolve("learning/src/test/resources/format-1.model");

  private static final int MAGIC_BYTES = 12;

  @TempDir
  Path folder;

  /** The answer comes from the same layers in NumPy. PyTorch's inference mode misses it. */
  @Test
  void firstFormatStillGivesItsAnswer() throws IOException {
    Model model = Model.read(SAMPLE);
    assertThat(model.recipe()).isEqualTo(new Recipe(Layout.RECURRENT, Task.VARIED, 4, 300, 1));
    double[] path = new double[Task.POINTS];
    Arrays.setAll(
        path,
        t -> 2.8 * (1 - Math.pow(0.95, t)) + 0.02 * Math.sin(t * t) + 0.05 * Math.sin(t / 3.0));
    try (LstmEstimator estimator = new LstmEstimator(model)) {
      Guess guess = estimator.estimate(path);
      assertThat(new double[] {guess.hurst(), guess.theta()})
          .containsExactly(new double[] {0.59696, 4.85129}, within(1e-3));
    }
  }

  @Test
  void laterFormatIsNamed() throws IOException {
    byte[] bytes = Files.readAllBytes(SAMPLE);
    bytes[MAGIC_BYTES + 3] = 2;
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("format 2");
  }

  @Test
  void damageIsAlwaysNoticed() throws IOException {
    byte[] sound = Files.readAllBytes(SAMPLE);

    Fuzz.refusedWith(IOException.class).bytes(List.of(sound), bytes -> {
      read(bytes);
      assertThat(bytes).isEqualTo(sound);
    });
  }

  @Test
  void nonsenseUnderASoundChecksumIsRefusedOrReadAsItIsWritten() throws IOException {
    Path copy = folder.resolve("copy");
    Recipe recipe = new Recipe(Layout.FLAT, Task.BENCHMARK, 2, 9, 1);
    new Model(recipe, 3, new float[] {1}, new float[] {2, 3}).write(copy);

    Fuzz.refusedWith(IOException.class)
        .bytes(List.of(Files.readAllBytes(SAMPLE), Files.readAllBytes(copy)), bytes -> {
          if (bytes.length >= MAGIC_BYTES + Integer.BYTES) {
            int end = bytes.length - Integer.BYTES;
            CRC32 crc = new CRC32();
            crc.update(bytes, MAGIC_BYTES, end - MAGIC_BYTES);
            ByteBuffer.wrap(bytes).putInt(end, (int) crc.getValue());
          }
          read(bytes).write(copy);
          assertThat(copy).hasBinaryContent(bytes);
        });
  }

  @Test
  void weightsThatCannotWorkAreRefused() throws IOException {
    Model sound = Model.read(SAMPLE);
    float[] huge = new float[sound.weights().length];
    Arrays.fill(huge, Float.MAX_VALUE);

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new LstmEstimator(new Model(sound.recipe(), 1, new float[7], new float[0])))
        .withMessageContaining("holds 7 numbers");
    try (var estimator = new LstmEstimator(new Model(sound.recipe(), 1, huge, new float[0]))) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> estimator.estimate(new Random(1).doubles(Task.POINTS).toArray()))
          .withMessageContaining("train it again");
    }
  }

  private Model read(byte[] bytes) throws IOException {
    return Model.read(Files.write(folder.resolve("model"), bytes));
  }
}
