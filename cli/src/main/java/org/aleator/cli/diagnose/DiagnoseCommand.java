package org.aleator.cli.diagnose;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.aleator.cli.diagnose.ModelSuggestions.Transform;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.ObservedColumns;
import org.aleator.series.diagnosis.Diagnosis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tests the series in a file, and suggests models for them. */
@Command(
    name = "diagnose",
    description =
        "Test a series for unit roots, dependence, normality and breaks, and suggest models.",
    footer = "%nWith several columns, each is tested, and then their cointegration and causality.")
public final class DiagnoseCommand implements Callable<Integer> {
  private static final int MOST_COLUMNS = 12;

  private final Terminal terminal;

  @Mixin
  private SeriesFile file;

  @Mixin
  private ReportFormat format;

  @Option(
      names = "--lags",
      paramLabel = "N",
      description = "The number of lags for every test that uses lags. By default each test"
          + " chooses its own.")
  private @Nullable Integer lags;

  @Option(names = "--log", description = "Test the natural logarithms. Use this for prices.")
  private boolean log;

  @Option(names = "--returns", description = "Test the log returns, ln(x[i+1] / x[i]).")
  private boolean returns;

  DiagnoseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (lags != null) {
      Bounds.check("--lags", lags, 0, 1000);
    }
    OptionalInt given = lags == null ? OptionalInt.empty() : OptionalInt.of(lags);
    Transform transform = returns ? Transform.RETURNS : log ? Transform.LOG : Transform.NONE;
    ObservedColumns read = file.readColumns(terminal);
    ObservedColumns table = returns ? read.returns() : log ? read.logarithms() : read;
    List<String> names = table.names();
    if (names.size() > MOST_COLUMNS) {
      throw Failure.badInput("diagnose takes at most " + MOST_COLUMNS + " columns, but was given "
          + names.size() + "; choose some with --column");
    }
    double[][] values = table.values();
    Diagnosis whole = names.size() == 1
        ? Diagnosis.of(values[0], given)
        : Diagnosis.of(names.stream().map(DiagnosisReport::label).toList(), values, given);
    List<Diagnosis> each = names.size() == 1 ? List.of(whole) : whole.parts();
    List<DiagnosisReport.Column> columns = IntStream.range(0, names.size())
        .mapToObj(i -> {
          // Without --column, a file with one series needs none in the suggestions either.
          List<String> chosen =
              file.columns().isEmpty() && names.size() > 1 ? names : file.columns();
          List<String> arguments =
              file.arguments(chosen.isEmpty() ? chosen : List.of(chosen.get(i)));
          return new DiagnosisReport.Column(
              names.get(i),
              each.get(i),
              ModelSuggestions.of(each.get(i), values[i], transform, arguments));
        })
        .toList();
    new DiagnosisReport(table, transform, whole, columns).print(terminal, format);
    return 0;
  }
}
