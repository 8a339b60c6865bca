package org.aleator.processes.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.numerics.minima.LikelihoodPeak;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.estimation.hurst.TrendCheck;
import org.aleator.processes.estimation.reversion.CirLikelihood;
import org.aleator.processes.estimation.reversion.CirMisfit;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionLine;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.SeriesChecks;

/**
 * The Cox-Ingersoll-Ross process dX = theta (mu - X) dt + sigma sqrt(X) dW that best explains a
 * series.
 *
 * <pre>{@code
 * double longRunRate = CirFit.of(monthlyRates, 1.0 / 12).mean().value();
 * }</pre>
 *
 * @param theta the rate of reversion; negative for a series that runs away
 * @param mu the long-run mean
 * @param sigma the volatility
 * @param warnings reasons to distrust the fit, each a sentence
 */
public record CirFit(Parameter theta, Parameter mu, Parameter sigma, List<String> warnings)
    implements ProcessFit<CoxIngersollRoss> {
  /** Copies the warnings. */
  public CirFit {
    warnings = List.copyOf(warnings);
  }

  /**
   * Maximises the exact likelihood, given the first value. Feller's condition need not hold.
   *
   * @param values at least 32 positive values
   * @param dt the time between two of them
   * @throws IllegalArgumentException if the series is constant, too short or not positive, or if no
   *     such process fits it best
   */
  public static CirFit of(double[] values, double dt) {
    SeriesChecks.check(values, 32);
    SeriesChecks.checkPositive(values);
    SeriesChecks.checkStep(dt);
    LevelsAndChanges steps = new LevelsAndChanges(values);
    ReversionRegression regression = ReversionRegression.ordinary(steps);
    ReversionLine guess = regression.reversion();
    StepRule rule = StepRule.EXPONENTIAL;
    rule.check(guess.pull());
    double centre = guess.centre();
    // The expected step from zero, drift + pull centre, must be positive.
    double leastDrift = guess.pullError() * centre - guess.pull() * centre;
    double[] start = {
      guess.pull(),
      Math.max(guess.drift(), leastDrift),
      Math.log(regression.noise() / Math.sqrt(centre))
    };
    double[] units = {guess.pullError(), guess.driftError(), Math.sqrt(0.5 / guess.steps())};
    CirLikelihood likelihood = new CirLikelihood(values);
    LikelihoodPeak best = LikelihoodPeak.minimise(
            p -> -likelihood.log(p[0], p[1] + p[0] * centre, Math.exp(p[2])), start, units)
        .orElseThrow(() -> new IllegalArgumentException("no CIR process fits the series best: it"
            + " heads for zero or has no memory; try the Ornstein-Uhlenbeck model"));

    double pull = best.point(0);
    double shift = best.covariance(0, 1) / best.covariance(0, 0);
    ReversionLine line = new ReversionLine(
        guess.steps(),
        centre + shift,
        best.point(1) - pull * shift,
        Math.sqrt(best.covariance(1, 1) - shift * best.covariance(0, 1)),
        pull,
        Math.sqrt(best.covariance(0, 0)));
    Parameter sigma =
        Parameter.scale(Math.exp(best.point(2)) / Math.sqrt(dt), Math.sqrt(best.covariance(2, 2)));
    ReversionEstimates estimates = new ReversionEstimates(line);
    List<String> warnings = new ArrayList<>(estimates.warnings());
    warnings.addAll(CirMisfit.warnings(values, pull, line.driftAt(0), Math.exp(best.point(2))));
    warnings.addAll(TrendCheck.ofReverting(steps));
    return new CirFit(estimates.rate(rule, dt), positive(estimates.mean()), sigma, warnings);
  }

  /** Returns the rate of reversion: {@link #theta} by the name that the process gives it. */
  public Parameter reversion() {
    return theta;
  }

  /** Returns the long-run mean: {@link #mu} by the name that the process gives it. */
  public Parameter mean() {
    return mu;
  }

  /** Returns the volatility: {@link #sigma} by the name that the process gives it. */
  public Parameter volatility() {
    return sigma;
  }

  @Override
  public Map<String, Parameter> parameters() {
    return Intervals.named(List.of("reversion", "mean", "volatility"), theta, mu, sigma);
  }

  @Override
  public CoxIngersollRoss process(double start) {
    return new CoxIngersollRoss(start, FitResults.reverting(theta), mu.value(), sigma.value());
  }

  /** The mean of a CIR series is skewed, so its interval is made symmetric in the logarithm. */
  private static Parameter positive(Parameter mean) {
    if (!Double.isFinite(mean.upper())) {
      return new Parameter(mean.value(), mean.standardError(), 0, mean.upper());
    }
    double factor = Math.exp(mean.upper() / mean.value() - 1);
    return new Parameter(
        mean.value(), mean.standardError(), mean.value() / factor, mean.value() * factor);
  }
}
