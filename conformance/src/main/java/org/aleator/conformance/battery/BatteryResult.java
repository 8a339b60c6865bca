package org.aleator.conformance.battery;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One run of dieharder, TestU01 or PractRand, judged by its text. Their exit codes say nothing: all
 * three exit with 0 when a generator fails.
 *
 * <pre>{@code
 * for (BatteryResult result : BatteryResult.parse(Files.readString(file), ReadOptions.DEFAULT)) {
 *   System.out.println(result.battery() + ": " + result.verdict());
 * }
 * }</pre>
 *
 * @param generator what was tested, or empty if the text does not say
 * @param battery {@code dieharder}, {@code PractRand}, the name of a TestU01 battery such as
 *     {@code SmallCrush}, or empty if unknown
 * @param extent how far it went: dieharder's tests, or the length at which PractRand first failed
 *     or else stopped
 * @param statistics the number of p-values behind the verdict
 * @param findings those of them that are suspect or failed
 * @param verdict what the run shows
 * @param problem why the run is not a whole one, or empty if it is
 * @param run the record around the output, if it has one
 */
public record BatteryResult(
    String generator,
    String battery,
    String extent,
    int statistics,
    List<Finding> findings,
    Verdict verdict,
    String problem,
    @Nullable RunRecord run) {
  /** The size of the largest output that is read, over a hundred times BigCrush's. */
  public static final int MAX_BYTES = 16 << 20;

  /** Copies the findings. */
  public BatteryResult {
    findings = List.copyOf(findings);
  }

  /**
   * Judges each run in a text, and returns at least one result. Text that makes no sense gives a
   * verdict that says so.
   *
   * @throws IllegalArgumentException if the text is longer than {@link #MAX_BYTES}, or holds a run
   *     record of a later release
   */
  public static List<BatteryResult> parse(String text, ReadOptions options) {
    if (text.length() > MAX_BYTES) {
      throw new IllegalArgumentException(
          "the text is over 16 MB, which is too long for the output of a battery");
    }
    return BatteryTranscript.judge(text, options);
  }

  /** Returns whether the program tested the right data to the end, so far as the text shows. */
  public boolean finished() {
    return problem.isEmpty() || (verdict == Verdict.UNKNOWN && run != null);
  }

  /** Returns the verdict in a few words, such as {@code FAILED 1 of 162 at 32 MB}. */
  public String summary() {
    String reached = extent.isEmpty() ? "" : " at " + extent;
    long failures = findings.stream().filter(Finding::failed).count();
    return switch (verdict) {
      case PASSED -> "passed" + reached;
      case SUSPECT -> "passed" + reached + ", " + (findings.size() - failures) + " suspect";
      case FAILED -> "FAILED " + failures + " of " + statistics + reached;
      case UNKNOWN -> "not judged";
      case INCOMPLETE, VOID -> verdict.name().toLowerCase(Locale.ROOT);
    };
  }
}
