package org.aleator.processes.estimation.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.SamplePath;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.estimation.OuFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.PlainNormals;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.RealisedVariances;
import org.aleator.processes.estimation.filters.ParticleFilter;
import org.aleator.processes.timeseries.StochasticVolatility;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volterra.RoughOu;
import org.junit.jupiter.api.Test;

class VolatilityFitsTest {
  private static final double DAY = 1.0 / 252;
  private static final Heston HESTON = new Heston(100, 0.05, 0.04, 8, 0.04, 0.7, -0.7);

  private final RandomGenerator random = Generators.of("Pcg64", 1);

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  private static void assertRecovered(ProcessFit<?> fit, double... truths) {
    List<Parameter> estimates = List.copyOf(fit.parameters().values());
    assertThat(estimates).hasSize(truths.length);
    for (int i = 0; i < truths.length; i++) {
      assertThat(estimates.get(i).standardError()).isFinite();
      assertThat(estimates.get(i).value())
          .isCloseTo(truths[i], within(4 * estimates.get(i).standardError()));
    }
  }

  /** From a dense grid of 1,501 points on [-18, 0], with SciPy 1.10.1's norm.pdf. */
  @Test
  void gridGivesTheExactLikelihood() {
    double[] normals = PlainNormals.first(200);
    double[] returns = IntStream.range(0, 100)
        .mapToDouble(t -> 0.01 * normals[t] * Math.exp(normals[100 + t] / 2))
        .toArray();
    assertThat(new LogVarianceGrid(-9, 0.95, 0.3).filter(returns, 0.001).logLikelihood())
        .isCloseTo(311.8007348578048, withinPercentage(1e-6));
  }

  @Test
  void logVarianceHasTheMomentsOfAnAutoregression() {
    SamplePath path = new StochasticVolatility(0, 1, Math.exp(-2), Math.exp(-2), 0.6, 0.4)
        .samplePath(TimeGrid.uniform(1, 10_000), random);
    double[] logs = Arrays.stream(path.component(1)).map(Math::log).toArray();
    OuFit fit = OuFit.of(logs, 1);
    assertRecovered(fit, -Math.log(0.6), -2, 0.4 * Math.sqrt(-2 * Math.log(0.6) / 0.64));
    double[] returns = path.values();
    double squares = IntStream.rangeClosed(1, 10_000)
        .mapToDouble(t -> Math.pow(returns[t] - 1, 2) / Math.exp(logs[t]))
        .sum();
    assertThat(squares).isCloseTo(10_000, within(4 * Math.sqrt(20_000)));
  }

  @Test
  void stochasticVolatilityIsRecoveredInAnyUnit() {
    double[] returns = new StochasticVolatility(0, 0, 1e-4, 1e-4, 0.9, 0.5)
        .sample(TimeGrid.uniform(1, 299), random);
    StochasticVolatilityFit fit = StochasticVolatilityFit.of(returns);
    assertRecovered(fit, 0, 1e-4, 0.9, 0.5);
    assertThat(fit.warnings()).isEmpty();
    StochasticVolatilityFit percent = StochasticVolatilityFit.of(times(100, returns));
    assertThat(percent.process(0).persistence())
        .isCloseTo(fit.process(0).persistence(), within(1e-6));
    assertThat(percent.process(0).variance())
        .isCloseTo(fit.process(0).variance() * 1e4, withinPercentage(1e-3));

    double[] errors = IntStream.range(0, 8)
        .mapToDouble(run ->
            new ParticleFilter(300).run(fit.stateSpace(), returns, random).logLikelihood()
                - fit.logLikelihood())
        .toArray();
    // Errors that are about normal with the variance v have the mean -v/2.
    double mean = Arrays.stream(errors).average().orElseThrow();
    double variance =
        Arrays.stream(errors).map(error -> Math.pow(error - mean, 2)).sum() / 7;
    assertThat(mean).isCloseTo(-variance / 2, within(4 * Math.sqrt(variance / 8)));
  }

