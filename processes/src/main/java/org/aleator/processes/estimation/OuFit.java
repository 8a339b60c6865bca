package org.aleator.processes.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.processes.estimation.hurst.TrendCheck;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionLine;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.LevelCheck;
import org.aleator.processes.estimation.samples.ResidualChecks;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;

/**
 * The Ornstein-Uhlenbeck process dX = theta (mu - X) dt + sigma dW that best explains a series.
 *
 * <pre>{@code
 * OuFit fit = OuFit.of(spread, 1.0 / 252);
 * double halfLife = Math.log(2) / fit.reversion().value();
 * }</pre>
 *
 * @param theta the rate of reversion; negative for a series that runs away
 * @param mu the long-run mean
 * @param sigma the volatility
 * @param warnings reasons to distrust the fit, each a sentence
 */
public record OuFit(Parameter theta, Parameter mu, Parameter sigma, List<String> warnings)
    implements ProcessFit<OrnsteinUhlenbeck> {
  /** Copies the warnings. */
  public OuFit {
    warnings = List.copyOf(warnings);
  }

  /**
   * Maximises the exact likelihood, given the first value. The variance has the divisor n - 2.
   *
   * @param values at least 32 values
   * @param dt the time between two of them
   * @throws IllegalArgumentException if the series is constant, too short or has no memory
   */
  public static OuFit of(double[] values, double dt) {
    SeriesChecks.check(values, 32);
    SeriesChecks.checkStep(dt);
    LevelsAndChanges steps = new LevelsAndChanges(values);
    ReversionRegression regression = ReversionRegression.ordinary(steps);
    ReversionLine line = regression.reversion();
    StepRule rule = StepRule.EXPONENTIAL;
    rule.check(line.pull());
    double sigma = regression.noise() / Math.exp(rule.logDamping(line.pull())) / Math.sqrt(dt);
    double error = Math.hypot(Math.sqrt(0.5 / (steps.count() - 2)), rule.dampingError(line));
    ReversionEstimates estimates = new ReversionEstimates(line);
    List<String> warnings = new ArrayList<>(estimates.warnings());
    warnings.addAll(ResidualChecks.warnings(steps.residuals(line.pull())));
    warnings.addAll(LevelCheck.warnings(values));
    warnings.addAll(TrendCheck.ofReverting(steps));
    return new OuFit(
        estimates.rate(rule, dt), estimates.mean(), Parameter.scale(sigma, error), warnings);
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
  public OrnsteinUhlenbeck process(double start) {
    return new OrnsteinUhlenbeck(start, FitResults.reverting(theta), mu.value(), sigma.value());
  }
}
