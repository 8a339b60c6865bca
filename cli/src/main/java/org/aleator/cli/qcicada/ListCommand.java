package org.aleator.cli.qcicada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.DeviceException;
import org.aleator.devices.qcicada.Info;
import org.aleator.devices.qcicada.Port;
import org.aleator.devices.qcicada.Probe;
import org.aleator.devices.qcicada.QCicada;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists serial ports, and asks the likely ones who they are only when told to. */
@Command(name = "list", description = "List the serial ports, without opening any.")
final class ListCommand extends UnitCommand {
  private record Row(
      String port,
      @Nullable String usb,
      String description,
      boolean likely,
      @Nullable String serial,
      @Nullable String problem) {}

  @Option(
      names = "--probe",
      description = "Ask the device on each FTDI port, or only on --port, to identify itself."
          + " Other equipment may react to the request.")
  private boolean probe;

  @Mixin
  private final ReportFormat format = new ReportFormat();

  ListCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    List<Probe> probes = probe ? QCicada.probe(options.settings()) : List.of();
    List<Port> ports = new ArrayList<>(Port.list());
    for (Probe answer : probes) {
      if (ports.stream().noneMatch(port -> port.path().equals(answer.port()))) {
        ports.add(new Port(answer.port(), "named port", -1, -1));
      }
    }
    List<Row> rows = ports.stream().map(port -> row(port, probes)).toList();
    if (format.isJson()) {
      new Report().add("ports", rows).print(terminal, format);
      return;
    }
    for (Row row : rows) {
      String usb = Objects.requireNonNullElse(row.usb(), "-");
      terminal.println(Terminal.printable(String.format(
          Locale.ROOT, "%-16s  %-9s  %s%s", row.port(), usb, row.description(), finding(row))));
    }
    if (probes.isEmpty() && ports.stream().noneMatch(Port::likely)) {
      terminal.say("no port has an FTDI bridge, as a QCicada would; check that it is plugged in");
    }
  }

  private static Row row(Port port, List<Probe> probes) {
    Optional<Probe> answer =
        probes.stream().filter(each -> each.port().equals(port.path())).findFirst();
    return new Row(
        port.path(),
        port.vendorId() < 0
            ? null
            : String.format(Locale.ROOT, "%04x:%04x", port.vendorId(), port.productId()),
        port.description(),
        port.likely(),
        answer.flatMap(Probe::unit).map(Info::serial).orElse(null),
        answer.flatMap(Probe::failure).map(DeviceException::problem).orElse(null));
  }

  private static String finding(Row row) {
    if (row.serial() != null) {
      return ": QCicada " + row.serial();
    } else if (row.problem() != null) {
      return ": " + row.problem();
    }
    return row.likely() ? ": may be a QCicada; add --probe to find out" : "";
  }
}
