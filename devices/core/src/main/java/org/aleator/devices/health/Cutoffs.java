package org.aleator.devices.health;

/** The counts at which the two SP 800-90B health tests fail. */
final class Cutoffs {
  private Cutoffs() {}

  /** Section 4.4.1, for a false-alarm rate of 2^-alarmExponent. */
  static int repetition(double minEntropy, int alarmExponent) {
    return 1 + (int) Math.ceil(alarmExponent / minEntropy);
  }

  /**
   * Section 4.4.2: the least C with P(Binomial(window, 2^-H) >= C) at most 2^-alarmExponent. It is
   * {@code window + 1} where no count is that rare.
   */
  static int proportion(double minEntropy, int alarmExponent, int window) {
    double p = StrictMath.pow(2, -minEntropy);
    double alpha = StrictMath.pow(2, -alarmExponent);
    // Terms are kept as logarithms because p^window underflows.
    double logTerm = window * StrictMath.log(p);
    double tail = 0;
    for (int count = window; count > 0; count--) {
      tail += StrictMath.exp(logTerm);
      if (tail > alpha) {
        return count + 1;
      }
      logTerm += StrictMath.log(count * (1 - p) / ((window - count + 1) * p));
    }
    return 1;
  }
}
