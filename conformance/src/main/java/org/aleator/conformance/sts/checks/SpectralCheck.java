package org.aleator.conformance.sts.checks;

import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.CheckOutcome.PValue;
import org.aleator.numerics.fourier.FourierTransform;
import org.aleator.numerics.fourier.UnitRoots;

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

  /** Two bits a lane must fit in a word, and a power of two would make the cache lines clash. */
  private static final int MOST_LANES = 28;

  /** Halved, since separating two real columns doubles them. */
  private static final double[] STEPS = {-0.5, 0.5};

  private final int length;
  private final int height;
  private final int width;

  /** The upper half of the matrix. For real input the lower half mirrors it. */
  private final int rows;

  /** How many rows, or pairs of columns, are transformed side by side. */
  private final int lanes;

  private final double threshold;
  private final UnitRoots roots;
  private final FourierTransform down;
  private final FourierTransform across;
  private final double[] columnStrip;
  private final double[][] rowStrips;

  public SpectralCheck(int length) {
    this.length = length;
    int divisor = (int) Math.sqrt(length);
    while (length % divisor != 0) {
      divisor--;
    }
    height = divisor;
    width = length / divisor;
    rows = height / 2 + 1;
    lanes = Math.min(MOST_LANES, height / 8 + 1);
    threshold = LOG_OF_20 * length;
    roots = new UnitRoots(length);
    down = new FourierTransform(height);
    across = new FourierTransform(width);
    columnStrip = new double[2 * lanes * height];
    rowStrips = new double[(rows + lanes - 1) / lanes][];
    for (int strip = 0; strip < rowStrips.length; strip++) {
      rowStrips[strip] = new double[2 * Math.min(lanes, rows - strip * lanes) * width];
    }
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
      transformColumns(bits, column);
    }
    int low = 0;
    for (double[] strip : rowStrips) {
      across.forwardFromSlots(strip);
      low += lowPeaks(strip);
    }
    // Every peak stands for itself or its mirror image, but the outer rows may hold both.
    low -= surplus(0);
    return rows == 1 ? low : low - surplus(rows - 1);
  }

  private void transformColumns(BitStream bits, int firstColumn) {
    for (int row = 0; row < height; row++) {
      load(bits.window(row * width + firstColumn, 2 * lanes), 2 * lanes * down.slot(row));
    }
    down.forwardFromSlots(columnStrip);
    for (int row = 0; row < rows; row++) {
      separate(row, firstColumn);
    }
  }

  /** Two real columns make the parts of one complex column. */
  private void load(long bits, int start) {
    long left = bits;
    for (int at = start + 2 * lanes - 1; at >= start; at--, left >>>= 1) {
      columnStrip[at] = STEPS[(int) left & 1];
    }
  }

  /** Moves a row of the columns to its lane, turning each element by the angle of its place. */
  private void separate(int row, int firstColumn) {
    double[] strip = rowStrips[row / lanes];
    int slotSize = strip.length / width;
    int lane = 2 * (row % lanes);
    int here = 2 * lanes * row;
    int mirror = row == 0 ? 0 : 2 * lanes * (height - row);
    double stepCos = roots.cos(2 * row);
    double stepSin = -roots.sin(2 * row);
    double evenCos = roots.cos(row * firstColumn);
    double evenSin = -roots.sin(row * firstColumn);
    double oddCos = roots.cos(row * (firstColumn + 1));
    double oddSin = -roots.sin(row * (firstColumn + 1));
    int count = Math.min(2 * lanes, width - firstColumn);
    for (int i = 0; i < count; i += 2) {
      double re = columnStrip[here + i];
      double im = columnStrip[here + i + 1];
      double mirrorRe = columnStrip[mirror + i];
      double mirrorIm = columnStrip[mirror + i + 1];
      int at = slotSize * across.slot(firstColumn + i) + lane;
      UnitRoots.rotate(strip, at, re + mirrorRe, im - mirrorIm, evenCos, evenSin);
      if (i + 1 < count) {
        at = slotSize * across.slot(firstColumn + i + 1) + lane;
        UnitRoots.rotate(strip, at, im + mirrorIm, mirrorRe - re, oddCos, oddSin);
      }
      double nextCos = evenCos * stepCos - evenSin * stepSin;
      evenSin = evenCos * stepSin + evenSin * stepCos;
      evenCos = nextCos;
      nextCos = oddCos * stepCos - oddSin * stepSin;
      oddSin = oddCos * stepSin + oddSin * stepCos;
      oddCos = nextCos;
    }
  }

  private int lowPeaks(double[] strip) {
    int low = 0;
    for (int at = 0; at < strip.length - 1; at += 2) {
      low += lowPeak(strip, at);
    }
    return low;
  }

  /** Counts the low peaks of a row that stand for no frequency of the first half. */
  private int surplus(int row) {
    double[] strip = rowStrips[row / lanes];
    boolean ownMirror = row == 0 || 2 * row == height;
    int low = 0;
    for (int column = 0; column < width; column++) {
      int frequency = row + height * column;
      if (frequency >= length / 2 && (ownMirror || length - frequency >= length / 2)) {
        low += lowPeak(strip, strip.length / width * column + 2 * (row % lanes));
      }
    }
    return low;
  }

  private int lowPeak(double[] strip, int at) {
    double power = strip[at] * strip[at] + strip[at + 1] * strip[at + 1];
    return (int) (Double.doubleToRawLongBits(power - threshold) >>> 63);
  }
}
