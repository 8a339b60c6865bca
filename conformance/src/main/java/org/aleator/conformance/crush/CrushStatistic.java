package org.aleator.conformance.crush;

import java.nio.ByteOrder;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;

/**
 * One row of a {@link CrushReport}.
 *
 * <pre>{@code
 * for (CrushStatistic statistic : report.statistics()) {
 *   System.out.println(statistic.name() + " " + statistic.pValue());
 * }
 * }</pre>
 *
 * @param test TestU01's name for the test, {@code LinearComplexity} or {@code LargeRank}
 * @param label which of the test's statistics it is, or empty for its main one
 * @param byteOrder how bytes were put together into words
 * @param size how large the test was, as in {@code 200,000 gaps}
 * @param offset how many bytes were read before the test
 * @param bytes how many bytes the test read; its statistics share them
 * @param pValue for SmallCrush's tests at full size, the one that TestU01 reports
 * @param finding the pattern that was found, in plain words, if the statistic failed
 * @since 0.2.0
 */
public record CrushStatistic(
    String test,
    String label,
    ByteOrder byteOrder,
    String size,
    long offset,
    long bytes,
    double pValue,
    Optional<String> finding) {
  /** Checks that nothing is missing or out of range. */
  public CrushStatistic {
    Objects.requireNonNull(test, "test");
    Objects.requireNonNull(label, "label");
    Objects.requireNonNull(byteOrder, "byteOrder");
    Objects.requireNonNull(size, "size");
    Objects.requireNonNull(finding, "finding");
    Require.count("offset", offset, 0, Long.MAX_VALUE);
    Require.count("bytes", bytes, 0, Long.MAX_VALUE);
    Require.within("pValue", pValue, 0, 1);
  }

  /** Returns whether it found no pattern. */
  public boolean passed() {
    return finding.isEmpty();
  }

  /** Returns a name that no other row has, such as {@code RandomWalk1 H, big-endian}. */
  public String name() {
    return name(test, label, byteOrder);
  }

  static String name(String test, String label, ByteOrder order) {
    return (test + " " + label).strip()
        + (order.equals(ByteOrder.BIG_ENDIAN) ? ", big-endian" : "");
  }
}
