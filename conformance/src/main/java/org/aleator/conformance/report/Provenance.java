package org.aleator.conformance.report;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Properties;
import org.aleator.conformance.input.InputDigest;

/** When a report was made, by which version of Aleator, and of exactly what data. */
record Provenance(Instant created, String version, InputDigest digest) {
  static Provenance now(InputDigest digest) throws IOException {
    Properties build = new Properties();
    try (InputStream in = Provenance.class.getResourceAsStream("version.properties")) {
      if (in != null) {
        build.load(in);
      }
    }
    return new Provenance(
        Instant.now().truncatedTo(ChronoUnit.SECONDS),
        build.getProperty("version", "unknown"),
        digest);
  }

  String sentence() {
    return String.format(
        Locale.ROOT,
        "Aleator %s, %s. SHA-256 of the input%s: %s",
        version,
        created,
        digest.whole() ? "" : String.format(Locale.ROOT, "'s first %,d bytes", digest.bytes()),
        digest.sha256());
  }
}
