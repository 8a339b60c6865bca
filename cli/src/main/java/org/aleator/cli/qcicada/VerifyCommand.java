package org.aleator.cli.qcicada;

import java.io.IOException;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.qcicada.QCicada;
import org.aleator.devices.qcicada.Trust;
import org.aleator.devices.qcicada.VerifyingKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes every check that QCicadaQRNG makes, and prints a report only if all pass. */
@Command(
    name = "verify",
    description = "Check the unit's key, certificate, configuration and signed data.")
final class VerifyCommand extends UnitCommand {
  @Option(
      names = "--bytes",
      paramLabel = "N",
      description = "How many bytes to check. Default: 12800.")
  private long bytes = 12_800;

  @Mixin
  private final TrustOptions trustOptions = new TrustOptions();

  @Mixin
  private final ReportFormat format = new ReportFormat();

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    Bounds.check("--bytes", bytes, 1, Long.MAX_VALUE);
    Trust trust = trustOptions.trust();
    try (QCicada unit = open()) {
      VerifyingKey key = unit.trustedKey(trust);
      unit.verifiedStream(trust).skipNBytes(bytes);
      new Report()
          .add("port", unit.port())
          .add("serial", unit.info().serial())
          .add("deviceKey", key.toString())
          .add("trust", trust.toString())
          .add("authenticated", trust.authenticates())
          .add("verifiedBytes", bytes)
          .print(terminal, format);
    }
  }
}
