package org.aleator.cli.camera;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.devices.Deadline;
import org.aleator.devices.Settings;
import org.aleator.devices.camera.feed.CameraInfo;
import org.aleator.devices.camera.feed.Cameras;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Lists this computer's cameras without starting any.")
final class ListCommand implements Callable<Integer> {
  private record Entry(int index, String name, String path, String driver, boolean virtual) {}

  private record Report(int formatVersion, List<Entry> cameras) {}

  private final Terminal terminal;

  @Mixin
  private ReportFormat format;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = Settings.system();
    List<Entry> entries = new ArrayList<>();
    for (CameraInfo info : new Cameras(settings).list(Deadline.after(settings.timeout()))) {
      entries.add(
          new Entry(entries.size(), info.name(), info.path(), info.driver(), info.virtual()));
    }
    if (format.isJson()) {
      ReportFormat.printJson(terminal, new Report(1, entries));
    } else if (entries.isEmpty()) {
      terminal.say("no camera was found");
    } else {
      for (Entry entry : entries) {
        terminal.println(Terminal.printable(entry.index() + "  " + entry.path() + "  "
            + entry.name() + (entry.driver().isEmpty() ? "" : " (" + entry.driver() + ")")
            + (entry.virtual() ? "  virtual: for tests only" : "")));
      }
    }
    return 0;
  }
}
