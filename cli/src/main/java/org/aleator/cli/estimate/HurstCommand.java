package org.aleator.cli.estimate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.aleator.cli.plot.Figure;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.FitCurves;
import org.aleator.processes.estimation.HurstFit;
import org.aleator.processes.estimation.HurstMethod;
import org.aleator.processes.estimation.SeriesKind;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.series.ObservedSeries;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "hurst", description = "The Hurst exponent of noise or of a path.")
final class HurstCommand implements Callable<Integer> {
  private enum Method {
    WHITTLE(HurstMethod.WHITTLE),
    DFA(HurstMethod.DFA),
    RS(HurstMethod.RESCALED_RANGE),
    HIGUCHI(HurstMethod.HIGUCHI),
    VARIATIONS(HurstMethod.VARIATIONS),
    GPH(HurstMethod.GPH),
    WAVELET(HurstMethod.WAVELET),
    VARIOGRAM(HurstMethod.VARIOGRAM);

    private final HurstMethod estimator;

    Method(HurstMethod estimator) {
      this.estimator = estimator;
    }
  }

  private final Terminal terminal;

  @Mixin
  private SeriesFile file;

  @Mixin
  private TransformOptions transform;

  @Mixin
  private ReportFormat format;

  @Mixin
  private PlotOption plot;

  @Option(
      names = "--series",
      paramLabel = "KIND",
      description = "noise (the default) for values about a fixed level, such as returns; path for"
          + " their running sum, such as log prices or fBm.")
  private SeriesKind kind = SeriesKind.NOISE;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "whittle (the default), gph, wavelet or variogram, which give a standard error;"
          + " or dfa, rs, higuchi or variations.")
  private Method method = Method.WHITTLE;

  HurstCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (transform.takesReturns() && kind == SeriesKind.PATH) {
      throw Failure.badInput(
          "returns are noise, not a path; use --returns alone, or --log with --series path");
    }
    Optional<Path> picture = plot.checked();
    ObservedSeries series = transform.apply(file.read(terminal));
    HurstFit fit = HurstFit.of(series.values(), kind, method.estimator);
    EstimateReport report = new EstimateReport("hurst", series, transform);
    report.setting("series", kind.name().toLowerCase(Locale.ROOT));
    report.setting("method", method.name().toLowerCase(Locale.ROOT));
    report.hurst(fit);
    report.process(
        kind == SeriesKind.NOISE ? "fgn" : "fou", () -> continuation(fit, series.values()));
    String cure = transform.takesReturns()
        ? ""
        : "; try --series " + (kind == SeriesKind.NOISE ? "path" : "noise");
    List<String> warnings = fit.warnings().stream()
        .map(warning -> warning.contains("noise and path") ? warning + cure : warning)
        .toList();
    if (picture.isPresent()) {
      double[] values = series.values();
      FitPlot.spectrum(FitCurves.of(fit, values, kind), values, report.summary(), report.quantity())
          .write(picture.get(), page -> Figure.addWarnings(page, report.warnings(warnings)));
    }
    report.print(terminal, format, warnings);
    return 0;
  }

  /** The catalogue's fbm starts at 0, so a path continues as fou without reversion. */
  private StochasticProcess continuation(HurstFit fit, double[] values) {
    StochasticProcess process = fit.process(values, kind);
    return process instanceof FractionalBrownianMotion path
        ? new FractionalOrnsteinUhlenbeck(
            values[values.length - 1], 0, 0, path.volatility(), path.hurst())
        : process;
  }
}
