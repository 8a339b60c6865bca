package org.aleator.pricing.contracts;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.MultiAssetMarket;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Payoffs are worked out from the terms. */
class ContractsTest {
  private static final List<Double> YEARS = List.of(1.0, 2.0, 3.0);

  @Test
  void anAutocallableRemembersCouponsEndsEarlyAndKnocksIn() {
    var note = new Autocallable(1000, 100, YEARS, 100, 80, 0.0625, true, 60);
    assertArrayEquals(new double[] {0, 1125, 0}, note.payments(70, 100, 120));
    assertArrayEquals(new double[] {62.5, 0, 1000}, note.payments(80, 79, 60));
    assertArrayEquals(new double[] {0, 0, 500}, note.payments(70, 70, 50));
    var forgetful = new Autocallable(1000, 100, YEARS, 100, 80, 0.0625, false, 60);
    assertArrayEquals(new double[] {0, 0, 1062.5}, forgetful.payments(70, 70, 90));
  }

  @Test
  void cliquetsLimitEachReturnAndTheirSum() {
    CliquetNote note = CliquetNote.equallySpaced(100, 0, 2, 2).withLocalLimits(-0.125, 0.25);
    assertEquals(List.of(0.0, 1.0, 2.0), note.dates());
    assertEquals(12.5, note.payoff(100, 200, 100));
    assertEquals(0, note.withGlobalLimits(0, 0.375).payoff(100, 50, 25));
    assertEquals(37.5, note.withGlobalLimits(0, 0.375).payoff(100, 200, 400));
    assertEquals(
        20,
        CliquetOption.equallySpaced(PUT, 1, 0, 1, 1).withLocalLimits(0, 0.25).payoff(80, 40));
  }

  @Test
  void lookbacksCountTheExtremeSoFar() {
    assertEquals(30, new FixedLookbackOption(CALL, 100, 130, 1).payoff(80, 120));
    assertEquals(20, new FixedLookbackOption(PUT, 100, 90, 1).payoff(80, 120));
    assertEquals(35, new FloatingLookbackOption(CALL, 70, 1).payoff(80, 120, 105));
    assertEquals(15, new FloatingLookbackOption(PUT, 100, 1).payoff(80, 120, 105));
  }

  @Test
  void optionsOnSeveralAssetsPay() {
    assertEquals(15, new SpreadOption(PUT, -5, 1).payoff(80, 100));
    assertEquals(20, new RainbowOption(RainbowOption.Kind.MIN, PUT, 100, 1).payoff(90, 80, 120));
    assertEquals(
        15, new BasketOption(Average.ARITHMETIC, CALL, 5, 1, List.of(1.0, 1.0)).payoff(4, 16));
    assertEquals(
        11,
        new BasketOption(Average.GEOMETRIC, CALL, 5, 1, List.of(1.0, 1.0)).payoff(4, 16),
        1e-14);
  }

  @Test
  void theLastOfEqualPeriodsEndsExactlyAtMaturity() {
    assertEquals(
        0.1, BermudanOption.equallySpaced(PUT, 100, 0.1, 3).maturity()); // 0.1 × 3 / 3 > 0.1
  }

  @Test
  void badTermsNameTheirFault() {
    assertRefused(
        () -> new BermudanOption(PUT, 100, List.of(2.0, 1.0)), "increasing order, but 1 follows 2");
    assertRefused(() -> new AsianOption(Average.ARITHMETIC, PUT, 100, 2, YEARS), "the last fixing");
    assertRefused(() -> AsianOption.equallySpaced(Average.ARITHMETIC, PUT, 100, 2, -1), "fixings");
    assertRefused(() -> new Supershare(110, 90, 1), "upper must be above lower");
    assertRefused(() -> ChooserOption.simple(2, 100, 1), "choiceTime");
    assertRefused(
        () -> new CliquetOption(CALL, 1, YEARS, 0.1, 0.05), "localCap must be at least localFloor");
    assertRefused(() -> new SpreadOption(CALL, Double.NaN, 1), "strike");
  }

  @Test
  void impossibleMarketsAreRefused() {
    var asset = new BlackScholesMarket(100, 0.05, 0, 0.2);
    assertRefused(() -> MultiAssetMarket.of(asset, asset.withRate(0.04), 0), "rate");
    assertRefused(
        () -> new MultiAssetMarket(List.of(asset, asset, asset), List.of(0.9, 0.9, -0.9)),
        "positive semidefinite");
  }

  private static void assertRefused(ThrowingCallable making, String message) {
    assertThatIllegalArgumentException().isThrownBy(making).withMessageContaining(message);
  }
}
