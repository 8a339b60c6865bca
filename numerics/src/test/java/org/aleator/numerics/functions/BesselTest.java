package org.aleator.numerics.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselTest {
  /** The values are SciPy's, on both sides of the switch from the series to the expansion. */
  @ParameterizedTest
  @CsvSource({
    "-0.9, 1e-06, 10.805078312940",
    "-0.5, 3, -1.465768992401",
    "0, 59, -2.955570330796",
    "0, 61, -2.972309193983",
    "-0.7, 80, -3.111461340113",
    "3, 10, -2.527851382851",
    "59, 5, -135.368597755705",
    "61, 5, -141.744586673347",
    "40, 50, -18.273438541360",
    "1000, 100000.0, -11.675383349288",
    "2.5, 1000000000.0, -11.280571454678"
  })
  void matchesSciPy(double order, double z, double expected) {
    assertThat(Bessel.logScaledI(order, z)).isCloseTo(expected, within(1e-8));
  }
}
