package org.aleator.provider.adverse;

import java.security.SecureRandom;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Recurses until the stack overflows, and calls the provider in each handler on the way back, so
 * that the overflow strikes at every depth of that call. The provider's first use is among them.
 */
final class Overflows {
  private static final long[] VALUES = new long[1 << 16];

  private static SecureRandom random;
  private static int count;
  private static int overflows;

  private Overflows() {}

  public static void main(String[] arguments) throws Exception {
    Programs.makeDefault();
    // UUID's own initialiser, which makes a SecureRandom, would not survive whatever the provider.
    Class.forName("java.util.UUID$Holder");
    random = new SecureRandom();
    for (int round = 0; round < 18; round++) {
      dive(round % 6);
    }
    System.out.println("overflowed " + (overflows > 600));
    System.out.println("repeats " + Programs.repeats(VALUES, count));
    // These have the smallest stack that the JVM gives.
    for (int i = 0; i < 64; i++) {
      FutureTask<UUID> other = new FutureTask<>(UUID::randomUUID);
      Thread thread = new Thread(null, other, "other", 1);
      thread.setDaemon(true);
      thread.start();
      other.get(1, TimeUnit.MINUTES);
    }
    System.out.println("other threads served");
    System.out.println(Programs.status().state());
  }

  @SuppressWarnings("InfiniteRecursion")
  private static void dive(int call) {
    try {
      dive(call);
    } catch (StackOverflowError e) {
      overflows++;
      use(call);
    }
  }

  private static void use(int call) {
    switch (call) {
      case 1 -> random.setSeed(count + 1);
      case 2 -> random.reseed();
      case 3 -> random.nextBytes(new byte[5000]);
      case 4 -> random = new SecureRandom();
      default -> {}
    }
    for (int i = 0; i < (call == 5 ? 100 : 1); i++) {
      long value = UUID.randomUUID().getMostSignificantBits();
      if (count < VALUES.length) {
        VALUES[count++] = value;
      }
    }
  }
}
