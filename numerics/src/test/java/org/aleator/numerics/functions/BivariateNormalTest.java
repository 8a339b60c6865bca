package org.aleator.numerics.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BivariateNormalTest {
  /** Φ(-1) and Φ(-20), from mpmath. */
  private static final double ONE_BELOW = 0.15865525393145705;

  private static final double FAR_BELOW = 2.7536241186062337e-89;

  @ParameterizedTest
  @ValueSource(doubles = {-1, -0.999999, -0.5, 0, 0.93, 1 - 1e-15, 1})
  void quadrantHasSheppardsProbability(double correlation) {
    assertThat(BivariateNormal.probability(0, 0, correlation))
        .isCloseTo(Math.acos(-correlation) / (2 * Math.PI), within(1e-15));
  }

  @Test
  void limitsKeepTheirDigits() {
    assertThat(BivariateNormal.probability(-20, -1, 0) / (FAR_BELOW * ONE_BELOW))
        .isCloseTo(1, within(1e-12));
    assertThat(BivariateNormal.probability(1, 1, -1)).isCloseTo(1 - 2 * ONE_BELOW, within(1e-15));
    assertThat(BivariateNormal.probability(Double.POSITIVE_INFINITY, -1, -0.5))
        .isCloseTo(ONE_BELOW, within(1e-15));
    assertThat(BivariateNormal.probability(3, Double.NEGATIVE_INFINITY, 0.5)).isZero();
  }
}
