package org.aleator.devices.camera.feed;

import java.time.Duration;

/**
 * Counts off the frames that a driver may have queued before a read began. A {@code WebcamDevice}
 * tells neither the length of its queue nor the age of a frame, but it hands over a queued frame at
 * once and makes its caller wait for a new one.
 */
final class QueuedFrames {
  /** The 32 buffers that Linux has long allowed a camera, and the frame then being exposed. */
  private static final int MOST = 33;

  /** Below the 33 ms between frames at 30 a second. A faster camera soon gives the most anyway. */
  private static final Duration WAIT = Duration.ofMillis(20);

  /** One wait proves little: the driver may be slow to convert a frame, or the computer busy. */
  private static final int ENOUGH_WAITS = 8;

  private int frames;
  private int waits;

  /** Takes the time that the next frame took to come, and returns whether it may be an old one. */
  boolean mayInclude(Duration delay) {
    if (frames == MOST || waits == ENOUGH_WAITS) {
      return false;
    }
    frames++;
    waits += delay.compareTo(WAIT) >= 0 ? 1 : 0;
    return true;
  }
}
