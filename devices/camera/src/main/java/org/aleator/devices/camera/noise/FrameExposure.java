package org.aleator.devices.camera.noise;

import java.util.Arrays;

/**
 * How dark and how even one frame is, in the frame's own levels.
 *
 * @param mean the mean level
 * @param fullScale the highest possible level
 * @param floorShare the share of pixels held at black
 * @param ceilingShare the share of pixels held at white
 * @param unevenness the standard deviation of the means of 8 by 8 tiles
 */
public record FrameExposure(
    double mean, int fullScale, double floorShare, double ceilingShare, double unevenness) {
  private static final int TILES = 8;
  private static final int POINTS_PER_SIDE = 256;

  /** Black in the limited range that most video uses. */
  private static final int VIDEO_BLACK = 16;

  /** White is 235 in that range, and rounding in a camera can leave it a little lower. */
  private static final double DIMMEST_WHITE = 7.0 / 8;

  private static final double MOST_CLIPPED = 0.5;
  private static final double BRIGHTEST_DARK = 3.0 / 8;

  /** Measures a grid of points that spans the frame. */
  public static FrameExposure of(SensorFrame frame) {
    int columns = Math.min(frame.width(), POINTS_PER_SIDE) / TILES * TILES;
    int rows = Math.min(frame.height(), POINTS_PER_SIDE) / TILES * TILES;
    int[] points = new int[columns * rows];
    double[] tiles = new double[TILES * TILES];
    for (int row = 0; row < rows; row++) {
      int start = row * frame.height() / rows * frame.width();
      for (int column = 0; column < columns; column++) {
        int level = frame.pixels[start + column * frame.width() / columns];
        points[row * columns + column] = level;
        tiles[row * TILES / rows * TILES + column * TILES / columns] += level;
      }
    }
    Arrays.setAll(tiles, i -> tiles[i] * tiles.length / points.length);
    double mean = Arrays.stream(tiles).sum() / tiles.length;
    double variance = Arrays.stream(tiles).map(t -> (t - mean) * (t - mean)).sum() / tiles.length;
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int level : points) {
      lowest = Math.min(lowest, level);
      highest = Math.max(highest, level);
    }
    // A 16-bit frame may hold a sensor of fewer bits, whose white is a lower run of ones.
    boolean white = highest >= DIMMEST_WHITE * frame.fullScale()
        || (highest >= 255 && (highest & (highest + 1)) == 0);
    return new FrameExposure(
        mean,
        frame.fullScale(),
        lowest == 0 || lowest == VIDEO_BLACK ? share(points, lowest) : 0,
        white ? share(points, highest) : 0,
        Math.sqrt(variance));
  }

  private static double share(int[] points, int level) {
    int count = 0;
    for (int point : points) {
      count += point == level ? 1 : 0;
    }
    return (double) count / points.length;
  }

  void checkUnclipped() throws NoiseRefusal {
    if (floorShare > MOST_CLIPPED) {
      throw NoiseFault.CLAMPED.shownBy("%.0f%% of the pixels are black", 100 * floorShare);
    }
    if (ceilingShare > MOST_CLIPPED) {
      throw NoiseFault.SATURATED.shownBy("%.0f%% of the pixels are white", 100 * ceilingShare);
    }
  }

  /** Dim, even light looks like raised brightness, and passes. */
  void checkDark(double pixelNoise) throws NoiseRefusal {
    if (mean > BRIGHTEST_DARK * fullScale) {
      throw NoiseFault.LIGHT.shownBy("mean level %.0f of %d", mean, fullScale);
    }
    if (unevenness > 3 + 2 * pixelNoise) {
      throw NoiseFault.LIGHT.shownBy("parts of the picture differ by %.0f levels", unevenness);
    }
  }
}
