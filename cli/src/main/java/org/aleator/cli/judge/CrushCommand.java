package org.aleator.cli.judge;

import java.io.IOException;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.crush.Crush;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.report.JudgingReport;
import picocli.CommandLine.Command;

@Command(
    name = "crush",
    description = {
      "Look for the flaws of bad generators, with SmallCrush and tests of linearity.",
      "The full battery takes 920 MB. With less, from 1 MB, the tests are fitted to the data.",
      "A pipe is first copied to a temporary file, unless --bytes states its length."
    })
final class CrushCommand extends JudgeCommand {
  /** A generator's first bytes identify its stream, and hashing them all would slow the run. */
  private static final long HASHED_BYTES = 1_000_000;

  private int shownPercent;

  CrushCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  long prepare() {
    return 2 * Crush.FULL_BYTES; // A bad generator can make the gap test take more than its share.
  }

  @Override
  String extent() {
    return "for up to 920 MB";
  }

  @Override
  JudgingReport judge(Input input) throws IOException {
    if (source.isAlgorithm()) {
      input.limitDigest(HASHED_BYTES);
    }
    try (Progress progress = new Progress(terminal, "tests", 100)) {
      return source.judge(input).crush(share -> {
        int percent = (int) (100 * share);
        progress.advance(percent - shownPercent);
        shownPercent = percent;
      });
    }
  }
}
