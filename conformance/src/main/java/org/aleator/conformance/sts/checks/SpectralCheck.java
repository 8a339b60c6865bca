package org.aleator.conformance.sts.checks;

import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;
import org.aleator.numerics.fourier.LaneTransform;

/**
 * The discrete Fourier transform test: section 2.6.
 *
 * <p>The stream is laid out as a matrix and transformed by columns and then by rows (Bailey's four
 * steps). Each short transform stays in the cache, and the memory is one double a bit.
 */
public final class SpectralCheck {
  private static final int FEWEST_BITS = 1000;
  private static final double LOG_OF_20 = 2.995732274;
  private static final double PUBLISHED_DIVISOR = 4;

  /** The peaks are tied together by their fixed total power, which leaves this much variance. */
  private static final double TRUE_DIVISOR = 3.8;

  /** Rotations by repeated multiplication start afresh this often, to shed their rounding. */
  private static final int ROTATION_SPAN = 128;

  /** Two bits a lane must fit in a word, and a power of two would make the cache lines clash. */
  private static final int MOST_LANES = 31;

  private static final double[] STEPS = {-1, 1};

  private final int length;
  private final int height;
  private final int width;

  /** How many rows, or pairs of columns, are transformed side by side. */
  private final int lanes;

  private final LaneTransform down;
  private final LaneTransform across;
  private final double[] columnStrip;
  private final double[] rowStrip;

  /** The upper half of the matrix: for real input the lower half mirrors it. */
  private final double[][] rows;

  public SpectralCheck(int length) {
    this.length = length;
    int divisor = (int) Math.sqrt(length);
    while (length % divisor != 0) {
      divisor--;
    }
    height = divisor;
    width = length / divisor;
    lanes = Math.min(MOST_LANES, height / 8 + 1);
    down = LaneTransform.of(height, lanes);
    across = LaneTransform.of(width, lanes);
    columnStrip = new double[2 * lanes * height];
    rowStrip = new double[2 * lanes * width];
    rows = new double[height / 2 + 1][2 * (width + 2 * lanes)];
  }

  public CheckOutcome run(BitStream bits) {
    if (length < FEWEST_BITS) {
      return CheckOutcome.needs(FEWEST_BITS);
    }
    // The count leaves out half a frequency if the length is odd, which the publication ignores.
    int low = lowPeaks(bits);
    double variance = length * 0.95 * 0.05;
    return CheckOutcome.of(new PValue(
        Tails.normal((low - 0.95 * length / 2) / Math.sqrt(variance / PUBLISHED_DIVISOR)),
        Tails.normal((low - 0.95 * (length >> 1)) / Math.sqrt(variance / TRUE_DIVISOR)),
        4.5 / Math.sqrt(length)));
  }

  /** Counts the frequencies in the first half whose magnitude is below the 95% threshold. */
  int lowPeaks(BitStream bits) {
    for (int column = 0; column < width; column += 2 * lanes) {
      for (int row = 0; row < height; row++) {
        load(bits.window(row * width + column, 2 * lanes), row);
      }
      double[] columns = down.forward(columnStrip);
      for (int row = 0; row < rows.length; row++) {
        separate(columns, row, column);
      }
    }
    int low = 0;
    for (int first = 0; first < rows.length; first += lanes) {
      int count = Math.min(lanes, rows.length - first);
      for (int column = 0; column < width; column += ROTATION_SPAN) {
        for (int lane = 0; lane < count; lane++) {
          rotate(first + lane, lane, column);
        }
      }
      double[] spectrum = across.forward(rowStrip);
      for (int column = 0; column < width; column++) {
        low += lowPeaks(spectrum, first, count, column);
      }
    }
    return low;
  }

  /** Two real columns make the parts of one complex column. */
  private void load(long bits, int row) {
    for (int i = 0; i < 2 * lanes; i++) {
      columnStrip[2 * lanes * (row + 1) - 1 - i] = STEPS[(int) (bits >>> i) & 1];
    }
  }

  private void separate(double[] columns, int row, int firstColumn) {
    int here = 2 * lanes * row;
    int mirror = row == 0 ? 0 : 2 * lanes * (height - row);
    double[] target = rows[row];
    for (int i = 0; i < 2 * lanes; i += 2) {
      int at = 2 * (firstColumn + i);
      target[at] = (columns[here + i] + columns[mirror + i]) / 2;
      target[at + 1] = (columns[here + i + 1] - columns[mirror + i + 1]) / 2;
      target[at + 2] = (columns[here + i + 1] + columns[mirror + i + 1]) / 2;
      target[at + 3] = (columns[mirror + i] - columns[here + i]) / 2;
    }
  }

  /** Copies a span of a row to its lane, turning each element by the angle of its place. */
  private void rotate(int row, int lane, int from) {
    double[] values = rows[row];
    double angle = -2 * Math.PI * row / length;
    double stepCos = Math.cos(angle);
    double stepSin = Math.sin(angle);
    double cos = Math.cos(angle * from);
    double sin = Math.sin(angle * from);
    int to = Math.min(width, from + ROTATION_SPAN);
    for (int i = from; i < to; i++) {
      LaneTransform.put(
          rowStrip, 2 * (i * lanes + lane), values[2 * i], values[2 * i + 1], cos, sin);
      double nextCos = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = nextCos;
    }
  }

  private int lowPeaks(double[] spectrum, int firstRow, int count, int column) {
    double threshold = LOG_OF_20 * length;
    int low = 0;
    for (int lane = 0; lane < count; lane++) {
      int row = firstRow + lane;
      int frequency = row + height * column;
      // A row that is not its own mirror image stands for that image too.
      if (frequency < length / 2
          || (row != 0 && 2 * row != height && length - frequency < length / 2)) {
        double re = spectrum[2 * (column * lanes + lane)];
        double im = spectrum[2 * (column * lanes + lane) + 1];
        low += (int) (Double.doubleToRawLongBits(re * re + im * im - threshold) >>> 63);
      }
    }
    return low;
  }
}
