package org.aleator.cli.judge;

import java.io.IOException;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.report.JudgingReport;
import picocli.CommandLine.Command;

@Command(
    name = "quick",
    description = {
      "Look for gross faults in one pass: ent's statistics, byte coverage, bit balance and the longest run.",
      "An algorithm or a server is asked for 1 MiB, unless --bytes says otherwise."
    })
final class QuickCommand extends JudgeCommand {
  QuickCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  long prepare() {
    return 1 << 20;
  }

  @Override
  JudgingReport judge(Input input) throws IOException {
    return source.judge(input).quick();
  }
}
