package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Knuth's maximum-of-t test: the sixth power of the largest of six fractions is uniform. */
public record MaximumCheck(SampleSize groups) implements CrushCheck {
  private static final int GROUP = 6;
  private static final String PATTERN = "the largest of six words is wrongly distributed";

  @Override
  public String size() {
    return text("%,d groups of %d", groups.count(), GROUP);
  }

  @Override
  public long words() {
    return (long) GROUP * groups.count();
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    long[] maxima = new long[groups.count()];
    for (int done = 0; done < maxima.length; done += WordReader.BLOCK / GROUP) {
      int more = Math.min(maxima.length - done, WordReader.BLOCK / GROUP);
      int[] block = words.next(GROUP * more);
      for (int i = 0; i < more; i++) {
        maxima[done + i] = largest(block, GROUP * i);
      }
    }
    int[] counts = new int[maxima.length / (2 * groups.leastExpected())];
    for (long maximum : maxima) {
      counts[(int) (uniform(maximum) * counts.length)]++;
    }
    return List.of(() -> judgeRanges(counts), () -> judgeCurve(maxima));
  }

  private static long largest(int[] words, int start) {
    int largest = Integer.MIN_VALUE;
    for (int i = 0; i < GROUP; i++) {
      largest = Math.max(largest, words[start + i] ^ Integer.MIN_VALUE);
    }
    return Integer.toUnsignedLong(largest ^ Integer.MIN_VALUE);
  }

  private static double uniform(long maximum) {
    double fraction = maximum * 0x1p-32;
    double cube = fraction * fraction * fraction;
    return cube * cube;
  }

  private Measurement judgeRanges(int[] counts) {
    double[] chances = new double[counts.length];
    Arrays.fill(chances, 1.0 / counts.length);
    return ClassCounts.judge(
        "",
        ClassCounts.merge(counts, chances, groups.count(), groups.leastExpected()),
        PATTERN,
        tally -> text(
            "values in range %,d of %,d equally likely ones", tally.first() + 1, counts.length));
  }

  /** SmallCrush reports the lower tail here, so a poor fit is near 1. */
  private static Measurement judgeCurve(long[] maxima) {
    new RadixSort(maxima.length).sort(maxima, Integer.SIZE);
    double statistic = AndersonDarling.statistic(maxima.length, i -> uniform(maxima[i]));
    return Measurement.twoSided(
        "AD",
        AndersonDarling.distribution(statistic),
        PATTERN + ": its values follow their curve more closely than chance allows",
        text(
            "%s: the Anderson-Darling distance from its curve is %,.1f, where about 1 was expected",
            PATTERN, statistic));
  }
}
