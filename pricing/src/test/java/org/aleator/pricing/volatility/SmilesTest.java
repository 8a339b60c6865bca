package org.aleator.pricing.volatility;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmilesTest {
  @ParameterizedTest
  @ReferenceTable("sabr_hagan")
  void sabrMatchesTheTableWithAnyShift(ReferenceRow row) {
    for (double shift : new double[] {0, 0.05}) {
      SabrSmile smile = new SabrSmile(
          row.number("alpha"), row.number("beta"), row.number("nu"), row.number("rho"), shift);
      row.assertMatches(
          "black_volatility",
          smile.blackVolatility(
              row.number("forward") - shift, row.number("strike") - shift, row.number("maturity")));
    }
  }

  /** Hagan's expansion of the normal volatility, written out term by term in mpmath. */
  @ParameterizedTest
  @CsvSource({
    "0.04, 0.5, 0.02, 0.00725184438588949",
    "0.2, 1, 0.05, 0.00801242429843436",
    "0.007, 0, -0.01, 0.0115830176351666"
  })
  void normalSabrMatchesTheExpansion(double alpha, double beta, double strike, double volatility) {
    assertEquals(
        volatility, new SabrSmile(alpha, beta, 0.4, -0.3).normalVolatility(0.03, strike, 2), 1e-15);
  }

  @ParameterizedTest
  @ReferenceTable("svi")
  void sviMatchesTheTable(ReferenceRow row) {
    SviSmile smile = new SviSmile(
        row.number("a"), row.number("b"), row.number("rho"), row.number("m"), row.number("sigma"));
    double k = row.number("log_moneyness");
    row.assertMatches("total_variance", smile.totalVariance(k));
    row.assertMatches("black_volatility", smile.blackVolatility(k, row.number("maturity")));
    row.assertMatches("butterfly_g", smile.butterflyG(k));
  }

  @Test
  void negativeVolatilitiesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SabrSmile(0.3, 1, 2, -0.95).blackVolatility(100, 100, 30))
        .withMessageContaining("maturity is too long");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SviSmile(-0.1, 0.1, 0, 0, 0.1))
        .withMessageContaining("least total variance");
  }
}
