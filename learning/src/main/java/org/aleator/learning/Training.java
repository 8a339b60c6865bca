package org.aleator.learning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Trains a network on fresh paths, and keeps it in a file as it goes.
 *
 * <pre>{@code
 * Model model = Training.run(recipe, Path.of("fou.model"), (step, rmse) -> {});
 * }</pre>
 */
public final class Training {
  private static final int STEPS_BETWEEN_CHECKPOINTS = 200;
  private static final int VALIDATION_PATHS = 256;

  /** Hears of each checkpoint once it is safely in the file. */
  @FunctionalInterface
  public interface Listener {
    /** Gets the steps taken so far, and the RMSE on paths that the network never learns from. */
    void checkpoint(int step, Guess validationRmse);
  }

  private Training() {}

  /**
   * Trains to the end of the recipe. If the file holds a checkpoint of the same recipe, the run
   * goes on from there, and ends with the weights that it would have had without the break.
   *
   * @throws IOException if the file holds anything else, which is then left as it is
   */
  public static Model run(Recipe recipe, Path file, Listener listener) throws IOException {
    CheckpointFile.checkWritable(file);
    Model model =
        Files.exists(file) ? Model.read(file) : new Model(recipe, 0, new float[0], new float[0]);
    if (!model.recipe().equals(recipe)) {
      throw new IOException(file + " holds another run (" + model.recipe()
          + "); give those settings to go on with it, or name another file");
    }
    if (model.isFinished()) {
      return model;
    }
    Offline.enforce();
    Task task = recipe.task();
    Batch validation = task.draw(recipe.seed(), Task.Purpose.VALIDATION, 0, VALIDATION_PATHS);
    try (Network network = new Network(model)) {
      int step = model.step();
      while (step < recipe.steps()) {
        step++;
        Batch batch = task.draw(recipe.seed(), Task.Purpose.TRAINING, step, Recipe.BATCH_SIZE);
        network.learn(batch, step, recipe.rate(step));
        if (step % STEPS_BETWEEN_CHECKPOINTS == 0 || step == recipe.steps()) {
          model = network.toModel(recipe, step);
          model.write(file);
          listener.checkpoint(
              step, Guess.rmse(network.predict(validation.paths), validation.truths));
        }
      }
    }
    return model;
  }
}
