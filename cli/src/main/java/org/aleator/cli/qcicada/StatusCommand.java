package org.aleator.cli.qcicada;

import java.io.IOException;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.qcicada.QCicada;
import org.aleator.devices.qcicada.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows a unit's health, and fails if that is bad so that a script can watch it. */
@Command(name = "status", description = "Show the unit's health flags; exit with 3 if unhealthy.")
final class StatusCommand extends UnitCommand {
  @Mixin
  private final ReportFormat format = new ReportFormat();

  StatusCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    try (QCicada unit = open()) {
      Status status = unit.status();
      new Report()
          .add("healthy", status.healthy())
          .add("flags", status.flags().stream().map(Spelling::of).toList())
          .add("readyBytes", status.readyBytes())
          .print(terminal, format);
      if (!status.healthy()) {
        throw Failure.outside(unit
            + (status.faults().isEmpty()
                ? " has not finished starting up; ask again in a moment"
                : " reports a fault; run 'aleator qcicada reset --port " + unit.port() + "'"));
      }
    }
  }
}
