package org.aleator.series.diagnosis;

import static org.aleator.series.diagnosis.Findings.LEVEL;
import static org.aleator.series.diagnosis.Findings.STRICT_LEVEL;
import static org.aleator.series.stationarity.Trend.CONSTANT;
import static org.aleator.series.stationarity.Trend.LINEAR;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.series.breaks.Breaks;
import org.aleator.series.inference.IntervalEstimate;
import org.aleator.series.inference.Normality;
import org.aleator.series.inference.SerialDependence;
import org.aleator.series.inference.TestResult;
import org.aleator.series.regression.AutoregressionOrder;
import org.aleator.series.regression.Design;
import org.aleator.series.regression.Sample;
import org.aleator.series.regression.Sums;
import org.aleator.series.stationarity.Stationarity;
import org.aleator.series.stationarity.Trend;
import org.aleator.series.stationarity.UnitRoot;
import org.aleator.series.stationarity.VarianceRatio;
import org.aleator.series.volatility.Leverage;

/**
 * Tests one series. The usual tests are run on the values as given. Where those wander or are
 * autocorrelated, which misleads the tests that assume independence, the shocks are tested too.
 */
final class SingleSeriesTests {
  private static final String METHOD = "a diagnosis";
  private static final int FEWEST = 30;
  private static final int USUAL_LAGS = 10;
  private static final int MOST_REGRESSORS = 4;
  private static final int WEEK = 5;

  private final Findings findings = new Findings();
  private final double[] values;
  private final OptionalInt lags;
  private final int window;

  private SingleSeriesTests(double[] values, OptionalInt lags) {
    this.values = values;
    this.lags = lags;
    window = lags.orElse(0) > 0 ? lags.getAsInt() : Math.min(USUAL_LAGS, values.length / 5);
  }

  static Findings run(double[] values, OptionalInt lags) {
    SingleSeriesTests tests =
        new SingleSeriesTests(Sample.of(METHOD, values, FEWEST).scores(), lags);
    tests.run();
    return tests.findings;
  }

  private void run() {
    // A series that this refuses, such as a straight line, suits no other test either.
    TestResult adf = adf(CONSTANT);
    boolean wanders = unitRoots(adf);
    double[] base = wanders ? Sums.differences(values) : values;
    String subject = wanders ? "changes" : "values";
    findings.run(
        "ljungBox",
        "Ljung-Box",
        () -> SerialDependence.ljungBox(values, window),
        wanders
            ? "The values are autocorrelated, as expected with a unit root or a trend."
            : "The values are autocorrelated, though clustered volatility can also cause"
                + " this result.",
        "No autocorrelation was found.");
    if (wanders) {
      findings.run(
          "varianceRatio",
          "Variance ratio",
          () -> VarianceRatio.of(values, Math.max(2, lags.orElse(WEEK))).test(),
          test -> !test.rejects(LEVEL)
              ? "The variance grows with time as it does in a random walk."
              : "The series is not a random walk: its changes tend to "
                  + (test.statistic() > 0 ? "persist." : "reverse."));
    }
    double correlation = findings.run(
        wanders ? "portmanteauOfChanges" : "portmanteau",
        wanders ? "Portmanteau, changes" : "Portmanteau",
        () -> SerialDependence.robustPortmanteau(base, window),
        "The " + subject + " are autocorrelated, even allowing for clustered volatility.",
        "No autocorrelation was found in the " + subject + ", allowing for clustered volatility.");
    findings.note(Trait.AUTOCORRELATION, correlation < LEVEL);
    int order = correlation < LEVEL
        ? findings
            .attempt("autoregression", () -> AutoregressionOrder.of(METHOD, new double[][] {base}))
            .orElse(1)
        : 0;
    if (wanders || order > 0) {
      asGivenThoughDependent();
      findings
          .attempt(
              "shocks",
              () -> new Design(METHOD, base.length - order)
                  .constant()
                  .lags(base, order, order)
                  .fit(base, order)
                  .residuals())
          .ifPresent(shocks -> independent(shocks, "OfShocks", "shocks"));
    } else {
      independent(values, "", "values");
    }
    breaks(base, Math.min(order, MOST_REGRESSORS), subject);
  }

  private TestResult adf(Trend trend) {
    return lags.isPresent()
        ? UnitRoot.adf(values, trend, lags.getAsInt())
        : UnitRoot.adf(values, trend);
  }

  /** Returns whether the series must be differenced. */
  private boolean unitRoots(TestResult adf) {
    String reverts = "There is no unit root: the series returns to a level.";
    String mayWander = "A unit root is not ruled out: the series may have no level to return to.";
    String drifts = "The series is not stationary, or returns to its level only slowly.";
    String steady = "The series may be stationary.";
    findings.run("adf", "ADF", () -> adf, reverts, mayWander);
    findings.run(
        "phillipsPerron",
        "Phillips-Perron",
        () -> lags.isPresent()
            ? UnitRoot.phillipsPerron(values, CONSTANT, lags.getAsInt())
            : UnitRoot.phillipsPerron(values, CONSTANT),
        reverts,
        mayWander);
    findings.run(
        "dfGls",
        "DF-GLS",
        () -> lags.isPresent()
            ? UnitRoot.dfGls(values, CONSTANT, lags.getAsInt())
            : UnitRoot.dfGls(values, CONSTANT),
        reverts,
        adf.rejects(LEVEL)
            ? "A unit root is not ruled out, but this test is weak if the first value is unusual."
            : mayWander);
    double line = findings.run(
        "adfTrend",
        "ADF with a trend",
        () -> adf(LINEAR),
        "There is no unit root once a linear trend is removed.",
        "A unit root is not ruled out, even after removing a linear trend.");
    double kpss = findings.run(
        "kpss",
        "KPSS",
        () -> lags.isPresent()
            ? Stationarity.kpss(values, CONSTANT, lags.getAsInt())
            : Stationarity.kpss(values, CONSTANT),
        drifts,
        steady);
    boolean stationary = adf.rejects(kpss < LEVEL ? STRICT_LEVEL : LEVEL);
    findings.run(
        "leybourneMcCabe",
        "Leybourne-McCabe",
        () -> Stationarity.leybourneMcCabe(
            values, CONSTANT, lags.orElse(Math.min(MOST_REGRESSORS, adf.lags() + 1))),
        drifts,
        stationary
            ? steady
            : "Stationarity is not rejected, but this test often misses a random walk; rely"
                + " on ADF.");
    findings.note(Trait.SLOW_REVERSION, stationary && kpss < STRICT_LEVEL);
    findings.note(line < STRICT_LEVEL ? Trait.TREND : Trait.UNIT_ROOT, !stationary);
    return !stationary;
  }

