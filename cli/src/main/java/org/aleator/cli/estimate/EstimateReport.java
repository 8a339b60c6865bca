package org.aleator.cli.estimate;

import static java.util.Objects.requireNonNull;
import static org.aleator.cli.terminal.Rounding.significant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Provenance;
import org.aleator.cli.terminal.ReportFormat;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.HurstFit;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;

/** What an estimator found, as a table or as JSON. */
final class EstimateReport {
  private static final int FORMAT_VERSION = 1;
  private static final int MOST_IN_A_TITLE = 7;

  private final ObservedSeries series;
  private final Map<String, @Nullable Object> json = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> errors = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> intervals = new LinkedHashMap<>();
  private final StringBuilder heading = new StringBuilder();
  private final List<List<String>> rows =
      new ArrayList<>(List.of(List.of("parameter", "estimate", "standard error", "95% interval")));
  private final List<String> notes = new ArrayList<>();
  private final List<String> estimates = new ArrayList<>();
  private final String model;
  private final TransformOptions transform;
  private final Provenance provenance;
  private double dt = 1;

  EstimateReport(String model, ObservedSeries series, TransformOptions transform) {
    this.model = model;
    this.series = series;
    this.transform = transform;
    provenance = Provenance.now(series.sha256());
    json.putAll(provenance.json(FORMAT_VERSION));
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
    List<String> shown = estimates.subList(0, Math.min(estimates.size(), MOST_IN_A_TITLE));
    return (model.equals("hurst") ? "" : model + ": ")
        + String.join(", ", shown)
        + (shown.size() < estimates.size() ? ", ..." : "");
  }

  /** Returns what was fitted, for a plot's axis. */
  String quantity() {
    String column = Terminal.printable(series.column()).replaceFirst("^\\d+$", "column $0");
    return transform.name() == null ? column : transform.name() + " of " + column;
  }

  void setting(String name, Object value) {
    json.put(name, value);
    heading.append("; ").append(name).append(": ").append(value);
  }

  void step(double dt, String source) {
    this.dt = dt;
    json.put("dt", dt);
    heading
        .append("; dt: ")
        .append(significant(dt, 6))
        .append(" (")
        .append(source)
        .append(')');
  }

  /** Adds a fit's parameters under their own names, and its likelihood if it has one. */
  void addAll(ProcessFit<?> fit) {
    fit.parameters().forEach(this::add);
    if (fit instanceof LikelihoodFit<?> search) {
      figure("logLikelihood", "log-likelihood", search.logLikelihood());
      json.put("converged", search.converged());
    }
  }

  /** Adds a number that has no standard error, with its JSON key and its label in the text. */
  void figure(String key, String label, double value) {
    json.put(key, finite(value));
    notes.add(label + ": " + significant(value, Math.abs(value) < 100 ? 5 : 9));
  }

  /** Adds a line to the text alone. */
  void note(String line) {
    notes.add(line);
  }

  /** Adds something to the JSON alone. */
  void detail(String key, Object value) {
    json.put(key, value);
  }

  /** Adds the fitted process from the series' last value, by its name in the catalogue. */
  void process(String name, ProcessFit<?> fit) {
    process(name, () -> fit.process(series.values()[series.size() - 1]));
  }

  /** Adds the process that continues the series, unless no process has the estimates. */
  void process(String name, Supplier<StochasticProcess> fitted) {
    StochasticProcess process;
    try {
      process = fitted.get();
    } catch (IllegalArgumentException noSuchProcess) {
      // The estimates are still worth reporting, and the fit's warnings say what is wrong.
      return;
    }
    json.put("process", ProcessJson.of(name, process, dt));
  }

  /** Adds an estimate. Those named as arch[0] and arch[1] make one list in JSON. */
  EstimateReport add(String name, Parameter parameter) {
    put(json, name, finite(parameter.value()));
    put(errors, name, finite(parameter.standardError()));
    put(intervals, name, Arrays.asList(finite(parameter.lower()), finite(parameter.upper())));
    // Show the digits that the error leaves meaningful, and at least four.
    double spare = Math.log10(Math.abs(parameter.value()) / parameter.standardError());
    int digits = (int) Math.max(4, Math.min(15, spare + 3));
    String interval =
        significant(parameter.lower(), digits) + " to " + significant(parameter.upper(), digits);
    row(
        name,
        significant(parameter.value(), digits),
        significant(parameter.standardError(), 2),
        interval);
    return this;
  }

  /** Adds the one parameter of the hurst command, whose error needs no name in JSON. */
  void hurst(HurstFit fit) {
    json.put("hurst", fit.hurst());
    fit.uncertainty()
        .ifPresentOrElse(
            hurst -> add("hurst", hurst),
            () -> row("hurst", significant(fit.hurst(), 4), "-", "this method gives none"));
    json.put("standardError", errors.remove("hurst"));
    json.put("interval", intervals.remove("hurst"));
  }

  /** Returns the warnings on the series, and then the fit's. */
  List<String> warnings(List<String> fitWarnings) {
    return Stream.concat(series.warnings().stream(), fitWarnings.stream().map(transform::advise))
        .toList();
  }

  void print(Terminal terminal, ReportFormat format, List<String> fitWarnings) throws IOException {
    List<String> warnings = warnings(fitWarnings);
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
        int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
        for (List<String> row : rows) {
          terminal.printLine("%-" + width + "s  %12s  %14s  %s", row.toArray());
        }
        if (!notes.isEmpty()) {
          terminal.println(String.join("\n", notes));
        }
        terminal.println(provenance.toString());
      });
    }
    warnings.forEach(warning -> terminal.say("warning: " + warning));
  }

  private void row(String name, String value, String error, String interval) {
    estimates.add(name + " " + value);
    rows.add(List.of(name, value, error, interval));
  }

  /** Appends to the list or the matrix's row that the name's indices give, if it has any. */
  @SuppressWarnings("unchecked") // Only this method makes those lists.
  private static void put(Map<String, @Nullable Object> map, String name, @Nullable Object value) {
    String[] parts = name.split("[\\[\\]]+", 0);
    if (parts.length == 1) {
      map.put(name, value);
      return;
    }
    var list = (List<@Nullable Object>) map.computeIfAbsent(parts[0], key -> new ArrayList<>());
    if (parts.length == 3) {
      int row = Integer.parseInt(parts[1]);
      if (row == list.size()) {
        list.add(new ArrayList<>());
      }
      list = (List<@Nullable Object>) requireNonNull(list.get(row));
    }
    list.add(value);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
