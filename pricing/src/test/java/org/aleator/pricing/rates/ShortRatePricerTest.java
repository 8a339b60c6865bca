package org.aleator.pricing.rates;

import static org.aleator.pricing.rates.Swaption.Kind.PAYER;
import static org.aleator.pricing.rates.Swaption.Kind.RECEIVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.processes.Estimate;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.diffusion.HoLee;
import org.aleator.processes.diffusion.HullWhite;
import org.aleator.processes.diffusion.IntegratedHullWhite;
import org.aleator.processes.diffusion.TwoFactorGaussian;
import org.aleator.processes.diffusion.Vasicek;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortRatePricerTest {
  private static final ForwardCurve FLAT = ForwardCurve.flat(0.03);

  private static ForwardCurve curve(ReferenceRow row) {
    double level = row.number("forward_level");
    return new ForwardCurve(
        List.of(0.0, 100.0), List.of(level, level + 100 * row.number("forward_slope")));
  }

  private static BondOption bondOption(ReferenceRow row) {
    return new BondOption(
        row.right(), row.number("strike"), row.number("expiry"), row.number("bond_maturity"));
  }

  @ParameterizedTest
  @ReferenceTable("vasicek_cir")
  void vasicekAndCirMatchTheTable(ReferenceRow row) {
    double start = row.number("r0");
    double reversion = row.number("reversion");
    double mean = row.number("mean");
    double volatility = row.number("volatility");
    ShortRatePricer pricer = row.text("model").equals("cir")
        ? ShortRatePricer.of(new CoxIngersollRoss(start, reversion, mean, volatility))
        : ShortRatePricer.of(new Vasicek(start, reversion, mean, volatility));
    double expiry = row.number("expiry");
    row.assertMatches("option_price", pricer.price(bondOption(row)));
    row.assertMatches("bond_to_expiry", pricer.bondPrice(expiry));
    row.assertMatches("bond_to_expiry", pricer.bondPriceAt(3, 3 + expiry, start));
    row.assertMatches("bond_to_maturity", pricer.bondPrice(row.number("bond_maturity")));
  }

  @ParameterizedTest
  @ReferenceTable("hull_white")
  void hullWhiteAndHoLeeMatchTheTable(ReferenceRow row) {
    double reversion = row.number("reversion");
    ShortRatePricer pricer = reversion == 0
        ? ShortRatePricer.of(new HoLee(row.number("volatility"), curve(row)))
        : ShortRatePricer.of(new HullWhite(reversion, row.number("volatility"), curve(row)));
    BondOption option = bondOption(row);
    row.assertMatches("option_price", pricer.price(option));
    row.assertMatches(
        "bond_at_expiry",
        pricer.bondPriceAt(option.expiry(), option.bondMaturity(), row.number("rate_at_expiry")));
  }

  @ParameterizedTest
  @ReferenceTable("g2")
  void twoFactorsMatchTheTable(ReferenceRow row) {
    ShortRatePricer pricer = ShortRatePricer.of(new TwoFactorGaussian(
        row.number("a"),
        row.number("sigma"),
        row.number("b"),
        row.number("eta"),
        row.number("rho"),
        curve(row)));
    BondOption option = bondOption(row);
    row.assertMatches("option_price", pricer.price(option));
    row.assertMatches(
        "bond_at_expiry",
        pricer.bondPriceAt(
            option.expiry(),
            option.bondMaturity(),
            row.number("x_at_expiry"),
            row.number("y_at_expiry")));
  }

  /**
   * Two factors of one reversion add up to one, at any correlation. At ±1 the integrand has a kink.
   */
  @ParameterizedTest
  @ReferenceTable("swaption_hull_white")
  void swaptionsMatchTheTableWithOneFactorOrTwo(ReferenceRow row) {
    Swaption swaption = Swaption.equallySpaced(
        row.constant("kind", Swaption.Kind.class),
        row.number("fixed_rate"),
        row.number("expiry"),
        row.number("tenor"),
        row.count("payments_a_year"));
    double reversion = row.number("reversion");
    double volatility = row.number("volatility");
    row.assertMatches(
        "price",
        ShortRatePricer.of(new HullWhite(reversion, volatility, curve(row))).price(swaption));
    for (double correlation : new double[] {-1, -0.6, 0.999999}) {
      double unit = volatility / Math.sqrt(5 + 4 * correlation);
      var model =
          new TwoFactorGaussian(reversion, 2 * unit, reversion, unit, correlation, curve(row));
      row.assertMatches("price", ShortRatePricer.of(model).price(swaption));
    }
  }

  /** From SciPy's double integral of the payoff, over Brigo and Mercurio's law of the factors. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.01, 0.05, 0.008, -0.7, 2, 10, 0.03, PAYER, 0.026112853305483325",
    "0.1, 0.02, 0.77, 0.006, -0.95, 5, 5, 0.035, RECEIVER, 0.053639081997013366",
    "0.3, 0.01, 0.08, 0.012, 0.4, 1, 20, -0.002, RECEIVER, 5.415787319709053e-09"
  })
  void twoFactorSwaptionIsTheExpectedPayoff(
      double a,
      double sigma,
      double b,
      double eta,
      double rho,
      double expiry,
      int tenor,
      double rate,
      Swaption.Kind kind,
      double price) {
    ShortRatePricer pricer = ShortRatePricer.of(new TwoFactorGaussian(a, sigma, b, eta, rho, FLAT));
    assertEquals(price, pricer.price(Swaption.equallySpaced(kind, rate, expiry, tenor, 1)), 1e-12);
  }

  /**
   * From the textbook bond option with SciPy's noncentral χ², added up by Jamshidian's
   * decomposition.
   */
  @Test
  void cirSwaptionIsASumOfBondOptions() {
    ShortRatePricer pricer = ShortRatePricer.of(new CoxIngersollRoss(0.03, 0.5, 0.04, 0.1));
    assertEquals(
        0.008909942400691704, pricer.price(Swaption.equallySpaced(PAYER, 0.04, 2, 5, 1)), 1e-11);
    assertEquals(
        0.013917046606619724, pricer.price(Swaption.equallySpaced(RECEIVER, 0.04, 2, 5, 1)), 1e-11);
  }

  /** At its mean, a quiet square-root rate is Vasicek's, but for terms in volatility squared. */
  @Test
  void quietCirRateIsGaussian() {
    for (double volatility : new double[] {1e-3, 1e-4, 3e-6, 1e-6, 1e-12, 0}) {
      var cir = ShortRatePricer.of(new CoxIngersollRoss(0.04, 0.5, 0.04, volatility));
      var vasicek = ShortRatePricer.of(new Vasicek(0.04, 0.5, 0.04, 0.2 * volatility));
      var call = new BondOption(Right.CALL, Math.exp(-0.2 - 0.2 * volatility), 2, 7);
      assertEquals(vasicek.price(call), cir.price(call), volatility * volatility + 1e-15);
    }
  }

  @Test
  void payerLessReceiverIsTheSwapInEveryCorner() {
    SplittableRandom random = new SplittableRandom(1);
    DoubleSupplier reversion = () -> new double[] {0, 1e-9, 0.1, 3}[random.nextInt(4)];
    DoubleSupplier size = () -> new double[] {0, 1e-9, 0.005, 0.03}[random.nextInt(4)];
    for (int trial = 0; trial < 200; trial++) {
      double a = reversion.getAsDouble();
      double sigma = size.getAsDouble();
      ShortRatePricer pricer = switch (trial % 4) {
        case 0 -> ShortRatePricer.of(new Vasicek(-0.01, a, 0.03, sigma));
        case 1 ->
          ShortRatePricer.of(new TwoFactorGaussian(
              a, sigma, reversion.getAsDouble(), size.getAsDouble(), random.nextInt(3) - 1, FLAT));
        default ->
          ShortRatePricer.of(
              new CoxIngersollRoss(size.getAsDouble(), a, size.getAsDouble(), 20 * sigma));
      };
      double rate = new double[] {-2, -0.004, 0, 0.03, 0.5}[random.nextInt(5)];
      double expiry = new double[] {0, 0.01, 10}[random.nextInt(3)];
      double swap = pricer.bondPrice(expiry)
          - rate * pricer.bondPrice(expiry + 1)
          - (1 + rate) * pricer.bondPrice(expiry + 2);
      double payer = pricer.price(Swaption.equallySpaced(PAYER, rate, expiry, 2, 1));
      double receiver = pricer.price(Swaption.equallySpaced(RECEIVER, rate, expiry, 2, 1));
      assertEquals(swap, payer - receiver, 1e-12, "trial " + trial);
    }
  }

  @Test
  void capletIsItsPayoffDiscountedAlongSimulatedPaths() {
    HullWhite model =
        new HullWhite(0.1, 0.02, new ForwardCurve(List.of(1.0, 8.0), List.of(0.01, 0.04)));
    ShortRatePricer pricer = ShortRatePricer.of(model);
    Estimate simulated = Simulation.of(new IntegratedHullWhite(model), TimeGrid.of(0, 5, 7), 1)
        .estimate(40_000, path -> {
          double rate = (1 / pricer.bondPriceAt(5, 7, path.component(0)[1]) - 1) / 2;
          return Math.exp(-path.component(1)[2]) * 2 * Math.max(0, rate - 0.03);
        });
    assertThat(simulated.standardError()).isLessThan(0.01 * simulated.value());
    assertEquals(
        simulated.value(),
        pricer.price(new Caplet(Right.CALL, 0.03, 5, 7)),
        4 * simulated.standardError());
  }

  @Test
  void badTermsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new BondOption(Right.CALL, 0.9, 5, 2))
        .withMessageContaining("no sooner than the expiry, 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Swaption(PAYER, 0.03, 1, List.of(3.0, 2.0)))
        .withMessageContaining("2 follows 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Swaption.equallySpaced(PAYER, 0.03, 1, 2.3, 2))
        .withMessageContaining("whole number of periods");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> ShortRatePricer.of(new HoLee(1, FLAT)).price(new Caplet(Right.PUT, 0, 9, 19)))
        .withMessageContaining("0.01 is 100 basis points");
  }
}
