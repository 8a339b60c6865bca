package org.aleator.cli.calibrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Provenance;
import org.aleator.cli.terminal.Rounding;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.calibration.CalibrationResult;
import org.jspecify.annotations.Nullable;

/** What a calibration found, as text or as JSON. */
final class CalibrationReport {
  /** The fitted model's volatilities at any strikes of a quoted maturity. */
  interface Smiles {
    double[] at(double maturity, double[] strikes);
  }

  private static final int FORMAT_VERSION = 1;

  private final Provenance provenance;
  private final List<FittedQuote> quotes;
  private final List<String> warnings;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final Map<String, Object> parameters = new LinkedHashMap<>();
  private final SortedMap<Double, Map<String, ?>> byMaturity = new TreeMap<>();
  private final List<String> onBound = new ArrayList<>();
  private boolean converged = true;
  private @Nullable Map<String, ?> process;
  private @Nullable Smiles smiles;

  CalibrationReport(String sha256, List<FittedQuote> quotes, List<String> readingWarnings) {
    provenance = Provenance.now(sha256);
    this.quotes = quotes;
    warnings = new ArrayList<>(readingWarnings);
  }

  /** Adds a fit of all the quotes. */
  void add(Map<String, ?> fitted, boolean ended, List<String> bounded, List<String> doubts) {
    parameters.putAll(fitted);
    converged &= ended;
    onBound.addAll(bounded);
    warnings.addAll(doubts);
  }

  void add(CalibrationResult<?> fit) {
    add(fit.parameters(), fit.converged(), fit.onBound(), fit.warnings());
  }

  /** Adds the parameters of one maturity. If it is the only one, they are the report's too. */
  void addSmile(double maturity, Map<String, ?> fitted) {
    byMaturity.put(maturity, fitted);
  }

  /** Notes something that the result depends on, such as a seed. */
  void setting(String name, Object value) {
    settings.put(name, value);
  }

  /** Sets what {@code simulate} reads. */
  void process(Map<String, ?> description) {
    process = description;
  }

  void smiles(Smiles function) {
    smiles = function;
  }

  Optional<Smiles> smiles() {
    return Optional.ofNullable(smiles);
  }

  List<FittedQuote> quotes() {
    return quotes;
  }

  List<String> warnings() {
    return warnings;
  }

  Map<String, ?> json(String model) {
    Map<String, @Nullable Object> json = provenance.json(FORMAT_VERSION);
    json.put("model", model);
    json.putAll(settings);
    json.put("count", quotes.size());
    json.put(
        "parameters",
        byMaturity.size() == 1
            ? byMaturity.get(byMaturity.firstKey())
            : parameters.isEmpty() ? null : parameters);
    if (!byMaturity.isEmpty()) {
      json.put(
          "smiles",
          byMaturity.entrySet().stream()
              .map(smile -> {
                Map<String, Object> entry = new LinkedHashMap<>(Map.of("maturity", smile.getKey()));
                entry.put("parameters", smile.getValue());
                return entry;
              })
              .toList());
    }
    json.put("rmse", FittedQuote.rmse(quotes));
    json.put("converged", converged);
    json.put("onBound", onBound);
    if (process != null) {
      json.put("process", process);
    }
    json.put("quotes", quotes);
    json.put("warnings", warnings);
    return json;
  }

  /** Returns the parameters on one line, for a plot's title. */
  String summary(String model) {
    String fitted = parameters.entrySet().stream()
        .filter(
            entry -> !List.of("start", "drift", "maturities", "thetas").contains(entry.getKey()))
        .map(entry -> Spelling.dashed(entry.getKey()) + " " + rounded(entry.getValue(), 3))
        .collect(Collectors.joining(", "));
    return model + (fitted.isEmpty() ? "" : ": " + fitted) + "\nrmse "
        + points(FittedQuote.rmse(quotes)) + " volatility points"
        + (settings.containsKey("seed") ? "; seed " + settings.get("seed") : "")
        + (converged ? "" : "; NOT converged");
  }

  void writeText(String model, OutputStream out) throws IOException {
    long maturities =
        quotes.stream().mapToDouble(FittedQuote::maturity).distinct().count();
    List<String> lines = new ArrayList<>();
    lines.add(model + " fitted to " + quotes.size()
        + (quotes.size() == 1 ? " quote at " : " quotes at ") + maturities
        + (maturities == 1 ? " maturity" : " maturities")
        + settings.entrySet().stream()
            .map(s -> "; " + s.getKey() + ": " + s.getValue())
            .collect(Collectors.joining()));
    parameters.forEach((name, value) -> lines.add(
        String.format(Locale.ROOT, "%-24s %s", Spelling.dashed(name), rounded(value, 6))));
    if (!byMaturity.isEmpty()) {
      lines.add(row("maturity", byMaturity.values().iterator().next().keySet().stream()));
      byMaturity.forEach((maturity, smile) -> lines.add(
          row(rounded(maturity, 6), smile.values().stream().map(value -> rounded(value, 6)))));
    }
    FittedQuote worst = Collections.max(
        quotes, Comparator.comparingDouble(q -> q.weight() > 0 ? Math.abs(q.error()) : -1));
    lines.add("rmse: " + points(FittedQuote.rmse(quotes)) + " volatility points; largest error: "
        + points(worst.error()) + ", at " + worst.quote());
    lines.add((converged ? "converged" : "NOT converged")
        + (onBound.isEmpty() ? "" : "; on a bound: " + String.join(", ", onBound)));
    lines.add(provenance.toString());
    for (String line : lines) {
      out.write((Terminal.printable(line) + "\n").getBytes(UTF_8));
    }
  }

  private static String row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest)
        .map(cell -> String.format(Locale.ROOT, "%-13s", cell))
        .collect(Collectors.joining(" "))
        .strip();
  }

  private static String points(double volatility) {
    return rounded(100 * volatility, 4);
  }

  /** Writes a number, a list or a matrix as an option of {@code simulate} takes it. */
  static String rounded(Object value, int digits) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> rounded(item, digits))
          .collect(Collectors.joining(list.get(0) instanceof List ? ";" : ","));
    }
    return Rounding.significant(((Number) value).doubleValue(), digits);
  }
}
