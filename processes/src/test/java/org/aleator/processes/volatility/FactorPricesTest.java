package org.aleator.processes.volatility;

import static org.aleator.processes.Expectations.COARSE;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Quadrature;
import org.aleator.processes.Expectations;
import org.aleator.processes.PriceModel;
import org.aleator.processes.SamplePath;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.pricing.EuropeanOption;
import org.junit.jupiter.api.Test;

class FactorPricesTest {
  private static final Heston HESTON = new Heston(100, 0, 0.04, 1.5, 0.04, 0.5, -0.7);
  private static final TimeGrid YEAR = TimeGrid.uniform(1, 16);
  private static final int PATHS = 20_000;

  private static ToDoubleFunction<SamplePath> call(int component, double strike) {
    return path -> Math.max(0, last(path, component) - strike);
  }

  private static double last(SamplePath path, int component) {
    return path.component(component)[path.grid().steps()];
  }

  private static double fourier(PriceModel model, double strike) {
    return EuropeanOption.call(strike, 1).fourierPrice(model, 0);
  }

  @Test
  void factorsThatDifferOnlyInLevelMergeIntoOneHeston() {
    MultifactorHeston split = new MultifactorHeston(
        100,
        0,
        List.of(0.01, 0.03),
        List.of(1.5),
        List.of(0.025, 0.015),
        List.of(0.5),
        List.of(-0.7));
    assertThat(fourier(split, 110)).isCloseTo(fourier(HESTON, 110), within(1e-9));
    assertThat(split.momentRange(1)).isEqualTo(HESTON.momentRange(1));
  }

  @Test
  void doubleHestonPathsMatchTheirCumulant() {
    MultifactorHeston model = new MultifactorHeston(
        100,
        0.03,
        List.of(0.01, 0.04),
        List.of(2.0, 0.3),
        List.of(0.03, 0.02),
        List.of(0.35, 0.2),
        List.of(-0.8, 0.3));
    expect(model, YEAR, PATHS)
        .mean(SamplePath::last, 100 * Math.exp(0.03))
        .mean(call(0, 110), fourier(model, 110))
        .mean(path -> last(path, 1), 0.05 - 0.02 * Math.exp(-2) + 0.02 * Math.exp(-0.3));
  }

  /** The price is from QuantLib 1.29's BatesDoubleExpEngine. */
  @Test
  void hestonKouMatchesQuantLib() {
    HestonKou model = new HestonKou(HESTON, 3, 0.3, 25, 10);
    assertThat(fourier(model, 110)).isCloseTo(6.243007428447, within(1e-8));
    expect(model, YEAR, PATHS).mean(call(0, 110), 6.243007428447).mean(SamplePath::last, 100);
  }

  @Test
  void eachAssetIsItsOwnHeston() {
    Heston other = new Heston(50, 0.02, 0.09, 1, 0.06, 0.6, 0.3);
    MultiAssetHeston pair = MultiAssetHeston.of(List.of(HESTON, other), List.of(0.5));
    assertThat(pair.assets()).containsExactly(HESTON, other);
    assertThat(pair.correlations()).containsExactly(0.5, -0.7, 0.15, -0.35, 0.3, -0.105);
    expect(pair, YEAR, PATHS)
        .mean(call(0, 110), fourier(HESTON, 110))
        .mean(call(1, 55), fourier(other, 55))
        .mean(path -> last(path, 1), 50 * Math.exp(0.02));
  }

