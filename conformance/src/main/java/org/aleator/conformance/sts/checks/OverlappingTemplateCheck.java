package org.aleator.conformance.sts.checks;

import java.util.Arrays;

/** The overlapping template test: section 2.8. */
public final class OverlappingTemplateCheck {
  private static final int BLOCK = 1032;

  /** This many matches or more make the last class. */
  private static final int MANY = 5;

  private final int width;
  private final ChiSquareClasses classes;

  public OverlappingTemplateCheck(int width, boolean exact) {
    this.width = width;
    double[] chances = exactChances();
    classes = new ChiSquareClasses(exact ? chances : compoundPoissonChances(), chances);
  }

  public CheckOutcome run(BitStream bits) {
    if (bits.length() < BitStream.STANDARD_LENGTH) {
      return CheckOutcome.needs(BitStream.STANDARD_LENGTH);
    }
    int blocks = bits.length() / BLOCK;
    if (blocks * classes.rarest() < ChiSquareClasses.SOUND_COUNT) {
      return CheckOutcome.notApplicable("needs longer streams, or a template nearer to 9 bits");
    }
    int[] counts = new int[MANY + 1];
    for (int block = 0; block < blocks; block++) {
      counts[Math.min(MANY, matches(bits, block * BLOCK))]++;
    }
    return CheckOutcome.of(classes.judge(counts));
  }

  private int matches(BitStream bits, int start) {
    int matches = 0;
    for (int done = 0; done < BLOCK; done += 65 - width) {
      long ones = bits.window(start + done, Math.min(64, BLOCK - done));
      for (int run = 1; run < width; run++) {
        ones &= ones << 1;
      }
      matches += Long.bitCount(ones);
    }
    return matches;
  }

  /** Follows the chance of each number of matches and each current run, bit by bit. */
  private double[] exactChances() {
    double[][] chances = new double[MANY + 1][width];
    chances[0][0] = 1;
    for (int bit = 0; bit < BLOCK; bit++) {
      double[][] next = new double[MANY + 1][width];
      for (int matches = 0; matches <= MANY; matches++) {
        for (int run = 0; run < width; run++) {
          double half = chances[matches][run] / 2;
          next[matches][0] += half;
          if (run < width - 1) {
            next[matches][run + 1] += half;
          } else {
            next[Math.min(MANY, matches + 1)][run] += half;
          }
        }
      }
      chances = next;
    }
    return Arrays.stream(chances)
        .mapToDouble(byRun -> Arrays.stream(byRun).sum())
        .toArray();
  }

  /** The approximation of section 3.8: a Poisson number of clumps, each of geometric size. */
  private double[] compoundPoissonChances() {
    double clumps = (BLOCK - width + 1) / Math.pow(2, width + 1);
    double[] chances = new double[MANY + 1];
    chances[0] = Math.exp(-clumps);
    for (int matches = 1; matches < MANY; matches++) {
      // Panjer's recursion.
      for (int size = 1; size <= matches; size++) {
        chances[matches] += clumps * size / matches * Math.pow(2, -size) * chances[matches - size];
      }
    }
    chances[MANY] = 1 - Arrays.stream(chances).sum();
    return chances;
  }
}
