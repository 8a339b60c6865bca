package org.aleator.series.statistics;

import static org.aleator.series.statistics.Simulated.at;
import static org.aleator.series.statistics.Simulated.each;
import static org.aleator.series.statistics.Simulated.garch;
import static org.aleator.series.statistics.Simulated.noise;
import static org.aleator.series.statistics.Simulated.plus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.series.breaks.ChangePoints;
import org.aleator.series.descriptive.TailIndex;
import org.aleator.series.factors.FamaMacBeth;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.volatility.FourierVolatility;
import org.aleator.series.volatility.HarFit;
import org.aleator.series.volatility.Leverage;
import org.aleator.series.volatility.RealisedKernel;
import org.aleator.series.volatility.RealisedVariance;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Intervals must cover the truth, and estimates centre on it, within four standard errors. */
@Tag("slow")
class EstimateAccuracyTest {
  private static final int SAMPLES = 2000;

  private static DynamicTest covers(
      String name, double truth, Function<RandomGenerator, IntervalEstimate> estimate) {
    return DynamicTest.dynamicTest(name, () -> {
      RandomGenerator random = new SplittableRandom(24);
      double share = Arrays.stream(each(SAMPLES, i -> estimate.apply(random).covers(truth) ? 1 : 0))
              .sum()
          / SAMPLES;
      System.out.printf(Locale.ROOT, "%-44s coverage %.3f%n", name, share);
      assertThat(share).as(name).isCloseTo(0.95, within(4 * Math.sqrt(0.95 * 0.05 / SAMPLES)));
    });
  }

  private static DynamicTest centres(
      String name, double truth, int samples, ToDoubleFunction<RandomGenerator> estimate) {
    return DynamicTest.dynamicTest(name, () -> {
      RandomGenerator random = new SplittableRandom(24);
      double[] errors = each(samples, i -> estimate.applyAsDouble(random) / truth - 1);
      double bias = Arrays.stream(errors).sum() / samples;
      double deviation =
          Math.sqrt(Arrays.stream(errors).map(e -> (e - bias) * (e - bias)).sum() / samples);
      System.out.printf(Locale.ROOT, "%-44s bias %+.3f, deviation %.3f%n", name, bias, deviation);
      double tolerance = 4 * deviation / Math.sqrt(samples);
      assertThat(bias).as(name).isCloseTo(0, within(tolerance));
      assertThat(tolerance).as("the check of %s can fail", name).isLessThan(0.2);
    });
  }

  @TestFactory
  Stream<DynamicTest> intervals() {
    return Stream.of(
        covers("realised variance", 1, r -> RealisedVariance.of(day(r, 390)).variance()),
        covers(
            "Hill",
            3,
            r -> TailIndex.hill(
                each(500, t -> StrictMath.exp(r.nextExponential() / 3)), TailIndex.Side.UPPER)),
        covers("leverage, later size", 0, r -> Leverage.withLaterSize(garch(r, 2000, 0.1, 0), 10)),
        covers(
            "leverage, change in size", 0, r -> Leverage.withChangeInSize(garch(r, 2000, 0.1, 0))),
        covers("HAR constant", 1, r -> HarFit.of(har(r)).constant()),
        covers("HAR day", 0.35, r -> HarFit.of(har(r)).coefficients().get(0)),
        covers("HAR week", 0.3, r -> HarFit.of(har(r)).coefficients().get(1)),
        covers("HAR month", 0.2, r -> HarFit.of(har(r)).coefficients().get(2)),
        covers("Fama-MacBeth premium", 0.5, r -> priced(r).premia().get(0)),
        covers("Fama-MacBeth intercept", 0, r -> priced(r).intercept()));
  }

  /** Returns whose variance rises through the day, and adds up to 1. */
  private static double[] day(RandomGenerator random, int n) {
    return each(n, t -> random.nextGaussian() * Math.sqrt((0.5 + (t + 0.5) / n) / n));
  }

  /**
   * The errors are in proportion to the level, as those of realised variances are. The series is
   * long, since least squares understates the persistence of a short one.
   */
  private static double[] har(RandomGenerator random) {
    double[] v = each(10_000, t -> 1 / 0.15);
    double week = 5 * v[0];
    double month = 22 * v[0];
    for (int t = 22; t < v.length; t++) {
      v[t] = (1 + 0.35 * v[t - 1] + 0.3 * week / 5 + 0.2 * month / 22)
          * StrictMath.exp(0.3 * random.nextGaussian() - 0.045);
      week += v[t] - v[t - 5];
      month += v[t] - v[t - 22];
    }
    return v;
  }

  private static FamaMacBeth priced(RandomGenerator random) {
    double[][] factor = {at(noise(random, 600), 0.5, 1)};
    double[][] assets = new double[10][];
    Arrays.setAll(assets, i -> plus(at(factor[0], 0, 0.2 + 0.2 * i), noise(random, 600)));
    return FamaMacBeth.of(assets, factor);
  }

