package org.aleator.series.stationarity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankSurfaceTest {
  /**
   * The 5% points of MacKinnon, Haug and Michelis (1999), from statsmodels 0.13.5's c_sjt and
   * c_sja. A gamma distribution only approximates the limit, and is off by 0.005 at worst here.
   */
  @ParameterizedTest
  @CsvSource({
    "NONE, 1, 4.1296, 4.1296",
    "NONE, 2, 12.3212, 11.2246",
    "NONE, 6, 83.9383, 36.6301",
    "NONE, 12, 311.1288, 73.0946",
    "CONSTANT, 1, 3.8415, 3.8415",
    "CONSTANT, 2, 15.4943, 14.2639",
    "CONSTANT, 6, 95.7542, 40.0763",
    "CONSTANT, 12, 334.9795, 76.5734",
    "TREND, 1, 3.8415, 3.8415",
    "TREND, 2, 18.3985, 17.1481",
    "TREND, 6, 107.3429, 43.4183",
    "TREND, 12, 358.719, 79.9878"
  })
  void publishedCriticalValuesGiveTheirLevel(
      Johansen.Terms terms, int trends, double trace, double maximum) {
    assertThat(RankSurface.trace(trace, terms, trends)).isBetween(0.04, 0.06);
    assertThat(RankSurface.maximum(maximum, terms, trends)).isBetween(0.04, 0.06);
  }
}
