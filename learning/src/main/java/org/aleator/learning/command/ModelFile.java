package org.aleator.learning.command;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.cli.terminal.Terminal;
import org.aleator.learning.Model;

/** Opens the model that a command was given. */
final class ModelFile {
  private ModelFile() {}

  static Model open(Path file, Terminal terminal) throws IOException {
    Model model = Model.read(file);
    if (!model.isFinished()) {
      terminal.say("warning: " + file + " is a checkpoint at step " + model.step()
          + "; train goes on from it with " + model.recipe());
    }
    return model;
  }
}
