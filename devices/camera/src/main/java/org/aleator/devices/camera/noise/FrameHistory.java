package org.aleator.devices.camera.noise;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Recognises a frame that was seen before. It keeps sketches rather than digests, so that a change
 * of overall brightness or a running clock in one corner does not disguise a recording.
 */
public final class FrameHistory {
  private static final int FRAMES = 2048;
  private static final int POINTS = 512;

  /** Frames with just the credited entropy differ at 64 points, give or take 8. */
  private static final int MOST_DIFFERING = 20;

  /** Multiples of the golden ratio spread evenly over any frame, and line up with no grid. */
  private static final double GOLDEN = 0.6180339887498949;

  private final Deque<byte[]> sketches = new ArrayDeque<>();

  /** Notes a frame, and returns how many frames ago it was last seen, or 0 if it is new. */
  int add(SensorFrame frame) {
    byte[] sketch = sketch(frame.pixels);
    int age = ageOf(sketch);
    sketches.addFirst(sketch);
    if (sketches.size() > FRAMES) {
      sketches.removeLast();
    }
    return age;
  }

  private int ageOf(byte[] sketch) {
    int age = 0;
    for (byte[] older : sketches) {
      age++;
      int differing = 0;
      for (int i = 0; i < POINTS && differing <= MOST_DIFFERING; i++) {
        differing += Integer.signum((sketch[i] ^ older[i]) & 0xff);
      }
      if (differing <= MOST_DIFFERING) {
        return age;
      }
    }
    return 0;
  }

  private static byte[] sketch(char[] pixels) {
    byte[] sketch = new byte[POINTS];
    for (int i = 0; i < POINTS; i++) {
      sketch[i] = (byte) (point(pixels, 2 * i) - point(pixels, 2 * i + 1));
    }
    return sketch;
  }

  private static char point(char[] pixels, int index) {
    return pixels[(int) (index * GOLDEN % 1 * pixels.length)];
  }
}
