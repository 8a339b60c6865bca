package org.aleator.series.statistics;

import static org.aleator.series.stationarity.Trend.CONSTANT;
import static org.aleator.series.stationarity.Trend.LINEAR;
import static org.aleator.series.stationarity.Trend.NONE;
import static org.aleator.series.statistics.Simulated.ar;
import static org.aleator.series.statistics.Simulated.at;
import static org.aleator.series.statistics.Simulated.each;
import static org.aleator.series.statistics.Simulated.filtered;
import static org.aleator.series.statistics.Simulated.garch;
import static org.aleator.series.statistics.Simulated.noise;
import static org.aleator.series.statistics.Simulated.plus;
import static org.aleator.series.statistics.Simulated.sums;
import static org.aleator.series.statistics.Simulated.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.series.breaks.Breaks;
import org.aleator.series.inference.GrangerCausality;
import org.aleator.series.inference.Normality;
import org.aleator.series.inference.SerialDependence;
import org.aleator.series.inference.TestResult;
import org.aleator.series.stationarity.EngleGranger;
import org.aleator.series.stationarity.Johansen;
import org.aleator.series.stationarity.Stationarity;
import org.aleator.series.stationarity.Trend;
import org.aleator.series.stationarity.UnitRoot;
import org.aleator.series.stationarity.VarianceRatio;
import org.aleator.series.volatility.RealisedVariance;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/**
 * Each test must reject 5% of 10,000 samples under its null hypothesis, within four standard errors
 * and an allowance, and most samples under an alternative. It prints the rates for the manual.
 */
@Tag("slow")
class SizeAndPowerTest {
  private static final int N = 500;
  private static final int SAMPLES = 10_000;
  private static final double LEVEL = 0.05;

  /** Most p-values are limits, which a sample of N misses by a few times 1 / N. */
  private static final double ALLOWANCE = 5.0 / N;

  /** A test on data that are drawn under the null hypothesis, or else the alternative. */
  private interface Trial {
    TestResult run(RandomGenerator random, boolean isNull);
  }

  private static DynamicTest rates(String name, Trial trial) {
    return DynamicTest.dynamicTest(name, () -> {
      double size = rate(trial, true, SAMPLES);
      double power = rate(trial, false, SAMPLES / 20);
      System.out.printf(Locale.ROOT, "%-44s size %.3f, power %.3f%n", name, size, power);
      assertThat(size)
          .as(name)
          .isCloseTo(LEVEL, within(ALLOWANCE + 4 * Math.sqrt(LEVEL * (1 - LEVEL) / SAMPLES)));
      assertThat(power).as(name).isGreaterThan(0.5);
    });
  }

  private static double rate(Trial trial, boolean isNull, int samples) {
    RandomGenerator random = new SplittableRandom(24);
    return IntStream.range(0, samples)
            .filter(i -> trial.run(random, isNull).rejects(LEVEL))
            .count()
        / (double) samples;
  }

  /** Its changes are correlated, so that the lags matter. */
  private static double[] nearWalk(RandomGenerator random, boolean isWalk) {
    return filtered(ar(random, N, 0.3), isWalk ? 1 : 0.94);
  }

