package org.aleator.devices.camera.noise;

/**
 * The noise of one pair of frames, after every test.
 *
 * @param values two-bit samples, one a byte
 * @param thinning how their pixels were chosen
 * @param firstFrame the index of the pair's earlier frame in its run
 * @param frameStride the distance between the frames used
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of samples are handed on, never compared.
public record NoiseSamples(
    byte[] values, PixelThinning thinning, long firstFrame, int frameStride) {
  /** Returns the bits of min-entropy credited to them all. */
  public double credit() {
    return values.length * thinning.credit();
  }
}
