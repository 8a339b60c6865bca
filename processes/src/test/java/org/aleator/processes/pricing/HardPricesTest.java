package org.aleator.processes.pricing;

import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.aleator.processes.Estimate;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.Kou;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalInverseGaussian;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.jump.VarianceGamma;
import org.aleator.processes.volatility.Bates;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Far wings, lattices and heavy tails. Expected prices were computed with mpmath: Black's formula
 * and its mixtures over jump counts or clocks in 30 digits, and for Heston, Bates and Kou an
 * integral on the middle contour in 60.
 */
class HardPricesTest {
  private static final Heston HESTON = new Heston(100, 0, 0.04, 1.5, 0.04, 0.5, -0.7);
  private static final Heston EXPLOSIVE = new Heston(100, 0, 0.04, 0.5, 0.04, 1, 0.7);
  private static final NormalJumps CRASHES = new NormalJumps(-0.1, 0.15);
  private static final Map<String, PriceModel> MODELS = Map.of(
      "gbm", new GeometricBrownianMotion(100, 0, 0.2),
      "merton", new Merton(100, 0, 0.15, 1, CRASHES),
      "kou", new Kou(100, 0, 0.16, 1, 0.4, 10, 5),
      "variance-gamma", new VarianceGamma(100, 0, 0.12, -0.14, 0.2),
      "nig", new NormalInverseGaussian(100, 0, 0.2, -0.1, 0.3),
      "heston", HESTON,
      "bates", new Bates(HESTON, 0.5, CRASHES));

  /** A user's model, which states no moments and whose cumulant holds only on [0, 1]. */
  private record Unstated(PriceModel model, double start, double drift) implements PriceModel {
    Unstated(PriceModel model) {
      this(model, model.start(), model.drift());
    }

    @Override
    public Complex cumulant(Complex z, double time) {
      if (z.getReal() < 0 || z.getReal() > 1) {
        throw new AssertionError("the cumulant was asked for " + z);
      }
      return model.cumulant(z, time);
    }

    @Override
    public List<String> components() {
      return model.components();
    }

    @Override
    public Scheme scheme(TimeGrid grid) {
      return model.scheme(grid);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "gbm, 165, 0.019178082191780823, 4.4393116753611e-74",
    "gbm, 40, 0.019178082191780823, 1.3935998573194e-241",
    "merton, 2000, 0.1, 4.963422948143e-29",
    "merton, 2, 0.1, 9.6789754419287e-27",
    "kou, 10000, 0.1, 1.1278374115683e-18",
    "kou, 0.5, 0.1, 3.1209436488251e-14",
    "variance-gamma, 300, 0.1, 5.9719813011826e-19",
    "variance-gamma, 10, 0.1, 1.2101093895026e-20",
    "nig, 1000, 0.1, 1.4900515118104e-13",
    "nig, 2, 0.1, 3.6979441094508e-16",
    "heston, 160, 0.1, 5.5515633657308e-17",
    "heston, 25, 0.1, 1.0065780119823e-19",
    "bates, 1000, 0.1, 1.5634522473914e-23",
    "bates, 2, 0.1, 5.5558511307899e-29"
  })
  void farWingsKeepNineDigits(String name, double strike, double maturity, double price) {
    PriceModel model = Objects.requireNonNull(MODELS.get(name));
    EuropeanOption option =
        strike > 100 ? EuropeanOption.call(strike, maturity) : EuropeanOption.put(strike, maturity);
    assertThat(option.fourierPrice(model, 0)).isCloseTo(price, withinPercentage(1e-7));
    assertThat(option.fourierPrice(new Unstated(model), 0)).isCloseTo(price, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "1e-5, 100, -0.0005, 0, 100, 0.199306171023",
    "0, 2, 0.1, 0, 105, 4.0568261076249",
    "0, 0.5, -0.1, 0.15, 105, 0.91473537826159"
  })
  void revivalsAndAtomsAreIntegrated(
      double volatility,
      double intensity,
      double mean,
      double deviation,
      double strike,
      double price) {
    NormalJumps jumps = new NormalJumps(mean, deviation);
    Heston steady = new Heston(100, 0, volatility * volatility, 0, 0, 0, 0);
    for (PriceModel model : List.of(
        new Merton(100, 0, volatility, intensity, jumps),
        new Unstated(new Bates(steady, intensity, jumps)))) {
      assertThat(EuropeanOption.call(strike, 1).fourierPrice(model, 0))
          .isCloseTo(price, within(1e-10));
    }
  }

  @Test
  void strikeNextToAnAtomIsPriced() {
    PriceModel lattice = new Merton(100, 0, 0, 100, new NormalJumps(-0.0005, 0));
    assertThat(EuropeanOption.call(100, 1).fourierPrice(lattice, 0))
        .isCloseTo(0.19930415371521, within(1e-10));
  }