  /** The noise makes the plain sum of squares three times too large. */
  private static RealisedVariance noisy(RandomGenerator random) {
    double[] returns = day(random, 10_000);
    double[] errors = at(noise(random, 10_001), 0, 0.01);
    return RealisedVariance.of(each(10_000, t -> returns[t] + errors[t + 1] - errors[t]));
  }

  @TestFactory
  Stream<DynamicTest> variancesUnderNoise() {
    return Stream.concat(
        Stream.of(RealisedKernel.values())
            .map(kernel -> centres("kernel " + kernel, 1, 300, r -> noisy(r).kernel(kernel))),
        Stream.of(
            centres("pre-averaged", 1, 300, r -> noisy(r).preAveraged()),
            centres("two-scale", 1, 300, r -> noisy(r).twoScale()),
            centres("multi-scale", 1, 300, r -> noisy(r).multiScale()),
            centres("noise", 1e-4, 300, r -> noisy(r).noiseVariance()),
            centres("bipower", 1, 300, r -> RealisedVariance.of(day(r, 2000)).bipower()),
            centres("MinRV", 1, 300, r -> RealisedVariance.of(day(r, 2000)).minimum()),
            centres("MedRV", 1, 300, r -> RealisedVariance.of(day(r, 2000)).median()),
            centres(
                "tripower quarticity",
                13.0 / 12,
                300,
                r -> RealisedVariance.of(day(r, 2000)).tripowerQuarticity())));
  }

  /** An estimator, and what one path's variances make its true value. */
  private static DynamicTest onHeston(
      String name, ToDoubleFunction<FourierVolatility> estimate, ToDoubleFunction<double[]> truth) {
    // Two years of Heston's model from its mean: κ = 2, θ = 0.09, ξ = 0.4 and ρ = -0.7.
    return centres(name, 1, 200, random -> {
      double[] prices = new double[32_769];
      double[] v = each(prices.length, t -> 0.09);
      double dt = 2.0 / (prices.length - 1);
      for (int t = 1; t < prices.length; t++) {
        double step = Math.sqrt(v[t - 1] * dt);
        double shock = random.nextGaussian();
        prices[t] = prices[t - 1] + step * shock;
        v[t] = Math.abs(v[t - 1]
            + 2 * (0.09 - v[t - 1]) * dt
            + 0.4 * step * (-0.7 * shock + Math.sqrt(0.51) * random.nextGaussian()));
      }
      return estimate.applyAsDouble(FourierVolatility.of(prices, dt)) / truth.applyAsDouble(v);
    });
  }

  private static double integral(double[] v) {
    return 2 * Arrays.stream(v).sum() / v.length;
  }

  @TestFactory
  Stream<DynamicTest> fourierOnHeston() {
    return Stream.of(
        onHeston("Fourier variance", FourierVolatility::integratedVariance, v -> integral(v)),
        onHeston(
            "Fourier spot variance",
            fit -> 0.09 + fit.spotVariance(new double[] {1}, 300)[0],
            v -> 0.09 + v[v.length / 2]),
        onHeston(
            "Fourier quarticity",
            fit -> fit.quarticity(300),
            v -> integral(each(v.length, t -> v[t] * v[t]))),
        onHeston("Fourier leverage", fit -> fit.leverage(100), v -> -0.7 * 0.4 * integral(v)),
        onHeston(
            "Fourier variance of variance",
            fit -> fit.varianceOfVariance(60),
            v -> 0.16 * integral(v)));
  }

  /** 465 and 10.4 are the average run lengths in Montgomery, Statistical Quality Control. */
  @TestFactory
  Stream<DynamicTest> pageRunLengths() {
    return Stream.of(
        centres(
            "Page, on target",
            465,
            1000,
            r -> ChangePoints.page(noise(r, 10_000), 0, 1, 0.5, 5).get(0).index() + 1),
        centres(
            "Page, shifted",
            10.4,
            1000,
            r -> ChangePoints.page(noise(r, 200), -1, 1, 0.5, 5).get(0).index() + 1));
  }

  @Test
  void peltSeldomSplitsNoiseAndFindsAShift() {
    Random random = new Random(24);
    for (ChangePoints.Change change : ChangePoints.Change.values()) {
      int split = 0;
      int found = 0;
      for (int sample = 0; sample < 500; sample++) {
        double[] x = noise(random, 500);
        split += ChangePoints.pelt(x, change).length > 0 ? 1 : 0;
        int[] starts = ChangePoints.pelt(each(500, t -> x[t] + (t < 200 ? 0 : 1)), change);
        found += starts.length == 1 && Math.abs(starts[0] - 200) <= 20 ? 1 : 0;
      }
      System.out.printf(
          Locale.ROOT,
          "PELT %s: of 500, %d split noise, %d found the shift%n",
          change,
          split,
          found);
      assertThat(split).isLessThan(25);
      assertThat(found).isGreaterThan(450);
    }
  }
}
