package org.aleator.conformance.crush.checks;

import static org.aleator.conformance.crush.checks.Measurement.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;

/** Five statistics of a walk of 150 steps, up for a one, from the top 30 bits of five words. */
public record WalkCheck(SampleSize walks) implements CrushCheck {
  private static final int STEPS = 150;
  private static final int WALK_WORDS = 5;

  /** The steps that one look-up takes. */
  private static final int STRIDE = 10;

  /** A stride that starts this far from zero, or further, cannot reach it. */
  private static final int FAR = STRIDE + 2;

  // The bytes of a look-up's result. The three lowest are counts that a walk adds up.
  private static final int ABOVE = 0;
  private static final int RETURNS = 8;
  private static final int CROSSINGS = 16;
  private static final int PEAK = 24;

  /** What a stride adds, by its even starting height, and by the step before it and its own. */
  private static final int[] STRIDES = strides();

  /** The guide's statistics and their laws. */
  private enum Statistic {
    H("the share of ones is wrong", "%s steps up"),
    M("ones and zeros come in wrong runs", "a highest point of %s"),
    J("ones or zeros keep the lead for too long or too briefly", "%s pairs of steps above zero"),
    R("ones and zeros balance too often or too rarely", "%s returns to zero"),
    C("ones and zeros swap the lead too often or too rarely", "%s changes of sign");

    final String pattern;
    final String subject;

    Statistic(String pattern, String value) {
      this.pattern = pattern;
      subject = "150-bit random walks with " + value;
    }

    double chance(int k) {
      return switch (this) {
        case H -> at(STEPS, 2 * k - STEPS);
        case M -> at(STEPS, k) + at(STEPS, k + 1);
        case J -> at(2 * k, 0) * at(STEPS - 2 * k, 0);
        case R -> at(STEPS - k, k);
        case C -> 2 * at(STEPS - 1, 2 * k + 1);
      };
    }

    /** Returns the chance that a walk is at a height after so many steps. */
    private static double at(int steps, int height) {
      return Math.abs(height) > steps || (steps + height) % 2 != 0
          ? 0
          : Math.scalb(BinomialCoefficientDouble.value(steps, (steps + height) / 2), -steps);
    }
  }

  @Override
  public String size() {
    return text("%,d walks of %d steps", walks.count(), STEPS);
  }

  @Override
  public long words() {
    return (long) WALK_WORDS * walks.count();
  }

  @Override
  public List<Supplier<Measurement>> read(WordReader words) throws IOException {
    int[][] counts = new int[Statistic.values().length][STEPS + 1];
    words.forGroups(walks.count(), WALK_WORDS, (block, start) -> walk(block, start, counts));
    return List.of(
        () -> judge(Statistic.H, counts[0]),
        () -> judge(Statistic.M, counts[1]),
        () -> judge(Statistic.J, counts[2]),
        () -> judge(Statistic.R, counts[3]),
        () -> judge(Statistic.C, counts[4]));
  }

  private Measurement judge(Statistic statistic, int[] counts) {
    double[] chances = new double[counts.length];
    Arrays.setAll(chances, statistic::chance);
    return ClassCounts.judge(
        statistic.name(), counts, chances, walks, statistic.pattern, statistic.subject);
  }

  private static void walk(int[] words, int start, int[][] counts) {
    int height = 0;
    int peak = 0;
    int sums = 0;
    int before = ~words[start] >>> 31; // Unlike the first step, which so crosses nothing.
    for (int i = 0; i < WALK_WORDS; i++) {
      for (int shift = Integer.SIZE - STRIDE; shift > 0; shift -= STRIDE) {
        int steps = (words[start + i] >>> shift) & ((1 << STRIDE) - 1);
        int row = (Math.max(-FAR, Math.min(FAR, height)) + FAR) >> 1;
        int stride = STRIDES[(((row << 1) | before) << STRIDE) | steps];
        peak = Math.max(peak, height + (stride >>> PEAK));
        sums += stride;
        height += 2 * Integer.bitCount(steps) - STRIDE;
        before = steps & 1;
      }
    }
    counts[0][(height + STEPS) / 2]++;
    counts[1][peak]++;
    counts[2][(sums >>> ABOVE) & 0xff]++;
    counts[3][(sums >>> RETURNS) & 0xff]++;
    counts[4][(sums >>> CROSSINGS) & 0xff]++;
  }

  private static int[] strides() {
    int[] strides = new int[(FAR + 1) << (STRIDE + 1)];
    Arrays.setAll(strides, index -> stride(2 * (index >>> (STRIDE + 1)) - FAR, index));
    return strides;
  }

  private static int stride(int from, int steps) {
    int height = from;
    int peak = 0;
    int sums = 0;
    for (int bit = STRIDE - 1; bit >= 0; bit--) {
      int step = (steps >>> bit) & 1;
      sums += height == 0 && step == ((steps >>> (bit + 1)) & 1) ? 1 << CROSSINGS : 0;
      height += 2 * step - 1;
      sums += height == 0 ? 1 << RETURNS : 0;
      sums += height > 0 && height % 2 != 0 ? 1 << ABOVE : 0;
      peak = Math.max(peak, height - from);
    }
    return sums | (peak << PEAK);
  }
}
