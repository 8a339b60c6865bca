package org.aleator.conformance.report;

import org.aleator.conformance.entropy.MinEntropy;
import org.aleator.conformance.entropy.Restart;
import org.jspecify.annotations.Nullable;

/**
 * A noise source's samples, and what SP 800-90B is to test them against. The arrays are not copied.
 *
 * <pre>{@code
 * byte[] samples = MinEntropy.readSamples(input, 8, false, MinEntropy.STANDARD_SAMPLES);
 * InputJudge.ofCapture(input, "noise.bin").entropy(NoiseSamples.of(samples, 8, false).withClaim(3));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class NoiseSamples {
  final byte[] samples;
  final int bitsPerSample;
  final boolean packed;
  final @Nullable Double claim;
  final byte @Nullable [] restarts;

  private NoiseSamples(
      byte[] samples,
      int bitsPerSample,
      boolean packed,
      @Nullable Double claim,
      byte @Nullable [] restarts) {
    this.samples = samples;
    this.bitsPerSample = bitsPerSample;
    this.packed = packed;
    this.claim = claim;
    this.restarts = restarts;
  }

  /** Takes what {@link MinEntropy#readSamples} returned for this width and packing. */
  public static NoiseSamples of(byte[] samples, int bitsPerSample, boolean packed) {
    return new NoiseSamples(samples, bitsPerSample, packed, null, null);
  }

  /** Returns a copy that fails below so many bits a sample. Without a claim, only 0 fails. */
  public NoiseSamples withClaim(double bits) {
    if (!(bits > 0 && bits <= bitsPerSample)) {
      throw new IllegalArgumentException(
          "the claim must lie in (0, " + bitsPerSample + "], but was " + bits);
    }
    return new NoiseSamples(samples, bitsPerSample, packed, bits, restarts);
  }

  /** Returns a copy whose claim, or else estimate, must pass the {@link Restart} test on these. */
  public NoiseSamples withRestarts(byte[] restartSamples) {
    return new NoiseSamples(samples, bitsPerSample, packed, claim, restartSamples);
  }
}
