package org.aleator.processes.jump;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.events.MarkovChain;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.processes.levy.BilateralGamma;
import org.aleator.processes.levy.DoubleExponentialJumps;
import org.aleator.processes.levy.GammaJumps;
import org.aleator.processes.levy.LevyLaw;
import org.aleator.processes.levy.TemperedStable;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JumpPricesTest {
  private static final NormalJumps CRASHES = new NormalJumps(-0.1, 0.15);
  private static final TemperedStable CGMY = TemperedStable.cgmy(1, 8, 15, 0.5);

  static Stream<PriceModel> models() {
    return Stream.of(
        new LevyPrice(100, 0.05, CGMY),
        new HawkesJumpDiffusion(100, 0.05, 0.1, new Hawkes(1, 4, 3), CRASHES),
        regimes(0.1, 0.6, 1, 2),
        new BarndorffNielsenShephard(100, 0.05, 0.02, 2, -1, 2, new GammaJumps(2, 0.05)),
        new CgmyStochasticVolatility(100, 0.05, CGMY, 0.5, 1, 1.5, 1.2, -0.2));
  }

  @ParameterizedTest
  @MethodSource("models")
  void simulationGivesTheForwardAndTheFourierPrice(PriceModel model) {
    TimeGrid grid = model.isExact() ? TimeGrid.of(0, 0.3, 1) : TimeGrid.uniform(1, 8);
    double[] last = Stream.of(Simulation.of(model, grid, 1).withThreads(1).paths(8000))
        .mapToDouble(path -> path[grid.steps()])
        .toArray();
    EuropeanOption put = EuropeanOption.put(95, 1);
    assertMean(Arrays.stream(last), 100 * Math.exp(0.05));
    assertMean(Arrays.stream(last).map(put::payoff), put.fourierPrice(model, 0));
  }

  @Test
  void specialCasesAreTheModelsThatTheyShouldBe() {
    Merton merton = new Merton(100, 0.05, 0.2, 2, CRASHES);
    assertSameLaw(price(new JumpDiffusion(7, 0.2, 2, CRASHES)), merton);
    assertSameLaw(new HawkesJumpDiffusion(100, 0.05, 0.2, new Hawkes(2, 0, 3), CRASHES), merton);
    Merton lognormal = new Merton(100, 0.05, 0.2, 0, CRASHES);
    assertSameLaw(regimes(0.2, 0.2, 1, 4), lognormal);
    assertSameLaw(regimes(0.2, 0.9, 0, 4), lognormal);
    // Endless switching averages the variances, 0.01 and 0.07.
    assertSameLaw(regimes(0.1, Math.sqrt(0.07), 1e15, 1e15), lognormal);
    assertSameLaw(
        price(new JumpDiffusion(0, 0.16, 1, new DoubleExponentialJumps(0.4, 10, 5))),
        new Kou(100, 0.05, 0.16, 1, 0.4, 10, 5));
    // The rates of 10 and 5 are the roots of 1 + 0.1 z - 0.02 z².
    VarianceGamma varianceGamma = new VarianceGamma(100, 0.05, 0.4, -0.4, 0.25);
    assertSameLaw(price(new BilateralGamma(4, 10, 4, 5, 0)), varianceGamma);
    assertSameLaw(price(TemperedStable.cgmy(4, 5, 10, 0)), varianceGamma);
    assertSameLaw(
        price(LevyLaw.brownian(-0.4, 0.4).subordinatedTo(new GammaSubordinator(1, 0.25))),
        varianceGamma);
    assertSameLaw(new CgmyStochasticVolatility(100, 0.05, CGMY, 1, 2, 1, 0, -0.3), price(CGMY));
  }

  /** Without jumps, the leverage alone is a Heston price with a correlation of ±1. */
  @ParameterizedTest
  @CsvSource({"-0.25", "0.25"})
  void leverageAloneIsHeston(double leverage) {
    PriceModel model = new CgmyStochasticVolatility(
        100, 0.05, TemperedStable.cgmy(0, 1, 1, 0.5), 1, 1.5, 2, 2, leverage);
    Heston heston = new Heston(100, 0.05, 0.25, 1.5, 0.5, 1, Math.signum(leverage));
    assertSameLaw(model, heston);
    assertThat(model.momentRange(2).lower()).isCloseTo(heston.momentRange(2).lower(), within(1e-9));
    assertThat(model.momentRange(2).upper()).isCloseTo(heston.momentRange(2).upper(), within(1e-9));
  }

  @Test
  void cgmyCallsAreThoseOfFangAndOosterlee() {
    // "A novel pricing method for European options based on Fourier-cosine series expansions",
    // 2008.
    EuropeanOption call = EuropeanOption.call(100, 1);
    assertThat(call.fourierPrice(new LevyPrice(100, 0.1, TemperedStable.cgmy(1, 5, 5, 0.5)), 0.1))
        .isCloseTo(19.812948843, within(1e-8));
    assertThat(call.fourierPrice(new LevyPrice(100, 0.1, TemperedStable.cgmy(1, 5, 5, 1.5)), 0.1))
        .isCloseTo(49.790905469, within(1e-8));
  }

  @Test
  void momentRangeEndsWhereTheTemperingDoes() {
    assertThat(price(CGMY).momentRange(1).lower()).isCloseTo(-8, within(1e-12));
    assertThat(price(CGMY).momentRange(1).upper()).isCloseTo(15, within(1e-12));
    assertRefused(
        () -> price(TemperedStable.cgmy(1, 5, 0.9, 0.5)), "the expected price is infinite");
  }

  @Test
  void varianceWithExponentialJumpsTendsToAGammaLaw() {
    PriceModel model = new BarndorffNielsenShephard(100, 0, 0.3, 2, 0, 3, new GammaJumps(1, 0.02));
    double[] variances = new double[3000];
    Simulation.of(model, TimeGrid.uniform(8, 2), 1)
        .forEach(3000, path -> variances[(int) path.index()] = path.component(1)[2]);
    assertLaw(variances, GammaDistribution.of(1.5, 0.02)::cumulativeProbability);
  }

  /** Campbell's theorem gives what the jumps add to the moments of the Gaussian part. */
  @Test
  void jumpsRaiseTheMeanAndVarianceOfAFractionalOu() {
    JumpFou process = new JumpFou(
        new FractionalOrnsteinUhlenbeck(1, 2, 1, 0.8, 0.5),
        new CompoundPoisson(3, new NormalJumps(0.5, 0)));
    expect(process, TimeGrid.uniform(1, 16), 3000)
        .moments(1 + 1.5 * (1 - Math.exp(-2)) / 2, (0.64 + 0.75) * (1 - Math.exp(-4)) / 4);
  }

  private static PriceModel price(LevyLaw law) {
    return new LevyPrice(100, 0.05, law);
  }

  private static PriceModel regimes(double calm, double wild, double up, double down) {
    return new RegimeSwitching(
        100,
        0.05,
        List.of(calm, wild),
        new MarkovChain(List.of(List.of(0.0, up), List.of(down, 0.0)), 0));
  }

  private static void assertSameLaw(PriceModel actual, PriceModel expected) {
    for (Complex z : List.of(
        Complex.ofCartesian(0.5, 3), Complex.ofCartesian(0, -11), Complex.ofCartesian(1, 0.2))) {
      Complex ratio = actual.cumulant(z, 2).subtract(expected.cumulant(z, 2)).exp();
      assertThat(ratio.subtract(1).abs()).as("%s at %s", actual, z).isLessThan(1e-12);
    }
  }
}
