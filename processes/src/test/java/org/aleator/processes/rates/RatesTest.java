package org.aleator.processes.rates;

import static org.aleator.processes.Expectations.COARSE;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.black;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Quadrature;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;

class RatesTest {
  private static final int PATHS = 20_000;
  private static final ForwardCurve RISING =
      new ForwardCurve(List.of(0.0, 1.0), List.of(0.01, 0.03));

  /** High rates and volatilities, so that a wrong drift shows. */
  private static final LiborMarketModel LIBOR = new LiborMarketModel(
      1, List.of(0.1, 0.2, 0.25, 0.3), List.of(0.3, 0.25, 0.28), List.of(0.8, 0.4, 0.7));

  private static double last(SamplePath path, int component) {
    return path.component(component)[path.grid().steps()];
  }

  /** Discounts at the main component, by the trapezoid rule. */
  private static double discount(SamplePath path) {
    double[] rates = path.values();
    return Math.exp(-(Arrays.stream(rates).sum() - (rates[0] + path.last()) / 2)
        * path.grid().step(0));
  }

  @Test
  void twoFactorCirBondsAreTheMeanDiscount() {
    CoxIngersollRoss first = new CoxIngersollRoss(0.02, 0.8, 0.04, 0.2);
    CoxIngersollRoss second = new CoxIngersollRoss(0.03, 0.1, 0.02, 0.1);
    TwoFactorCir model = new TwoFactorCir(first, second, RISING);
    assertThat(model.bondPrice(2))
        .isCloseTo(first.bondPrice(2) * second.bondPrice(2) * Math.exp(-0.05), within(1e-15));
    expect(model, TimeGrid.uniform(0.5, 8), 5000)
        .mean(RatesTest::discount, model.bondPrice(0.5))
        .mean(
            path -> discount(path) * model.bondPrice(0.5, 3, last(path, 1), last(path, 2)),
            model.bondPrice(3));
    assertRefused(() -> model.bondPrice(2, 1, 0, 0), "maturity must be at least 2");
  }

  /** For X normal with mean m and variance v, bX + cX² has the variance (b + 2cm)² v + 2c²v². */
  @Test
  void quadraticRateHasTheMomentsOfNormalValues() {
    double m = 0.2 - 0.1 * Math.exp(-1);
    double v = -0.09 * Math.expm1(-2);
    expect(
            new QuadraticGaussian(
                List.of(0.1, 0.0),
                List.of(0.5, 0.0),
                List.of(0.2),
                List.of(0.3, 0.1),
                List.of(0.5, 0.0),
                List.of(1.0, 5.0),
                RISING),
            COARSE,
            PATHS)
        .moments(
            0.03 + 0.5 * m + m * m + v + 5 * 0.02,
            Math.pow(0.5 + 2 * m, 2) * v + 2 * v * v + 2 * 25 * 0.02 * 0.02);
  }

  private static DuffieKan duffieKan(double rateWeight, double intensity) {
    return new DuffieKan(
        new DuffieKan.Equation(0.03, 0.002, -0.5, 0.25, 0.15, rateWeight),
        new DuffieKan.Equation(0.06, 0.021, 0, -0.3, 0.3, 1),
        0.01,
        0.6,
        intensity,
        new NormalJumps(0.004, 0.02));
  }

  /** The prices are from SciPy's DOP853 on the Riccati equations in matrix form. */
  @Test
  void duffieKanBondsMatchSciPyAndThePaths() {
    assertThat(duffieKan(0, 0).bondPrice(5)).isCloseTo(0.8589007678885923, within(1e-11));
    assertThat(duffieKan(0, 2).bondPrice(5)).isCloseTo(0.8196417815501147, within(1e-11));
    expect(duffieKan(0, 0), TimeGrid.uniform(5, 100), 5000)
        .mean(RatesTest::discount, 0.8589007678885923);
    expect(duffieKan(0, 2), TimeGrid.uniform(5, 100), 5000)
        .mean(RatesTest::discount, 0.8196417815501147);
  }

