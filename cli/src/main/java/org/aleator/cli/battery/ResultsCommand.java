package org.aleator.cli.battery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.battery.ReadOptions;
import org.aleator.conformance.campaign.BatteryReport;
import org.aleator.conformance.campaign.ResultReader;
import org.aleator.conformance.campaign.ResultTable;
import org.aleator.conformance.campaign.SavedResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator results}: judges and tabulates what the batteries printed. */
@Command(name = "results", description = "Tabulate the output of dieharder, TestU01 and PractRand.")
public final class ResultsCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    TXT,
    MARKDOWN,
    MD,
    CSV,
    JSON
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files from 'aleator stress' or from a battery itself, or folders of them.")
  private List<Path> named = new ArrayList<>();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text (the default), markdown, csv or json.")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the table here.")
  private @Nullable Path out;

  @Option(
      names = "--by-generator",
      description = "A row for each generator, and a column for each battery.")
  private boolean byGenerator;

  @Option(names = "--failed", description = "A row for each failed or suspect statistic.")
  private boolean byFinding;

  @Option(
      names = {"-i", "--ignore"},
      description = "Leave out incomplete runs.")
  private boolean ignoreIncomplete;

  @Option(names = "--include-sums", description = "Count diehard_sums, which is unreliable.")
  private boolean includeSums;

  @Option(
      names = "--with-stderr",
      description = "The files hold standard error too, so dieharder runs on a file can count.")
  private boolean withStderr;

  @Option(
      names = "--practrand-length",
      paramLabel = "POWER",
      description = "PractRand output with no run record must reach 2^POWER bytes (default 30).")
  private int practRandPower = Long.numberOfTrailingZeros(ReadOptions.DEFAULT.practRandBytes());

  @Mixin
  private StressSubcommand subcommand;

  private final Terminal terminal;

  ResultsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    subcommand.check();
    Bounds.check("--practrand-length", practRandPower, 10, 62);
    if (byGenerator && byFinding) {
      throw Failure.badInput("give either --by-generator or --failed");
    }
    BatteryReport report = reader().read(files(), terminal::say);
    if (out == null) {
      terminal.printReport(stream -> write(report, stream));
    } else {
      AtomicFile.write(out, stream -> write(report, stream));
    }
    SavedResult worst = report.worst();
    return switch (worst.result().verdict()) {
      case PASSED, SUSPECT -> 0;
      case FAILED -> Failure.TEST_FAILED;
      case INCOMPLETE, VOID, UNKNOWN ->
        throw Failure.badInput(worst.file() + " is neither a pass nor a failure: "
            + worst.result().problem() + "; run it again, or see 'aleator results --help'");
    };
  }

  private ResultReader reader() {
    ResultReader reader = ResultReader.of(
            new ReadOptions(1L << practRandPower, withStderr, includeSums))
        .withStandardInput(terminal.in());
    return ignoreIncomplete ? reader.withoutIncomplete() : reader;
  }

  private List<Path> files() throws IOException {
    List<Path> files = ResultReader.files(named);
    for (Path file : files) {
      if (out != null && Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
        throw Failure.badInput(out + " is among the results; write the table somewhere else");
      }
    }
    return files;
  }

  private void write(BatteryReport report, OutputStream stream) throws IOException {
    ResultTable table =
        byFinding ? report.byFinding() : byGenerator ? report.byGenerator() : report.byRun();
    switch (format) {
      case TEXT, TXT -> stream.write(table.text().getBytes(UTF_8));
      case MARKDOWN, MD -> stream.write(table.markdown().getBytes(UTF_8));
      case CSV -> stream.write(table.csv().getBytes(UTF_8));
      case JSON -> report.writeJson(stream);
    }
  }
}
