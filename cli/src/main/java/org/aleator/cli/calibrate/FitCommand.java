package org.aleator.cli.calibrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.aleator.cli.calibrate.quotes.QuoteFile;
import org.aleator.cli.plot.PlotFile;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surfaces.Arbitrage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the subcommands of {@code calibrate} share: where the report and the plot go. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
abstract class FitCommand implements Callable<Integer> {
  private static final int MOST_WARNINGS_SHOWN = 30;

  final Terminal terminal;

  @Spec
  CommandSpec command;

  @Mixin
  private ReportFormat format;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output. A name that ends in .json gets JSON.")
  private @Nullable Path output;

  @Option(
      names = "--plot",
      paramLabel = PlotFile.LABEL,
      description =
          "Draw the market's smiles against the model's, and the errors; a page adds the surface.")
  private @Nullable Path plot;

  FitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract CalibrationReport fit() throws IOException;

  @Override
  public Integer call() throws IOException {
    Path file = output == null || output.toString().equals("-") ? null : output;
    if (file != null) {
      AtomicFile.checkWritable(file);
    }
    if (plot != null) {
      PlotFile.check(plot, file);
    }
    CalibrationReport report = fit();
    String model = command.name();
    boolean asJson =
        json || format.isJson() || String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(".json");
    AtomicFile.Content content =
        asJson ? ReportFormat.json(report.json(model)) : out -> report.writeText(model, out);
    if (file == null) {
      terminal.printReport(content);
    } else {
      AtomicFile.write(file, content);
    }
    sayWarnings(report.warnings());
    if (plot != null) {
      new SmilePlot(report).write(report.summary(model), plot);
    }
    return 0;
  }

  /** The fit's own warnings come last, and must not be crowded out by those of a messy file. */
  private void sayWarnings(List<String> warnings) {
    int half = MOST_WARNINGS_SHOWN / 2;
    for (int i = 0; i < warnings.size(); i++) {
      if (i < half || i >= warnings.size() - half) {
        terminal.say("warning: " + warnings.get(i));
      } else if (i == half) {
        terminal.say((warnings.size() - 2 * half) + " more warnings; --json lists them all");
      }
    }
  }

  /** Returns the file's warnings, and one for each arbitrage among its quotes. */
  static List<String> warnings(QuoteFile file, QuoteSet quotes) {
    return Stream.concat(
            file.warnings().stream(),
            Arbitrage.in(quotes).stream().map(found -> "the quotes have " + found.description()))
        .toList();
  }

  /** Returns each maturity's forward as {@code simulate} reads it. */
  static List<Map<String, Double>> forwards(QuoteSet quotes) {
    return quotes.slices().stream()
        .<Map<String, Double>>map(slice ->
            new TreeMap<>(Map.of("maturity", slice.maturity(), "forward", slice.forward())))
        .toList();
  }

  static Map<String, Object> process(String name, Map<String, ?> parameters) {
    Map<String, Object> process = new LinkedHashMap<>();
    process.put("name", name);
    process.put("parameters", parameters);
    return process;
  }
}
