package org.aleator.provider.jvm;

/**
 * Brings a stack overflow forward to where it does no harm. One that strikes inside a class
 * initialiser, ours or the JDK's, leaves that class unusable for good.
 */
public final class StackRoom {
  /** A frame takes from 70 bytes in compiled code to 240 in the interpreter, on x86-64. */
  private static final int FRAMES = 96;

  private static final int FIRST_USE_FRAMES = 128;

  /** A caller that tries again after each overflow soon has the frames compiled, and so small. */
  private static final int FIRST_USE_FRAMES_AFTER_OVERFLOW = 512;

  private static volatile boolean overflowed;

  private StackRoom() {}

  /** Throws {@link StackOverflowError} unless there is room to load a class or start a thread. */
  public static void require() {
    long unused = descend(FRAMES, 1, 2, 3, 4, 5, 6, 7, 8);
  }

  /** Asks for more, since at first use class initialisers nest, and open jars as they go. */
  public static void requireForFirstUse() {
    try {
      int frames = overflowed ? FIRST_USE_FRAMES_AFTER_OVERFLOW : FIRST_USE_FRAMES;
      long unused = descend(frames, 1, 2, 3, 4, 5, 6, 7, 8);
    } catch (StackOverflowError e) {
      overflowed = true;
      throw e;
    }
  }

  /**
   * Returns the overflow behind an error, or else that error. JDK 17 wraps an overflow that strikes
   * while it links a lambda, which a caller who catches overflows would not expect.
   */
  public static Error unwrap(InternalError error) {
    Throwable cause = error.getCause();
    while (cause instanceof InternalError) {
      cause = cause.getCause();
    }
    return cause instanceof StackOverflowError overflow ? overflow : error;
  }

  /** Each argument is needed after the call, so that even a compiled frame must hold it. */
  private static long descend(
      int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
    if (frames == 0) {
      return a;
    }
    long below = descend(frames - 1, b, c, d, e, f, g, h, a);
    return ((((below + a) * b + c) * d + e) * f + g) * h;
  }
}
