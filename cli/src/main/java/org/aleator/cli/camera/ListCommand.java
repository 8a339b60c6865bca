package org.aleator.cli.camera;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.CameraInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List this computer's cameras without starting any.")
final class ListCommand implements Callable<Integer> {
  private record Report(int formatVersion, List<CameraInfo> cameras) {}

  private final Terminal terminal;

  @Mixin
  private ReportFormat format;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<CameraInfo> cameras = CameraInfo.list(Settings.system());
    if (format.isJson()) {
      ReportFormat.printJson(terminal, new Report(1, cameras));
    } else if (cameras.isEmpty()) {
      terminal.say("no camera was found");
    } else {
      for (CameraInfo camera : cameras) {
        terminal.println(Terminal.printable(camera.index() + "  " + camera.path() + "  "
            + camera.name() + (camera.driver().isEmpty() ? "" : " (" + camera.driver() + ")")
            + (camera.virtual() ? "  virtual: for tests only" : "")));
      }
    }
    return 0;
  }
}
