package org.aleator.devices.camera.noise;

import java.util.function.IntUnaryOperator;

/**
 * The rectangle of a frame that lies within its dead borders, such as the bars of a letterbox or
 * rows that carry no picture. Where too little would be left, it is the whole frame, so that the
 * tests can say what is wrong with it.
 *
 * @param left its first column
 * @param top its first row
 * @param width its columns
 * @param height its rows
 */
public record LiveArea(int left, int top, int width, int height) {
  /**
   * A dead line may vary at one pixel in this many, which leaves room for a frame counter. Noise
   * with just the credited entropy varies at one in eight.
   */
  private static final int PIXELS_PER_STEP = 32;

  /** Leaves out the outer rows and columns that have one level from end to end. */
  public static LiveArea of(SensorFrame frame) {
    return within(frame, at -> frame.pixels[at]);
  }

  /** Leaves out the outer rows and columns that change as one between two frames, or not at all. */
  public static LiveArea of(SensorFrame earlier, SensorFrame later) {
    return within(later, at -> later.pixels[at] - earlier.pixels[at]);
  }

  private static LiveArea within(SensorFrame frame, IntUnaryOperator value) {
    int width = frame.width();
    int top = 0;
    int bottom = frame.height();
    while (top < bottom && isDead(value, top * width, 1, width)) {
      top++;
    }
    while (top < bottom && isDead(value, (bottom - 1) * width, 1, width)) {
      bottom--;
    }
    int left = 0;
    int right = width;
    while (left < right && isDead(value, top * width + left, width, bottom - top)) {
      left++;
    }
    while (left < right && isDead(value, top * width + right - 1, width, bottom - top)) {
      right--;
    }
    return Math.min(right - left, bottom - top) < SensorFrame.LEAST_SIDE
        ? new LiveArea(0, 0, width, frame.height())
        : new LiveArea(left, top, right - left, bottom - top);
  }

  private static boolean isDead(IntUnaryOperator value, int start, int spacing, int length) {
    int steps = 0;
    for (int i = 1, at = start; i < length; i++, at += spacing) {
      steps += value.applyAsInt(at) == value.applyAsInt(at + spacing) ? 0 : 1;
    }
    return steps <= length / PIXELS_PER_STEP;
  }

  /** Returns the share of the other area that lies in this one. */
  double shareOf(LiveArea other) {
    int across = Math.min(left + width, other.left + other.width) - Math.max(left, other.left);
    int down = Math.min(top + height, other.top + other.height) - Math.max(top, other.top);
    return (double) Math.max(0, across) * Math.max(0, down) / (other.width * other.height);
  }
}
