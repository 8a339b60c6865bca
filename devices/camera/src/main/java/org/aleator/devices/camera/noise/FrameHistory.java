package org.aleator.devices.camera.noise;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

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

  /** The share of the sketched area that must be live. */
  private static final double LEAST_LIVE = 0.8;

  private final Deque<byte[]> sketches = new ArrayDeque<>();
  private MotionSearch motion = new MotionSearch();
  private String size = "";

  /** It outlasts small changes of the live area, which would otherwise disguise a recording. */
  private @Nullable LiveArea sketched;

  /** Notes a frame, and returns how many frames ago it was last seen, or 0 if it is new. */
  int add(SensorFrame frame, LiveArea live) {
    if (sketched != null && !size.equals(frame.size())) {
      sketched = null;
      motion = new MotionSearch();
    }
    size = frame.size();
    if (sketched == null || live.shareOf(sketched) < LEAST_LIVE) {
      sketched = live;
    }
    byte[] sketch = sketch(frame, sketched);
    int age = ageOf(sketch);
    sketches.addFirst(sketch);
    if (sketches.size() > FRAMES) {
      sketches.removeLast();
    }
    return age;
  }

  /** Refuses the frame that was last added if part of an earlier one has only moved. */
  void checkUnmoved(SensorFrame frame, LiveArea live) throws NoiseRefusal {
    motion.add(frame, live);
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

  private static byte[] sketch(SensorFrame frame, LiveArea area) {
    byte[] sketch = new byte[POINTS];
    for (int i = 0; i < POINTS; i++) {
      sketch[i] = (byte) (point(frame, area, 2 * i) - point(frame, area, 2 * i + 1));
    }
    return sketch;
  }

  private static char point(SensorFrame frame, LiveArea area, int index) {
    int at = (int) (index * GOLDEN % 1 * (area.width() * area.height()));
    int row = area.top() + at / area.width();
    return frame.pixels[row * frame.width() + area.left() + at % area.width()];
  }
}
