package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingTest {
  @TempDir
  Path folder;

  /** Guessing the mean scores 0.283 and 2.89. */
  @ParameterizedTest
  @CsvSource({"RECURRENT, 16, 0.08, 1.8", "FLAT, 32, 0.22, 2.2"})
  void briefTrainingBeatsGuessingTheMean(Layout layout, int width, double hurst, double theta)
      throws IOException {
    Path file = folder.resolve("model");
    Training.run(new Recipe(layout, Task.BENCHMARK, width, 150, 1), file, (step, rmse) -> {});
    Batch fresh = Task.BENCHMARK.draw(1, Task.Purpose.EVALUATION, 0, 300);
    try (LstmEstimator estimator = new LstmEstimator(Model.read(file))) {
      Guess rmse = Guess.rmse(estimator.estimateAll(fresh.paths), fresh.truths);
      assertThat(rmse.hurst()).isLessThan(hurst);
      assertThat(rmse.theta()).isLessThan(theta);
      double[] path = fresh.paths[0];
      Guess mirrored =
          estimator.estimate(Arrays.stream(path).map(x -> 7 - 1000 * x).toArray());
      assertThat(mirrored.theta()).isCloseTo(estimator.estimate(path).theta(), within(1e-3));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> estimator.estimate(new double[99]))
          .withMessageContaining("1600");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> estimator.estimate(new double[1600]))
          .withMessageContaining("constant");
    }
  }

  @Test
  void interruptedRunEndsWithTheSameBytes() throws IOException {
    Recipe recipe = new Recipe(Layout.RECURRENT, Task.VARIED, 4, 210, 5);
    Path whole = folder.resolve("whole");
    Path broken = folder.resolve("broken");
    Training.run(recipe, whole, (step, rmse) -> {});
    assertThatThrownBy(() -> Training.run(recipe, broken, (step, rmse) -> {
          throw new CancellationException();
        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Model.read(broken).step()).isEqualTo(200);
    List<Integer> checkpoints = new ArrayList<>();
    Training.run(recipe, broken, (step, rmse) -> checkpoints.add(step));
    assertThat(checkpoints).containsExactly(210);
    assertThat(broken).hasSameBinaryContentAs(whole);
  }

  /** PyTorch keeps its gradient mode by thread, and DJL sets it only on the one that starts it. */
  @Test
  void anotherThreadResumesToTheSameModelAndAnswer() throws Exception {
    Recipe recipe = new Recipe(Layout.FLAT, Task.VARIED, 4, 3, 5);
    Batch batch = recipe.task().draw(1, Task.Purpose.TRAINING, 1, 4);
    Offline.enforce();
    Model checkpoint;
    try (Network network = new Network(new Model(recipe, 0, new float[0], new float[0]))) {
      network.learn(batch, 1, 0.01);
      checkpoint = network.toModel(recipe, 1);
    }
    Callable<List<Guess>> resume = () -> {
      try (Network network = new Network(checkpoint)) {
        network.learn(batch, 2, 0.01);
        network.learn(batch, 3, 0.01);
        return network.predict(batch.paths);
      }
    };
    FutureTask<List<Guess>> elsewhere = new FutureTask<>(resume);
    new Thread(elsewhere).start();

    assertThat(elsewhere.get()).isEqualTo(resume.call());
  }

  @Test
  void neverOverwritesAnotherFile() throws IOException {
    Recipe recipe = new Recipe(Layout.FLAT, Task.VARIED, 4, 1, 1);
    Path notes = Files.writeString(folder.resolve("notes"), "my notes");
    Path other = Files.copy(ModelTest.SAMPLE, folder.resolve("other"));
    assertThatIOException()
        .isThrownBy(() -> Training.run(recipe, notes, (step, rmse) -> {}))
        .withMessageContaining("not an Aleator model");
    assertThatIOException()
        .isThrownBy(() -> Training.run(recipe, other, (step, rmse) -> {}))
        .withMessageContaining("another run");
    assertThat(notes).hasContent("my notes");
    assertThat(other).hasSameBinaryContentAs(ModelTest.SAMPLE);
  }
}
