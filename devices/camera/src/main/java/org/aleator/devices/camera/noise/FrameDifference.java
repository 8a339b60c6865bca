package org.aleator.devices.camera.noise;

/**
 * The change from one frame to the next, in a central window of at most 512 by 512 pixels. The
 * fixed pattern cancels in it, so what remains of a good camera is independent noise.
 */
public final class FrameDifference {
  private static final int WINDOW = 512;

  /** A multiple of the periods of JPEG's blocks and of common scale factors. */
  private static final int PHASES = 24;

  private final int width;
  private final int[] values;
  private final double mean;
  private final double variance;

  /** Subtracts two frames of one size. */
  public FrameDifference(SensorFrame earlier, SensorFrame later) {
    width = Math.min(WINDOW, earlier.width());
    int height = Math.min(WINDOW, earlier.height());
    values = new int[width * height];
    int corner = (earlier.height() - height) / 2 * earlier.width() + (earlier.width() - width) / 2;
    for (int y = 0; y < height; y++) {
      int start = corner + y * earlier.width();
      for (int x = 0; x < width; x++) {
        values[y * width + x] = later.pixels[start + x] - earlier.pixels[start + x];
      }
    }
    trimOutliers();
    mean = (double) sum(0, values.length) / values.length;
    variance = (double) product(values, values, 0) / values.length - mean * mean;
  }

  /** A few blinking pixels would otherwise decide every statistic. */
  private void trimOutliers() {
    int centre = Math.round((float) sum(0, values.length) / values.length);
    long distance = 0;
    for (int value : values) {
      distance += Math.abs(value - centre);
    }
    int reach = 2 + (int) (6 * distance / values.length);
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(centre - reach, Math.min(centre + reach, values[i]));
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return values.length / width;
  }

  /** Returns the change of every pixel in the window, row by row. */
  public int[] values() {
    return values.clone();
  }

  /** Returns the mean change. */
  public double mean() {
    return mean;
  }

  /** Returns the standard deviation of one pixel over time, in levels. */
  public double pixelNoise() {
    return Math.sqrt(variance / 2);
  }

  /** Returns the stronger of the correlations of pixels that far apart in a row or a column. */
  public double neighbourCorrelation(int distance) {
    return Math.max(
        Math.abs(correlation(this, distance)), Math.abs(correlation(this, distance * width)));
  }

  /** Returns the correlation with another difference, pixel by pixel. */
  double correlation(FrameDifference other) {
    return correlation(other, 0);
  }

  private double correlation(FrameDifference other, int lag) {
    double count = values.length - lag;
    double means = sum(0, values.length - lag) / count * other.sum(lag, values.length) / count;
    double scale = Math.sqrt(variance * other.variance);
    return scale == 0 ? 0 : (product(values, other.values, lag) / count - means) / scale;
  }

  /**
   * Returns the mean step between a pixel and the next in its row, for each column modulo
   * {@code period}, which divides 24. Steps differ between columns where frames were cut into
   * blocks or stretched, and not where they were only blurred.
   */
  double[] stepsByColumn(int period) {
    int columns = (width - 1) / PHASES * PHASES;
    int[] byColumn = new int[columns];
    for (int start = 0; start < values.length; start += width) {
      for (int x = 0; x < columns; x++) {
        byColumn[x] += Math.abs(values[start + x + 1] - values[start + x]);
      }
    }
    double[] steps = new double[period];
    for (int x = 0; x < columns; x++) {
      steps[x % period] += (double) byColumn[x] * period / (columns * height());
    }
    return steps;
  }

  private long sum(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  private static long product(int[] first, int[] second, int lag) {
    long sum = 0;
    for (int i = 0; i < first.length - lag; i++) {
      sum += (long) first[i] * second[i + lag];
    }
    return sum;
  }
}
