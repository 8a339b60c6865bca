package org.aleator.series.statistics;

import static java.util.Map.entry;
import static org.aleator.series.stationarity.Trend.CONSTANT;
import static org.aleator.series.stationarity.Trend.LINEAR;
import static org.aleator.series.stationarity.Trend.NONE;
import static org.aleator.series.statistics.Simulated.AR;
import static org.aleator.series.statistics.Simulated.ASSETS;
import static org.aleator.series.statistics.Simulated.FACTORS;
import static org.aleator.series.statistics.Simulated.NOISE;
import static org.aleator.series.statistics.Simulated.STEPS;
import static org.aleator.series.statistics.Simulated.WALK;
import static org.aleator.series.statistics.Simulated.at;
import static org.aleator.series.statistics.Simulated.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aleator.series.breaks.Breaks;
import org.aleator.series.breaks.ChangePoints;
import org.aleator.series.descriptive.KernelDensity;
import org.aleator.series.descriptive.Periodogram;
import org.aleator.series.descriptive.TailIndex;
import org.aleator.series.factors.FamaMacBeth;
import org.aleator.series.factors.LedoitWolf;
import org.aleator.series.factors.PairSpread;
import org.aleator.series.factors.PrincipalComponents;
import org.aleator.series.inference.GrangerCausality;
import org.aleator.series.inference.Normality;
import org.aleator.series.inference.SerialDependence;
import org.aleator.series.stationarity.EngleGranger;
import org.aleator.series.stationarity.Johansen;
import org.aleator.series.stationarity.Stationarity;
import org.aleator.series.stationarity.UnitRoot;
import org.aleator.series.stationarity.VarianceRatio;
import org.aleator.series.volatility.FourierVolatility;
import org.aleator.series.volatility.HarFit;
import org.aleator.series.volatility.Leverage;
import org.aleator.series.volatility.RealisedKernel;
import org.aleator.series.volatility.RealisedVariance;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class InputContractTest {
  /** A result of each method that has no unit. */
  private static final Map<String, ToDoubleFunction<double[]>> METHODS = Map.ofEntries(
      entry("adf", x -> UnitRoot.adf(x, NONE).statistic()),
      entry("phillipsPerron", x -> UnitRoot.phillipsPerron(x, LINEAR).statistic()),
      entry("dfGls", x -> UnitRoot.dfGls(x, LINEAR).statistic()),
      entry("kpss", x -> Stationarity.kpss(x, CONSTANT).statistic()),
      entry("leybourneMcCabe", x -> Stationarity.leybourneMcCabe(x, CONSTANT, 1).statistic()),
      entry("varianceRatio", x -> VarianceRatio.of(x, 3).test().statistic()),
      entry("engleGranger", x -> EngleGranger.of(beside(x), CONSTANT).test().statistic()),
      entry(
          "johansen", x -> Johansen.of(beside(x), Johansen.Terms.NONE).trace(0).statistic()),
      entry("granger", x -> GrangerCausality.test(x, beside(x)[1], 2).statistic()),
      entry("jarqueBera", x -> Normality.jarqueBera(x).statistic()),
      entry("andersonDarling", x -> Normality.andersonDarling(x).statistic()),
      entry("shapiroFrancia", x -> Normality.shapiroFrancia(x).statistic()),
      entry("ljungBox", x -> SerialDependence.ljungBox(x, 5).statistic()),
      entry("portmanteau", x -> SerialDependence.robustPortmanteau(x, 5).statistic()),
      entry("arch", x -> SerialDependence.arch(x, 5).statistic()),
      entry("cusum", x -> Breaks.of(x).cusum().statistic()),
      entry("wald", x -> Breaks.of(x, beside(x)[1]).expWald().statistic()),
      entry("reset", x -> Breaks.of(x, beside(x)[1]).reset().statistic()),
      entry("pelt", x -> ChangePoints.pelt(x, ChangePoints.Change.MEAN_AND_VARIANCE)[0]),
      entry("jumps", x -> RealisedVariance.of(x).jumpTest().statistic()),
      entry("kernel", x -> RealisedVariance.of(x).kernel(RealisedKernel.PARZEN) / (x[0] * x[0])),
      entry("fourier", x -> FourierVolatility.of(x, 1).varianceOfVariance(5) / Math.pow(x[0], 4)),
      entry("har", x -> HarFit.of(x).constant().upper() / x[0]),
      entry("leverage", x -> Leverage.withLaterSize(x, 5).upper()),
      entry("hill", x -> TailIndex.hill(x, TailIndex.Side.BOTH).value()),
      entry("density", x -> KernelDensity.of(x).density(0) * x[0]),
      entry(
          "periodogram",
          x -> Periodogram.of(x, 1, Periodogram.Window.HANN).densities()[1] / (x[0] * x[0])),
      entry("pca", x -> PrincipalComponents.ofCorrelations(beside(x)).shares()[0]),
      entry(
          "ledoitWolf",
          x -> LedoitWolf.of(new double[][] {x, each(x.length, t -> x[t / 2])}).shrinkage()),
      entry(
          "famaMacBeth",
          x -> FamaMacBeth.of(
                      Stream.of(ASSETS)
                          .map(asset -> Arrays.copyOf(asset, x.length))
                          .toArray(double[][]::new),
                      new double[][] {x})
                  .premia()
                  .get(0)
                  .upper()
              / x[0]),
      entry("pair", x -> PairSpread.of(x, beside(x)[1]).halfLife().orElseThrow()));

  private static double[][] beside(double[] x) {
    return new double[][] {x, Arrays.copyOf(WALK, x.length)};
  }

  private static void refuses(String cause, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  @TestFactory
  Stream<DynamicTest> everyMethodIgnoresTheUnitAndNamesBadInput() {
    return METHODS.entrySet().stream()
        .map(named -> DynamicTest.dynamicTest(named.getKey(), () -> {
          ToDoubleFunction<double[]> method = named.getValue();
          double[] given = STEPS.clone();
          double expected = method.applyAsDouble(given);
          assertThat(given).as("the caller's array").isEqualTo(STEPS);
          for (double unit : new double[] {1e-30, 1e30}) {
            assertThat(method.applyAsDouble(at(STEPS, 0, unit)))
                .isCloseTo(expected, withinPercentage(1e-4));
          }
          refuses("at least", () -> method.applyAsDouble(new double[] {1}));
          refuses("at least", () -> method.applyAsDouble(new double[0]));
          refuses("is constant", () -> method.applyAsDouble(each(200, t -> 0.1)));
          refuses(
              "NaN at index 7",
              () -> method.applyAsDouble(each(200, t -> t == 7 ? Double.NaN : STEPS[t])));
        }));
  }

  @Test
  void collinearSeriesAreNamed() {
    double[] line = each(200, t -> 1000 + 0.1 * t);
    double[][] twins = {WALK, at(WALK, 3, 0.7)};
    refuses("collinear", () -> UnitRoot.adf(line, CONSTANT));
    refuses("collinear", () -> UnitRoot.adf(each(200, t -> t % 3), CONSTANT, 4));
    refuses("collinear", () -> Stationarity.kpss(line, LINEAR));
    refuses("collinear", () -> VarianceRatio.of(line, 2));
    refuses("collinear", () -> EngleGranger.of(twins, CONSTANT));
    refuses("collinear", () -> Johansen.of(twins, Johansen.Terms.CONSTANT, 1));
    refuses("collinear", () -> GrangerCausality.test(twins[0], twins[1], 2));
    refuses("collinear", () -> Breaks.of(AR, twins));
    refuses("collinear", () -> HarFit.of(line));
    refuses("collinear", () -> FamaMacBeth.of(new double[][] {AR, AR, AR, AR}, FACTORS));
    refuses("fit exactly", () -> Breaks.of(each(200, t -> t < 100 ? 0 : 1)).supWald());
    refuses("one length", () -> GrangerCausality.test(AR, Arrays.copyOf(WALK, 100), 2));
  }

  @Test
  void largerBreakNeverGivesALargerPValue() {
    double[] last = {1, 1, 1, 1};
    for (double shift = 1; shift < 5; shift *= 1.3) {
      double size = shift;
      Breaks fit = Breaks.of(each(200, t -> NOISE[t] + (t < 100 ? 0 : size)), AR);
      double[] p = {
        fit.cusum().pValue(),
        fit.supWald().pValue(),
        fit.expWald().pValue(),
        fit.meanWald().pValue()
      };
      for (int i = 0; i < p.length; i++) {
        assertThat(p[i]).isLessThan(last[i]);
      }
      last = p;
    }
  }

  @Test
  void jumpIsLeftOutByTheRobustVariances() {
    RealisedVariance smooth = RealisedVariance.of(NOISE);
    RealisedVariance jumping = RealisedVariance.of(each(200, t -> NOISE[t] + (t == 80 ? 20 : 0)));
    assertThat(jumping.variance().value()).isGreaterThan(2 * smooth.variance().value());
    assertThat(jumping.median()).isCloseTo(smooth.median(), withinPercentage(10));
    assertThat(jumping.jumpTest().rejects(0.001)).isTrue();
  }

  @Test
  void evenTimesGiveTheSameFourierEstimatesByEitherRoute() {
    FourierVolatility even = FourierVolatility.of(WALK, 0.5, 60);
    FourierVolatility timed = FourierVolatility.of(each(200, t -> 0.5 * t), WALK, 60);
    assertThat(even.leverage(60)).isCloseTo(timed.leverage(60), withinPercentage(1e-8));
    assertThat(even.quarticity(8)).isCloseTo(timed.quarticity(8), withinPercentage(1e-8));
  }

  @Test
  void periodogramFindsTwoCycles() {
    double[] x =
        each(200, t -> NOISE[t] + 3 * Math.sin(Math.PI * t / 5) + 2 * Math.sin(Math.PI * t / 25));
    assertThat(Periodogram.of(x, 2, Periodogram.Window.HANN).peaks(2))
        .extracting(Periodogram.Peak::period)
        .containsExactly(20.0, 100.0);
  }

  @Test
  void pageSignalsEachShiftAndSaysWhereItBegan() {
    double[] x = {10, 10, 14, 14, 14, 10, 4, 4};
    assertThat(ChangePoints.page(x, 10, 2, 0.5, 4))
        .containsExactly(new ChangePoints.Alarm(4, 2, true), new ChangePoints.Alarm(7, 6, false));
  }

  @Test
  void pairOpensBeyondTheEntryAndClosesAtTheExit() {
    PairSpread pair = PairSpread.of(Simulated.PARTNER, WALK);
    double deviation = 1 / pair.scores(new double[] {pair.intercept() + 1}, new double[1])[0];
    double[] first =
        at(new double[] {1, 2.1, 1, 0.4, -1, -3, -0.6, 3, -1}, pair.intercept(), deviation);
    assertThat(pair.positions(first, new double[9], 2, 0.5))
        .containsExactly(0, -1, -1, 0, 0, 1, 1, -1, 0);
  }
}
