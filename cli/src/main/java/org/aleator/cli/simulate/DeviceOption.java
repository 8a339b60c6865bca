package org.aleator.cli.simulate;

import java.io.IOException;
import java.util.List;
import org.aleator.cli.device.OpenClModule;
import org.aleator.cli.terminal.Failure;
import org.aleator.processes.Simulation;
import org.aleator.processes.spi.PathDevices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Chooses what draws the paths. */
final class DeviceOption {
  private static final List<String> PROCESSOR_ONLY =
      List.of("--algorithm", "--antithetic", "--threads");

  /** Bounds the memory that paths take on their way to the table. */
  private static final int VALUES_PER_CALL = 1 << 21;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description =
          "Draw fgn or fbm on an OpenCL device, in the chosen precision: gpu, cpu, or a number or part"
              + " of a name from 'aleator doctor'. A seed gives other paths than without this option.")
  private @Nullable String device;

  /** Returns the source of paths for a simulation's process, grid and seed. */
  PathSource open(Simulation simulation, Precision precision) {
    if (device == null) {
      return PathSource.of(simulation);
    }
    for (String option : PROCESSOR_ONLY) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw Failure.badInput(option + " does not apply with --device; leave out one of the two");
      }
    }
    try {
      PathDevices.Paths paths = OpenClModule.load()
          .open(
              device,
              simulation.process(),
              simulation.grid(),
              simulation.seed(),
              precision == Precision.SINGLE);
      return new OnDevice(paths, Math.max(2, VALUES_PER_CALL / simulation.grid().points() / 2 * 2));
    } catch (IOException e) {
      throw Failure.outside(String.valueOf(e.getMessage()));
    }
  }

  private record OnDevice(PathDevices.Paths paths, int pathsPerCall) implements PathSource {
    @Override
    public void draw(long first, int count, Receiver receiver) {
      try {
        for (long index = first, end = first + count; index < end; ) {
          for (double[] path : paths.draw(index, (int) Math.min(pathsPerCall, end - index))) {
            receiver.accept(index++, component -> path);
          }
        }
      } catch (IOException e) {
        throw Failure.outside(String.valueOf(e.getMessage()));
      }
    }

    @Override
    public void close() {
      paths.close();
    }
  }
}
