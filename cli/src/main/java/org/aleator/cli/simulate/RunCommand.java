package org.aleator.cli.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import org.aleator.cli.plot.RunCaption;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.FreshSeed;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code aleator simulate PROCESS}: draws paths, and writes or plots them. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final ProcessSource source;
  private final OptionalDouble fittedStep;

  @Spec
  private CommandSpec command;

  @Mixin
  private final GridOptions times = new GridOptions();

  @Option(names = "--paths", paramLabel = "M", description = "How many paths; default 1.")
  private long paths = 1;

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

  @Mixin
  private final DeviceOption device = new DeviceOption();

  @Option(
      names = "--precision",
      paramLabel = "single|double",
      description =
          "Default: double. single rounds each value to the nearest float, or with --device computes in floats.")
  private Precision precision = Precision.DOUBLE;

  @Option(
      names = "--component",
      paramLabel = "NAME",
      description = "Which of a path's quantities to give, or all.")
  private @Nullable String component;

  @Option(
      names = "--by-path",
      description =
          "Write a row for each path, not for each time. Any number of paths then fit in memory.")
  private boolean byPath;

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

  @Mixin
  private final PlotOption plot = new PlotOption();

  private RunCommand(Terminal terminal, ProcessSource source, OptionalDouble fittedStep) {
    this.terminal = terminal;
    this.source = source;
    this.fittedStep = fittedStep;
  }

  static CommandSpec spec(Terminal terminal, ProcessSource source, OptionalDouble fittedStep) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new RunCommand(terminal, source, fittedStep));
    spec.usageMessage().description(source.description().toArray(String[]::new));
    source.addOptions(spec);
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    Simulation simulation = simulation();
    Path file = output == null || output.toString().equals("-") ? null : output;
    PathFormat chosen = format != null ? format : PathFormat.of(file);
    checkDestinations(file, chosen);
    try (PathSource drawn = device.open(simulation, precision)) {
      run(simulation, drawn, file, chosen);
    }
    return 0;
  }

  private void run(Simulation simulation, PathSource drawn, @Nullable Path file, PathFormat chosen)
      throws IOException {
    boolean plots = plot.wantedPaths() > 0;
    boolean writes = !plots || output != null || format != null || !terminal.outIsTerminal();
    boolean holdsAll = writes && !byPath;
    LongFunction<PathTable> tables =
        count -> new PathTable(simulation, drawn, count, component, precision);
    PathTable table =
        tables.apply(holdsAll ? paths : Math.min(paths, Math.max(1, plot.wantedPaths())));
    PathLayout layout = byPath ? new RowPerPath(simulation, paths, tables) : new RowPerTime(table);
    if (writes && chosen.roundsFirstColumn(precision)) {
      layout.checkFirstColumnAsFloats();
    }
    simulation
        .process()
        .biasWarning(simulation.grid())
        .ifPresent(warning -> terminal.say("warning: " + warning));
    if (seed == null) {
      terminal.say("to repeat this run, add --seed " + simulation.seed());
    }
    if (holdsAll || plots) {
      try (Progress progress = new Progress(terminal, "simulating", table.paths())) {
        table.draw(0, table.paths(), () -> progress.advance(1));
      }
    }
    // First, since a reader that leaves the pipe early ends the command.
    if (plots) {
      String shown = component == null ? "all" : component;
      plot.write(
          table,
          count -> new PathTable(simulation, drawn, count, shown, precision),
          caption(simulation),
          terminal);
    }
    if (writes && file == null) {
      write(layout, chosen, terminal.out(), !terminal.outIsTerminal());
    } else if (file != null) {
      AtomicFile.write(file, out -> write(layout, chosen, out, true));
    }
  }

  private Simulation simulation() throws IOException {
    TimeGrid grid = times.grid(terminal, fittedStep);
    Simulation simulation = Simulation.of(
            source.create(command, grid.horizon()), grid, seed != null ? seed : FreshSeed.draw())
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
    plot.check(file);
  }

  private void write(PathLayout layout, PathFormat chosen, OutputStream out, boolean showsProgress)
      throws IOException {
    try (Progress progress = new Progress(terminal, "writing", layout.rows())) {
      layout.write(chosen, out, showsProgress ? () -> progress.advance(1) : () -> {});
    }
  }

  private RunCaption caption(Simulation simulation) {
    String title = source.description().get(0).split("[:;,]|\\.$", 2)[0];
    return new RunCaption(source.name(), title, source.parameters(command), simulation, paths);
  }
}
