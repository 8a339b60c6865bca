package org.aleator.provider.adverse;

import java.security.SecureRandom;

/** Fills the heap, then frees it in small steps and calls the provider after each. */
final class FullHeap {
  private static final long[] VALUES = new long[1 << 16];
  private static final byte[] BLOCK = new byte[8];

  private static Object[] ballast;
  private static int count;

  private FullHeap() {}

  public static void main(String[] arguments) {
    Programs.makeDefault();
    SecureRandom random = new SecureRandom();
    draw(random);
    boolean ranOut = false;
    for (int call = 0; call < 3; call++) {
      fill();
      for (int step = 1; !succeeds(random, call); step++) {
        ranOut = true;
        for (int i = 0; i < step * step && ballast != null; i++) {
          ballast = (Object[]) ballast[0];
        }
      }
    }
    ballast = null;
    System.out.println("ran out " + ranOut);
    System.out.println("repeats " + Programs.repeats(VALUES, count));
    System.out.println(Programs.status().state());
  }

  private static void fill() {
    for (int size = 1 << 16; size > 0; size >>= 4) {
      try {
        while (true) {
          Object[] more = new Object[size];
          more[0] = ballast;
          ballast = more;
        }
      } catch (OutOfMemoryError full) {
        // Smaller pieces may still fit.
      }
    }
  }

  private static boolean succeeds(SecureRandom random, int call) {
    try {
      if (call == 1) {
        random.setSeed(BLOCK);
      } else if (call == 2) {
        random.reseed();
      }
      for (int i = 0; i < 100; i++) {
        draw(random);
      }
      return true;
    } catch (VirtualMachineError e) {
      // The JDK wraps some in an InternalError.
      return false;
    }
  }

  private static void draw(SecureRandom random) {
    random.nextBytes(BLOCK);
    long value = 0;
    for (byte each : BLOCK) {
      value = value << 8 | (each & 0xff);
    }
    VALUES[count++] = value;
  }
}
