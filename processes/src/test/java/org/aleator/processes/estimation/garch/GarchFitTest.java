package org.aleator.processes.estimation.garch;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.estimation.FitExamples.ARMA;
import static org.aleator.processes.estimation.FitExamples.EGARCH_T;
import static org.aleator.processes.estimation.FitExamples.GARCH;
import static org.aleator.processes.estimation.FitExamples.GJR_T;
import static org.aleator.processes.estimation.FitExamples.assertErrors;
import static org.aleator.processes.estimation.FitExamples.assertEstimates;
import static org.aleator.processes.estimation.FitExamples.scaled;
import static org.aleator.processes.estimation.FitExamples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.timeseries.ContinuedGarch;
import org.aleator.processes.timeseries.HigherOrderEgarch;
import org.junit.jupiter.api.Test;

/**
 * "fGarch" is garchFit of R's fGarch 4022.89. "SciPy" is the recursion written out in Python with
 * SciPy 1.10.1's densities and BFGS; its sandwich errors use statsmodels 0.13.5's numdiff.
 */
class GarchFitTest {
  private static final double[] NORMAL = series(GARCH, 1000, 1);
  private static final double[] HEAVY = series(GJR_T, 1000, 1);

  @Test
  void firstOrderAgreesWithFGarch() {
    GarchFit fit = GarchFit.of(NORMAL);
    // garchFit(~garch(1, 1), x); the errors are SciPy's.
    assertEstimates(fit, 1e-4, 5.188159116e-4, 3.312318890e-6, 0.1027017827, 0.8631461371);
    assertErrors(fit, 0.2, 2.71320e-4, 1.53797e-6, 0.0257462, 0.0362454);
    assertThat(fit.logLikelihood()).isCloseTo(3256.286329945, within(1e-8));
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void higherOrderAndTErrorsAgreeWithFGarch() {
    // garchFit(~garch(2, 1), x)
    GarchFit longer = GarchFit.of(NORMAL, 2, 1, ErrorLaw.NORMAL);
    assertEstimates(
        longer, 1e-4, 5.296085587e-4, 4.170031517e-6, 0.06501226347, 0.05673345547, 0.8357377595);
    assertThat(longer.logLikelihood()).isCloseTo(3256.75911037, within(1e-8));
    // garchFit(~garch(1, 1), x, cond.dist = "std")
    GarchFit heavy = GarchFit.of(HEAVY, 1, 1, ErrorLaw.T);
    assertEstimates(
        heavy, 1e-4, 6.382249886e-4, 2.248121020e-6, 0.08989751598, 0.8826980389, 8.472361949);
    assertThat(heavy.logLikelihood()).isCloseTo(3373.013106382, within(1e-8));
  }

  @Test
  void gjrAgreesWithSciPy() {
    GarchFit fit = GarchFit.gjr(HEAVY, 1, 1, ErrorLaw.T);
    assertEstimates(
        fit,
        1e-4,
        6.138409838e-4,
        2.144159066e-6,
        0.07695219667,
        0.02058510539,
        0.8865599794,
        8.562426368);
    assertErrors(fit, 0.2, 2.37739e-4, 1.32130e-6, 0.0365668, 0.0336101, 0.0411676, 1.88866);
    assertThat(fit.logLikelihood()).isCloseTo(3373.199121513, within(1e-8));
  }

  @Test
  void egarchAgreesWithSciPy() {
    EgarchFit fit = EgarchFit.of(series(EGARCH_T, 1000, 1), 1, 1, ErrorLaw.T);
    assertEstimates(
        fit,
        1e-4,
        5.928130932e-4,
        -0.3162154801,
        0.2137590309,
        -0.01953119106,
        0.9654542180,
        9.043183681);
    assertThat(fit.logLikelihood()).isCloseTo(3246.837459236, within(1e-8));
  }

  /** The variance after the series is certain, so the process must give the model's next one. */
  @Test
  void processTakesUpTheRecursionWhereTheSeriesEnds() {
    GarchFit fit = GarchFit.gjr(HEAVY, 1, 1, ErrorLaw.T);
    ContinuedGarch model = fit.process(-0.05);
    double square = Math.pow(-0.05 - model.mean(), 2);
    assertThat(nextVariance(model))
        .isCloseTo(
            model.constant()
                + (model.arch().get(0) + model.asymmetry().get(0)) * square
                + model.garch().get(0) * fit.variances()[999],
            withinPercentage(1e-10));
    assertThat(model.degreesOfFreedom())
        .isEqualTo(fit.parameters().get("degreesOfFreedom").value());

    EgarchFit exponential = EgarchFit.of(NORMAL);
    HigherOrderEgarch rule = exponential.process().egarch();
    double z = exponential.residuals()[999];
    assertThat(Math.log(nextVariance(exponential.process())))
        .isCloseTo(
            rule.constant()
                + rule.magnitude().get(0) * (Math.abs(z) - Math.sqrt(2 / Math.PI))
                + rule.asymmetry().get(0) * z
                + rule.persistence().get(0) * Math.log(exponential.variances()[999]),
            within(1e-10));
  }

  /** A long series is first searched in part, and this one's first part misleads. */
  @Test
  void longSeriesEndsAtTheMaximumOfTheWhole() {
    double[] returns = series(GARCH, 8000, 2);
    Arrays.fill(returns, 0, 2500, 0);
    var general = new GarchLikelihood(returns, 1, 1, false, ErrorLaw.NORMAL);
    LikelihoodMaximum direct = LikelihoodSearch.maximise(
        general, general.unknowns(), List.of(new double[] {0, 0.02, 0.08, 0.9}));
    assertThat(GarchFit.of(returns).logLikelihood())
        .isGreaterThan(direct.logLikelihood() - general.series.logUnit() - 1e-4);
    double[] plain = series(GARCH, 8000, 2);
    assertEstimates(GarchFit.of(plain), 4, 5e-4, 4e-6, 0.1, 0.86);
  }

  @Test
  void pricesAreRefused() {
    double[] logPrices = SeriesArithmetic.sums(NORMAL);
    assertRefused(() -> GarchFit.of(logPrices), "fit the log returns");
    assertRefused(
        () -> EgarchFit.of(Arrays.stream(logPrices).map(Math::exp).toArray()), "as prices are");
  }

  @Test
  void seriesThatContradictTheModelDrawWarnings() {
    double[] white = new Random(1).doubles(500).toArray();
    assertThat(GarchFit.of(white).warnings()).anyMatch(w -> w.contains("no clear response"));
    assertThat(GarchFit.of(series(ARMA, 500, 1)).warnings())
        .anyMatch(w -> w.contains("are correlated"));
    double[] broken = NORMAL.clone();
    Arrays.setAll(broken, t -> t < 500 ? broken[t] : 20 * broken[t]);
    GarchFit explosive = GarchFit.of(broken);
    assertThat(explosive.warnings()).anyMatch(w -> w.contains("sum to 1 or more"));
    assertThat(nextVariance(explosive.process())).isPositive();
  }

  /** Ridge of scikit-learn 1.2.1 on the standardised columns, with the same folds and penalties. */
  @Test
  void ridgeAgreesWithScikitLearn() {
    double[][] x = {series(ARMA, 1000, 10), series(ARMA, 1000, 11), series(ARMA, 1000, 12)};
    double[] y = NORMAL.clone();
    for (int t = 1; t < y.length; t++) {
      y[t] += 0.3 * y[t - 1] + 0.001 * x[0][t - 1];
    }
    RidgeGarchFit fit = RidgeGarchFit.of(y, x);
    assertThat(new double[] {fit.penalty(), fit.ar(), fit.intercept(), fit.forecast()})
        .containsExactly(
            new double[] {0.02529822128135, 0.2680894473886, 7.959373386468e-4, 0.01704417941933},
            within(1e-12));
    assertThat(fit.coefficients())
        .containsExactly(
            new double[] {0.001066107313428, 6.942302092945e-6, -3.383315572617e-5}, within(1e-14));
    assertThat(fit.parameters().get("arch[0]").covers(0.1)).isTrue();

    double[][] rescaled = {scaled(x[0], 1e-6), scaled(x[1], 1e6), x[2]};
    assertThat(RidgeGarchFit.of(scaled(y, 1e6), rescaled).forecast())
        .isCloseTo(1e6 * fit.forecast(), withinPercentage(1e-8));
    assertRefused(
        () -> RidgeGarchFit.of(y, new double[][] {x[0], new double[1000]}),
        "predictor 2 is constant");
    assertRefused(
        () -> RidgeGarchFit.of(y, new double[][] {new double[5]}), "the length of predictor 1");
  }

  private static double nextVariance(StochasticProcess process) {
    return process.samplePath(TimeGrid.uniform(1, 1), new Random(1)).component(1)[1];
  }
}