  @Test
  void duffieKanNoiseIsTheRootOfTheSharedVariance() {
    double dt = 0.01;
    expect(duffieKan(2, 0), TimeGrid.uniform(dt, 1), PATHS)
        .mean(path -> Math.pow(path.last() - 0.03, 2), 0.15 * 0.15 * 0.13 * dt)
        .mean(path -> (path.last() - 0.03) * (last(path, 1) - 0.06), 0.6 * 0.15 * 0.3 * 0.13 * dt);
  }

  @Test
  void duffieKanContainsCoxIngersollRoss() {
    DuffieKan.Equation rate = new DuffieKan.Equation(0.03, 0.02, -0.5, 0, 0.2, 1);
    DuffieKan.Equation idle = new DuffieKan.Equation(0, 0, 0, 0, 0, 0);
    NormalJumps jumps = new NormalJumps(0, 0.01);
    DuffieKan.Equation falling = new DuffieKan.Equation(-0.03, 0, 0, 0, 0.2, -1);
    assertThat(new DuffieKan(rate, idle, 0, 0, 0, jumps).bondPrice(30))
        .isCloseTo(new CoxIngersollRoss(0.03, 0.5, 0.04, 0.2).bondPrice(30), within(1e-11));
    assertRefused(() -> new DuffieKan(rate, idle, 0, 0, 1, jumps).bondPrice(1), "can fall below 0");
    assertRefused(
        () -> new DuffieKan(falling, idle, 0, 0, 0, jumps).bondPrice(30), "use a shorter maturity");
    assertRefused(() -> duffieKan(2, 0).bondPrice(1), "can fall below 0");
  }

  /** Brigo and Mercurio 2006, section 3.3; the second is the limit of no reversion. */
  @Test
  void exponentialVolatilityIsHullWhiteAndConstantIsHoLee() {
    expect(
            new HeathJarrowMorton(List.of(0.0), List.of(0.2), List.of(0.0), List.of(0.5), RISING),
            COARSE,
            PATHS)
        .moments(0.03 + 0.08 * Math.pow(Math.expm1(-1), 2), -0.04 * Math.expm1(-2));
    expect(
            new HeathJarrowMorton(List.of(0.0), List.of(0.2), List.of(0.0), List.of(0.0), RISING),
            COARSE,
            PATHS)
        .moments(0.03 + 0.04 * 2, 0.04 * 2);
  }

  private static double integral(DoubleUnaryOperator function, double from, double to) {
    return Quadrature.integrate("the integral", function, from, to, 1e-12);
  }

  /** The moments come from quadrature of the equation itself. */
  @Test
  void humpedFactorsFollowTheDriftCondition() {
    double mean = 0.03;
    double variance = 0;
    double covariance = 0;
    for (DoubleUnaryOperator sigma : List.<DoubleUnaryOperator>of(
        u -> (0.05 + 0.5 * u) * Math.exp(-0.9 * u), u -> 0.1 - 0.02 * u)) {
      mean += integral(u -> sigma.applyAsDouble(u) * integral(sigma, 0, u), 1.5, 3.5);
      variance += integral(u -> Math.pow(sigma.applyAsDouble(u), 2), 1.5, 3.5);
      covariance += integral(u -> sigma.applyAsDouble(u) * sigma.applyAsDouble(u + 1.5), 0, 2);
    }
    double centre = mean;
    expect(
            new HeathJarrowMorton(
                List.of(1.5, 0.0),
                List.of(0.05, 0.1),
                List.of(0.5, -0.02),
                List.of(0.9, 0.0),
                RISING),
            COARSE,
            PATHS)
        .moments(mean, variance)
        .mean(path -> (path.last() - centre) * last(path, 1), covariance);
  }

  private static ToDoubleFunction<SamplePath> caplet(
      LiborMarketModel model, int forward, double strike) {
    return path -> model.accrual()
        * Math.max(0, last(path, forward - 1) - strike)
        * model.deflator(path, forward + 1);
  }

