package org.aleator.cli.terminal;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Advice for a user whose request does not fit in Java's heap. */
public final class Heap {
  private static final double GIB = 1 << 30;

  private Heap() {}

  /** Returns the cure. It offers a heap of {@code bytes} only if this computer could hold one. */
  public static String cure(double bytes) {
    return cure(
        bytes,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize());
  }

  static String cure(double bytes, long installedBytes) {
    long wanted = (long) Math.ceil(bytes / GIB);
    return wanted * GIB > installedBytes
        ? "ask for less"
        : "ask for less, or raise the limit with JAVA_OPTS=-Xmx" + wanted + "g";
  }
}
