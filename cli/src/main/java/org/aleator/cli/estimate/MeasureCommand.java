package org.aleator.cli.estimate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.Parameter;
import org.aleator.series.ObservedSeries;
import org.aleator.series.breaks.ChangePoints;
import org.aleator.series.descriptive.TailIndex;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.inference.SerialDependence;
import org.aleator.series.volatility.RealisedKernel;
import org.aleator.series.volatility.RealisedVariance;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The estimates that assume no process, and so have no time step and nothing to simulate. */
abstract class MeasureCommand implements Callable<Integer> {
  /** A first autocorrelation above this is more like a level's than a return's. */
  private static final double PERSISTENT = 0.5;

  private final Terminal terminal;

  @Spec
  private CommandSpec command;

  @Mixin
  private SeriesFile file;

  @Mixin
  private ReportFormat format;

  @Mixin
  private TransformOptions transform;

  MeasureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Adds the results to the report, and returns any warnings. The series is already transformed.
   */
  abstract List<String> measure(
      ObservedSeries series, TransformOptions transform, EstimateReport report);

  @Override
  public Integer call() throws IOException {
    ObservedSeries series = transform.apply(file.read(terminal));
    EstimateReport report = new EstimateReport(command.name(), series, transform);
    report.print(terminal, format, measure(series, transform, report));
    return 0;
  }

  static Parameter parameter(IntervalEstimate estimate) {
    return new Parameter(
        estimate.value(), estimate.standardError(), estimate.lower(), estimate.upper());
  }

  private static List<String> unlessReturns(double[] values) {
    return SerialDependence.autocorrelations(values, 1)[1] > PERSISTENT
        ? List.of(
            "the values look like levels, but this estimate is for returns; for prices, pass --returns")
        : List.of();
  }

  @Command(
      name = "realised-variance",
      aliases = "realized-variance",
      description =
          "The total variance of the returns, with versions that exclude jumps or price noise.")
  static final class Realised extends MeasureCommand {
    Realised(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> measure(ObservedSeries series, TransformOptions transform, EstimateReport report) {
      RealisedVariance period = RealisedVariance.of(series.values());
      List<String> warnings = new ArrayList<>(unlessReturns(series.values()));
      report.add("variance", parameter(period.variance()));
      report.figure("downside", "downside", period.downside());
      report.figure("bipower", "bipower", period.bipower());
      report.figure("median", "MedRV", period.median());
      figure(
          report, "jumpPValue", "p-value of no jumps", () -> period.jumpTest().pValue(), warnings);
      figure(
          report, "kernel", "Parzen kernel", () -> period.kernel(RealisedKernel.PARZEN), warnings);
      figure(report, "twoScale", "two-scale", period::twoScale, warnings);
      return warnings;
    }

    /** One estimator's refusal leaves the others worth reporting. */
    private static void figure(
        EstimateReport report,
        String key,
        String label,
        DoubleSupplier value,
        List<String> warnings) {
      try {
        report.figure(key, label, value.getAsDouble());
      } catch (IllegalArgumentException refusal) {
        warnings.add(String.valueOf(refusal.getMessage()));
      }
    }
  }

  @Command(
      name = "tail-index",
      description = "Hill's estimate of alpha in a tail that falls as x^-alpha.")
  static final class Tail extends MeasureCommand {
    @Option(
        names = "--side",
        paramLabel = "SIDE",
        description = "upper, lower or both (the default).")
    private TailIndex.Side side = TailIndex.Side.BOTH;

    @Option(
        names = "--extremes",
        paramLabel = "N",
        description = "How many values to use. Default: the square root of their number.")
    private @Nullable Integer extremes;

    Tail(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> measure(ObservedSeries series, TransformOptions transform, EstimateReport report) {
      int used = extremes == null ? (int) Math.sqrt(series.size()) : extremes;
      report.add("alpha", parameter(TailIndex.hill(series.values(), side, used)));
      report.setting("side", side.name().toLowerCase(Locale.ROOT));
      report.setting("extremes", used);
      return unlessReturns(series.values());
    }
  }

  @Command(
      name = "change-points",
      description = "Where the mean or the variance of independent values changes.")
  static final class Changes extends MeasureCommand {
    @Option(names = "--mean-only", description = "Take the variance as constant.")
    private boolean meanOnly;

    Changes(Terminal terminal) {
      super(terminal);
    }

    @Override
    List<String> measure(ObservedSeries series, TransformOptions transform, EstimateReport report) {
      double[] values = series.values();
      int[] starts = ChangePoints.pelt(
          values, meanOnly ? ChangePoints.Change.MEAN : ChangePoints.Change.MEAN_AND_VARIANCE);
      report.setting(
          "changes", Arrays.stream(starts).mapToObj(start -> start + 1).toList());
      double[] residuals = values.clone();
      double[] deviations = new double[starts.length + 1];
      for (int i = 0; i <= starts.length; i++) {
        int from = i == 0 ? 0 : starts[i - 1];
        int to = i == starts.length ? values.length : starts[i];
        double mean = Arrays.stream(values, from, to).average().orElseThrow();
        for (int t = from; t < to; t++) {
          residuals[t] -= mean;
        }
        deviations[i] =
            Math.sqrt(Arrays.stream(residuals, from, to).map(x -> x * x).sum() / (to - from - 1));
        double error = deviations[i] / Math.sqrt(to - from);
        double margin = error * TDistribution.of(to - from - 1).inverseSurvivalProbability(0.025);
        report.add("mean[" + i + "]", new Parameter(mean, error, mean - margin, mean + margin));
        report.note(String.format(
            Locale.ROOT,
            "segment %d: values %d to %d, standard deviation %.4g",
            i,
            from + 1,
            to,
            deviations[i]));
      }
      report.detail("deviation", deviations);
      boolean correlated = Arrays.stream(residuals).distinct().limit(2).count() > 1
          && SerialDependence.ljungBox(residuals, 1).rejects(0.001);
      return correlated
          ? List.of(
              "the values are autocorrelated within the segments, which gives false change points; for prices, pass --returns")
          : List.of();
    }
  }
}
