package org.aleator.learning.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.plot.PlotFile;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.learning.Comparison;
import org.aleator.learning.Guess;
import org.aleator.learning.LstmEstimator;
import org.aleator.learning.Model;
import org.aleator.learning.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = "Score a model beside the classical estimator, on the same fresh paths.")
final class EvaluateCommand implements Callable<Integer> {
  private record Report(
      int formatVersion, String task, int paths, long seed, Map<String, Guess> rmse) {}

  private final Terminal terminal;

  @Parameters(paramLabel = "MODEL", description = "A file that train wrote.")
  private Path file;

  @Option(names = "--task", paramLabel = "TASK", description = "benchmark (the default) or varied.")
  private Task task = Task.BENCHMARK;

  @Option(names = "--paths", paramLabel = "N", description = "How many paths (default: 2000).")
  private int paths = 2000;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the paths (default: 1).")
  private long seed = 1;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write the true and the estimated values.")
  private @Nullable Path csv;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the estimates against the truth.")
  private @Nullable Path plot;

  @Mixin
  private ReportFormat format;

  EvaluateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Bounds.check("--paths", paths, 1, 1_000_000);
    Model model = ModelFile.open(file, terminal);
    checkOutput(csv);
    checkOutput(plot);
    if (plot != null && PlotFile.isPage(plot)) {
      throw Failure.badInput("this plot is a PNG image; give it a name that ends in .png");
    }
    if (csv != null && plot != null && absolute(csv).equals(absolute(plot))) {
      throw Failure.badInput("--csv and --plot both name " + csv + "; give each its own file");
    }
    Comparison both;
    try (LstmEstimator estimator = new LstmEstimator(model);
        Progress progress = new Progress(terminal, "evaluating", paths)) {
      both = Comparison.of(estimator, task, paths, seed, progress::advance);
    }
    if (csv != null) {
      AtomicFile.write(csv, out -> writeCsv(both, out));
    }
    if (plot != null) {
      AtomicFile.write(plot, out -> Scatter.write(both, out));
    }
    Map<String, Guess> rmse = new LinkedHashMap<>();
    rmse.put("lstm", Guess.rmse(both.network(), both.truths()));
    rmse.put("classical", Guess.rmse(both.classical(), both.truths()));
    rmse.put("mean", Guess.rmse(Collections.nCopies(paths, Guess.MEAN), both.truths()));
    print(new Report(1, task.name().toLowerCase(Locale.ROOT), paths, seed, rmse));
    return 0;
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private void checkOutput(@Nullable Path output) throws IOException {
    if (output != null) {
      AtomicFile.checkWritable(output);
      if (Files.exists(output) && Files.isSameFile(output, file)) {
        throw Failure.badInput(output + " is the model itself; name another file");
      }
    }
  }

  private void print(Report report) throws IOException {
    if (format.isJson()) {
      ReportFormat.printJson(terminal, report);
      return;
    }
    terminal.printLine(
        "RMSE on %d fresh paths of the %s task, seed %d",
        report.paths(), report.task(), report.seed());
    terminal.printLine("%-10s %8s %8s", "estimator", "hurst", "theta");
    for (Map.Entry<String, Guess> row : report.rmse().entrySet()) {
      terminal.printLine(
          "%-10s %8.4f %8.3f",
          row.getKey(), row.getValue().hurst(), row.getValue().theta());
    }
  }

  private static void writeCsv(Comparison both, OutputStream out) throws IOException {
    out.write(
        "hurst,theta,lstm_hurst,lstm_theta,classical_hurst,classical_theta\n".getBytes(US_ASCII));
    for (int i = 0; i < both.truths().size(); i++) {
      String row = Stream.of(
              both.truths().get(i), both.network().get(i), both.classical().get(i))
          .map(guess -> String.format(Locale.ROOT, "%.6f,%.6f", guess.hurst(), guess.theta()))
          .collect(Collectors.joining(",", "", "\n"));
      out.write(row.getBytes(US_ASCII));
    }
  }
}
