package org.aleator.conformance.sts.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;

/** A stream as steps up and down, and the three tests of that walk: sections 2.13 to 2.15. */
public final class RandomWalkChecks {
  public static final int NEAR = 4;
  public static final int FAR = 9;

  /** This many visits in a cycle or more make the last class. */
  private static final int MANY = 5;

  private final int length;
  private final int[] visits = new int[2 * FAR + 1];
  private final int[] visitsAtCycleStart = new int[2 * FAR + 1];
  private final int[][] cyclesByVisits = new int[2 * FAR + 1][MANY + 1];
  private int position;
  private int highest;
  private int lowest;
  private int cycles;

  public RandomWalkChecks(BitStream bits) {
    length = bits.length();
    for (int done = 0; done < length; done += 64) {
      int steps = Math.min(64, length - done);
      long word = bits.window(done, steps);
      if (!leap(word, steps)) {
        for (int left = steps; left > 0; left -= 8) {
          int count = Math.min(8, left);
          long part = (word >>> (left - count)) & ((1 << count) - 1);
          if (!leap(part, count)) {
            follow(part, count);
          }
        }
      }
    }
    if (position != 0) {
      endCycle();
    }
  }

  /** Takes the steps at once, if in no order could they reach a counted state or a new extreme. */
  private boolean leap(long word, int steps) {
    int ups = Long.bitCount(word);
    int top = position + ups;
    int bottom = top - steps;
    if ((bottom <= FAR && top >= -FAR) || top > highest || bottom < lowest) {
      return false;
    }
    position = bottom + ups;
    return true;
  }

  private void follow(long word, int steps) {
    for (int shift = steps - 1; shift >= 0; shift--) {
      position += 2 * ((int) (word >>> shift) & 1) - 1;
      highest = Math.max(highest, position);
      lowest = Math.min(lowest, position);
      if (position == 0) {
        endCycle();
      } else if (Math.abs(position) <= FAR) {
        visits[FAR + position]++;
      }
    }
  }

  private void endCycle() {
    cycles++;
    for (int i = FAR - NEAR; i <= FAR + NEAR; i++) {
      cyclesByVisits[i][Math.min(MANY, visits[i] - visitsAtCycleStart[i])]++;
      visitsAtCycleStart[i] = visits[i];
    }
  }

  public static List<String> labels(int reach) {
    return states(reach).mapToObj(Integer::toString).toList();
  }

  private static IntStream states(int reach) {
    return IntStream.rangeClosed(-reach, reach).filter(state -> state != 0);
  }

  public CheckOutcome cumulativeSums() {
    return CheckOutcome.of(
        straying(Math.max(highest, -lowest)),
        straying(Math.max(highest - position, position - lowest)));
  }

  private PValue straying(int furthest) {
    double z = furthest / Math.sqrt(length);
    // Terms beyond ten standard deviations add nothing.
    int span = (int) Math.min((double) length / furthest, 10 / z + 8);
    double p = 1;
    for (int k = (1 - span) / 4; k <= (span - 1) / 4; k++) {
      p -= below((4 * k + 1) * z) - below((4 * k - 1) * z);
    }
    for (int k = (-3 - span) / 4; k <= (span - 1) / 4; k++) {
      p += below((4 * k + 3) * z) - below((4 * k + 1) * z);
    }
    return new PValue(Math.max(0, Math.min(1, p)), 1.5 / Math.sqrt(length));
  }

  private static double below(double z) {
    return z < 0 ? Tails.normal(z) / 2 : 1 - Tails.normal(z) / 2;
  }

  public CheckOutcome excursions() {
    return byState(NEAR, state -> {
      double escape = 0.5 / Math.abs(state);
      double[] chances = new double[MANY + 1];
      Arrays.setAll(
          chances,
          k ->
              k == 0 ? 1 - escape : escape * Math.pow(1 - escape, k - 1) * (k < MANY ? escape : 1));
      return new ChiSquareClasses(chances).judge(cyclesByVisits[FAR + state]);
    });
  }

  public CheckOutcome excursionsVariant() {
    return byState(FAR, state -> {
      int count = visits[FAR + state];
      double spread = Math.sqrt(4.0 * Math.abs(state) - 2);
      // Visits come in clumps, so their count is skewed. Its square root is not.
      return new PValue(
          Tails.normal((count - cycles) / (spread * Math.sqrt(cycles))),
          Tails.normal(2 * (Math.sqrt(count) - Math.sqrt(cycles)) / spread),
          0.01);
    });
  }

  private CheckOutcome byState(int reach, IntFunction<PValue> judge) {
    if (length < BitStream.STANDARD_LENGTH) {
      return CheckOutcome.needs(BitStream.STANDARD_LENGTH);
    }
    // The publication's other bound, 0.005 times the root of the length, is never the larger.
    if (cycles < 500) {
      return CheckOutcome.notApplicable("needs a walk that returns to zero 500 times");
    }
    return CheckOutcome.of(states(reach).mapToObj(judge).toArray(PValue[]::new));
  }
}
