package org.aleator.conformance.sts;

/**
 * The 15 tests of SP 800-22, in the order of NIST's report.
 *
 * <pre>{@code
 * Sts suite = Sts.standard().withBlockLength(StsCheck.SERIAL, 12);
 * }</pre>
 */
public enum StsCheck {
  /** The share of ones. */
  FREQUENCY("Frequency"),
  /** The share of ones in each block: 128 bits, or from 2 up. */
  BLOCK_FREQUENCY("BlockFrequency", 128, 2, Sts.MAX_LENGTH),
  /** The furthest point of the random walk, forward and in reverse. */
  CUMULATIVE_SUMS("CumulativeSums"),
  /** The number of runs of equal bits. */
  RUNS("Runs"),
  /** The longest run of ones in each block. */
  LONGEST_RUN("LongestRun"),
  /** The ranks of 32 by 32 matrices. */
  RANK("Rank"),
  /** The peaks of the spectrum. */
  FFT("FFT"),
  /**
   * The counts of every aperiodic pattern: 9 bits, or 2 to 16. It needs five expected matches in a
   * block, which takes streams of 20,544 bits at the usual length.
   */
  NON_OVERLAPPING_TEMPLATE("NonOverlappingTemplate", 9, 2, 16),
  /** The counts of a pattern of ones: 9 bits, or 2 to 16. */
  OVERLAPPING_TEMPLATE("OverlappingTemplate", 9, 2, 16),
  /** Maurer's distances between repeated blocks. */
  UNIVERSAL("Universal"),
  /** The entropy of a bit given those before it: 10 bits, or 1 to 23. */
  APPROXIMATE_ENTROPY("ApproximateEntropy", 10, 1, 23),
  /** The visits to each state from -4 to 4 within the walk's cycles. */
  RANDOM_EXCURSIONS("RandomExcursions"),
  /** The visits to each state from -9 to 9 in all. */
  RANDOM_EXCURSIONS_VARIANT("RandomExcursionsVariant"),
  /** The counts of all overlapping patterns: 16 bits, or 2 to 26. */
  SERIAL("Serial", 16, 2, 26),
  /** The shortest shift register that makes each block: 500 bits, or up to 5,000. */
  LINEAR_COMPLEXITY("LinearComplexity", 500, 500, 5000);

  private final String key;
  final int usualBlock;
  private final int shortestBlock;
  private final int longestBlock;

  StsCheck(String key) {
    this(key, 0, 0, 0);
  }

  StsCheck(String key, int usualBlock, int shortestBlock, int longestBlock) {
    this.key = key;
    this.usualBlock = usualBlock;
    this.shortestBlock = shortestBlock;
    this.longestBlock = longestBlock;
  }

  /** Returns its name in NIST's report and in JSON. */
  public String key() {
    return key;
  }

  void checkBlock(int bits) {
    if (usualBlock == 0) {
      throw new IllegalArgumentException(key + " has no block length to set");
    }
    if (bits < shortestBlock || bits > longestBlock) {
      throw new IllegalArgumentException("the block length of " + key + " must lie in ["
          + shortestBlock + ", " + longestBlock + "], but was " + bits);
    }
  }
}