  private void asGivenThoughDependent() {
    String aside =
        "Not valid for autocorrelated values like these; see the same test on the shocks.";
    findings.run("jarqueBera", "Jarque-Bera", () -> Normality.jarqueBera(values), aside, aside);
    findings.run(
        "andersonDarling",
        "Anderson-Darling",
        () -> Normality.andersonDarling(values),
        aside,
        aside);
    findings.run(
        "shapiroFrancia", "Shapiro-Francia", () -> Normality.shapiroFrancia(values), aside, aside);
    findings.run("arch", "ARCH", () -> SerialDependence.arch(values, window), aside, aside);
  }

  private void independent(double[] x, String suffix, String subject) {
    String of = suffix.isEmpty() ? "" : ", " + subject;
    String normal = "The " + subject + " could be normal.";
    String notNormal = "The " + subject + " are not normal";
    double kurtosis =
        Arrays.stream(x).map(z -> z * z * z * z).sum() * x.length / Math.pow(Sums.squares(x), 2);
    double moments = findings.run(
        "jarqueBera" + suffix,
        "Jarque-Bera" + of,
        () -> Normality.jarqueBera(x),
        notNormal
            + String.format(
                Locale.ROOT,
                ", judging by skewness and kurtosis (kurtosis %.1f; a normal distribution has 3).",
                kurtosis),
        normal);
    findings.run(
        "andersonDarling" + suffix,
        "Anderson-Darling" + of,
        () -> Normality.andersonDarling(x),
        notNormal + ", judging by their whole distribution.",
        normal);
    findings.run(
        "shapiroFrancia" + suffix,
        "Shapiro-Francia" + of,
        () -> Normality.shapiroFrancia(x),
        notNormal + ", judging by their quantiles.",
        normal);
    findings.note(Trait.HEAVY_TAILS, moments < STRICT_LEVEL && kurtosis > 3);
    double arch = findings.run(
        "arch" + suffix,
        "ARCH" + of,
        () -> SerialDependence.arch(x, window),
        "Volatility clusters: large " + subject + " follow large ones.",
        "No clustering of volatility was found.");
    findings.note(Trait.VOLATILITY_CLUSTERS, arch < LEVEL);
    if (arch < LEVEL) {
      double leverage = findings.run(
          "leverage",
          "Leverage",
          () -> leverage(x),
          test -> !test.rejects(LEVEL)
              ? "No difference was found between volatility after a fall and after a rise."
              : "Volatility is higher after a "
                  + (test.statistic() < 0 ? "fall than after a rise." : "rise than after a fall."));
      findings.note(Trait.LEVERAGE, leverage < LEVEL);
    }
  }

  private static TestResult leverage(double[] shocks) {
    IntervalEstimate correlation = Leverage.withLaterSize(shocks, WEEK);
    double score = correlation.value() / correlation.standardError();
    return new TestResult(score, 2 * StandardNormal.cumulative(-Math.abs(score)), WEEK);
  }

  private void breaks(double[] base, int order, String subject) {
    boolean clusters = findings.has(Trait.VOLATILITY_CLUSTERS);
    String end = clusters ? ", though clustered volatility can also cause this result." : ".";
    String what = (order == 0 ? "mean" : "autoregression") + " of the " + subject;
    String shifts = "The " + what + " shifts";
    String steady = "No shift was found in the " + what + ".";
    findings.attempt("breaks", () -> regression(base, order)).ifPresent(fit -> {
      findings.run("cusum", "CUSUM", fit::cusum, shifts + end, steady);
      int before = values.length - base.length + order;
      double wald = findings.run(
          "supWald",
          "Sup Wald",
          fit::supWald,
          test -> test.rejects(LEVEL)
              ? shifts + ", most likely at value " + (before + fit.likeliestBreak() + 1) + end
              : steady);
      findings.run("expWald", "Exp Wald", fit::expWald, shifts + end, steady);
      findings.run("meanWald", "Mean Wald", fit::meanWald, shifts + end, steady);
      findings.note(Trait.BREAK, wald < STRICT_LEVEL && !(clusters && order > 0));
    });
    findings.run(
        "reset",
        "RESET",
        () -> regression(base, Math.max(1, order)).reset(),
        "The " + subject + " depend on their past in a way that is not linear" + end,
        "There is no evidence that the " + subject + " need a nonlinear model.");
  }

  private static Breaks regression(double[] x, int order) {
    double[][] past = new double[order][];
    Arrays.setAll(past, lag -> Arrays.copyOfRange(x, lag, x.length - order + lag));
    return Breaks.of(Arrays.copyOfRange(x, order, x.length), past);
  }
}