  @Test
  @Tag("slow")
  void strikeOnAnAtomIsRefused() {
    PriceModel lattice = new Merton(100, 0, 0, 100, new NormalJumps(-0.0005, 0));
    double atom = 100 * Math.exp(-0.05 - 100 * Math.expm1(-0.0005));
    assertRefused(() -> EuropeanOption.call(atom, 1).fourierPrice(lattice, 0), "does not converge");
  }

  /**
   * A wrong branch of a logarithm or root shows as a difference from the differential equations.
   */
  @Test
  void hestonsCumulantSolvesItsRiccatiEquationsAcrossTheMomentRange() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      Heston model = new Heston(
          100,
          0,
          0.04,
          random.nextDouble(2),
          0.09,
          random.nextDouble(0.3, 2),
          random.nextDouble(-0.9, 0.9));
      double time = random.nextDouble(0.5, 5);
      MomentRange range = model.momentRange(time);
      double order = trial % 2 == 0 ? 0.9 * range.lower() : 1 + 0.9 * (range.upper() - 1);
      Complex z = Complex.ofCartesian(order, trial % 3 * random.nextDouble(5));
      Complex expected = riccati(model, z, time);
      assertThat(model.cumulant(z, time).subtract(expected).abs())
          .isLessThan(1e-6 * (1 + expected.abs()));
      for (double beyond : new double[] {1.1 * range.lower(), 1 + 1.1 * (range.upper() - 1)}) {
        assertThat(riccati(model, Complex.ofCartesian(beyond, 0), time).isFinite())
            .isFalse();
      }
    }
  }

  /** Integrates B' = z (z - 1)/2 - (κ - ρξz) B + ξ²B²/2 and A' = κθB by Runge and Kutta's rule. */
  private static Complex riccati(Heston model, Complex z, double time) {
    int steps = 1000;
    double dt = time / steps;
    double xi = model.volOfVol();
    Complex linear = z.multiply(model.correlation() * xi).subtract(model.reversion());
    Complex constant = z.multiply(z.subtract(1)).divide(2);
    Complex b = Complex.ZERO;
    Complex integral = Complex.ZERO;
    for (int step = 0; step < steps && b.isFinite(); step++) {
      Complex start = b;
      Complex slope = Complex.ZERO;
      for (int stage = 0; stage < 4; stage++) {
        Complex at = start.add(slope.multiply(stage == 3 ? dt : dt / 2));
        slope = at.multiply(xi * xi / 2).add(linear).multiply(at).add(constant);
        double weight = stage % 3 == 0 ? dt / 6 : dt / 3;
        b = b.add(slope.multiply(weight));
        integral = integral.add(at.multiply(weight));
      }
    }
    return b.multiply(model.variance())
        .add(integral.multiply(model.reversion() * model.meanVariance()));
  }

  /** The clocks' moment generating functions end at 1/clockVariance and at half of that. */
  @Test
  void jumpModelsStateWhereTheirMomentsEnd() {
    // 0.125 p² - 0.125 p = 2.5 at p = -4 and 5.
    assertThat(new VarianceGamma(100, 0, 0.5, -0.125, 0.4).momentRange(1))
        .isEqualTo(new MomentRange(-4, 5));
    assertThat(new NormalInverseGaussian(100, 0, 0.5, 0.125, 0.2).momentRange(1))
        .isEqualTo(new MomentRange(-5, 4));
    assertThat(new Kou(100, 0, 0.1, 1, 0, 10, 5).momentRange(1))
        .isEqualTo(new MomentRange(-5, Double.POSITIVE_INFINITY));
    assertThat(EXPLOSIVE.momentRange(10).contains(2)).isFalse();
  }

  @Test
  void callsWhoseVarianceCannotBeMeasuredComeFromParity() {
    PriceModel wild = new GeometricBrownianMotion(100, 0.02, 1.5);
    PriceModel jumpy = new Kou(100, 0, 0.1, 0.05, 0.5, 1.2, 5);
    EuropeanOption call = EuropeanOption.call(100, 10);
    for (PriceModel model :
        List.of(EXPLOSIVE, new Unstated(EXPLOSIVE), wild, new Unstated(wild), jumpy)) {
      TimeGrid grid = TimeGrid.uniform(10, model.components().size() == 1 ? 1 : 80);
      Estimate price = call.monteCarloPrice(Simulation.of(model, grid, 42), 0.02, 10_000);
      assertThat(price.value())
          .isCloseTo(call.fourierPrice(model, 0.02), within(4 * price.standardError()));
      // min(price, 100) has a standard deviation of at most 50.
      assertThat(price.standardError()).isLessThan(0.5);
    }
  }

  @Test
  void soundCallsAreThePlainMean() {
    EuropeanOption call = EuropeanOption.call(100, 2);
    for (PriceModel stated : MODELS.values()) {
      for (PriceModel model : List.of(stated, new Unstated(stated))) {
        Simulation paths = Simulation.of(model, TimeGrid.uniform(2, 4), 42).withAntitheticPaths();
        assertThat(call.monteCarloPrice(paths, 0, 3000))
            .isEqualTo(paths.estimate(3000, path -> call.payoff(path.last())));
      }
    }
  }
}
