package org.aleator.cli.estimate;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.HurstFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;

/** What an estimator found, as a table or as JSON. */
final class EstimateReport {
  private static final int FORMAT_VERSION = 1;
  private static final String ROW = "%-9s  %12s  %14s  %s";

  private final ObservedSeries series;
  private final Map<String, @Nullable Object> json = new LinkedHashMap<>();
  private final Map<String, @Nullable Double> errors = new LinkedHashMap<>();
  private final Map<String, List<@Nullable Double>> intervals = new LinkedHashMap<>();
  private final StringBuilder heading = new StringBuilder();
  private final List<String> rows = new ArrayList<>();
  private final List<String> estimates = new ArrayList<>();
  private final String model;
  private final TransformOptions transform;
  private final String provenance;

  EstimateReport(String model, ObservedSeries series, TransformOptions transform) {
    this.model = model;
    this.series = series;
    this.transform = transform;
    String date = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    String version =
        requireNonNullElse(getClass().getPackage().getImplementationVersion(), "(not packaged)");
    provenance = "aleator " + version + ", " + date + "; input SHA-256 " + series.sha256();
    json.put("formatVersion", FORMAT_VERSION);
    json.put("created", date);
    json.put("aleatorVersion", version);
    json.put("input", Map.of("sha256", series.sha256()));
    json.put("model", model);
    json.put("column", series.column());
    json.put("count", series.size());
    heading
        .append(series.size())
        .append(" values from column ")
        .append(Terminal.printable(series.column()));
    String transformed = transform.name();
    if (transformed != null) {
      setting("transform", transformed);
    }
  }

  /** Returns the model and its estimates, for a plot's title. */
  String summary() {
    return (model.equals("hurst") ? "" : model + ": ") + String.join(", ", estimates);
  }

  /** Returns what was fitted, for a plot's axis. */
  String quantity() {
    String column = Terminal.printable(series.column()).replaceFirst("^\\d+$", "column $0");
    return transform.name() == null ? column : transform.name() + " of " + column;
  }

  void setting(String name, String value) {
    json.put(name, value);
    heading.append("; ").append(name).append(": ").append(value);
  }

  void step(double dt, String source) {
    json.put("dt", dt);
    heading.append("; dt: ").append(round(dt, 6)).append(" (").append(source).append(')');
  }

  EstimateReport add(String name, Parameter parameter) {
    json.put(name, finite(parameter.value()));
    errors.put(name, finite(parameter.standardError()));
    intervals.put(name, Arrays.asList(finite(parameter.lower()), finite(parameter.upper())));
    // Show the digits that the error leaves meaningful, and at least four.
    double spare = Math.log10(Math.abs(parameter.value()) / parameter.standardError());
    int digits = (int) Math.max(4, Math.min(15, spare + 3));
    String interval = round(parameter.lower(), digits) + " to " + round(parameter.upper(), digits);
    row(name, round(parameter.value(), digits), round(parameter.standardError(), 2), interval);
    return this;
  }

  /** Adds the one parameter of the hurst command, whose error needs no name in JSON. */
  void hurst(HurstFit fit) {
    json.put("hurst", fit.hurst());
    fit.uncertainty()
        .ifPresentOrElse(
            hurst -> add("hurst", hurst),
            () -> row("hurst", round(fit.hurst(), 4), "-", "only the method whittle gives one"));
    json.put("standardError", errors.remove("hurst"));
    json.put("interval", intervals.remove("hurst"));
  }

  void print(Terminal terminal, ReportFormat format, List<String> fitWarnings) throws IOException {
    List<String> warnings = Stream.concat(
            series.warnings().stream(), fitWarnings.stream().map(transform::advise))
        .toList();
    if (format.isJson()) {
      if (!errors.isEmpty()) {
        json.put("standardErrors", errors);
        json.put("intervals", intervals);
      }
      json.put("warnings", warnings);
      ReportFormat.printJson(terminal, json);
    } else {
      terminal.printReport(out -> {
        terminal.println(heading.toString());
        terminal.printLine(ROW, "parameter", "estimate", "standard error", "95% interval");
        terminal.println(String.join("\n", rows));
        terminal.println(provenance);
      });
    }
    warnings.forEach(warning -> terminal.say("warning: " + warning));
  }

  private void row(String name, String value, String error, String interval) {
    estimates.add(name + " " + value);
    rows.add(String.format(Locale.ROOT, ROW, name, value, error, interval));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static String round(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value).toLowerCase(Locale.ROOT);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
