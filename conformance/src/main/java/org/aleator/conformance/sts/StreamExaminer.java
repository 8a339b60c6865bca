package org.aleator.conformance.sts;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.aleator.conformance.sts.checks.BalanceChecks;
import org.aleator.conformance.sts.checks.BitStream;
import org.aleator.conformance.sts.checks.CheckOutcome;
import org.aleator.conformance.sts.checks.LinearComplexityCheck;
import org.aleator.conformance.sts.checks.LongestRunCheck;
import org.aleator.conformance.sts.checks.MatrixRankCheck;
import org.aleator.conformance.sts.checks.NonOverlappingTemplateCheck;
import org.aleator.conformance.sts.checks.OverlappingTemplateCheck;
import org.aleator.conformance.sts.checks.PatternChecks;
import org.aleator.conformance.sts.checks.RandomWalkChecks;
import org.aleator.conformance.sts.checks.SpectralCheck;

/** Runs all 15 tests on streams of one length. It holds working memory, so it serves one thread. */
final class StreamExaminer {
  /** Roughly the memory in use for each bit of a stream whose length has small factors. */
  static final int BYTES_PER_BIT = 10;

  private final Sts suite;
  private final LongestRunCheck longestRun;
  private final SpectralCheck spectrum;
  private final NonOverlappingTemplateCheck templates;
  private final OverlappingTemplateCheck overlappingOnes;
  private final LinearComplexityCheck linearComplexity;

  StreamExaminer(Sts suite, int length) {
    this.suite = suite;
    longestRun = LongestRunCheck.forStreamsOf(length, suite.isExact());
    spectrum = new SpectralCheck(length);
    templates =
        new NonOverlappingTemplateCheck(suite.blockLength(StsCheck.NON_OVERLAPPING_TEMPLATE));
    overlappingOnes = new OverlappingTemplateCheck(
        suite.blockLength(StsCheck.OVERLAPPING_TEMPLATE), suite.isExact());
    linearComplexity =
        new LinearComplexityCheck(suite.blockLength(StsCheck.LINEAR_COMPLEXITY), suite.isExact());
  }

  StreamResult examine(BitStream bits) {
    RandomWalkChecks walk = new RandomWalkChecks(bits);
    Map<StsCheck, CheckOutcome> outcomes = new EnumMap<>(StsCheck.class);
    for (StsCheck test : StsCheck.values()) {
      outcomes.put(test, run(test, bits, walk));
    }
    return new StreamResult(outcomes);
  }

  private CheckOutcome run(StsCheck test, BitStream bits, RandomWalkChecks walk) {
    return switch (test) {
      case FREQUENCY -> BalanceChecks.frequency(bits);
      case BLOCK_FREQUENCY -> BalanceChecks.blockFrequency(bits, suite.blockLength(test));
      case CUMULATIVE_SUMS -> walk.cumulativeSums();
      case RUNS -> BalanceChecks.runs(bits);
      case LONGEST_RUN -> longestRun.run(bits);
      case RANK -> MatrixRankCheck.run(bits);
      case FFT -> spectrum.run(bits);
      case NON_OVERLAPPING_TEMPLATE -> templates.run(bits);
      case OVERLAPPING_TEMPLATE -> overlappingOnes.run(bits);
      case UNIVERSAL -> PatternChecks.universal(bits);
      case APPROXIMATE_ENTROPY -> PatternChecks.approximateEntropy(bits, suite.blockLength(test));
      case RANDOM_EXCURSIONS -> walk.excursions();
      case RANDOM_EXCURSIONS_VARIANT -> walk.excursionsVariant();
      case SERIAL -> PatternChecks.serial(bits, suite.blockLength(test));
      case LINEAR_COMPLEXITY -> linearComplexity.run(bits);
    };
  }

  static List<String> labels(Sts suite, StsCheck test) {
    return switch (test) {
      case CUMULATIVE_SUMS -> List.of("forward", "reverse");
      case NON_OVERLAPPING_TEMPLATE ->
        new NonOverlappingTemplateCheck(suite.blockLength(test)).labels();
      case RANDOM_EXCURSIONS -> RandomWalkChecks.labels(RandomWalkChecks.NEAR);
      case RANDOM_EXCURSIONS_VARIANT -> RandomWalkChecks.labels(RandomWalkChecks.FAR);
      case SERIAL -> List.of("first difference", "second difference");
      default -> List.of("");
    };
  }
}