  /** Over a short time the components move as their noises do. */
  @Test
  void componentsHaveTheGivenCorrelations() {
    List<Double> correlations = List.of(0.5, -0.6, -0.4, -0.3, -0.5, 0.7);
    MultiAssetHeston pair = new MultiAssetHeston(
        List.of(1.0, 1.0),
        List.of(0.0),
        List.of(1.0),
        List.of(0.0),
        List.of(1.0),
        List.of(1.0),
        correlations);
    Expectations moves = expect(pair, TimeGrid.uniform(1e-4, 1), PATHS);
    int[][] pairs = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};
    for (int i = 0; i < pairs.length; i++) {
      int[] of = pairs[i];
      moves.mean(
          path -> 1e4 * (last(path, of[0]) - 1) * (last(path, of[1]) - 1), correlations.get(i));
    }
  }

  @Test
  void assetsWithKnownVariancesAreCorrelatedLognormals() {
    Heston steady = new Heston(1, 0, 0.25, 1, 0.25, 0, -0.7);
    expect(MultiAssetHeston.of(List.of(steady, steady), List.of(0.6)), COARSE, PATHS)
        .mean(
            path -> (Math.log(last(path, 0)) + 0.25) * (Math.log(last(path, 1)) + 0.25), 0.6 * 0.5);
  }

  @Test
  void bergomiVarianceIsLognormalAboutItsLevel() {
    double spread = 1.2 * Math.sqrt(-Math.expm1(-4) / 2);
    expect(new Bergomi(100, 0.03, 0.04, 1.2, 1, -0.7), COARSE, PATHS)
        .mean(SamplePath::last, 100 * Math.exp(0.06))
        .mean(path -> last(path, 1), 0.04)
        .mean(
            path -> Math.pow(Math.log(last(path, 1) / 0.04) + spread * spread / 2, 2),
            spread * spread);
  }

  /** By Itô's isometry, and Stein's lemma for the part from the drift. */
  @Test
  void bergomiPriceCovariesWithItsFactor() {
    double covariance = Quadrature.integrate(
        "covariance",
        t -> {
          double spread = -Math.expm1(-2 * t) / 2;
          return Math.exp(t - 1)
              * (-0.7 * 0.2 * Math.exp(-1.44 * spread / 8) - 0.04 * 1.2 * spread / 2);
        },
        0,
        1,
        1e-12);
    expect(new Bergomi(1, 0, 0.04, 1.2, 1, -0.7), YEAR, PATHS)
        .mean(
            path -> Math.log(path.last())
                * (Math.log(last(path, 1) / 0.04) / 1.2 - 0.3 * Math.expm1(-2)),
            covariance);
  }

  /** With no elasticity and no path near 0, moments are integrals of E a² = a₀² exp ∫nu². */
  @Test
  void dynamicSabrChangesItsVolOfVolAndCorrelationWithinAStep() {
    double atChange = Math.exp(0.25 * 0.4);
    double atEnd = atChange * Math.exp(0.04 * 0.6);
    expect(
            new DynamicSabr(
                0, 1, List.of(0.4), List.of(0.0), List.of(0.5, 0.2), List.of(-0.8, -0.3), 50),
            TimeGrid.uniform(1, 16),
            PATHS)
        .mean(path -> Math.pow(last(path, 1) - 1, 2), atEnd - 1)
        .mean(path -> path.last() * path.last(), (atChange - 1) / 0.25 + (atEnd - atChange) / 0.04)
        .mean(
            path -> path.last() * (last(path, 1) - 1),
            -0.8 * (atChange - 1) / 0.5 - 0.3 * (atEnd - atChange) / 0.2);
  }

  @Test
  void dynamicSabrIsLognormalAndThenNormalInOneStep() {
    expect(
            new DynamicSabr(
                4, 0.2, List.of(0.05), List.of(1.0, 0.0), List.of(0.0), List.of(0.0), 0),
            TimeGrid.uniform(1, 1),
            PATHS)
        .moments(4, 16 * Math.expm1(0.04 * 0.05) + 0.04 * 0.95);
  }

  @Test
  void dynamicSabrKeepsItsMeanWhenManyPathsAreAbsorbed() {
    expect(
            new DynamicSabr(
                0.05,
                0.1,
                List.of(0.5, 1.5),
                List.of(0.3, 0.5, 0.2),
                List.of(0.4),
                List.of(-0.5),
                0.01),
            COARSE,
            PATHS)
        .mean(SamplePath::last, 0.05);
  }

  @Test
  void constantCorrelationIsHeston() {
    expect(new HestonStochasticCorrelation(HESTON, 1, -0.7, 0), YEAR, PATHS)
        .mean(call(0, 110), fourier(HESTON, 110));
  }

  /** QuantLib 1.29's AnalyticPTDHestonEngine, on 400 pieces of rho's path as SciPy solves it. */
  @Test
  void movingCorrelationMatchesQuantLib() {
    Heston rising = new Heston(100, 0, 0.04, 1.5, 0.04, 0.5, 0.5);
    expect(new HestonStochasticCorrelation(rising, 4, -0.8, 0), TimeGrid.uniform(1, 32), PATHS)
        .mean(call(0, 115), 2.32781);
  }

  /** In the long run X and ln cosh X have no drift, which gives rho's first two moments. */
  @Test
  void correlationReachesItsStationaryMoments() {
    expect(new HestonStochasticCorrelation(HESTON, 2, -0.3, 1), TimeGrid.uniform(4, 100), 4000)
        .mean(path -> last(path, 2), -0.3)
        .mean(path -> Math.pow(last(path, 2), 2), (2 * 0.09 + 0.5) / 2.5);
  }

  @Test
  void listsThatDoNotFitAreRefused() {
    List<Double> one = List.of(0.5);
    assertRefused(
        () -> new MultifactorHeston(1, 0, List.of(0.1, 0.1, 0.1), List.of(1.0, 1.0), one, one, one),
        "the number of reversions must be 3, or 1");
    assertRefused(
        () -> new DynamicSabr(1, 1, List.of(2.0, 1.0), one, one, one, 0),
        "the change after 2.0 must be later");
    assertRefused(
        () -> MultiAssetHeston.of(List.of(HESTON, HESTON), List.of()),
        "the number of correlations");
  }
}
