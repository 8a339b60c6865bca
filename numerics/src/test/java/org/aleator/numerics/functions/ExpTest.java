package org.aleator.numerics.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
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
  void wholeRowHasTheBitsOfSingleCalls() {
    SplittableRandom random = new SplittableRandom(2);
    double[] strays = {0, -0.0, 354.8, -354.9, 355, 699.9, -700, 720, -750, 1e16, -1e300, Double.NaN
    };
    for (double stray : strays) {
      double[] exponents = random.doubles(300, -350, 350).toArray();
      exponents[random.nextInt(exponents.length)] = stray;
      double[] results = new double[exponents.length];
      Exp.ofAll(exponents, results);
      assertThat(results).isEqualTo(Arrays.stream(exponents).map(Exp::of).toArray());
    }
  }

  @Test
  void keepsTheSpecialValues() {
    assertThat(Exp.of(0)).isEqualTo(1);
    assertThat(Exp.of(710)).isInfinite();
    assertThat(Exp.of(-800)).isZero();
    assertThat(Exp.of(Double.NaN)).isNaN();
  }
}
