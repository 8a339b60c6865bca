package org.aleator.conformance.crush;

import org.aleator.conformance.crush.checks.CouponCheck;
import org.aleator.conformance.crush.checks.CrushCheck;
import org.aleator.conformance.crush.checks.GapCheck;
import org.aleator.conformance.crush.checks.GridChecks;
import org.aleator.conformance.crush.checks.HammingCheck;
import org.aleator.conformance.crush.checks.MaximumCheck;
import org.aleator.conformance.crush.checks.PokerCheck;
import org.aleator.conformance.crush.checks.SampleSize;
import org.aleator.conformance.crush.checks.SmallRankCheck;
import org.aleator.conformance.crush.checks.WalkCheck;
import org.aleator.conformance.crush.checks.WeightCheck;

/** SmallCrush's ten tests in its order, with TestU01's names and numbers of observations. */
enum SmallCrushMember {
  BIRTHDAY_SPACINGS("BirthdaySpacings", 5_000_000, 2_000),
  COLLISION("Collision", 5_000_000, 2_000),
  GAP("Gap", 200_000, 200),
  POKER("SimpPoker", 400_000, 200),
  COUPON_COLLECTOR("CouponCollector", 500_000, 200),
  MAXIMUM("MaxOft", 2_000_000, 1_000),
  WEIGHT("WeightDistrib", 200_000, 200),
  RANK("MatrixRank", 20_000, 200),
  HAMMING("HammingIndep", 500_000, 200),
  WALK("RandomWalk1", 1_000_000, 1_000);

  final String title;
  private final int standardCount;

  /** The fewest observations at which the statistic was measured to follow its law. */
  final int leastCount;

  SmallCrushMember(String title, int standardCount, int leastCount) {
    this.title = title;
    this.standardCount = standardCount;
    this.leastCount = leastCount;
  }

  CrushCheck standard() {
    return at(new SampleSize(standardCount, false));
  }

  CrushCheck smallest() {
    return fitted(leastCount);
  }

  /** Returns the largest that takes at most so many words, which must suffice for the smallest. */
  CrushCheck within(long words) {
    int fits = leastCount;
    for (int step = Integer.highestOneBit(standardCount); step > 0; step /= 2) {
      if (fits + step <= standardCount && fitted(fits + step).words() <= words) {
        fits += step;
      }
    }
    return fitted(fits);
  }

  CrushCheck fitted(int count) {
    return at(new SampleSize(count, true));
  }

  CrushCheck at(SampleSize size) {
    return switch (this) {
      case BIRTHDAY_SPACINGS -> new GridChecks.BirthdaySpacings(size);
      case COLLISION -> new GridChecks.Collision(size);
      case GAP -> new GapCheck(size);
      case POKER -> new PokerCheck(size);
      case COUPON_COLLECTOR -> new CouponCheck(size);
      case MAXIMUM -> new MaximumCheck(size);
      case WEIGHT -> new WeightCheck(size);
      case RANK -> new SmallRankCheck(size);
      case HAMMING -> new HammingCheck(size);
      case WALK -> new WalkCheck(size);
    };
  }
}
