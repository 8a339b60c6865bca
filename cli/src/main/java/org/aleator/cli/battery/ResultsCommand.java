package org.aleator.cli.battery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.cli.battery.ResultTables.Run;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.ReadOptions;
import org.aleator.conformance.battery.Verdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator results}: judges and tabulates what the batteries printed. */
@Command(name = "results", description = "Tabulate the output of dieharder, TestU01 and PractRand.")
public final class ResultsCommand implements Callable<Integer> {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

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

  @Option(names = "--by-generator", description = "A row a generator, and a column a battery.")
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
  private Subcommand subcommand;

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
    List<Run> runs = read(files());
    // A missing verdict outranks a failure, which a script may expect.
    Verdict worst = runs.stream()
        .map(run -> run.result().verdict())
        .max(Comparator.naturalOrder())
        .orElseThrow(() -> Failure.badInput("there is no run to tabulate; name result files"));
    byte[] report = report(runs, worst).getBytes(UTF_8);
    if (out == null) {
      terminal.printReport(stream -> stream.write(report));
    } else {
      AtomicFile.write(out, stream -> stream.write(report));
    }
    return switch (worst) {
      case PASSED, SUSPECT -> 0;
      case FAILED -> Failure.TEST_FAILED;
      case INCOMPLETE, VOID, UNKNOWN -> throw unjudged(runs, worst);
    };
  }

  private static Failure unjudged(List<Run> runs, Verdict worst) {
    Run run =
        runs.stream().filter(r -> r.result().verdict() == worst).findFirst().orElseThrow();
    return Failure.badInput(run.file() + " is neither a pass nor a failure: "
        + run.result().problem() + "; run it again, or see 'aleator results --help'");
  }

  private List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : named) {
      if (Files.isDirectory(path)) {
        try (Stream<Path> children = Files.list(path)) {
          children
              .filter(Files::isRegularFile)
              .filter(child -> !child.getFileName().toString().matches("\\..*|.*\\.stop"))
              .forEach(files::add);
        }
      } else {
        files.add(path);
      }
    }
    for (Path file : files) {
      if (out != null && Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
        throw Failure.badInput(out + " is among the results; write the table somewhere else");
      }
    }
    return files.stream()
        .distinct()
        .sorted(Comparator.comparing(ResultsCommand::sortKey))
        .toList();
  }

  /** Puts run 2 before run 10. */
  private static String sortKey(Path file) {
    return DIGITS
        .matcher(file.toString())
        .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + "$0");
  }

  private List<Run> read(List<Path> files) throws IOException {
    ReadOptions options = new ReadOptions(1L << practRandPower, withStderr, includeSums);
    Set<Path> all = Set.copyOf(files);
    List<Run> runs = new ArrayList<>();
    for (Path file : files) {
      Path finished = Job.finishedName(file);
      boolean repeated = !finished.equals(file) && all.contains(finished);
      for (BatteryResult result :
          TextFile.parse(terminal, file, text -> BatteryResult.parse(text, options))) {
        // A failure stays in view even where a later run passed.
        boolean leftOut = repeated
            ? result.verdict() != Verdict.FAILED
            : ignoreIncomplete && result.verdict() == Verdict.INCOMPLETE;
        if (leftOut) {
          terminal.say(
              "leaving out " + file + ", which " + (repeated ? "was run again" : "is incomplete"));
        } else {
          runs.add(new Run(file.toString(), result));
        }
      }
    }
    return runs;
  }

  private String report(List<Run> runs, Verdict worst) {
    Table table = byFinding
        ? ResultTables.byFinding(runs)
        : byGenerator ? ResultTables.byGenerator(runs) : ResultTables.byRun(runs);
    return switch (format) {
      case TEXT, TXT -> table.text();
      case MARKDOWN, MD -> table.markdown();
      case CSV -> table.csv();
      case JSON -> json(runs, worst);
    };
  }

  private static String json(List<Run> runs, Verdict worst) {
    var gson = new GsonBuilder()
        .serializeNulls()
        .disableHtmlEscaping()
        .setPrettyPrinting()
        .create();
    JsonArray array = new JsonArray();
    for (Run run : runs) {
      JsonObject object = new JsonObject();
      object.addProperty("file", run.file());
      object.asMap().putAll(gson.toJsonTree(run.result()).getAsJsonObject().asMap());
      array.add(object);
    }
    JsonObject report = new JsonObject();
    report.addProperty("formatVersion", 1);
    report.addProperty("verdict", worst.name());
    report.add("runs", array);
    return gson.toJson(report) + "\n";
  }
}
