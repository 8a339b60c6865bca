package org.aleator.provider.entropy;

import java.util.List;
import org.aleator.devices.Device;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the callers that a seeding itself waits for.
 *
 * <p>In first position this provider also serves the code that it runs on: JNA names a temporary
 * file with a {@code SecureRandom} before it can open a camera. Making such a caller wait for the
 * device would be a deadlock, so it gets the operating system's entropy instead.
 */
public final class Reentry {
  /**
   * Inherited, for a driver may hand its work to a thread that it starts. The mark is an array
   * under its own monitor because clearing that takes no call, which could overflow the stack.
   */
  private static final ThreadLocal<boolean @Nullable []> INSIDE = new InheritableThreadLocal<>();

  private static final String DRIVERS = Device.class.getPackageName() + ".";
  private static final List<String> LIBRARIES = List.of("com.sun.jna.", "com.fazecast.");

  private Reentry() {}

  /** Work that gives a result or fails. */
  public interface Work<T, E extends Exception> {
    /** Does the work. */
    T run() throws E;
  }

  /** Does some work, with this thread and those that it starts marked until the work ends. */
  public static <T, E extends Exception> T marked(Work<T, E> work) throws E {
    if (isMarked()) {
      return work.run();
    }
    boolean[] inside = {true};
    try {
      INSIDE.set(inside);
      return work.run();
    } finally {
      synchronized (inside) {
        inside[0] = false;
      }
      INSIDE.remove();
    }
  }

  /** Returns whether this thread is doing the work of a seeding. */
  public static boolean isMarked() {
    boolean[] inside = INSIDE.get();
    if (inside == null) {
      // Asking has made an entry, of which 100,000 threads would each keep one.
      INSIDE.remove();
      return false;
    }
    synchronized (inside) {
      return inside[0];
    }
  }

  /**
   * Returns whether a device driver is what calls, or a library that drivers need is loading. A
   * device's thread would wait for either, so this thread must not wait for the device.
   */
  static boolean isInDriver() {
    return StackWalker.getInstance().walk(frames -> frames.anyMatch(Reentry::isInDriver));
  }

  /** Other frames of the libraries do not count: they may lie beneath an application's callback. */
  private static boolean isInDriver(StackWalker.StackFrame frame) {
    String type = frame.getClassName();
    return type.startsWith(DRIVERS)
        || (LIBRARIES.stream().anyMatch(type::startsWith)
            && frame.getMethodName().equals("<clinit>"));
  }
}
