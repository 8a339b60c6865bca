package org.aleator.cli.simulate;

import org.aleator.processes.Simulation;
import picocli.CommandLine.Command;

/** Chooses what draws the paths. */
@Command
final class DeviceOption {
  /** Returns the source of paths for a simulation's process, grid and seed. */
  PathSource open(Simulation simulation, Precision precision) {
    return PathSource.of(simulation);
  }
}
