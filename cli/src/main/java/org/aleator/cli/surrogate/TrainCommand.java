package org.aleator.cli.surrogate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.surrogates.SurrogateTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains a surrogate and writes its file. */
@Command(
    name = "train",
    description = "Price options across a model's parameter ranges, and train a network on"
        + " their volatilities. It takes a few minutes.")
final class TrainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "MODEL", description = "heston, bergomi or rough-bergomi.")
  private String model;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write.")
  private Path output;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Sets of parameters to price. Default: ${DEFAULT-VALUE}.")
  private int samples = SurrogateTraining.USUAL_SAMPLES;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Steps of the optimiser. Default: ${DEFAULT-VALUE}.")
  private int steps = SurrogateTraining.USUAL_STEPS;

  @Mixin
  private RunOptions run;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    SurrogateTraining training = new SurrogateTraining(model, run.seed(), samples, steps);
    AtomicFile.checkWritable(output);
    RunOptions.withProgress(
            terminal, "training", progress -> training.train(run.threads(), progress))
        .write(output);
    terminal.say("wrote " + output + " from seed " + run.seed()
        + "; measure its errors with 'aleator surrogate score'");
    return 0;
  }
}
