package org.aleator.conformance.entropy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.aleator.conformance.input.Input;

/**
 * Estimates how much entropy a noise source gives, by the non-IID track of NIST SP 800-90B.
 *
 * <pre>{@code
 * byte[] samples = Files.readAllBytes(Path.of("noise.bin"));
 * double bitsOfEntropyPerSample = MinEntropy.assess(samples, 8).assessed();
 * }</pre>
 *
 * <p>Give it the noise before any hashing: the output of a hash or of a seeded generator scores
 * well whatever went in.
 */
public final class MinEntropy {
  /** The number of samples that the standard asks for. */
  public static final int STANDARD_SAMPLES = 1_000_000;

  /** The fewest samples accepted. */
  public static final int MIN_SAMPLES = 10_000;

  /** The most bits accepted, counting every bit of every sample. */
  public static final int MAX_BITS = 1 << 27;

  private static final int BLOCK_SAMPLES = 1 << 14;

  private MinEntropy() {}

  /**
   * Assesses consecutive samples, each in the low bits of one byte.
   *
   * @throws IllegalArgumentException if there are too few or too many, or one is too wide
   */
  public static Assessment assess(byte[] samples, int bitsPerSample) {
    Symbols symbols = Symbols.of(samples, bitsPerSample);
    if (samples.length < MIN_SAMPLES) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "too little data: %,d samples, but the estimators need %,d and SP 800-90B asks for %,d",
          samples.length,
          MIN_SAMPLES,
          STANDARD_SAMPLES));
    }
    if (samples.length > MAX_BITS / bitsPerSample) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "too much data: at most %,d samples of this width can be assessed at once; the first"
              + " %,d are enough",
          MAX_BITS / bitsPerSample,
          STANDARD_SAMPLES));
    }
    return new Assessment(
        samples.length,
        bitsPerSample,
        symbols.alphabet(),
        estimates(symbols),
        symbols.alphabet() > 2 ? estimates(Symbols.bitsOf(samples, bitsPerSample)) : Map.of());
  }

  /**
   * Reads up to {@code most} samples, for {@link #assess} or {@link Restart#test}.
   *
   * @param packed whether samples follow each other bit by bit, rather than one in each byte
   */
  public static byte[] readSamples(Input input, int bitsPerSample, boolean packed, int most)
      throws IOException {
    Symbols.checkWidth(bitsPerSample);
    if (most < 0) {
      throw new IllegalArgumentException("most must be at least 0, but was " + most);
    }
    if (!packed) {
      input.asSamples(bitsPerSample);
    }
    int width = packed ? bitsPerSample : 8;
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    byte[] block = new byte[BLOCK_SAMPLES + 1];
    for (int count = 1; count > 0; ) {
      count = input.readBits(block, width * Math.min(BLOCK_SAMPLES, most - samples.size())) / width;
      for (int at = 0; at < count * width; at += width) {
        int pair = ((block[at / 8] & 0xff) << 8) | (block[at / 8 + 1] & 0xff);
        samples.write((pair >> (16 - width - at % 8)) & ((1 << width) - 1));
      }
    }
    return samples.toByteArray();
  }

  /** Runs every estimator that suits the symbols. */
  static Map<Estimator, Estimate> estimates(Symbols symbols) {
    Map<Estimator, Estimate> all = new EnumMap<>(Estimator.class);
    all.put(Estimator.MOST_COMMON_VALUE, Tuples.mostCommonValue(symbols));
    if (symbols.alphabet() == 1) {
      return all;
    }
    if (symbols.alphabet() == 2) {
      all.put(Estimator.COLLISION, BinaryEstimates.collision(symbols));
      all.put(Estimator.MARKOV, BinaryEstimates.markov(symbols));
      all.put(Estimator.COMPRESSION, BinaryEstimates.compression(symbols));
    }
    Tuples tuples = new Tuples(symbols);
    tuples.tTuple().ifPresent(found -> all.put(Estimator.T_TUPLE, found));
    tuples.longestRepeat().ifPresent(found -> all.put(Estimator.LONGEST_REPEATED_SUBSTRING, found));
    all.put(Estimator.MULTI_MCW, WindowPredictor.estimate(symbols));
    all.put(Estimator.LAG, LagPredictor.estimate(symbols));
    all.put(Estimator.MULTI_MMC, MarkovPredictor.estimate(symbols));
    all.put(Estimator.LZ78Y, DictionaryPredictor.estimate(symbols));
    return all;
  }
}
