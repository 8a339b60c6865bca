package org.aleator.processes.distributions.bulk;

import static org.aleator.processes.distributions.bulk.BulkDraws.BLOCK;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;

/**
 * Poisson counts from a table. For a large mean the table picks a bin of counts, weighted by its
 * likeliest, and a count drawn evenly from the bin is kept in proportion to its own probability.
 */
public final class PoissonFill {
  /** Doubles hold every count near this mean. */
  private static final double MOST_MEAN = 1e15;

  /** The latest tables, of up to 130 KB each, placed by a hash of the mean. */
  private static final AtomicReferenceArray<PoissonFill> LATEST = new AtomicReferenceArray<>(13);

  private final double mean;
  private final double first;

  /** The number of counts in a bin, a power of 2. */
  private final int width;

  /** For each bin, its least probability over its greatest. */
  private final double[] squeezes;

  private final IndexTable table;

  private PoissonFill(double mean) {
    this.mean = mean;
    // By Bernstein's inequality each tail beyond these bounds holds less than 2^-62.
    double reach = 9.3 * Math.sqrt(mean);
    first = Math.floor(Math.max(0, mean - reach));
    int counts = (int) (mean + reach + 30 - first);
    width = Math.max(1, 2 * Integer.highestOneBit(counts / IndexTable.MOST_WEIGHTS));
    double[] heights = new double[counts / width + 1];
    squeezes = new double[width == 1 ? 0 : heights.length];
    if (width == 1) {
      int mode = (int) (mean - first);
      heights[mode] = 1;
      for (int i = mode + 1; i < heights.length; i++) {
        heights[i] = heights[i - 1] * mean / (first + i);
      }
      for (int i = mode - 1; i >= 0; i--) {
        heights[i] = heights[i + 1] * (first + i + 1) / mean;
      }
    }
    for (int bin = 0; bin < squeezes.length; bin++) {
      double start = first + bin * width;
      heights[bin] = greatestHeight(start);
      squeezes[bin] = Math.min(height(start), height(start + width - 1)) / heights[bin];
    }
    table = new IndexTable(width == 1 ? (int) first : 0, heights);
  }

  /** Fills a range with counts. */
  public static void poisson(
      double mean, double[] values, int from, int to, RandomGenerator random) {
    Require.within("the Poisson mean", mean, 0, MOST_MEAN);
    int place = Math.floorMod(Double.hashCode(mean), LATEST.length());
    PoissonFill fill = LATEST.get(place);
    if (fill == null || fill.mean != mean) {
      fill = new PoissonFill(mean);
      LATEST.set(place, fill);
    }
    long[] words = new long[Math.min(to - from, BLOCK)];
    while (from < to) {
      int count = Math.min(to - from, BLOCK);
      BulkDraws.words(words, count, random);
      fill.table.convert(words, count, values, from);
      if (fill.width > 1) {
        BulkDraws.words(words, count, random);
        count = fill.pickInBins(words, count, values, from);
      }
      from += count;
    }
  }

  /** Replaces the numbers of bins by the counts that are kept, and returns how many are. */
  private int pickInBins(long[] words, int count, double[] values, int offset) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double bin = values[offset + i];
      double start = first + bin * width;
      // A bin has at most 2^18 counts, so the word's top 46 bits are free.
      double k = start + ((int) words[i] & (width - 1));
      double uniform = (double) (words[i] >>> 18) * 0x1p-46;
      if (uniform < squeezes[(int) bin] || uniform * greatestHeight(start) < height(k)) {
        values[offset + kept++] = k;
      }
    }
    return kept;
  }

  private double greatestHeight(double start) {
    return height(Math.max(start, Math.min(start + width - 1, Math.floor(mean))));
  }

  /** Returns √(2π) times a probability, by Stirling's series with no large terms that cancel. */
  private double height(double k) {
    // ln(k/mean) is 2 atanh r, and |r| is below 0.023 in every bin.
    double r = (k - mean) / (k + mean);
    double s = r * r;
    double deviance =
        (k - mean) * r + 2 * k * r * s * (1.0 / 3 + s * (0.2 + s * (1.0 / 7 + s / 9)));
    return Exp.of(-deviance - 1 / (12 * k)) / Math.sqrt(k);
  }
}
