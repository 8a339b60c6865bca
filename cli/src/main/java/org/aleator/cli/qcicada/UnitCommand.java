package org.aleator.cli.qcicada;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.DeviceException;
import org.aleator.devices.qcicada.QCicada;
import picocli.CommandLine.Mixin;

/** A command that works on a unit, and whose errors name its options. */
abstract class UnitCommand implements Callable<Integer> {
  final Terminal terminal;

  @Mixin
  final UnitOptions options = new UnitOptions();

  UnitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract void run() throws IOException;

  final QCicada open() throws DeviceException {
    return QCicada.open(options.settings());
  }

  @Override
  public final Integer call() throws IOException {
    return UnitOptions.OPTIONS.run(() -> {
      run();
      return 0;
    });
  }
}
