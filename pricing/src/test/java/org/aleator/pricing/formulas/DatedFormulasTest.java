package org.aleator.pricing.formulas;

import static org.aleator.processes.pricing.EuropeanOption.Right.CALL;
import static org.aleator.processes.pricing.EuropeanOption.Right.PUT;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.aleator.numerics.functions.BivariateNormal;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.CliquetNote;
import org.aleator.pricing.contracts.CliquetOption;
import org.aleator.pricing.contracts.CompoundOption;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.ForwardStartOption;
import org.aleator.pricing.contracts.Supershare;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** Digitals, options on options and cliquets. Values are mpmath's integrals of the payoffs. */
class DatedFormulasTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.02, 0.25);
  private static final List<Double> DATES = List.of(0.25, 0.5, 1.5);
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final RandomTerms terms = new RandomTerms();

  @ParameterizedTest
  @ReferenceTable("digital")
  void digitalMatches(ReferenceRow row) {
    var option = new DigitalOption(
        row.constant("kind", DigitalOption.Kind.class),
        row.right(),
        row.number("strike"),
        row.number("amount"),
        row.number("maturity"));
    row.assertMatches("price", DigitalFormulas.price(option, row.market()));
    row.assertMatches("delta", DigitalFormulas.greeks(option, row.market()).delta());
  }

  @ParameterizedTest
  @ReferenceTable("bivariate_normal")
  void bivariateNormalMatches(ReferenceRow row) {
    row.assertMatches(
        "probability",
        BivariateNormal.probability(row.number("h"), row.number("k"), row.number("correlation")));
  }

  @ParameterizedTest
  @ReferenceTable("chooser")
  void chooserMatches(ReferenceRow row) {
    var option = new ChooserOption(
        row.number("choice_time"),
        row.number("call_strike"),
        row.number("call_maturity"),
        row.number("put_strike"),
        row.number("put_maturity"));
    row.assertMatches("price", CompoundFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("compound")
  void compoundMatches(ReferenceRow row) {
    var inner = new EuropeanOption(
        row.constant("inner_type", Right.class),
        row.number("inner_strike"),
        row.number("inner_maturity"));
    var option = new CompoundOption(
        row.constant("outer_type", Right.class),
        row.number("outer_strike"),
        row.number("outer_maturity"),
        inner);
    row.assertMatches("price", CompoundFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("forward_start")
  void forwardStartMatches(ReferenceRow row) {
    var option = new ForwardStartOption(
        row.right(), row.number("moneyness"), row.number("reset_time"), row.number("maturity"));
    row.assertMatches("price", ForwardStartFormulas.price(option, row.market()));
  }

  @ParameterizedTest
  @ReferenceTable("cliquet")
  void cliquetMatches(ReferenceRow row) {
    var option = CliquetOption.equallySpaced(
        row.right(),
        row.number("moneyness"),
        row.number("first_reset"),
        row.number("maturity"),
        row.count("periods"));
    row.assertMatches("price", ForwardStartFormulas.price(option, row.market()));
  }

  @Test
  void supershareMatches() {
    var future = new BlackScholesMarket(100, 0.1, 0.1, 0.2);
    assertEquals(
        0.7389401287052355, DigitalFormulas.price(new Supershare(90, 110, 0.25), future), 1e-14);
  }

  @Test
  void localLimitsMatch() {
    var call = new CliquetOption(CALL, 1.02, DATES, -0.03, 0.08);
    assertEquals(2.637533123234134, ForwardStartFormulas.price(call, MARKET), 1e-12);
    var put = new CliquetOption(PUT, 1.02, DATES, -0.03, 0.08);
    assertEquals(4.567504709257858, ForwardStartFormulas.price(put, MARKET), 1e-12);
    var note = new CliquetNote(1000, DATES, -0.03, 0.08, -0.06, NONE);
    assertEquals(34.57297615563198, ForwardStartFormulas.price(note, MARKET), 1e-11);
  }

  @Test
  void aGlobalLimitWithinReachIsRefused() {
    var note = new CliquetNote(1000, DATES, -0.03, 0.08, -NONE, 0.15);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ForwardStartFormulas.price(note, MARKET))
        .withMessageContaining("simulation");
  }

  @Test
  void atMaturityADigitalIsWorthItsPayoff() {
    for (DigitalOption.Kind kind : DigitalOption.Kind.values()) {
      for (double strike : new double[] {0, 90, 100, 110}) {
        var option = new DigitalOption(kind, terms.right(), strike, 95, 0);
        assertEquals(option.payoff(100), DigitalFormulas.price(option, MARKET), 1e-14);
      }
    }
  }

  @Test
  void compoundsKeepParityAndASimpleChooserIsACallAndAPut() {
    for (int i = 0; i < 300; i++) {
      BlackScholesMarket market = terms.market();
      var inner = new EuropeanOption(terms.right(), terms.strike(), terms.maturity());
      double time = inner.maturity();
      double early =
          time * terms.oneOf(1, 1 - 1e-12, 1e-12, terms.uniform(0, 1), terms.uniform(0, 1));
      double strike = terms.oneOf(0, terms.logUniform(0.01, 200));
      double scale = (market.forward(time) + inner.strike()) * market.discount(time) + strike;
      double call = CompoundFormulas.price(new CompoundOption(CALL, strike, early, inner), market);
      double put = CompoundFormulas.price(new CompoundOption(PUT, strike, early, inner), market);
      assertEquals(
          BlackScholes.price(inner, market) - strike * market.discount(early),
          call - put,
          1e-13 * scale);

      double carry = Math.exp(-market.drift() * (time - early));
      double replica = BlackScholes.price(EuropeanOption.call(inner.strike(), time), market)
          + Math.exp(-market.dividend() * (time - early))
              * BlackScholes.price(EuropeanOption.put(inner.strike() * carry, early), market);
      assertEquals(
          replica,
          CompoundFormulas.price(ChooserOption.simple(early, inner.strike(), time), market),
          1e-13 * scale);
    }
  }

  @Test
  void aDecisionTodayTakesTheBetterSide() {
    EuropeanOption inner = EuropeanOption.put(110, 1);
    double put = BlackScholes.price(inner, MARKET);
    assertEquals(
        put - 3, CompoundFormulas.price(new CompoundOption(CALL, 3, 0, inner), MARKET), 1e-13);
    assertEquals(put, CompoundFormulas.price(ChooserOption.simple(0, 110, 1), MARKET), 1e-13);
  }
}
