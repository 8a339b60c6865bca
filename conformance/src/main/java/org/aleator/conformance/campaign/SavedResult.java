package org.aleator.conformance.campaign;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.Finding;
import org.aleator.conformance.battery.RunRecord;
import org.aleator.conformance.json.JsonObject;

/**
 * A run, and the file that holds it.
 *
 * @param file where it was read from
 * @param result what it shows
 * @since 0.2.0
 */
public record SavedResult(Path file, BatteryResult result) {
  String seed() {
    RunRecord run = result.run();
    return run == null ? "" : run.seed();
  }

  /** The generator, and what sets its feed apart from whole words in the usual order. */
  String subject() {
    RunRecord run = result.run();
    if (run == null) {
      return file.toString();
    }
    String unusual = Stream.of(run.feed().split(" ", -1))
        .filter(word -> !word.matches("|LONG|INT|LO_HI|LITTLE_ENDIAN"))
        .collect(Collectors.joining(" "));
    return result.generator() + (unusual.isEmpty() ? "" : " (" + unusual + ")");
  }

  JsonObject json() {
    RunRecord run = result.run();
    return new JsonObject()
        .put("file", file.toString())
        .put("generator", result.generator())
        .put("battery", result.battery())
        .put("extent", result.extent())
        .put("statistics", result.statistics())
        .put("findings", result.findings().stream().map(SavedResult::json).toList())
        .put("verdict", result.verdict().name())
        .put("problem", result.problem())
        .put("run", run == null ? null : json(run));
  }

  private static JsonObject json(Finding finding) {
    return new JsonObject()
        .put("test", finding.test())
        .put("pValue", finding.pValue())
        .put("failed", finding.failed());
  }

  private static JsonObject json(RunRecord run) {
    return new JsonObject()
        .put("generator", run.generator())
        .put("seed", run.seed())
        .put("feed", run.feed())
        .put("command", run.command())
        .put("exit", run.exit());
  }
}
