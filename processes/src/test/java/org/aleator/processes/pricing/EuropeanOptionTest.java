package org.aleator.processes.pricing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.black;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.processes.Estimate;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.jump.VarianceGamma;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In the tables, {@code recomputed} is this project's own figure, from two methods outside the Java
 * code that agree to 1e-10: Lewis's and Gil-Pelaez's integrals for Heston, the Poisson series and a
 * Fourier integral for Merton, and the gamma mixture and a Fourier integral for variance gamma.
 *
 * <p>{@code published} is someone else's figure. None was read in the original paper:
 *
 * <ul>
 *   <li>andersen-I: the parameters of Andersen (2008), with prices from PyFENG's documentation.
 *   <li>andersen-II and -III: his parameters, with a third party's prices.
 *   <li>lewis: Alan Lewis's high-precision prices, quoted second-hand.
 *   <li>fang-oosterlee: Fang and Oosterlee (2008), second-hand. Heston at one year is the
 *       preprint's figure; the often quoted 5.785155450 is 1.6e-8 higher.
 *   <li>broadie-kaya: Broadie and Kaya (2006), with prices second-hand and parameters from memory.
 *   <li>haug-quantlib: Haug's table (1998), as QuantLib's jump-diffusion tests correct it.
 *   <li>dhalluin-forsyth-vetzal: d'Halluin, Forsyth and Vetzal (2005), from memory.
 *   <li>quantlib: the first parameter set of QuantLib's variance-gamma tests. Its second differs
 *       from the recomputation by up to 6.5e-4, and is left out.
 *   <li>short-low-variance has no published figure. It catches a fixed limit of integration.
 * </ul>
 */
class EuropeanOptionTest {
  private static final double PRICER_ERROR = 1e-9;

  static Stream<String> tables() {
    return Stream.of("heston", "merton", "variance_gamma").flatMap(model -> {
      InputStream in = EuropeanOptionTest.class.getResourceAsStream(model + "_calls.csv");
      return new BufferedReader(new InputStreamReader(in, UTF_8))
          .lines()
          .skip(1)
          .map(line -> model + "," + line);
    });
  }

  static Stream<String> publishedRows() {
    return tables().filter(line -> !line.contains(",short-low-variance,"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void fourierPriceMatchesOurRecomputation(String line) {
    String[] fields = line.split(",", -1);
    double recomputed = Double.parseDouble(fields[fields.length - 1]);
    assertThat(fourierPrice(fields)).isCloseTo(recomputed, within(PRICER_ERROR));
  }

  /** A published figure is rounded, so it may be off by half a unit in its last place. */
  @ParameterizedTest
  @MethodSource("publishedRows")
  void fourierPriceMatchesThePublishedFigure(String line) {
    String[] fields = line.split(",", -1);
    BigDecimal published = new BigDecimal(fields[fields.length - 2]);
    assertThat(fourierPrice(fields))
        .isCloseTo(
            published.doubleValue(), within(published.ulp().doubleValue() / 2 + PRICER_ERROR));
  }

  private static double fourierPrice(String[] fields) {
    double[] x = Arrays.stream(fields, 2, fields.length - 2)
        .mapToDouble(Double::parseDouble)
        .toArray();
    double rate = x[3];
    double drift = rate - x[4];
    PriceModel model = switch (fields[0]) {
      case "heston" -> new Heston(x[0], drift, x[5], x[6], x[7], x[8], x[9]);
      case "merton" -> new Merton(x[0], drift, x[5], x[6], new NormalJumps(x[7], x[8]));
      default -> new VarianceGamma(x[0], drift, x[5], x[7], x[6]);
    };
    return EuropeanOption.call(x[1], x[2]).fourierPrice(model, rate);
  }

  @Test
  void fourierPriceIsBlackScholesFromSecondsToDecadesAndFarFromTheMoney() {
    for (double maturity : new double[] {1e-7, 0.02, 1, 50}) {
      for (double volatility : new double[] {1e-9, 0.2, 3}) {
        for (double strike : new double[] {1, 99, 100, 130, 10_000}) {
          PriceModel model = new GeometricBrownianMotion(100, 0.03, volatility);
          double forward = 100 * Math.exp(0.03 * maturity);
          double discount = Math.exp(-0.05 * maturity);
          double call = black(forward, strike, volatility * volatility * maturity);
          assertThat(EuropeanOption.call(strike, maturity).fourierPrice(model, 0.05))
              .isNotNegative()
              .isCloseTo(discount * call, within(1e-9));
          assertThat(EuropeanOption.put(strike, maturity).fourierPrice(model, 0.05))
              .isNotNegative()
              .isCloseTo(discount * (call - forward + strike), within(1e-9));
        }
      }
    }
  }

  /** Many jumps of one size make the characteristic function vanish, and then return. */
  @ParameterizedTest
  @CsvSource({"0.005, 0", "0.002, 0.001", "0.2, 0.1"})
  void fourierPriceIsMertonsSeries(double volatility, double jumpDeviation) {
    double jump = Math.exp(-0.05 + jumpDeviation * jumpDeviation / 2);
    double series = 0;
    for (int n = 0; n < 300; n++) {
      double forward = 100 * Math.pow(jump, n) * Math.exp(-80 * (jump - 1));
      series += PoissonDistribution.of(80).probability(n)
          * black(forward, 105, volatility * volatility + n * jumpDeviation * jumpDeviation);
    }
    PriceModel model = new Merton(100, 0, volatility, 80, new NormalJumps(-0.05, jumpDeviation));
    assertThat(EuropeanOption.call(105, 1).fourierPrice(model, 0)).isCloseTo(series, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gbm", "heston", "bates", "merton", "kou", "variance-gamma", "nig"})
  void monteCarloAgreesWithFourier(String name) {
    PriceModel model = (PriceModel) Processes.named(name).create(Map.of());
    Simulation paths =
        Simulation.of(model, TimeGrid.uniform(1.5, model.components().size() == 1 ? 3 : 16), 1);
    for (EuropeanOption option :
        List.of(EuropeanOption.call(100, 1.5), EuropeanOption.put(90, 1.5))) {
      Estimate price = option.monteCarloPrice(paths.withAntitheticPaths(), 0.07, 60_000);
      assertThat(price.value())
          .isCloseTo(option.fourierPrice(model, 0.07), within(4 * price.standardError()));
      assertThat(price.standardError()).isLessThan(0.02 * price.value());
    }
  }

  @Test
  void antitheticPathsNarrowTheErrorAndTheErrorIsHonest() {
    EuropeanOption call = EuropeanOption.call(90, 1);
    PriceModel model = new GeometricBrownianMotion(100, 0, 0.2);
    TimeGrid grid = TimeGrid.uniform(1, 1);
    List<Estimate> runs = IntStream.range(0, 400)
        .mapToObj(seed ->
            call.monteCarloPrice(Simulation.of(model, grid, seed).withAntitheticPaths(), 0, 1000))
        .toList();
    assertMean(
        runs.stream()
            .mapToDouble(
                run -> Math.pow((run.value() - black(100, 90, 0.04)) / run.standardError(), 2)),
        1);
    assertThat(runs.get(0).standardError())
        .isLessThan(
            0.7 * call.monteCarloPrice(Simulation.of(model, grid, 0), 0, 1000).standardError());
  }

  @Test
  void gridMustEndAtMaturity() {
    Simulation paths =
        Simulation.of(new GeometricBrownianMotion(100, 0, 0.2), TimeGrid.uniform(1, 1), 1);
    assertRefused(() -> EuropeanOption.call(100, 2).monteCarloPrice(paths, 0, 100), "maturity");
  }
}
