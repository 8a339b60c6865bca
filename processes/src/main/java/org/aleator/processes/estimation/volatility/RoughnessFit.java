package org.aleator.processes.estimation.volatility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.numerics.Require;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.hurst.RoughnessLikelihood;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.volterra.RoughOu;
import org.apache.commons.numbers.gamma.Trigamma;

/**
 * How rough the logarithm of a variance is, from realised variances (Fukasawa, Takabatake and
 * Westphal 2019).
 *
 * <pre>{@code
 * Parameter hurst = RoughnessFit.of(dailyRealisedVariances, 78, 1.0 / 252).hurst();
 * }</pre>
 *
 * <p>A realised variance is an average over its period, which makes it look smoother, and has a
 * sampling error, which makes it look rougher. This fit allows for both, by Whittle's likelihood of
 * the changes in its logarithm. Reversion is taken to be slow against a period, and not estimated.
 *
 * @param volatility that of the log variance, as {@link RoughOu} defines it
 * @param hurst the log variance's Hurst exponent
 * @param logLikelihood Whittle's approximation, without the two lowest frequencies
 * @param converged whether the search ended at a maximum
 * @param warnings reasons to distrust the fit, each a sentence
 * @since 0.2.0
 */
public record RoughnessFit(
    Parameter volatility,
    Parameter hurst,
    double logLikelihood,
    boolean converged,
    List<String> warnings)
    implements LikelihoodFit<RoughOu> {
  private static final double LEAST_HURST = 0.001;
  private static final double MOST_HURST = 0.999;
  private static final double VERY_ROUGH = 0.15;

  /** The least scale, as a share of the changes' standard deviation. */
  private static final double LEAST_SCALE = 1e-4;

  /** Copies the warnings. */
  public RoughnessFit {
    warnings = List.copyOf(warnings);
  }

  /**
   * Fits at least 100 realised variances, in any unit, of periods that follow each other.
   *
   * @param returnsPerPeriod how many squared returns each one sums: 78 for five-minute returns over
   *     six and a half hours
   * @param dt the length of a period
   * @throws IllegalArgumentException if the series is constant, too short, not finite or not
   *     positive
   */
  public static RoughnessFit of(double[] realisedVariances, int returnsPerPeriod, double dt) {
    Require.count("returnsPerPeriod", returnsPerPeriod, 1, Long.MAX_VALUE);
    SeriesChecks.checkStep(dt);
    SeriesChecks.check(realisedVariances, ReturnChecks.FEWEST);
    SeriesChecks.checkPositive(realisedVariances);
    double[] logs = Arrays.stream(realisedVariances).map(Math::log).toArray();
    SeriesChecks.check(logs, ReturnChecks.FEWEST);
    double[] changes = SeriesArithmetic.differences(logs);
    // This is the variance of the logarithm of a chi-squared variable.
    double noise = Trigamma.value(returnsPerPeriod / 2.0);
    RoughnessLikelihood likelihood = new RoughnessLikelihood(changes, noise);
    double size = Math.log(ReturnChecks.deviation(changes));
    double error = 1 / Math.sqrt(changes.length);
    LikelihoodMaximum peak = LikelihoodSearch.maximise(
        x -> likelihood.log(x[1], Math.exp(x[0])),
        List.of(
            new Unknown(
                "volatility", size, size + Math.log(LEAST_SCALE), Double.POSITIVE_INFINITY, error),
            new Unknown("hurst", 0.25, LEAST_HURST, MOST_HURST, error)));
    List<String> warnings = new ArrayList<>(peak.warnings());
    if (!likelihood.fits(peak.point()[1], Math.exp(peak.point()[0]))) {
      warnings.add("the spectrum is not that of a rough variance measured from " + returnsPerPeriod
          + " returns, so the error bars are too narrow; check that count, and look for a weekly"
          + " cycle or fast reversion");
    }
    if (peak.point()[1] < VERY_ROUGH) {
      warnings.add("below " + VERY_ROUGH
          + " the variance moves enough within a period to add to the sampling error, so hurst"
          + " tends to come out about 0.02 too low, and the intervals miss more often than 5%");
    }
    return new RoughnessFit(
        peak.positive(x -> Math.exp(x[0]) / Math.pow(dt, x[1])),
        peak.within(x -> x[1], 0, 1),
        peak.logLikelihood(),
        peak.converged(),
        warnings);
  }

  @Override
  public Map<String, Parameter> parameters() {
    return Intervals.named(List.of("volatility", "hurst"), volatility, hurst);
  }

  /**
   * Returns the process of the <b>logarithm</b> of the variance, without reversion.
   *
   * @param start the variance at time 0, not its logarithm
   */
  @Override
  public RoughOu process(double start) {
    Require.positive("start", start);
    return new RoughOu(Math.log(start), 0, Math.log(start), volatility.value(), hurst.value());
  }
}
