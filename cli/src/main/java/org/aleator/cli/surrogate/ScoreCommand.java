package org.aleator.cli.surrogate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.calibration.ParameterRange;
import org.aleator.pricing.surrogates.SurfaceNetwork;
import org.aleator.pricing.surrogates.SurrogateScore;
import org.aleator.pricing.surrogates.SurrogateScore.Spread;
import org.aleator.pricing.surrogates.SurrogateTraining;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a surrogate's ranges, and its errors on fresh parameters. */
@Command(name = "score", description = "Measure a network's errors on fresh parameters.")
final class ScoreCommand implements Callable<Integer> {
  private static final double POINTS = 100;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "NETWORK",
      description = "A file, or heston, bergomi or rough-bergomi for the shipped network.")
  private String name;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Sets of parameters to price. Default: ${DEFAULT-VALUE}.")
  private int samples = 200;

  @Mixin
  private RunOptions run;

  @Mixin
  private ReportFormat format;

  ScoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    SurfaceNetwork network = network();
    SurrogateScore score = RunOptions.withProgress(
        terminal,
        "scoring",
        progress -> SurrogateScore.of(network, samples, run.seed(), run.threads(), progress));
    if (format.isJson()) {
      printJson(network, score);
    } else {
      printText(network, score);
    }
    return 0;
  }

  private SurfaceNetwork network() throws IOException {
    Path file = Path.of(name);
    if (SurfaceNetwork.models().contains(name)) {
      if (Files.isRegularFile(file)) {
        terminal.say("scoring the shipped network; for the file of that name, give ./" + name);
      }
      return SurfaceNetwork.shipped(name);
    } else if (!Files.exists(file)) {
      throw Failure.badInput(name + " does not exist; name a file, or one of "
          + String.join(", ", SurfaceNetwork.models()));
    }
    return SurfaceNetwork.read(file);
  }

  private void printJson(SurfaceNetwork network, SurrogateScore score) throws IOException {
    Map<String, List<Double>> ranges = new LinkedHashMap<>();
    network
        .ranges()
        .forEach(range -> ranges.put(range.name(), List.of(range.lower(), range.upper())));
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("formatVersion", 1);
    report.put("training", network.training());
    report.put("ranges", ranges);
    report.put("samples", samples);
    report.put("seed", run.seed());
    report.put("errors", score);
    ReportFormat.printJson(terminal, report);
  }

  private void printText(SurfaceNetwork network, SurrogateScore score) throws IOException {
    SurrogateTraining training = network.training();
    terminal.printLine(
        "%s, trained from seed %d on %d samples for %d steps",
        training.model(), training.seed(), training.samples(), training.steps());
    for (ParameterRange range : network.ranges()) {
      terminal.printLine("  %-14s %s to %s", range.name(), range.lower(), range.upper());
    }
    terminal.printLine(
        "Errors in volatility points, on %d fresh samples from seed %d", samples, run.seed());
    terminal.printLine("  %-26s %7s %7s %7s", "", "mean", "99%", "worst");
    printRow("network, at any option", score.atOptions());
    printRow("network, on its grid", score.onGrid());
    printRow("interpolation alone", score.interpolation());
    printRow("simulation alone", score.simulation());
  }

  private void printRow(String label, Spread spread) throws IOException {
    terminal.printLine(
        "  %-26s %7.3f %7.3f %7.3f",
        label, POINTS * spread.mean(), POINTS * spread.percentile99(), POINTS * spread.worst());
  }
}
