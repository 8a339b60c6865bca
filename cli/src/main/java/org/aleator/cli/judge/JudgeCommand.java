package org.aleator.cli.judge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.report.JudgingReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the test commands share: opening the data and writing the reports. */
abstract class JudgeCommand implements Callable<Integer> {
  final Terminal terminal;

  @Mixin
  final InputOptions source = new InputOptions();

  @Mixin
  final ReportFormat format = new ReportFormat();

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a self-contained page.")
  private @Nullable Path html;

  JudgeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Checks the command's options, and returns how much to take from a source that never ends. */
  abstract long prepare();

  abstract JudgingReport judge(Input input) throws IOException;

  @Override
  public Integer call() throws IOException {
    if (html != null) {
      AtomicFile.checkWritable(html);
      if (reads(html)) {
        throw Failure.badInput("--html would overwrite the data; name another file");
      }
    }
    try (Input input = source.open(terminal, prepare())) {
      if (!source.isGenerated()) {
        announce(input, source.name());
      }
      if (source.mayNeverEnd()) {
        terminal.say("reading " + source.name() + " " + extent() + "; --bytes N stops sooner");
      }
      try (JudgingReport report = judge(input)) {
        write(report);
        return report.passed() ? 0 : Failure.TEST_FAILED;
      }
    }
  }

  /** Says how far a source that may never end is read. */
  String extent() {
    return "until it ends";
  }

  /** Settles how an input is read, and says so. */
  void announce(Input input, String name) throws IOException {
    InputOptions.announce(terminal, input, name);
  }

  /** Returns whether the command takes data from this file. */
  boolean reads(Path file) throws IOException {
    return source.isIn(file);
  }

  private void write(JudgingReport report) throws IOException {
    if (html != null) {
      AtomicFile.write(html, report::writeHtml);
    }
    if (!format.isJson()) {
      terminal.printReport(out -> terminal.println(report.toString()));
      return;
    }
    if (report.bitsLeftOver().orElse(0) > 0) {
      terminal.say(report.coverage());
    }
    terminal.printReport(report::writeJson);
  }
}