  @Test
  void hestonIsRecoveredFromVariancesThatReachZero() {
    Heston wild = new Heston(100, 0.05, 0.04, 1.5, 0.04, 0.6, -0.7);
    SamplePath path = wild.samplePath(TimeGrid.uniform(40, 10_080), random);
    assertThat(path.component(1)).contains(0);
    HestonFit fit = HestonFit.of(path.values(), path.component(1), DAY);
    assertRecovered(fit, 0.05, 1.5, 0.04, 0.6, -0.7);
    assertThat(fit.process(1).variance()).isEqualTo(path.component(1)[10_080]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HestonFit.of(path.values(), path.component(1), 1))
        .withMessageContaining("unit of time");
  }

  @Test
  void noisyVariancesAreWarnedOf() {
    SamplePath path = HESTON.samplePath(TimeGrid.uniform(4, 1008), random);
    double[] noisy = Arrays.stream(path.component(1))
        .map(v -> v * (0.6 + 0.8 * random.nextDouble()))
        .toArray();
    assertThat(HestonFit.of(path.values(), noisy, DAY).warnings())
        .anyMatch(warning -> warning.contains("measured with noise"));
  }

  @Test
  void crashIsWarnedOf() {
    double[] returns = times(0.01, PlainNormals.first(150));
    returns[120] = -0.4;
    assertThat(ReturnChecks.warnings(
            returns, new LogVarianceGrid(-9, 0.9, 0.3).filter(returns, 0).residuals()))
        .anyMatch(warning -> warning.contains("index 120"));
  }

  @Test
  void hestonIsRecoveredFromPricesAlone() {
    double[] prices = HESTON.sample(TimeGrid.uniform(3, 756), random);
    HestonFilterFit fit = HestonFilterFit.of(prices, DAY);
    assertThat(fit.converged()).isTrue();
    assertRecovered(fit, 0.05, 8, 0.04, 0.7, -0.7);
    assertThat(fit.process(1).variance()).isEqualTo(fit.variances()[755]);
  }

  @Test
  void hestonFiltersDensityHasMassOneAndTheModelsVariance() {
    HestonFilter filter = new HestonFilter(0, 0.02, 1e-4, 0.002, -0.7);
    double mass = 0;
    double squares = 0;
    for (int k = -1500; k <= 1500; k++) {
      double value = k * 2e-4;
      double chance = 2e-4 * Math.exp(filter.filter(new double[] {value}).logLikelihood());
      mass += chance;
      squares += chance * Math.pow(value + 0.5e-4, 2);
    }
    assertThat(mass).isCloseTo(1, within(1e-6));
    // The variance of M - A/2 is E A - correlation volOfVol E A/2 + Var A/4, to first order.
    assertThat(squares).isCloseTo(1e-4 * (1 + 0.7 * 0.002 / 2) + 1e-8 / 4, withinPercentage(0.01));
  }

  @Test
  void roughnessIsRecoveredInAnyUnit() {
    double[] realised = RealisedVariances.of(new RoughOu(-3, 0.5, -3, 1.5, 0.3), 1000, 16, random);
    RoughnessFit fit = RoughnessFit.of(realised, 16, DAY);
    assertRecovered(fit, 1.5, 0.3);
    assertThat(fit.warnings()).isEmpty();
    assertThat(RoughnessFit.of(times(1e4, realised), 16, DAY).hurst().value())
        .isCloseTo(fit.hurst().value(), within(1e-6));
    assertThat(fit.process(0.04).start()).isEqualTo(Math.log(0.04));
    // Without allowing for its error, the variance looks far rougher.
    assertThat(RoughnessFit.of(realised, 1_000_000, DAY).hurst().upper()).isLessThan(0.1);
  }

  @Test
  void badSeriesAreNamed() {
    double[] prices = HESTON.sample(TimeGrid.uniform(2, 504), random);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StochasticVolatilityFit.of(prices))
        .withMessageContaining("prices");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HestonFit.of(prices, new double[505], DAY))
        .withMessageContaining("in the variances, the series is constant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RoughnessFit.of(Arrays.copyOf(prices, 99), 78, DAY))
        .withMessageContaining("too short");
    prices[9] = Double.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HestonFilterFit.of(prices, DAY))
        .withMessageContaining("index 9");
  }
}
