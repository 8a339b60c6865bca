package org.aleator.numerics.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExpTest {
  @Test
  void isWithinTwoUlpOfStrictMath() {
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    for (int i = 0; i < 300_000; i++) {
      double x = random.nextDouble(-1, 1) * (i % 2 == 0 ? 705 : 1);
      double exact = StrictMath.exp(x);
      worst = Math.max(worst, Math.abs(Exp.of(x) - exact) / Math.ulp(exact));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void keepsTheSpecialValues() {
    assertThat(Exp.of(0)).isEqualTo(1);
    assertThat(Exp.of(710)).isInfinite();
    assertThat(Exp.of(-800)).isZero();
    assertThat(Exp.of(Double.NaN)).isNaN();
  }
}
