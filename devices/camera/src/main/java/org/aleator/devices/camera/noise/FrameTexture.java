package org.aleator.devices.camera.noise;

import org.jspecify.annotations.Nullable;

/**
 * The fine detail of a frame, as one bit a pixel: whether one diagonal of a small square is
 * brighter than the other. Brightness and gain do not change that bit. The corners are two pixels
 * apart, so neither does a pattern of rows, of columns or of colour filters.
 */
final class FrameTexture {
  /** How far a square reaches. That many last rows and columns of a frame have no bit. */
  static final int REACH = 2;

  private final SensorFrame frame;

  /** Each is worked out when it is first needed, which most never are. */
  private final int[] @Nullable [] rows;

  FrameTexture(SensorFrame frame) {
    this.frame = frame;
    rows = new int[frame.height() - REACH][];
  }

  int width() {
    return frame.width() - REACH;
  }

  int height() {
    return rows.length;
  }

  /** Returns the 32 bits of a row that start at a column. */
  int strip(int x, int y) {
    int[] words = rows[y];
    if (words == null) {
      words = row(y);
      rows[y] = words;
    }
    int at = x / Integer.SIZE;
    long both = (long) words[at + 1] << Integer.SIZE | Integer.toUnsignedLong(words[at]);
    return (int) (both >>> x % Integer.SIZE);
  }

  private int[] row(int y) {
    char[] pixels = frame.pixels;
    int below = REACH * frame.width();
    int[] words = new int[width() / Integer.SIZE + 1];
    for (int first = 0; first < width(); first += Integer.SIZE) {
      int start = y * frame.width() + first;
      int word = 0;
      for (int at = start + Math.min(Integer.SIZE, width() - first) - 1; at >= start; at--) {
        int twist =
            pixels[at] - pixels[at + REACH] - pixels[at + below] + pixels[at + below + REACH];
        word = word << 1 | twist >>> (Integer.SIZE - 1);
      }
      words[first / Integer.SIZE] = word;
    }
    return words;
  }
}
