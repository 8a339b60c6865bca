package org.aleator.series.statistics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.series.stationarity.Trend.CONSTANT;
import static org.aleator.series.stationarity.Trend.LINEAR;
import static org.aleator.series.statistics.Simulated.AR;
import static org.aleator.series.statistics.Simulated.ASSETS;
import static org.aleator.series.statistics.Simulated.FACTORS;
import static org.aleator.series.statistics.Simulated.NOISE;
import static org.aleator.series.statistics.Simulated.OTHER;
import static org.aleator.series.statistics.Simulated.PARTNER;
import static org.aleator.series.statistics.Simulated.RETURNS;
import static org.aleator.series.statistics.Simulated.SHIFTED;
import static org.aleator.series.statistics.Simulated.STEPS;
import static org.aleator.series.statistics.Simulated.WALK;
import static org.aleator.series.statistics.Simulated.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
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
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.inference.Normality;
import org.aleator.series.inference.SerialDependence;
import org.aleator.series.inference.TestResult;
import org.aleator.series.stationarity.EngleGranger;
import org.aleator.series.stationarity.Johansen;
import org.aleator.series.stationarity.Stationarity;
import org.aleator.series.stationarity.Trend;
import org.aleator.series.stationarity.UnitRoot;
import org.aleator.series.stationarity.VarianceRatio;
import org.aleator.series.volatility.FourierVolatility;
import org.aleator.series.volatility.HarFit;
import org.aleator.series.volatility.Leverage;
import org.aleator.series.volatility.RealisedKernel;
import org.aleator.series.volatility.RealisedVariance;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each line of expected.tsv has values from another program, and the call that gave them. */
class ReferenceValuesTest {
  private static final double[][] THREE = {WALK, PARTNER, OTHER};

