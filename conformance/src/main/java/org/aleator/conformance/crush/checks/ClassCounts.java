package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.util.ArrayList;
import java.util.List;
import org.aleator.conformance.statistics.Tails;

/** Pearson's chi-square test of how often each class of values occurred. */
final class ClassCounts {
  /** The values from {@code first} to {@code last}, with their observed and expected counts. */
  record Tally(int first, int last, long observed, double expected) {
    Tally plus(Tally next) {
      return new Tally(first, next.last, observed + next.observed, expected + next.expected);
    }

    double excess() {
      return (observed - expected) * (observed - expected) / expected;
    }

    /** Names the values, of which the highest possible one stands for all above it too. */
    String range(int highest) {
      if (last == highest) {
        return text("%,d or more", first);
      }
      return first == last ? text("%,d", first) : text("%,d to %,d", first, last);
    }
  }

  /** Puts a class into words, as the subject of "occurred". */
  interface Naming {
    String name(Tally tally);
  }

  private ClassCounts() {}

  /**
   * Judges the counts of the values from 0 up against their chances.
   *
   * @param pattern what a failure means
   * @param subject names a class, with {@code %s} for its range of values
   */
  static Measurement judge(
      String label,
      int[] counts,
      double[] chances,
      SampleSize size,
      String pattern,
      String subject) {
    return judge(
        label,
        merge(counts, chances, size.count(), size.leastExpected()),
        pattern,
        tally -> text(subject, tally.range(counts.length - 1)));
  }

  /** Joins values from the lowest up until enough is expected. The rest joins the last class. */
  static List<Tally> merge(int[] counts, double[] chances, int total, double leastExpected) {
    List<Tally> classes = new ArrayList<>();
    Tally open = null;
    for (int value = 0; value < counts.length; value++) {
      Tally single = new Tally(value, value, counts[value], total * chances[value]);
      open = open == null ? single : open.plus(single);
      if (open.expected >= leastExpected) {
        classes.add(open);
        open = null;
      }
    }
    if (open != null) {
      classes.add(classes.remove(classes.size() - 1).plus(open));
    }
    return classes;
  }

  static Measurement judge(String label, List<Tally> classes, String pattern, Naming naming) {
    double statistic = 0;
    Tally worst = classes.get(0);
    for (Tally tally : classes) {
      statistic += tally.excess();
      worst = tally.excess() > worst.excess() ? tally : worst;
    }
    double p = Tails.chiSquare(statistic, classes.size() - 1);
    String uneven = text(
        "%s: %s occurred %,d times, where about %,.0f were expected",
        pattern, naming.name(worst), worst.observed, worst.expected);
    return isExactFitRare(classes)
        ? Measurement.twoSided(
            label, p, uneven, pattern + ": the counts are more even than chance allows")
        : Measurement.oneSided(label, p, uneven);
  }

  /** With few classes and small counts, good data often hits the expected counts on the nose. */
  private static boolean isExactFitRare(List<Tally> classes) {
    double total = classes.stream().mapToDouble(Tally::expected).sum();
    double likeliest = Math.sqrt(2 * Math.PI * total); // The multinomial's mode, by Stirling.
    for (Tally tally : classes) {
      likeliest /= Math.sqrt(2 * Math.PI * tally.expected);
    }
    return likeliest < 10 * Measurement.LEVEL;
  }

  /** Returns the chances of 0 to {@code trials} successes. */
  static double[] binomial(int trials, double chance) {
    double[] chances = new double[trials + 1];
    chances[0] = StrictMath.pow(1 - chance, trials);
    for (int k = 1; k <= trials; k++) {
      chances[k] = chances[k - 1] * (trials - k + 1) / k * chance / (1 - chance);
    }
    return chances;
  }
}
