package org.aleator.provider.adverse;

import com.sun.jna.NativeLibrary;
import java.security.SecureRandom;
import java.security.Security;
import java.util.Arrays;
import org.aleator.provider.AleatorProvider;
import org.aleator.provider.Status;

/** What the programs in this package share. */
final class Programs {
  private Programs() {}

  static AleatorProvider makeDefault() {
    AleatorProvider provider = new AleatorProvider();
    Security.insertProviderAt(provider, 1);
    return provider;
  }

  /** Asks for enough that the next small requests come from a buffer. */
  static void drawHeavily(SecureRandom random) {
    for (int i = 0; i < 700; i++) {
      random.nextInt();
    }
  }

  static Status status() {
    return AleatorProvider.status(new SecureRandom()).orElseThrow();
  }

  /** Counts the values among the first {@code count} that are zero or have come before. */
  static int repeats(long[] values, int count) {
    long different =
        Arrays.stream(values, 0, count).filter(v -> v != 0).distinct().count();
    return count - (int) different;
  }

  static int libc(String function, Object... arguments) {
    return NativeLibrary.getInstance("c").getFunction(function).invokeInt(arguments);
  }
}
