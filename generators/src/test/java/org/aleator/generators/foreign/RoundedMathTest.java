package org.aleator.generators.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Exact values are mpmath's at 200 bits, rounded to the nearest double. */
class RoundedMathTest {
  @Test
  void givesTheNearestDoubleWhereStrictMathDoesNot() {
    assertEquals(-1.7336265559570887, RoundedMath.log(0.17664264254291726));
    assertEquals(21.13651765115029, RoundedMath.log(1511725652));
    assertEquals(7.351193026883833e-19, RoundedMath.exp(-41.7542541502512));
    assertEquals(0.03496181572184257, RoundedMath.pow(0.2570975999847317, 2.468894962528213));
    assertEquals(-0.7076227121730192, RoundedMath.sin(3.9277207200295825));
    assertEquals(-0.1014615222032288, RoundedMath.cos(1.6724327420075993));
  }

  @Test
  void keepsItsPrecisionNearZerosAndLimits() {
    assertEquals(-1.1102230246251565e-16, RoundedMath.log(Math.nextDown(1.0)));
    assertEquals(1.2246467991473532e-16, RoundedMath.sin(Math.PI));
    assertEquals(2.006132305331306e-308, RoundedMath.exp(-708.5));
    assertEquals(4.2e-322, RoundedMath.exp(-740));
    assertEquals(0.0, RoundedMath.exp(-746));
    assertEquals(Double.POSITIVE_INFINITY, RoundedMath.exp(710));
    assertEquals(Double.NEGATIVE_INFINITY, RoundedMath.log(0));
    assertEquals(1.0, RoundedMath.pow(1, Double.POSITIVE_INFINITY));
  }

  @Test
  void staysWithinAnUlpOfStrictMath() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double u = random.nextDouble();
      double wide = Math.scalb(u, random.nextInt(2090) - 1066);
      assertClose(StrictMath.log(wide), RoundedMath.log(wide));
      assertClose(StrictMath.exp(1450 * u - 745), RoundedMath.exp(1450 * u - 745));
      assertClose(StrictMath.pow(u, i / 7.0), RoundedMath.pow(u, i / 7.0));
      assertClose(StrictMath.sin(2 * Math.PI * u), RoundedMath.sin(2 * Math.PI * u));
      assertClose(StrictMath.cos(2 * Math.PI * u), RoundedMath.cos(2 * Math.PI * u));
    }
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, Math.ulp(expected));
  }
}