  @TestFactory
  List<DynamicTest> unitRoots() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Trend trend : Trend.values()) {
      tests.add(rates("ADF " + trend, (r, h0) -> UnitRoot.adf(nearWalk(r, h0), trend)));
      tests.add(rates(
          "Phillips-Perron " + trend,
          (r, h0) -> UnitRoot.phillipsPerron(ar(r, N, h0 ? 1 : 0.94), trend)));
      tests.add(rates("KPSS " + trend, (r, h0) -> Stationarity.kpss(wandering(r, 0.2, h0), trend)));
      if (trend != NONE) {
        tests.add(rates("DF-GLS " + trend, (r, h0) -> UnitRoot.dfGls(nearWalk(r, h0), trend)));
        tests.add(rates(
            "Leybourne-McCabe " + trend,
            (r, h0) -> Stationarity.leybourneMcCabe(wandering(r, 0.6, h0), trend, 1)));
      }
    }
    tests.add(rates(
        "DF-GLS, 60 values", (r, h0) -> UnitRoot.dfGls(ar(r, 60, h0 ? 1 : 0.7), CONSTANT, 0)));
    tests.add(rates(
        "variance ratio",
        (r, h0) -> VarianceRatio.of(sums(filtered(garch(r, N, 0.1, 0), h0 ? 0 : 0.2)), 4)
            .test()));
    return tests;
  }

  private static double[] wandering(RandomGenerator random, double phi, boolean isStationary) {
    return filtered(plus(noise(random, N), at(walk(random, N), 0, isStationary ? 0 : 0.05)), phi);
  }

  @TestFactory
  Stream<DynamicTest> distributionAndDependence() {
    return Stream.of(
        normality("Jarque-Bera", Normality::jarqueBera),
        normality("Anderson-Darling", Normality::andersonDarling),
        normality("Shapiro-Francia", Normality::shapiroFrancia),
        rates("Ljung-Box", (r, h0) -> SerialDependence.ljungBox(ar(r, N, h0 ? 0 : 0.2), 10)),
        rates(
            "robust portmanteau",
            (r, h0) -> SerialDependence.robustPortmanteau(
                filtered(garch(r, N, 0.1, 0), h0 ? 0 : 0.2), 10)),
        rates("ARCH", (r, h0) -> SerialDependence.arch(garch(r, N, h0 ? 0 : 0.1, 0), 5)),
        rates("jumps", (r, h0) -> {
          double[] returns = noise(r, N);
          returns[100] += h0 ? 0 : 10;
          return RealisedVariance.of(returns).jumpTest();
        }),
        rates("Granger", (r, h0) -> {
          double[] cause = ar(r, N, 0.5);
          double[] effect = led(r, cause, h0 ? 0 : 0.15, 0.5);
          return GrangerCausality.test(cause, effect, GrangerCausality.lags(cause, effect));
        }),
        rates("Granger, levels", (r, h0) -> {
          double[] steps = noise(r, N);
          double[] effect = led(r, steps, h0 ? 0 : 0.15, 1);
          return GrangerCausality.testLevels(
              sums(steps), effect, GrangerCausality.lags(sums(steps), effect));
        }));
  }

  /** The alternative is a normal value with a lognormal scale, of kurtosis 4.3. */
  private static DynamicTest normality(String name, Function<double[], TestResult> test) {
    return rates(
        name,
        (r, h0) -> test.apply(each(
            N, t -> r.nextGaussian() * StrictMath.exp(h0 ? 0 : 0.3 * r.nextGaussian()))));
  }

  private static double[] led(RandomGenerator random, double[] cause, double weight, double phi) {
    return filtered(
        each(N, t -> random.nextGaussian() + (t == 0 ? 0 : weight * cause[t - 1])), phi);
  }

  @TestFactory
  Stream<DynamicTest> breaks() {
    return Stream.of(
        shift("CUSUM", Breaks::cusum),
        shift("sup Wald", Breaks::supWald),
        shift("exp Wald", Breaks::expWald),
        shift("mean Wald", Breaks::meanWald),
        rates("RESET", (r, h0) -> {
          double[] x = noise(r, N);
          return Breaks.of(each(N, t -> x[t] + (h0 ? 0 : 0.1 * x[t] * x[t]) + r.nextGaussian()), x)
              .reset();
        }));
  }

  private static DynamicTest shift(String name, Function<Breaks, TestResult> test) {
    return rates(name, (r, h0) -> {
      double[] y = filtered(each(N + 1, t -> r.nextGaussian() + (h0 || t < N / 3 ? 0 : 0.5)), 0.3);
      return test.apply(Breaks.of(Arrays.copyOfRange(y, 1, N + 1), Arrays.copyOf(y, N)));
    });
  }

  @TestFactory
  List<DynamicTest> cointegration() {
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(rates(
        "Engle-Granger, 2 series",
        (r, h0) -> EngleGranger.of(walks(r, 2, 0, h0), CONSTANT).test()));
    tests.add(rates(
        "Engle-Granger, 4 series, trend",
        (r, h0) -> EngleGranger.of(walks(r, 4, 1, h0), LINEAR).test()));
    for (Johansen.Terms terms : Johansen.Terms.values()) {
      int degree = switch (terms) {
        case NONE, RESTRICTED_CONSTANT -> 0;
        case CONSTANT, RESTRICTED_TREND -> 1;
        case TREND -> 2;
      };
      tests.add(rates(
          "Johansen trace " + terms,
          (r, h0) -> Johansen.of(walks(r, 3, degree, h0), terms).trace(0)));
      tests.add(rates(
          "Johansen maximum " + terms,
          (r, h0) -> Johansen.of(walks(r, 3, degree, h0), terms).maximumEigenvalue(0)));
    }
    return tests;
  }

  /** Walks with a polynomial trend. Under the alternative, the first stays near the second. */
  private static double[][] walks(
      RandomGenerator random, int count, int degree, boolean independent) {
    double[] trend = each(N, t -> degree == 0 ? 0 : degree == 1 ? t : 0.01 * t * t);
    double[][] walks = new double[count][];
    Arrays.setAll(walks, i -> plus(walk(random, N), trend));
    if (!independent) {
      walks[0] = plus(walks[1], ar(random, N, 0.9));
    }
    return walks;
  }
}
