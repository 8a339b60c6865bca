package org.aleator.conformance.crush.checks;

import java.util.function.IntToDoubleFunction;

/** Anderson and Darling's distance between a large sample and the uniform law. */
final class AndersonDarling {
  private static final double EDGE = 0x1p-53;
  private static final double KNOT_STEP = 0.05;
  private static final int FIRST_KNOT = 3;

  /**
   * The limiting law at 0.15, 0.2 and so on to 5.05, times 10^8, as TestU01 1.2.3 tabulates it. The
   * true values differ by up to 1.2e-5, too much for its p-values to be matched.
   */
  private static final int[] KNOTS = {
    140856, 958772, 2960552, 6185146, 10357152, 15127241, 20190317, 25318023, 30354278, 35200015,
    39797537, 44117692, 48150305, 51897375, 55368396, 58577199, 61539864, 64273362, 66794694,
    69120359, 71266050, 73246483, 75075330, 76765207, 78327703, 79773426, 81112067, 82352466,
    83502676, 84570037, 85561231, 86482346, 87338931, 88136046, 88878306, 89569925, 90214757,
    90816530, 91378043, 91902284, 92392345, 92850516, 93279084, 93680149, 94055647, 94407360,
    94736933, 95045883, 95335611, 95607414, 95862490, 96101951, 96326825, 96538067, 96736563,
    96923135, 97098548, 97263514, 97418694, 97564704, 97702119, 97831473, 97953267, 98067966,
    98176005, 98277790, 98373702, 98464096, 98549304, 98629637, 98705386, 98776824, 98844206,
    98907773, 98967747, 99024341, 99077752, 99128164, 99175753, 99220682, 99263105, 99303165,
    99340998, 99376733, 99410488, 99442377, 99472506, 99500974, 99527876, 99553300, 99577329,
    99600042, 99621513, 99641810, 99661000, 99679145, 99696303, 99712528, 99727872
  };

  private AndersonDarling() {}

  /** Returns the statistic of so many values in rising order. */
  static double statistic(int n, IntToDoubleFunction sorted) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      // The i-th value from below and from above have one weight, and so share a logarithm.
      double low = Math.max(EDGE, sorted.applyAsDouble(i));
      double high = Math.max(EDGE, 1 - sorted.applyAsDouble(n - 1 - i));
      sum += (2.0 * i + 1) * StrictMath.log(low * high) + n;
    }
    return -sum / n;
  }

  /**
   * Returns the chance of a statistic of at most {@code x}, by the approximations that TestU01's
   * guide states. Its term in 1/n is below 3e-8 for SmallCrush, and is left out.
   */
  static double distribution(double x) {
    if (x <= 0.2) { // Sinclair and Spurr (1988), formula 3.6
      double logit = 1.784 + 0.9936 * x + 0.03287 / x - (2.018 + 0.2029 / x) / Math.sqrt(x);
      return x <= 0 ? 0 : 1 / (1 + StrictMath.exp(-logit));
    }
    if (x > 10) { // Their formula 3.5
      return 1 - 1.732 * StrictMath.exp(-x) / Math.sqrt(Math.PI * x);
    }
    if (x > 5) {
      return 1 - StrictMath.exp(-0.56 - 1.06 * x);
    }
    // The parabola through the knot below x and its two neighbours.
    int knot = (int) (x / KNOT_STEP);
    double t = x / KNOT_STEP - knot;
    int i = knot - FIRST_KNOT;
    double outer = KNOTS[i - 1] * (t - 1) + KNOTS[i + 1] * (t + 1);
    return 1e-8 * (KNOTS[i] * (1 - t * t) + outer * t / 2);
  }
}
