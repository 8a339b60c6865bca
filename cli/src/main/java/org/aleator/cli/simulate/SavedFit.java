package org.aleator.cli.simulate;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.cli.terminal.TextCharset;
import org.aleator.pricing.market.DiscountCurve;
import org.jspecify.annotations.Nullable;

/**
 * The process in a JSON report of {@code estimate} or {@code calibrate}.
 *
 * @param name a process of the catalogue, or the form of a volatility surface
 * @param step the time between the values that were fitted, if they were a series
 * @param forwards the forward price by maturity, if quotes were fitted
 * @param cautions what someone who uses the paths must know about the fit
 */
record SavedFit(
    String name,
    Map<String, Object> parameters,
    OptionalDouble step,
    SortedMap<Double, Double> forwards,
    List<String> cautions) {
  private static final int FORMAT_VERSION = 1;

  /** A calibration's report lists up to 100,000 quotes. */
  private static final int MOST_MEGABYTES = 64;

  /** The reports of these models may have no "process", and name the parameters by letters. */
  private static final List<String> LETTERED_MODELS = List.of("ou", "cir", "gbm", "fou");

  static SavedFit read(Terminal terminal, String file) throws IOException {
    byte[] bytes;
    try (InputStream in = terminal.open(Path.of(file))) {
      bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
    }
    try {
      if (bytes.length > MOST_MEGABYTES << 20) {
        throw new IllegalArgumentException("it is over the limit of " + MOST_MEGABYTES + " MiB");
      }
      return of(parse(new String(bytes, TextCharset.of(bytes))));
    } catch (IllegalArgumentException e) {
      throw Failure.badInput("cannot simulate from " + (file.equals("-") ? "standard input" : file)
          + ": " + e.getMessage());
    }
  }

  /** Keeps only the members that matter here, so that a long list of quotes takes no memory. */
  private static JsonObject parse(String text) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    JsonObject report = new JsonObject();
    try {
      reader.beginObject();
      while (reader.hasNext()) {
        String name = reader.nextName();
        if (reader.peek() == JsonToken.BEGIN_ARRAY) {
          reader.skipValue();
        } else {
          report.add(name, new Gson().getAdapter(JsonElement.class).read(reader));
        }
      }
      reader.endObject();
      if (reader.peek() == JsonToken.END_DOCUMENT) {
        return report;
      }
    } catch (IOException | JsonParseException | IllegalStateException e) {
      // Gson's message is about its own settings.
    }
    throw new IllegalArgumentException(
        "it is not a whole JSON report; make one with 'estimate' or 'calibrate' and --format json");
  }

  private static SavedFit of(JsonObject report) {
    if (number(report.get("formatVersion"), "formatVersion") != FORMAT_VERSION) {
      throw new IllegalArgumentException("its formatVersion is " + report.get("formatVersion")
          + ", and this Aleator reads " + FORMAT_VERSION + "; use a later one");
    }
    JsonObject process = report.get("process") instanceof JsonObject own ? own : lettered(report);
    Map<String, Object> parameters = new LinkedHashMap<>();
    if (process.get("parameters") instanceof JsonObject given) {
      given.asMap().forEach((name, value) -> parameters.put(name, value(value, name)));
    }
    JsonElement step = process.get("dt");
    return new SavedFit(
        word(process.get("name"), "process.name"),
        parameters,
        step == null || step.isJsonNull()
            ? OptionalDouble.empty()
            : OptionalDouble.of(number(step, "dt")),
        forwards(process),
        cautions(report));
  }

  private static List<String> cautions(JsonObject report) {
    List<String> cautions = new ArrayList<>();
    if (new JsonPrimitive(false).equals(report.get("converged"))) {
      cautions.add("warning: the fit did not converge");
    }
    if (report.has("transform")) {
      boolean log = word(report.get("transform"), "transform").equals("log");
      cautions.add(
          "the paths are " + (log ? "logarithms" : "log returns") + ", as the fitted series was");
    }
    return cautions;
  }

  /** Returns the curve whose discount factors are the start over the forwards. */
  DiscountCurve growth() {
    if (forwards.isEmpty() || !(parameters.get("start") instanceof Double start)) {
      throw new IllegalArgumentException("the report lacks its start or its forwards");
    }
    return DiscountCurve.ofDiscountFactors(
        forwards.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        forwards.values().stream().mapToDouble(forward -> start / forward).toArray(),
        DiscountCurve.Interpolation.LOG_LINEAR);
  }

  private static JsonObject lettered(JsonObject report) {
    String model = word(report.get("model"), "model");
    if (!LETTERED_MODELS.contains(model) || report.has("process")) {
      throw new IllegalArgumentException("this report of " + model + " describes no process"
          + (model.equals("sabr") ? "; calibrate one maturity, or a model of them all" : ""));
    }
    JsonObject parameters = new JsonObject();
    Map.of(
            "theta",
            "reversion",
            "mu",
            model.equals("gbm") ? "drift" : "mean",
            "sigma",
            "volatility",
            "hurst",
            "hurst")
        .forEach((letter, name) -> {
          if (report.has(letter)) {
            parameters.add(name, report.get(letter));
          }
        });
    JsonObject process = new JsonObject();
    process.addProperty("name", model);
    process.add("parameters", parameters);
    process.add("dt", report.get("dt"));
    return process;
  }

  private static SortedMap<Double, Double> forwards(JsonObject process) {
    SortedMap<Double, Double> forwards = new TreeMap<>();
    for (JsonElement element : list(process.get("forwards"))) {
      JsonObject pair = element instanceof JsonObject object ? object : new JsonObject();
      forwards.put(
          number(pair.get("maturity"), "maturity"), number(pair.get("forward"), "forward"));
    }
    return forwards;
  }

  private static Object value(JsonElement value, String name) {
    if (value.isJsonArray()) {
      return list(value).stream().map(member -> value(member, name)).toList();
    }
    return value instanceof JsonPrimitive plain && !plain.isNumber()
        ? plain.getAsString()
        : number(value, name);
  }

  private static List<JsonElement> list(@Nullable JsonElement value) {
    return value != null && value.isJsonArray() ? value.getAsJsonArray().asList() : List.of();
  }

  private static double number(@Nullable JsonElement value, String name) {
    if (value instanceof JsonPrimitive plain && plain.isNumber()) {
      return plain.getAsDouble();
    }
    throw new IllegalArgumentException("it has no number for " + name);
  }

  private static String word(@Nullable JsonElement value, String name) {
    if (value instanceof JsonPrimitive plain && plain.isString()) {
      return plain.getAsString();
    }
    throw new IllegalArgumentException("it has no text for " + name);
  }
}
