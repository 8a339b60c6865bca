package org.aleator.cli.terminal;

import java.security.SecureRandom;

/** The seed of a run for which the user gave none. The command shows it, to allow a repeat. */
public final class FreshSeed {
  private FreshSeed() {}

  /** Returns 63 unpredictable bits: without a sign, the number can be typed into any tool. */
  public static long draw() {
    return new SecureRandom().nextLong() >>> 1;
  }
}
