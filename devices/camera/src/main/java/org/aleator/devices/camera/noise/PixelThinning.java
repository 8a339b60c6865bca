package org.aleator.devices.camera.noise;

import java.util.Arrays;

/**
 * Which pixels are far enough apart to count as independent, and what each earns.
 *
 * @param stride the distance between the pixels used, across and down
 * @param credit the bits of min-entropy credited to one sample
 */
public record PixelThinning(int stride, double credit) {
  /** The most that a sample is credited with. SECURITY.md gives its basis. */
  public static final double FULL_CREDIT = 0.1;

  private static final int WIDEST_STRIDE = 8;
  private static final double NEGLIGIBLE = 0.15;

  /** Noise shared by a whole row survives any stride, and is tolerated up to here. */
  private static final double TOLERABLE = 0.5;

  private static final int JPEG_BLOCK = 8;

  static PixelThinning choose(FrameDifference difference) throws NoiseRefusal {
    double correlation = difference.neighbourCorrelation(1);
    if (correlation < NEGLIGIBLE) {
      return new PixelThinning(1, FULL_CREDIT);
    }
    checkNoGrid(difference, correlation);
    for (int stride = 2; stride <= WIDEST_STRIDE; stride *= 2) {
      correlation = difference.neighbourCorrelation(stride);
      if (correlation < NEGLIGIBLE) {
        return new PixelThinning(stride, FULL_CREDIT);
      }
    }
    if (correlation < TOLERABLE) {
      return new PixelThinning(WIDEST_STRIDE, FULL_CREDIT / 2);
    }
    throw NoiseFault.SMOOTHED.shownBy(
        "correlation %.2f at a distance of %d pixels", correlation, WIDEST_STRIDE);
  }

  private static void checkNoGrid(FrameDifference difference, double correlation)
      throws NoiseRefusal {
    // The second term covers sampling error, which matters in small frames.
    double limit = 1.15 + 25 / Math.sqrt(difference.width() * difference.height());
    double[] steps = difference.stepsByColumn(JPEG_BLOCK);
    for (int column = 0; column < JPEG_BLOCK; column++) {
      if (steps[column] > limit * steps[(column + JPEG_BLOCK / 2) % JPEG_BLOCK]) {
        throw NoiseFault.COMPRESSED.shownBy(
            "the noise comes in blocks of 8 pixels, with correlation %.2f", correlation);
      }
    }
    for (int period : new int[] {3, 4}) {
      var range = Arrays.stream(difference.stepsByColumn(period)).summaryStatistics();
      if (range.getMax() > limit * range.getMin()) {
        throw NoiseFault.UPSCALED.shownBy(
            "the noise comes in a regular grid, with correlation %.2f", correlation);
      }
    }
  }

  /** Returns the two low bits of the change of each chosen pixel, one a byte, row by row. */
  byte[] samples(SensorFrame earlier, SensorFrame later) {
    int columns = earlier.width() / stride;
    byte[] samples = new byte[columns * (earlier.height() / stride)];
    for (int row = 0; row * columns < samples.length; row++) {
      int start = row * stride * earlier.width();
      for (int column = 0; column < columns; column++) {
        int at = start + column * stride;
        samples[row * columns + column] = (byte) ((later.pixels[at] - earlier.pixels[at]) & 3);
      }
    }
    return samples;
  }
}