  @TestFactory
  Stream<DynamicTest> statisticsAgreeWithOtherPrograms() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("expected.tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t"))
          .map(cells -> DynamicTest.dynamicTest(cells[0], () -> compare(cells)));
    }
  }

  private static void compare(String[] cells) {
    double[] expected =
        Stream.of(cells[2].split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] found = ours(cells[0]);
    assertThat(found).as(cells[0]).hasSameSizeAs(expected);
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i])
          .as("%s, value %d", cells[0], i)
          .isCloseTo(expected[i], within(Double.parseDouble(cells[1]) * Math.abs(expected[i])));
    }
  }

  private static double[] ours(String name) {
    String last = name.substring(name.lastIndexOf(' ') + 1);
    return switch (name.replaceFirst(" [A-Z_]+$", " *")) {
      case "adf *" -> withLags(UnitRoot.adf(WALK, Trend.valueOf(last)));
      case "adf 4 lags" -> withLags(UnitRoot.adf(AR, CONSTANT, 4));
      case "adf steep" -> withLags(UnitRoot.adf(each(200, t -> WALK[t] + 1000 * t), LINEAR, 2));
      case "phillipsPerron *" -> withLags(UnitRoot.phillipsPerron(WALK, Trend.valueOf(last), 6));
      case "phillipsPerron short" -> join(UnitRoot.phillipsPerron(WALK, LINEAR).statistic());
      case "dfGls *" -> join(UnitRoot.dfGls(WALK, Trend.valueOf(last), 3).statistic());
      case "kpss *" -> withoutP(Stationarity.kpss(AR, Trend.valueOf(last)));
      case "kpss 5 lags" -> withoutP(Stationarity.kpss(WALK, CONSTANT, 5));
      case "kpss p *" -> join(Stationarity.kpss(AR, Trend.valueOf(last)).pValue());
      case "leybourneMcCabe *" ->
        join(Stationarity.leybourneMcCabe(
                each(200, t -> AR[t] + 0.1 * OTHER[t]), Trend.valueOf(last), 2)
            .statistic());
      case "varianceRatio" ->
        join(VarianceRatio.of(WALK, 5).ratio(), VarianceRatio.of(WALK, 5).test());
      case "engleGranger *" -> join(EngleGranger.of(THREE, Trend.valueOf(last)).test());
      case "engleGranger 2 lags" ->
        join(EngleGranger.of(new double[][] {WALK, OTHER}, CONSTANT, 2).test());
      case "johansen" -> johansen(Johansen.of(THREE, Johansen.Terms.CONSTANT, 2));
      case "johansen *" -> traces(Johansen.of(THREE, Johansen.Terms.valueOf(last), 1));
      case "jarqueBera" -> join(Normality.jarqueBera(RETURNS));
      case "andersonDarling" ->
        join(Stream.of(RETURNS, NOISE, AR, WALK, SHIFTED, OTHER)
            .map(Normality::andersonDarling)
            .toArray());
      case "shapiroFrancia" -> join(Normality.shapiroFrancia(RETURNS));
      case "autocorrelations" -> SerialDependence.autocorrelations(AR, 3);
      case "ljungBox" -> join(SerialDependence.ljungBox(RETURNS, 10, 2));
      case "portmanteau" -> join(SerialDependence.robustPortmanteau(RETURNS, 10));
      case "arch" -> join(SerialDependence.arch(RETURNS, 5));
      case "granger" -> join(GrangerCausality.test(RETURNS, AR, 3));
      case "granger levels" -> join(GrangerCausality.testLevels(WALK, PARTNER, 2));
      case "granger lags" -> join(GrangerCausality.lags(WALK, OTHER));
      case "cusum" -> join(Breaks.of(SHIFTED, AR).cusum());
      case "wald mean" -> walds(Breaks.of(SHIFTED));
      case "wald regression" -> walds(Breaks.of(SHIFTED, AR, RETURNS));
      case "break" -> join(Breaks.of(SHIFTED).likeliestBreak());
      case "reset" -> join(Breaks.of(PARTNER, WALK, OTHER).reset());
      case "pelt *" ->
        Arrays.stream(ChangePoints.pelt(
                STEPS, ChangePoints.Change.valueOf(last), 3, last.equals("MEAN") ? 4 : 7))
            .asDoubleStream()
            .toArray();
      case "realised" -> realised(RealisedVariance.of(RETURNS));
      case "kernels" ->
        Stream.of(RealisedKernel.values())
            .mapToDouble(kernel -> RealisedVariance.of(RETURNS).kernel(kernel, 5))
            .toArray();
      case "scales" -> scales(RealisedVariance.of(RETURNS));
      case "fourier" -> fourier(Simulated.sums(AR));
      case "har" -> har(HarFit.of(AR));
      case "leverage" ->
        join(
            Leverage.withChangeInSize(RETURNS).value(),
            Leverage.withLaterSize(RETURNS, 3).value());
      case "hill" -> join(TailIndex.hill(RETURNS, TailIndex.Side.LOWER, 20).value());
      case "periodogram *" -> periodogram(Periodogram.Window.valueOf(last));
      case "density" ->
        join(
            KernelDensity.of(RETURNS, 0.004).density(0.01),
            KernelDensity.of(RETURNS, 0.004).cumulative(0.01));
      case "bandwidth" ->
        join(KernelDensity.of(RETURNS).bandwidth(), KernelDensity.of(WALK).bandwidth());
      case "pca covariances" -> components(PrincipalComponents.ofCovariances(ASSETS));
      case "pca correlations" -> components(PrincipalComponents.ofCorrelations(ASSETS));
      case "ledoitWolf" ->
        shrunk(LedoitWolf.of(
            Stream.of(ASSETS).map(asset -> Arrays.copyOf(asset, 20)).toArray(double[][]::new)));
      case "famaMacBeth" -> premia(FamaMacBeth.of(ASSETS, FACTORS));
      case "pair" -> pair(PairSpread.of(PARTNER, WALK));
      default -> throw new AssertionError("nothing computes " + name);
    };
  }

  /** Strings together numbers, arrays, and tests as their statistic and p-value. */
  private static double[] join(Object... parts) {
    return Stream.of(parts)
        .flatMapToDouble(part -> part instanceof TestResult test
            ? DoubleStream.of(test.statistic(), test.pValue())
            : part instanceof double[] values
                ? DoubleStream.of(values)
                : DoubleStream.of(((Number) part).doubleValue()))
        .toArray();
  }

  private static double[] withLags(TestResult test) {
    return join(test, test.lags());
  }

  private static double[] withoutP(TestResult test) {
    return join(test.statistic(), test.lags());
  }

  private static double[] traces(Johansen fit) {
    return each(3, rank -> fit.trace(rank).statistic());
  }

  private static double[] johansen(Johansen fit) {
    return join(
        fit.eigenvalues(),
        traces(fit),
        each(3, rank -> fit.maximumEigenvalue(rank).statistic()),
        fit.vectors()[0]);
  }

  private static double[] walds(Breaks fit) {
    return join(fit.supWald(), fit.expWald(), fit.meanWald());
  }

  private static double[] realised(RealisedVariance day) {
    return join(
        join(day.variance().value(), day.downside(), day.upside(), day.skewness(), day.kurtosis()),
        join(day.quarticity(), day.tripowerQuarticity()),
        join(day.bipower(), day.minimum(), day.median(), day.jumpTest()));
  }

  private static double[] scales(RealisedVariance day) {
    return join(day.preAveraged(8), day.twoScale(6), day.multiScale(6));
  }

  private static double[] fourier(double[] times) {
    FourierVolatility walk = FourierVolatility.of(times, WALK, 20);
    return join(
        walk.integratedVariance(),
        walk.integratedCovariance(FourierVolatility.of(times, OTHER, 30)),
        walk.spotVariance(new double[] {1000}, 4));
  }

  private static double[] withErrors(IntervalEstimate first, List<IntervalEstimate> rest) {
    return join(
        first.value(), rest.stream().mapToDouble(IntervalEstimate::value).toArray(),
        first.standardError(),
            rest.stream().mapToDouble(IntervalEstimate::standardError).toArray());
  }

  private static double[] har(HarFit fit) {
    return join(
        withErrors(fit.constant(), fit.coefficients()),
        fit.rSquared(),
        fit.logLikelihood(),
        fit.forecast(1));
  }

  @SuppressWarnings("EnumOrdinal") // Each window has another length.
  private static double[] periodogram(Periodogram.Window window) {
    Periodogram spectrum = Periodogram.of(Arrays.copyOf(AR, 8 + window.ordinal()), 0.25, window);
    int end = spectrum.densities().length;
    return join(
        Arrays.copyOfRange(spectrum.frequencies(), 1, end),
        Arrays.copyOfRange(spectrum.densities(), 1, end));
  }

  private static double[] components(PrincipalComponents fit) {
    return join(fit.variances(), fit.shares(), fit.loadings(1), Arrays.copyOf(fit.scores(1), 3));
  }

  private static double[] shrunk(LedoitWolf fit) {
    return join(fit.shrinkage(), fit.covariance()[0]);
  }

  private static double[] premia(FamaMacBeth fit) {
    return join(
        withErrors(fit.intercept(), fit.premia()), fit.betas()[0], fit.premiumByPeriod(1)[0]);
  }

  private static double[] pair(PairSpread pair) {
    return join(
        pair.intercept(),
        pair.hedgeRatio(),
        pair.halfLife().orElseThrow(),
        pair.scores(PARTNER, WALK)[0]);
  }
}
