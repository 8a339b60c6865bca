package org.aleator.cli.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Charts;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.FreshSeed;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.series.output.TableWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code aleator simulate PROCESS}: draws paths, and writes or plots them. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final ProcessType type;

  @Spec
  private CommandSpec command;

  @Option(names = "--steps", paramLabel = "N", description = "Time steps; default 1000.")
  private int steps = 1000;

  @Option(names = "--horizon", paramLabel = "T", description = "The last time; default 1.")
  private double horizon = 1;

  @Option(names = "--paths", paramLabel = "M", description = "How many paths; default 1.")
  private int paths = 1;

  @Option(
      names = "--seed",
      converter = Seed.class,
      paramLabel = "S",
      description = "Default: a fresh one, which is printed.")
  private @Nullable Long seed;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "A seeded generator from 'aleator list'.")
  private @Nullable String algorithm;

  @Option(names = "--antithetic", description = "Mirror each path's draws in the next.")
  private boolean antithetic;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one a processor. The paths are the same.")
  private int threads;

  @Option(
      names = "--component",
      paramLabel = "NAME",
      description = "Which of a path's quantities to give, or all.")
  private @Nullable String component;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "csv, npy, plain, matlab or mathematica. Default: by the output's extension (.npy, .m, .wl), else csv.")
  private @Nullable PathFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output, unless that is a terminal and there is a plot.")
  private @Nullable Path output;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the first " + PathPlot.MAX_LINES + " paths.")
  private @Nullable Path plot;

  private RunCommand(Terminal terminal, ProcessType type) {
    this.terminal = terminal;
    this.type = type;
  }

  static CommandSpec spec(Terminal terminal, ProcessType type) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new RunCommand(terminal, type));
    String components = String.join(", ", type.create(Map.of()).components());
    spec.usageMessage()
        .description(
            type.summary() + ".",
            "Scheme: " + type.scheme() + ".",
            "Components: " + components + ".");
    ProcessOptions.addTo(spec, type);
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    Simulation simulation = simulation();
    Path file = output == null || output.toString().equals("-") ? null : output;
    PathFormat chosen = format != null ? format : PathFormat.of(file);
    boolean writes = plot == null || output != null || format != null || !terminal.outIsTerminal();
    checkDestinations(file, chosen);
    PathTable table =
        new PathTable(simulation, writes ? paths : Math.min(paths, PathPlot.MAX_LINES), component);
    if (seed == null) {
      terminal.say("to repeat this run, add --seed " + simulation.seed());
    }
    try (Progress progress = new Progress(terminal, "simulating", table.paths())) {
      table.draw(progress);
    }
    // First, since a reader that leaves the pipe early ends the command.
    if (plot != null) {
      PathPlot.write(table, paths, title(), plot);
    }
    if (writes && file == null) {
      write(table, chosen, terminal.out(), !terminal.outIsTerminal());
    } else if (file != null) {
      AtomicFile.write(file, out -> write(table, chosen, out, true));
    }
    return 0;
  }

  private Simulation simulation() {
    Simulation simulation = Simulation.of(
            ProcessOptions.create(command, type),
            TimeGrid.uniform(horizon, steps),
            seed != null ? seed : FreshSeed.draw())
        .withThreads(threads);
    simulation = algorithm == null ? simulation : simulation.withGenerator(algorithm);
    return antithetic ? simulation.withAntitheticPaths() : simulation;
  }

  private void checkDestinations(@Nullable Path file, PathFormat chosen) {
    if (file != null) {
      AtomicFile.checkWritable(file);
    } else if (chosen == PathFormat.NPY && terminal.outIsTerminal()) {
      throw Failure.badInput("npy is binary; add --output FILE.npy, or redirect standard output");
    }
    if (plot != null) {
      Charts.checkWritable(plot);
      if (file != null
          && file.toAbsolutePath().normalize().equals(plot.toAbsolutePath().normalize())) {
        throw Failure.badInput("--output and --plot both name " + plot + "; choose two files");
      }
    }
  }

  private void write(PathTable table, PathFormat chosen, OutputStream out, boolean showsProgress)
      throws IOException {
    try (Progress progress = new Progress(terminal, "writing", table.rows())) {
      TableWriter writer = chosen.open(table, out);
      double[] row = new double[table.columns()];
      for (int i = 0; i < table.rows(); i++) {
        table.copyRow(i, row);
        writer.row(row);
        if (showsProgress) {
          progress.advance(1);
        }
      }
      writer.finish();
    }
  }

  private String title() {
    return type.summary().split("[:;,]", 2)[0];
  }
}