  /** No point of the grid is a fixing date. */
  @Test
  void capletsAreBlacksAndDeflatedBondsKeepTheirPrices() {
    double bond = 1 / (1.1 * 1.2 * 1.25 * 1.3);
    assertThat(LIBOR.bondPrice(4)).isCloseTo(bond, within(1e-15));
    WuZhang steady = new WuZhang(LIBOR, new CoxIngersollRoss(1, 1, 1, 0), List.of(-0.3));
    for (StochasticProcess model : List.of(LIBOR, steady)) {
      expect(model, TimeGrid.uniform(3.5, 5), PATHS)
          .mean(path -> LIBOR.deflator(path, 4), bond)
          .mean(caplet(LIBOR, 1, 0.2), black(0.2, 0.2, 0.09) / (1.1 * 1.2))
          .mean(caplet(LIBOR, 3, 0.3), black(0.3, 0.3, 3 * 0.28 * 0.28) * bond);
    }
  }

  @Test
  void forwardsAreCorrelatedAsGiven() {
    expect(LIBOR, TimeGrid.uniform(1e-4, 1), PATHS)
        .mean(
            path -> 1e4 * Math.log(last(path, 0) / 0.2) * Math.log(last(path, 2) / 0.3),
            0.4 * 0.3 * 0.28);
  }

  @Test
  void forwardStopsAtItsDateAndAShortPathHasNoDeflator() {
    SamplePath path = Simulation.of(LIBOR, TimeGrid.uniform(2, 4), 1).path(0);
    assertThat(path.values()[4]).isEqualTo(path.values()[2]).isNotEqualTo(path.values()[1]);
    assertRefused(() -> LIBOR.deflator(path, 4), "must reach the last fixing, at 3");
  }

  /** Under its own measure a forward is Heston's, but for a change of reversion of 0.3% here. */
  @Test
  void wuZhangCapletsHaveHestonsSmile() {
    LiborMarketModel libor = new LiborMarketModel(1, List.of(0.02, 0.02), List.of(0.25), List.of());
    WuZhang model = new WuZhang(libor, new CoxIngersollRoss(1.2, 1, 0.8, 1), List.of(-0.6));
    Heston forward = new Heston(0.02, 0, 1.2 / 16, 1, 0.8 / 16, 0.25, -0.6);
    expect(model, TimeGrid.uniform(1, 16), 2 * PATHS)
        .mean(
            caplet(libor, 1, 0.026),
            libor.bondPrice(2) * EuropeanOption.call(0.026, 1).fourierPrice(forward, 0))
        .mean(path -> last(path, 1), 0.8 + 0.4 * Math.exp(-1));
  }

  /** Far past the Feller condition, at the longest step; the change of reversion is under 0.1%. */
  @Test
  void wuZhangKeepsItsSmileWhenTheMultiplierOftenReachesZero() {
    LiborMarketModel libor =
        new LiborMarketModel(1, List.of(0.002, 0.002), List.of(0.25), List.of());
    WuZhang model = new WuZhang(libor, new CoxIngersollRoss(1, 1, 1, 2.5), List.of(-0.6));
    Heston forward = new Heston(0.002, 0, 1.0 / 16, 1, 1.0 / 16, 0.625, -0.6);
    expect(model, TimeGrid.uniform(1, 8), PATHS)
        .mean(
            caplet(libor, 1, 0.0024),
            libor.bondPrice(2) * EuropeanOption.call(0.0024, 1).fourierPrice(forward, 0));
  }

  @Test
  void wuZhangDeflatedBondsKeepTheirPrices() {
    expect(
            new WuZhang(LIBOR, new CoxIngersollRoss(2, 1, 1.5, 1), List.of(-0.5, -0.3, 0.0)),
            TimeGrid.uniform(3, 12),
            PATHS)
        .mean(path -> LIBOR.deflator(path, 4), LIBOR.bondPrice(4));
  }
}
