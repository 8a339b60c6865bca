package org.aleator.conformance.quick;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.statistics.Bisection;
import org.aleator.conformance.statistics.Tails;

/**
 * Finds gross faults in one pass and in constant memory: the five statistics of {@code ent}, byte
 * coverage, bit balance and the longest run.
 *
 * <pre>{@code
 * boolean plausible = QuickTests.judge(Input.of(generator, 1 << 20)).passed();
 * }</pre>
 *
 * <p>Each range is set from the sample's size so that a good source leaves it once in a thousand
 * runs at most.
 */
public final class QuickTests {
  /** The fewest bytes accepted: four for each possible value. */
  private static final int MIN_BYTES = 1024;

  private static final double LEVEL = 0.001;
  private static final double Z = Bisection.border(0, 10, z -> Tails.normal(z) > LEVEL);

  private final ByteCounts counts;
  private final double n;

  private QuickTests(ByteCounts counts) {
    this.counts = counts;
    n = (double) counts.bytes;
  }

  /**
   * Judges all the whole bytes of the input.
   *
   * @throws IllegalArgumentException if there are fewer than 1,024
   */
  public static QuickReport judge(Input input) throws IOException {
    ByteCounts counts = new ByteCounts();
    byte[] buffer = new byte[1 << 16];
    for (int bits; (bits = input.readBits(buffer, 8 * buffer.length)) > 0; ) {
      counts.add(buffer, bits / 8);
    }
    if (counts.bytes < MIN_BYTES) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "too little data: %,d bytes, but the quick tests need at least %,d",
          counts.bytes,
          MIN_BYTES));
    }
    return new QuickTests(counts).report();
  }

  private QuickReport report() {
    long ones = counts.sum(Integer::bitCount);
    long points = counts.bytes / ByteCounts.POINT_BYTES;
    List<Check> checks = List.of(
        entropy(),
        chiSquare(),
        normal("mean", "Mean byte", counts.sum(b -> b) / n, 127.5, (256.0 * 256 - 1) / 12 / n),
        normal(
            "monteCarloPi",
            "Monte Carlo pi",
            4.0 * counts.pointsInCircle / points,
            Math.PI,
            Math.PI * (4 - Math.PI) / points),
        normal(
            "serialCorrelation", "Serial correlation", counts.serialCorrelation(), -1 / n, 1 / n),
        coverage(),
        normal("bitBalance", "Share of ones", ones / (8 * n), 0.5, 0.25 / (8 * n)),
        longestRun());
    return new QuickReport(
        counts.bytes,
        checks,
        Arrays.stream(counts.ofByte).boxed().toList(),
        IntStream.range(0, 8).mapToObj(i -> counts.sum(b -> (b >> (7 - i)) & 1)).toList(),
        transitions(ones));
  }

  private static Check normal(
      String key, String title, double value, double mean, double variance) {
    double margin = Z * Math.sqrt(variance);
    return new Check(key, title, value, mean - margin, mean + margin);
  }

  private Check entropy() {
    double entropy = Arrays.stream(counts.ofByte)
        .filter(count -> count > 0)
        .mapToDouble(count -> count / n * Math.log(n / count) / Math.log(2))
        .sum();
    // The shortfall from 8 bits is a likelihood ratio, which runs high when counts are small.
    double expected = n / 256;
    double excess = 1 + 1 / (6 * expected) + 1 / (4 * expected * expected);
    double shortfall = chiSquareExceededBy(LEVEL) * excess / (2 * n * Math.log(2));
    return new Check("entropy", "Entropy, bits per byte", entropy, 8 - shortfall, 8);
  }

  private Check chiSquare() {
    double expected = n / 256;
    double squares = Arrays.stream(counts.ofByte)
        .mapToDouble(count -> Math.pow(count - expected, 2))
        .sum();
    return new Check(
        "chiSquare",
        "Chi-square",
        squares / expected,
        chiSquareExceededBy(1 - LEVEL / 2),
        chiSquareExceededBy(LEVEL / 2));
  }

  private static double chiSquareExceededBy(double chance) {
    return Bisection.border(0, 1000, statistic -> Tails.chiSquare(statistic, 255) > chance);
  }

  private Check coverage() {
    double absence = Math.pow(255.0 / 256, n);
    int missing = 0;
    while (Tails.binomial(missing + 1, 256, absence) > LEVEL) {
      missing++;
    }
    long seen = Arrays.stream(counts.ofByte).filter(count -> count > 0).count();
    return new Check("byteCoverage", "Byte values seen", (double) seen, 256 - missing, 256);
  }

  /** Runs of k or more equal bits among m are nearly Poisson, with the mean m / 2^k. */
  private Check longestRun() {
    double low = Math.floor(Math.log(8 * n / -Math.log(LEVEL / 2)) / Math.log(2));
    double high = Math.ceil(Math.log(8 * n / (LEVEL / 2)) / Math.log(2)) - 1;
    return new Check("longestRun", "Longest run of bits", (double) counts.longestRun, low, high);
  }

  /** Rises and falls alternate, so the first and last bits tell how the changes divide. */
  private List<List<Long>> transitions(long ones) {
    int lastBit = counts.last & 1;
    long rises = (counts.changes() + lastBit - (counts.first >> 7)) / 2;
    long falls = counts.changes() - rises;
    long zeros = 8 * counts.bytes - ones;
    return List.of(
        List.of(zeros - (1 - lastBit) - rises, rises), List.of(falls, ones - lastBit - falls));
  }
}
