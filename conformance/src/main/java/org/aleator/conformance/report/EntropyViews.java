package org.aleator.conformance.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.conformance.entropy.Assessment;
import org.aleator.conformance.entropy.Estimate;
import org.aleator.conformance.entropy.Estimator;
import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.conformance.entropy.Restart;
import org.aleator.conformance.json.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * An SP 800-90B assessment in each form of report.
 *
 * @param generated whether the data is the output of an algorithm, and so not noise
 */
record EntropyViews(
    Assessment assessment, @Nullable Double claim, @Nullable Restart restart, boolean generated) {
  private static final int SHOWN_BYTES = 1 << 15;
  private static final List<String> HEADS =
      List.of("Estimator", "Bits per sample", "Bits per bit, in the bit string");

  static SuiteFindings findings(NoiseSamples noise, boolean generated) {
    int bits = noise.bitsPerSample;
    Assessment assessment = MinEntropy.assess(noise.samples, bits);
    double tested = noise.claim == null ? assessment.assessed() : noise.claim;
    Restart restart = noise.restarts == null ? null : Restart.test(noise.restarts, bits, tested);
    return new EntropyViews(assessment, noise.claim, restart, generated)
        .findings(noise.samples, (long) noise.samples.length * (noise.packed ? bits : 8));
  }

  private SuiteFindings findings(byte[] samples, long usedBits) {
    StringBuilder text = new StringBuilder(line(HEADS));
    table().forEach(row -> text.append(line(row)));
    String summary = summary();
    return new SuiteFindings(
        "NIST SP 800-90B",
        passed(),
        usedBits,
        firstBytes(samples),
        summary,
        text + "\n" + summary,
        json(),
        page -> describe(samples, page));
  }

  private void describe(byte[] samples, HtmlPage page) {
    page.table("Estimates of min-entropy", HEADS, table());
    long[] counts = new long[1 << assessment.bitsPerSample()];
    for (byte sample : samples) {
      counts[sample & 0xff]++;
    }
    page.chart(
        "Sample values, 0 to " + (counts.length - 1),
        "Sample value",
        Arrays.stream(counts).boxed().toList());
  }

  /** Packs the samples, since the unused bits of their bytes would stripe the bitmap. */
  private byte[] firstBytes(byte[] samples) {
    int width = assessment.bitsPerSample();
    byte[] packed = new byte[Math.min(SHOWN_BYTES, samples.length * width / 8)];
    for (int i = 0; i < 8 * packed.length; i++) {
      packed[i / 8] |=
          (byte) (((samples[i / width] >> (width - 1 - i % width)) & 1) << (7 - i % 8));
    }
    return packed;
  }

  private double assessed() {
    return Math.min(assessment.assessed(), restart == null ? Double.MAX_VALUE : restart.assessed());
  }

  private boolean passed() {
    return claim == null ? assessed() > 0 : assessed() >= claim;
  }

  private String summary() {
    String against = claim == null ? "" : ", against a claim of " + claim;
    List<String> lines = new ArrayList<>();
    lines.add(String.format(
        Locale.ROOT,
        "%s: %.6f bits of min-entropy in each %d-bit sample%s.",
        !passed() ? "FAIL" : claim == null && restart == null ? "ASSESSED" : "PASS",
        assessed(),
        assessment.bitsPerSample(),
        against));
    lines.add(String.format(
        Locale.ROOT,
        "Samples: %,d. Distinct values: %d. Lowest estimate: %s.",
        assessment.samples(),
        assessment.distinctSymbols(),
        assessment.weakest().title()));
    if (restart != null) {
      lines.add(String.format(
          Locale.ROOT,
          "The restart test of %.6f bits %s: highest count %d (limit %d), rows %.6f, columns %.6f.",
          restart.hInitial(),
          restart.passed() ? "passed" : "failed",
          restart.highestCount(),
          restart.cutoff(),
          restart.hRows(),
          restart.hColumns()));
    }
    warnings().forEach(warning -> lines.add("Warning: " + warning + "."));
    return String.join("\n  ", lines);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (assessment.samples() < MinEntropy.STANDARD_SAMPLES) {
      warnings.add("SP 800-90B asks for 1,000,000 samples, so this estimate is only a guide");
    }
    if (generated) {
      warnings.add(
          "an algorithm's output scores well however little entropy seeded it; assess the raw noise");
    }
    return warnings;
  }

  private List<List<String>> table() {
    return Arrays.stream(Estimator.values())
        .map(estimator -> List.of(
            estimator.title(),
            cell(assessment.literal().get(estimator)),
            cell(assessment.bitstring().get(estimator))))
        .toList();
  }

  private static String cell(@Nullable Estimate estimate) {
    return estimate == null ? "n/a" : String.format(Locale.ROOT, "%.6f", estimate.minEntropy());
  }

  private static String line(List<String> cells) {
    return String.format(
        Locale.ROOT, "%-28s %13s %31s\n", cells.get(0), cells.get(1), cells.get(2));
  }

  private JsonObject json() {
    return new JsonObject()
        .put("assessed", assessed())
        .put("hOriginal", assessment.hOriginal())
        .put("hBitstring", assessment.hBitstring())
        .put("claim", claim)
        .put("samples", assessment.samples())
        .put("bitsPerSample", assessment.bitsPerSample())
        .put("distinctSymbols", assessment.distinctSymbols())
        .put("warnings", warnings())
        .put("literal", json(assessment.literal()))
        .put("bitstring", json(assessment.bitstring()))
        .put("restart", restart == null ? null : json(restart));
  }

  private static JsonObject json(Restart restart) {
    return new JsonObject()
        .put("passed", restart.passed())
        .put("hInitial", restart.hInitial())
        .put("highestCount", restart.highestCount())
        .put("cutoff", restart.cutoff())
        .put("hRows", restart.hRows())
        .put("hColumns", restart.hColumns());
  }

  private static JsonObject json(Map<Estimator, Estimate> estimates) {
    JsonObject json = new JsonObject();
    estimates.forEach((estimator, estimate) -> {
      JsonObject values = new JsonObject().put("minEntropy", estimate.minEntropy());
      estimate.details().forEach(values::put);
      json.put(estimator.key(), values);
    });
    return json;
  }
}
