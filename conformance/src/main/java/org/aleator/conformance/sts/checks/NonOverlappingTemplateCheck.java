package org.aleator.conformance.sts.checks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;

/**
 * The non-overlapping template test: section 2.7. An aperiodic template cannot overlap itself, so
 * one count of all patterns serves every template.
 */
public final class NonOverlappingTemplateCheck {
  private static final int BLOCKS = 8;

  private final int width;
  private final int[] templates;

  public NonOverlappingTemplateCheck(int width) {
    this.width = width;
    templates = IntStream.range(0, 1 << width).filter(this::isAperiodic).toArray();
  }

  public List<String> labels() {
    return Arrays.stream(templates)
        .mapToObj(template -> Integer.toBinaryString(template | (1 << width)).substring(1))
        .toList();
  }

  public CheckOutcome run(BitStream bits) {
    int block = bits.length() / BLOCKS;
    double chance = Math.pow(2, -width);
    double mean = (block - width + 1) * chance;
    if (mean < ChiSquareClasses.SOUND_COUNT) {
      return CheckOutcome.needs(
          BLOCKS * (((long) ChiSquareClasses.SOUND_COUNT << width) + width - 1));
    }
    double variance = block * chance * (1 - (2 * width - 1) * chance);
    int[][] counts = new int[BLOCKS][];
    Arrays.setAll(counts, i -> bits.patterns(i * block, block, width));
    PValue[] pValues = new PValue[templates.length];
    for (int i = 0; i < templates.length; i++) {
      double squares = 0;
      double deviance = 0;
      for (int[] inBlock : counts) {
        int count = inBlock[templates[i]];
        squares += (count - mean) * (count - mean);
        deviance += ChiSquareClasses.deviance(count, mean);
      }
      pValues[i] =
          ChiSquareClasses.pValue(squares / variance, deviance * mean / variance, BLOCKS, variance);
    }
    return CheckOutcome.of(pValues);
  }

  private boolean isAperiodic(int template) {
    return IntStream.range(1, width)
        .noneMatch(shared -> template >> (width - shared) == (template & ((1 << shared) - 1)));
  }
}
