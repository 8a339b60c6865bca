package org.aleator.cli.terminal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When a report was made, by which version, and from which file. */
public record Provenance(String created, String version, String sha256) {
  /** Returns that of a report which is made now. */
  public static Provenance now(String sha256) {
    return new Provenance(
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        Objects.requireNonNullElse(
            Provenance.class.getPackage().getImplementationVersion(), "(not packaged)"),
        sha256);
  }

  /** Returns the first members of a JSON report, for the caller to add to. */
  public Map<String, @Nullable Object> json(int formatVersion) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("formatVersion", formatVersion);
    json.put("created", created);
    json.put("aleatorVersion", version);
    json.put("input", Map.of("sha256", sha256));
    return json;
  }

  /** Returns the last line of a report in text. */
  @Override
  public String toString() {
    return "aleator " + version + ", " + created + "; input SHA-256 " + sha256;
  }
}
