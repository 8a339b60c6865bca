package org.aleator.devices.camera.noise;

/**
 * The noise of one pair of frames, after every test.
 *
 * @param values two-bit samples, one a byte
 * @param thinning how they were chosen
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of samples are handed on, never compared.
public record NoiseSamples(byte[] values, PixelThinning thinning) {
  /** Returns the bits of min-entropy credited to them all. */
  public double credit() {
    return values.length * thinning.credit();
  }
}
