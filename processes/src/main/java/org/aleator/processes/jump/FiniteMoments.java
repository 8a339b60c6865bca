package org.aleator.processes.jump;

import java.util.function.DoublePredicate;
import org.aleator.processes.MomentRange;

/** Finds a price's range of finite moments from a test of single orders. */
final class FiniteMoments {
  /** A moment of this order that is still finite is taken to mean that all are. */
  private static final double FARTHEST = 1e100;

  private static final double NEAREST = 1e-12;

  private FiniteMoments() {}

  /** The test is asked only about orders outside [0, 1]. */
  static MomentRange range(DoublePredicate isFinite) {
    return new MomentRange(
        0 - reach(distance -> isFinite.test(-distance)),
        1 + reach(distance -> isFinite.test(1 + distance)));
  }

  private static double reach(DoublePredicate isFinite) {
    if (!isFinite.test(NEAREST)) {
      return 0;
    } else if (isFinite.test(FARTHEST)) {
      return Double.POSITIVE_INFINITY;
    }
    double inside = NEAREST;
    for (double outside = FARTHEST; outside > inside * (1 + 1e-14); ) {
      double middle = Math.sqrt(inside * outside);
      boolean finite = isFinite.test(middle);
      inside = finite ? middle : inside;
      outside = finite ? outside : middle;
    }
    return inside;
  }
}
