package org.aleator.cli.price.terms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where results go, and the run that takes every row to them. */
public final class ResultOutput {
  private static final int MOST_WARNINGS_SHOWN = 20;

  private enum Format {
    TEXT,
    CSV,
    JSON
  }

  @Option(
      order = 1,
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, csv or json. Default: by the output's extension, else csv for a FILE and text without.")
  private @Nullable Format format;

  @Option(order = 1, names = "--json", description = "The same as --format json.")
  private boolean json;

  @Option(
      order = 1,
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private @Nullable Path output;

  /**
   * Reads every row's terms, then does the work for each, and then writes the results. So bad terms
   * are found before any long work, and a failure leaves no partial table.
   *
   * @param reader reads one contract's terms, and returns the work to do on them
   */
  public void run(Terminal terminal, TermSheet sheet, Function<Terms, Supplier<Result>> reader)
      throws IOException {
    Path file = output == null || output.toString().equals("-") ? null : output;
    Format chosen = format(sheet);
    if (file != null) {
      AtomicFile.checkWritable(file);
    }
    List<Terms> rows = sheet.rows();
    List<Supplier<Result>> work =
        rows.stream().map(row -> row.explaining(() -> reader.apply(row))).toList();
    List<String> warnings = sheet.finish();
    warnings.forEach(terminal::say);
    List<Result> results = new ArrayList<>();
    try (Progress progress = new Progress(terminal, "rows", rows.size())) {
      for (Terms row : rows) {
        results.add(row.explaining(work.get(row.row())));
        if (rows.size() > 1) {
          progress.advance(1);
        }
      }
    }
    sayWarnings(terminal, rows, results);
    ResultTable table = new ResultTable(sheet, results);
    AtomicFile.Content content = switch (chosen) {
      case TEXT -> table::writeText;
      case CSV -> table::writeCsv;
      case JSON -> ReportFormat.json(table.json(warnings));
    };
    if (file == null) {
      terminal.printReport(content);
    } else {
      AtomicFile.write(file, content);
    }
  }

  private Format format(TermSheet sheet) {
    if (json && format != null && format != Format.JSON) {
      throw Failure.badInput("--json and --format disagree; give only one");
    }
    String name = String.valueOf(output).toLowerCase(Locale.ROOT);
    if (format != null) {
      return format;
    } else if (json || name.endsWith(".json")) {
      return Format.JSON;
    }
    return sheet.table().isPresent() || name.endsWith(".csv") ? Format.CSV : Format.TEXT;
  }

  private static void sayWarnings(Terminal terminal, List<Terms> rows, List<Result> results) {
    List<String> all = rows.stream()
        .flatMap(row -> results.get(row.row()).warnings().stream().map(row::located))
        .toList();
    all.stream().limit(MOST_WARNINGS_SHOWN).forEach(terminal::say);
    if (all.size() > MOST_WARNINGS_SHOWN) {
      terminal.say((all.size() - MOST_WARNINGS_SHOWN) + " more warnings; --json lists them all");
    }
  }
}
