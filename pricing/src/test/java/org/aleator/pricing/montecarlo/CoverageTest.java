package org.aleator.pricing.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.formulas.AsianFormulas;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How often the 95% intervals of each variance reduction hold the true value. */
class CoverageTest {
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0.01, 0.25);

  /** Its price, by recursive convolution, is in asian_arithmetic_discrete.csv. */
  private static final Payoff ASIAN =
      Payoffs.of(AsianOption.equallySpaced(Average.ARITHMETIC, Right.PUT, 95, 1, 4));

  private static final double ASIAN_PRICE = 3.4442102435218085;

  record Case(String name, double truth, Function<MonteCarlo, MonteCarloResult> run) {
    double coverage(int runs) {
      return LongStream.range(0, runs)
              .mapToObj(
                  seed -> run.apply(MonteCarlo.of(MARKET, seed).withThreads(1).withPaths(4096)))
              .filter(result -> Math.abs(result.value() - truth) <= result.margin())
              .count()
          / (double) runs;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Case asian(String name, UnaryOperator<MonteCarlo> settings) {
    return new Case(name, ASIAN_PRICE, engine -> settings.apply(engine).price(ASIAN));
  }

  private static Case call(String name, double strike, UnaryOperator<MonteCarlo> settings) {
    EuropeanOption call = EuropeanOption.call(strike, 1);
    return new Case(
        name,
        BlackScholes.price(call, MARKET),
        engine -> settings.apply(engine).price(Payoffs.of(call)));
  }

  static Stream<Case> quickCases() {
    return Stream.of(
        call("Sobol points", 100, engine -> engine.withSampling(Sampling.SOBOL)),
        call(
            "pairs with controls",
            100,
            engine -> engine.withSampling(Sampling.ANTITHETIC).withControls()));
  }

  static Stream<Case> allCases() {
    Stream<Case> samplings = Stream.of(Sampling.values())
        .flatMap(sampling -> Stream.of(
            call(sampling + " call", 100, engine -> engine.withSampling(sampling)),
            asian(sampling + " Asian", engine -> engine.withSampling(sampling))));
    return Stream.concat(
        samplings,
        Stream.of(
            call("the forward as control", 100, MonteCarlo::withControls),
            asian("built-in controls", MonteCarlo::withControls),
            asian(
                "controls on Sobol points",
                engine -> engine.withControls().withSampling(Sampling.SOBOL)),
            new Case(
                "the user's control",
                ASIAN_PRICE,
                engine ->
                    engine.price(ASIAN.withControl(path -> path.value(1), MARKET.forward(0.5)))),
            call("importance sampling", 300, MonteCarlo::withImportanceSampling),
            call(
                "importance sampling in strata",
                300,
                engine -> engine.withImportanceSampling().withSampling(Sampling.STRATIFIED)),
            asian("plain paths to a target", engine -> engine.withTargetError(0.04, 1 << 20)),
            asian(
                "Sobol points to a target",
                engine -> engine.withSampling(Sampling.SOBOL).withTargetError(0.005, 1 << 20)),
            multilevel()));
  }

  /** The continuous geometric Asian has a closed form, and a bias on every grid. */
  private static Case multilevel() {
    AsianOption option = AsianOption.equallySpaced(Average.GEOMETRIC, Right.PUT, 100, 1, 0);
    return new Case(
        "multilevel",
        AsianFormulas.price(option, MARKET),
        engine -> engine.withMultilevel().withTargetError(0.06, 1 << 20).price(Payoffs.of(option)));
  }

  /** Of 150 runs, 95% ± 1.8% cover. An error too small by a third would leave 81%. */
  @ParameterizedTest
  @MethodSource("quickCases")
  void mostIntervalsCover(Case method) {
    assertThat(method.coverage(150)).isBetween(0.88, 0.995);
  }

  /** Of 2,000 runs, 95% ± 0.49% cover, so the limits are four standard errors away. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("allCases")
  void between93And97PerCentCover(Case method) {
    double coverage = method.coverage(2000);
    System.out.println(method + ": " + coverage);
    assertThat(coverage).isBetween(0.93, 0.97);
  }
}
