package org.aleator.pricing.market;

import static org.aleator.pricing.market.DiscountCurve.Interpolation.LOG_LINEAR;
import static org.aleator.pricing.market.DiscountCurve.Interpolation.MONOTONE_CONVEX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aleator.pricing.market.DiscountCurve.Interpolation;
import org.aleator.processes.diffusion.ForwardCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiscountCurveTest {
  private static final double[] TIMES = {1, 2, 3, 5, 7, 10, 15};
  private static final double[] FORWARDS = {0.02, 0.022, 0.04, 0.05, 0.051, 0.03, 0.035};
  private static final DiscountCurve SVENSSON =
      DiscountCurve.svensson(0.01, 0.018, 0.03, 0.048, 0.75, 12);

  @ParameterizedTest
  @EnumSource
  void curveGivesBackItsInputs(Interpolation interpolation) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] times = random.doubles(1 + trial % 9, 0.01, 40).sorted().toArray();
      double[] rates = random.doubles(times.length, -0.01, 0.08).toArray();
      double[] factors = random.doubles(times.length, 0.3, 1.1).toArray();
      DiscountCurve zeros = DiscountCurve.ofZeroRates(times, rates, interpolation);
      DiscountCurve bonds = DiscountCurve.ofDiscountFactors(times, factors, interpolation);
      DiscountCurve forwards = DiscountCurve.ofForwardRates(times, rates, interpolation);
      for (int i = 0; i < times.length; i++) {
        assertEquals(rates[i], zeros.zeroRate(times[i]), 1e-12);
        assertEquals(factors[i], bonds.discount(times[i]), 1e-12);
        assertEquals(rates[i], forwards.forwardRate(i == 0 ? 0 : times[i - 1], times[i]), 1e-12);
      }
    }
  }

  @Test
  void logLinearFactorsAreGeometricMeansAndGoOnAtTheLastForwardRate() {
    DiscountCurve curve =
        DiscountCurve.ofDiscountFactors(new double[] {1, 3}, new double[] {0.9, 0.4}, LOG_LINEAR);
    assertEquals(0.6, curve.discount(2), 1e-15);
    assertEquals(0.4 * 0.4 / 0.9, curve.discount(5), 1e-15);
  }

  /** From QuantLib 1.29's ConvexMonotoneInterpolation, with quadraticity 0 and monotonicity 1. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 0.019635",
    "1.2, 0.021",
    "1.9, 0.025444444444444443",
    "2.5, 0.04152101851851852",
    "3.3, 0.04992467592592593",
    "4.8, 0.0505",
    "6, 0.051256997590702943",
    "8, 0.028560120228647012",
    "9.7, 0.031115482169430272",
    "12, 0.034875"
  })
  void monotoneConvexForwardsAreQuantLibs(double time, double rate) {
    assertEquals(
        rate,
        DiscountCurve.ofForwardRates(TIMES, FORWARDS, MONOTONE_CONVEX).forwardRate(time),
        1e-14);
  }

  @Test
  void monotoneConvexForwardsAreContinuousAndStayPositive() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 200; trial++) {
      double[] rates = random.doubles(TIMES.length, -9, -2).map(Math::exp).toArray();
      DiscountCurve curve = DiscountCurve.ofForwardRates(TIMES, rates, MONOTONE_CONVEX);
      for (double time : TIMES) {
        assertEquals(curve.forwardRate(time), curve.forwardRate(Math.nextDown(time)), 1e-10);
      }
      assertThat(random.doubles(100, 0, 16).map(curve::forwardRate).min().orElseThrow())
          .isNotNegative();
    }
  }

  /** From Svensson's formula for the zero rate, in NumPy. */
  @ParameterizedTest
  @CsvSource({"0.25, 0.02981666146908367", "10, 0.02530637476320032", "30, 0.024883888092473997"})
  void svenssonZeroRatesFollowTheFormula(double time, double rate) {
    assertEquals(rate, SVENSSON.zeroRate(time), 1e-15);
    assertEquals(SVENSSON.forwardRate(time - 1e-5, time + 1e-5), SVENSSON.forwardRate(time), 1e-10);
  }

  @Test
  void forwardCurveIsIntegratedExactly() {
    DiscountCurve curve =
        DiscountCurve.of(new ForwardCurve(List.of(-2.0, 2.0, 4.0), List.of(0.0, 0.04, 0.01)));
    assertEquals(Math.exp(-0.06 - 0.05 - 0.01), curve.discount(5), 1e-15);
    assertThat(curve.toForwardCurve().maturities()).containsExactly(0.0, 2.0, 4.0);
  }

  @Test
  void conversionToAForwardCurveKeepsTheDiscountFactors() {
    DiscountCurve smooth = DiscountCurve.ofForwardRates(TIMES, FORWARDS, MONOTONE_CONVEX);
    DiscountCurve steps = DiscountCurve.ofForwardRates(TIMES, FORWARDS, LOG_LINEAR);
    DiscountCurve humped = DiscountCurve.nelsonSiegel(0.04, -0.02, 0.03, 2);
    for (DiscountCurve curve : List.of(smooth, steps, humped, SVENSSON)) {
      DiscountCurve back = DiscountCurve.of(curve.toForwardCurve());
      new SplittableRandom(3)
          .doubles(1000, 0, 1)
          .map(x -> 600 * x * x * x)
          .forEach(time -> assertEquals(1, back.discount(time) / curve.discount(time), 1e-10));
      if (curve.equals(smooth) || curve.equals(steps)) {
        Arrays.stream(TIMES).forEach(t -> assertEquals(curve.discount(t), back.discount(t), 1e-13));
      }
    }
  }

  @Test
  void badInputsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DiscountCurve.ofZeroRates(new double[] {2, 1}, new double[2], LOG_LINEAR))
        .withMessage("times must increase, but 1 followed 2");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> DiscountCurve.ofDiscountFactors(new double[] {2}, new double[1], LOG_LINEAR))
        .withMessageContaining("the discount factor at 2 must be positive");
  }

  /** The first needs too many pieces, and the second a piece shorter than a rounding error. */
  @Test
  void absurdRatesAreNotCutIntoPiecesWithoutEnd() {
    for (double last : new double[] {2e9, 5.830235437071197e25}) {
      DiscountCurve curve = DiscountCurve.ofZeroRates(
          new double[] {1, 2, 10}, new double[] {0.02, 0.24, last}, MONOTONE_CONVEX);
      assertThatIllegalArgumentException()
          .isThrownBy(curve::toForwardCurve)
          .withMessageContaining("bends too sharply");
    }
  }
}
