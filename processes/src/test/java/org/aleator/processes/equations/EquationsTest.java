package org.aleator.processes.equations;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.black;
import static org.aleator.processes.Expectations.expect;
import static org.aleator.processes.Expectations.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.processes.Expectations;
import org.aleator.processes.MomentRange;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Serial;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.gaussian.CorrelatedFbm;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.jump.Kou;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.schemes.StreamDraws;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** dS = 0.5 S dt + 0.8 S dW, whose solution is exp(0.18 t + 0.8 W). */
  private record Lognormal(Diffusion.Method method, Boundary boundary) implements ScalarDiffusion {
    @Override
    public double start() {
      return 1;
    }

    @Override
    public double drift(double time, double value) {
      return 0.5 * value;
    }

    @Override
    public double noise(double time, double value) {
      return 0.8 * value;
    }
  }

  /**
   * Two prices without drift, with the noises 0.5 dW₁ + 0.3 dW₂ and 0.4 dW₂. At the correlation 0.6
   * their variances are 0.52 and 0.16, and their covariance is 0.24.
   */
  private record Prices(Diffusion.Method method, Boundary rule, double hurst) implements ItoSystem {
    @Override
    public List<String> components() {
      return List.of("price1", "price2");
    }

    @Override
    public double[] initialState() {
      return new double[] {1, 1};
    }

    @Override
    public List<Double> correlations() {
      return List.of(0.6);
    }

    @Override
    public Boundary boundary(int component) {
      return rule;
    }

    @Override
    public void drift(double time, double[] state, double[] out) {}

    @Override
    public void noise(double time, double[] state, double[][] out) {
      out[0][0] = 0.5 * state[0];
      out[0][1] = 0.3 * state[0];
      out[1][1] = 0.4 * state[1];
    }
  }

  /** dX = (2t - X) dt + dW from 1, and its driver W. */
  private record Driven(double hurst, Boundary rule) implements ItoSystem {
    @Override
    public List<String> components() {
      return List.of("value", "driver");
    }

    @Override
    public double[] initialState() {
      return new double[] {1, 0};
    }

    @Override
    public int drivers() {
      return 1;
    }

    @Override
    public Boundary boundary(int component) {
      return component == 0 ? rule : Boundary.NONE;
    }

    @Override
    public void drift(double time, double[] state, double[] out) {
      out[0] = 2 * time - state[0];
    }

    @Override
    public void noise(double time, double[] state, double[][] out) {
      out[0][0] = 1;
      out[1][0] = 1;
    }
  }

  /** Returns the power of the step in a mean error, from 16 and 256 steps. */
  private static double order(IntToDoubleFunction error) {
    return Math.log(error.applyAsDouble(16) / error.applyAsDouble(256)) / Math.log(16);
  }

  private static double scalarError(ScalarDiffusion price, int steps) {
    TimeGrid grid = TimeGrid.uniform(1, steps);
    // One seed gives the two processes the same normal values.
    Simulation motion = Simulation.of(new BrownianMotion(0, 0, 1), grid, 1);
    Simulation prices = Simulation.of(price, grid, 1);
    return IntStream.range(0, 400)
        .mapToDouble(i -> Math.abs(
            prices.path(i).last() / Math.exp(0.18 + 0.8 * motion.path(i).last()) - 1))
        .average()
        .orElseThrow();
  }

  private static double systemError(Prices prices, int steps) {
    ItoStepper stepper = new ItoStepper(prices);
    StochasticProcess drivers = new CorrelatedFbm(prices.hurst(), List.of(1.0, 1.0), List.of(0.6));
    return Simulation.of(drivers, TimeGrid.uniform(1, steps), 1)
        .withThreads(1)
        .estimate(400, path -> {
          double[] first = path.component(0);
          double[] second = path.component(1);
          double[] state = prices.initialState();
          for (int i = 0; i < steps; i++) {
            stepper.step((double) i / steps, 1.0 / steps, state, new double[] {
              first[i + 1] - first[i], second[i + 1] - second[i]
            });
          }
          double itoTerm = prices.hurst() == 0.5 ? 0.26 : 0;
          return Math.abs(
              state[0] / Math.exp(0.5 * first[steps] + 0.3 * second[steps] - itoTerm) - 1);
        })
        .value();
  }

  /** The orders are Kloeden and Platen's. Each mean error is known to 5%, so an order to 0.025. */
  @ParameterizedTest
  @CsvSource({"EULER, 0.5", "MILSTEIN, 1"})
  void methodsHaveTheirStrongOrders(Diffusion.Method method, double expected) {
    assertThat(order(steps -> scalarError(new Lognormal(method, Boundary.NONE), steps)))
        .isCloseTo(expected, within(0.1));
    assertThat(order(steps -> systemError(new Prices(method, Boundary.NONE, 0.5), steps)))
        .isCloseTo(expected, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EULER", "MILSTEIN"})
  void logarithmsMakeLognormalPricesExact(Diffusion.Method method) {
    assertThat(scalarError(new Lognormal(method, Boundary.LOGARITHMS), 2)).isLessThan(1e-9);
    assertThat(systemError(new Prices(method, Boundary.LOGARITHMS, 0.5), 2)).isLessThan(1e-9);
  }

  @Test
  void driversAreCorrelated() {
    expect(
            new Prices(Diffusion.Method.EULER, Boundary.LOGARITHMS, 0.5),
            Expectations.COARSE,
            20_000)
        .mean(path -> path.component(0)[2] * path.component(1)[2], Math.exp(0.24));
    // Read path by path, the logarithms are fractional motions, of covariance 0.24 t^1.4.
    expect(
            new Prices(Diffusion.Method.EULER, Boundary.LOGARITHMS, 0.7),
            TimeGrid.uniform(2, 2),
            20_000)
        .mean(
            path -> Math.log(path.last()) * Math.log(path.component(1)[2]),
            0.24 * Math.pow(2, 1.4));
  }

  @Test
  void fractionalDriversFollowTheOrdinaryChainRule() {
    // The error is a sum of cubed increments, of order 3 hurst - 1/2, and fourth powers, 4 hurst -
    // 1.
    assertThat(order(
            steps -> systemError(new Prices(Diffusion.Method.EULER, Boundary.NONE, 0.4), steps)))
        .isBetween(0.5, 0.8);
    TimeGrid grid = TimeGrid.uniform(2, 4);
    assertRefused(
        () -> Simulation.of(new Prices(Diffusion.Method.EULER, Boundary.NONE, 0.3), grid, 1)
            .path(0),
        "above 1/3");
    expect(new Driven(0.2, Boundary.NONE), grid, 10_000)
        .mean(path -> Math.pow(path.component(1)[4], 2), Math.pow(2, 0.4));
  }

  @Test
  void coefficientsSeeTheTimeAtTheStartOfAStep() {
    double[] state = {1, 0};
    new ItoStepper(new Driven(0.5, Boundary.NONE)).step(3, 0.5, state, new double[] {0.25});
    assertThat(state).containsExactly(1 + 5 * 0.5 + 0.25, 0.25);
    assertThat(ScalarDiffusion.of(1, (t, x) -> 2 * t - x, (t, x) -> 1, Boundary.NONE)
            .step(3, 0.5, 1, 0.25))
        .isEqualTo(state[0]);
  }

  private static ScalarDiffusion motion(Boundary boundary) {
    return ScalarDiffusion.of(0.5, (t, x) -> 0, (t, x) -> 1, boundary);
  }

  @Test
  void reflectedMotionIsFolded() {
    expect(motion(Boundary.reflecting(0, INFINITY)), TimeGrid.uniform(1, 3), 10_000)
        .law(x -> normal(x - 0.5) - normal(-x - 0.5));
    // Each step crosses the interval many times.
    expect(motion(Boundary.reflecting(0.4, 0.7)), TimeGrid.uniform(9, 2), 10_000)
        .law(x -> (x - 0.4) / 0.3);
  }

  @Test
  void absorptionIsForGoodAndTruncationIsNot() {
    ScalarDiffusion absorbed = motion(Boundary.absorbing(0, 1));
    assertThat(absorbed.step(0, 1, 0.5, 0.75)).isEqualTo(1);
    assertThat(absorbed.step(0, 1, 1, -0.5)).isEqualTo(1);
    assertThat(absorbed.step(0, 1, 0, 0.5)).isZero();
    // The path shows the positive part of a free motion.
    expect(motion(Boundary.NON_NEGATIVE), TimeGrid.uniform(1, 4), 10_000)
        .mean(path -> path.last() == 0 ? 1 : 0, normal(-0.5));
  }

  @Test
  void derivativesStayWithinTheBoundary() {
    ScalarDiffusion process = ScalarDiffusion.of(
        1, (t, x) -> 3 + x - 2 * x * x, (t, x) -> Math.sqrt(x), Boundary.NON_NEGATIVE);
    for (double x : new double[] {1e-12, 1e-4, 0.3, 500}) {
      assertThat(process.driftSlope(0, x)).isCloseTo(1 - 4 * x, withinPercentage(1e-3));
      assertThat(Derivatives.curvature(y -> process.drift(0, y), x, process.boundary()))
          .isCloseTo(-4, withinPercentage(1e-3));
      assertThat(process.noiseSlope(0, x)).isCloseTo(0.5 / Math.sqrt(x), withinPercentage(1e-3));
      assertThat(Derivatives.curvature(y -> process.noise(0, y), x, process.boundary()))
          .isCloseTo(-0.25 * Math.pow(x, -1.5), withinPercentage(1e-3));
    }
    assertThat(process.driftSlope(0, 0)).isCloseTo(1, within(1e-4));
  }

  @Test
  void itosFormulaGivesTheLogarithmOfAPriceAndItsMartingale() {
    ScalarDiffusion price = new Lognormal(Diffusion.Method.EULER, Boundary.LOGARITHMS);
    ItoLemma logarithm = new ItoLemma(price, (t, x) -> Math.log(x));
    for (double x : new double[] {1e-9, 1, 100}) {
      assertThat(logarithm.drift(0, x)).isCloseTo(0.18, within(1e-5));
      assertThat(logarithm.noise(0, x)).isCloseTo(0.8, within(1e-8));
    }
    ItoLemma discounted = new ItoLemma(price, (t, x) -> x * Math.exp(-0.5 * t));
    assertThat(discounted.drift(0, 1)).isCloseTo(0, within(1e-5));
    assertThat(discounted.drift(2, 1)).isCloseTo(0, within(1e-5));
    assertRefused(() -> logarithm.drift(0, -1), "value must");
    assertRefused(() -> new ItoLemma(price, (t, x) -> Math.log(-x)).drift(0, 1), "finite");
  }

  @Test
  void productOfPricesAddsCumulantsAndVariances() {
    Heston heston = new Heston(50, 0.03, 0.04, 1.5, 0.04, 0.3, -0.7);
    Kou kou = new Kou(2, 0.01, 0.2, 1, 0.3, 6, 3);
    PriceProduct product = PriceProduct.of(kou, heston);
    assertThat(product.components()).containsExactly("price", "variance");
    assertThat(product.momentRange(1)).isEqualTo(new MomentRange(-3, 6));
    assertThat(product.isExact()).isFalse();
    assertThat(product.biasWarning(TimeGrid.uniform(1, 1)))
        .isEqualTo(heston.biasWarning(TimeGrid.uniform(1, 1)))
        .isPresent();
    expect(product, TimeGrid.uniform(1, 8), 10_000)
        .mean(SamplePath::last, 100 * Math.exp(0.04))
        .mean(path -> path.component(1)[8], 0.04 + 0.2 * 0.2);

    PriceProduct lognormal = PriceProduct.of(
        new GeometricBrownianMotion(50, 0.02, 0.3), new GeometricBrownianMotion(2, -0.02, 0.4));
    assertThat(lognormal.isExact()).isTrue();
    assertThat(EuropeanOption.call(110, 1).fourierPrice(lognormal, 0))
        .isCloseTo(black(100, 110, 0.25), within(1e-7));
    // The variance of a factor of another kind is not known.
    assertThat(PriceProduct.of(heston, lognormal).components()).containsExactly("price");
  }

  @Test
  void combinedPartsAreIndependent() {
    BrownianMotion motion = new BrownianMotion(0, 0, 1);
    Combined pair = Combined.of(motion, motion);
    assertThat(Combined.of(pair, motion).components())
        .containsExactly("value1_1", "value2_1", "value2");
    expect(
            new Mapped(pair, List.of("sum"), (t, x, out) -> out[0] = t + x[0] + x[1]),
            Expectations.COARSE,
            10_000)
        .moments(2, 4);
  }

  static Stream<StochasticProcess> composites() {
    Heston heston = new Heston(100, 0, 0.04, 0.1, 0.04, 3, -0.9);
    return Stream.of(
        new Prices(Diffusion.Method.MILSTEIN, Boundary.NONE, 0.5),
        new Prices(Diffusion.Method.EULER, Boundary.LOGARITHMS, 0.7),
        new Driven(0.5, Boundary.NON_NEGATIVE),
        motion(Boundary.NON_NEGATIVE),
        PriceProduct.of(heston, heston),
        new Increments(Combined.of(new FractionalBrownianMotion(0.3, 1), heston)),
        new Mapped(motion(Boundary.NONE), List.of("time", "value"), (t, x, out) -> {
          out[0] = t;
          out[1] = x[0];
        }));
  }

  @ParameterizedTest
  @MethodSource("composites")
  void blockSchemeGivesTheSameBits(StochasticProcess process) throws Exception {
    TimeGrid grid = TimeGrid.uniform(1, 10);
    Simulation copy = (Simulation) Serial.read(Serial.write(Simulation.of(process, grid, 3)));
    double[][][] block = new double[process.components().size()][grid.points()][20];
    StreamDraws draws = new StreamDraws(3, false);
    draws.start(0, 20);
    process.blockScheme(grid).orElseThrow().fill(draws, block);
    for (int path = 0; path < 20; path++) {
      int column = path;
      for (int k = 0; k < block.length; k++) {
        assertThat(Stream.of(block[k]).mapToDouble(row -> row[column]).toArray())
            .isEqualTo(copy.path(path).component(k));
      }
    }
  }

  @Test
  void mistakesAreNamed() {
    assertRefused(() -> motion(Boundary.absorbing(1, 2)), "start must");
    assertRefused(() -> Boundary.reflecting(1, 1), "upper must");
    assertRefused(
        () -> new Mapped(motion(Boundary.NONE), List.of("a", "a"), (t, x, out) -> {}), "distinct");
    assertRefused(Combined::of, "parts");
    assertRefused(
        () -> new ItoStepper(new Driven(0.5, Boundary.absorbing(2, 3))), "the start of value");
    assertRefused(
        () ->
            new ItoStepper(new Driven(0.5, Boundary.NONE)).step(0, 1, new double[2], new double[2]),
        "increments");
  }
}
