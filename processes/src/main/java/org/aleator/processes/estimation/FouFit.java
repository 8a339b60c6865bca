package org.aleator.processes.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.aleator.processes.estimation.hurst.FixedHurstFit;
import org.aleator.processes.estimation.hurst.LevinsonRegression;
import org.aleator.processes.estimation.hurst.LikelihoodBasin;
import org.aleator.processes.estimation.hurst.TrendCheck;
import org.aleator.processes.estimation.hurst.WhittleLikelihood;
import org.aleator.processes.estimation.reversion.LevelsAndChanges;
import org.aleator.processes.estimation.reversion.ReversionLine;
import org.aleator.processes.estimation.reversion.ReversionRegression;
import org.aleator.processes.estimation.samples.Intervals;
import org.aleator.processes.estimation.samples.LevelCheck;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;

/**
 * The fractional Ornstein-Uhlenbeck process dX = theta (mu - X) dt + sigma dB^H that best explains
 * a series, with all four parameters estimated together.
 *
 * <pre>{@code
 * FouFit fit = FouFit.of(logVolatility, 1.0 / 252);
 * boolean rough = fit.hurst().upper() < 0.5;
 * }</pre>
 *
 * @param hurst the Hurst exponent of the driving noise
 * @param theta the rate of reversion; negative for a series that runs away
 * @param mu the long-run mean
 * @param sigma the volatility
 * @param warnings reasons to distrust the fit, each a sentence
 */
public record FouFit(
    Parameter hurst, Parameter theta, Parameter mu, Parameter sigma, List<String> warnings)
    implements ProcessFit<FractionalOrnsteinUhlenbeck> {
  /** The exact likelihood costs the square of the length. */
  private static final int MOST_EXACT_STEPS = 8192;

  /**
   * Very rough noise with a weak pull looks like white noise with a pull that takes a single step.
   * The weak pull wins unless the strong one is better by about this much deviance.
   */
  private static final double PULL_HANDICAP = 16;

  /**
   * Whittle's deviance errs by less than this for each step, so peaks further behind are dropped.
   */
  private static final double SHORTLIST = 0.3;

  private static final double SHIFT = 5e-4;

  /** Copies the warnings. */
  public FouFit {
    warnings = List.copyOf(warnings);
  }

  /** Fits a series that was observed in continuous time, every {@code dt}. */
  public static FouFit of(double[] values, double dt) {
    return of(values, dt, StepRule.EXPONENTIAL);
  }

  /**
   * Fits the model in which each change is a linear pull plus fractional Gaussian noise, by its
   * exact likelihood for up to 8,192 steps and by Whittle's beyond.
   *
   * @param values at least 100 values
   * @param dt the time between two of them
   * @throws IllegalArgumentException if the series is constant, too short or has no memory
   */
  public static FouFit of(double[] values, double dt, StepRule rule) {
    SeriesChecks.check(values, 100);
    SeriesChecks.checkStep(dt);
    LevelsAndChanges steps = new LevelsAndChanges(values);
    // Refuses a noiseless series before any search.
    ReversionRegression.ordinary(steps);
    WhittleLikelihood whittle = WhittleLikelihood.ofReverting(steps);
    boolean exact = steps.count() <= MOST_EXACT_STEPS;
    Map<Double, FixedHurstFit> known = new HashMap<>();
    DoubleFunction<FixedHurstFit> trials = trial -> known.computeIfAbsent(
        trial,
        h -> exact
            ? LevinsonRegression.fit(steps, h)
            : new FixedHurstFit(whittle.regress(steps, h), whittle.deviance(h)));
    List<Double> peaks = LikelihoodBasin.all(whittle::deviance, SHORTLIST * steps.count()).stream()
        .map(basin -> exact ? basin.descend(h -> trials.apply(h).deviance(), 1e-4) : basin)
        .map(LikelihoodBasin::hurst)
        .sorted(Comparator.comparingDouble(h ->
            trials.apply(h).deviance() + PULL_HANDICAP * trials.apply(h).line().pull()))
        .toList();
    double hurst = peaks.get(0);
    FixedHurstFit best = trials.apply(hurst);
    List<String> doubts = new ArrayList<>(whittle.misfit(hurst));
    for (double rival : peaks) {
      if (Math.abs(rival - hurst) > 0.05 && trials.apply(rival).deviance() < best.deviance() + 4) {
        doubts.add(String.format(
            Locale.ROOT,
            "H near %.2f with another rate of reversion fits about"
                + " as well, and the error bars do not allow for that",
            rival));
      }
    }
    doubts.addAll(LevelCheck.warnings(values));
    doubts.addAll(TrendCheck.ofReverting(steps));
    return at(hurst, trials, dt, rule, doubts);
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
    return Intervals.named(
        List.of("reversion", "mean", "volatility", "hurst"), theta, mu, sigma, hurst);
  }

  /**
   * {@inheritDoc}
   *
   * <p>The process steps by {@link StepRule#EXPONENTIAL}, whichever rule was fitted.
   */
  @Override
  public FractionalOrnsteinUhlenbeck process(double start) {
    return new FractionalOrnsteinUhlenbeck(
        start, FitResults.reverting(theta), mu.value(), sigma.value(), hurst.value());
  }

  /** Carries the error of H into the others, through their slopes along the profile likelihood. */
  private static FouFit at(
      double hurst,
      DoubleFunction<FixedHurstFit> trials,
      double dt,
      StepRule rule,
      List<String> doubts) {
    FixedHurstFit best = trials.apply(hurst);
    FixedHurstFit below = trials.apply(hurst - SHIFT);
    FixedHurstFit above = trials.apply(hurst + SHIFT);
    ReversionLine given = best.line();
    rule.check(Math.max(given.pull(), Math.max(below.line().pull(), above.line().pull())));
    double information =
        (below.deviance() - 2 * best.deviance() + above.deviance()) / (2 * SHIFT * SHIFT);
    // At the edge of the range the curvature can vanish; no error exceeds half the range.
    double hurstError = 1 / Math.sqrt(Math.max(4, information));
    double carry = hurstError / (2 * SHIFT);
    double centre = given.centre();
    ReversionLine line = new ReversionLine(
        given.steps(),
        centre,
        given.drift(),
        Math.hypot(
            given.driftError(),
            carry * (above.line().driftAt(centre) - below.line().driftAt(centre))),
        given.pull(),
        Math.hypot(
            given.pullError(), carry * (above.line().pull() - below.line().pull())));
    double sigmaError = Math.hypot(
        Math.hypot(Math.sqrt(0.5 / given.steps()), rule.dampingError(given)),
        carry * (logNoise(above, rule) - logNoise(below, rule)) - hurstError * Math.log(dt));
    Parameter sigma =
        Parameter.scale(Math.exp(logNoise(best, rule) - hurst * Math.log(dt)), sigmaError);

    ReversionEstimates estimates = new ReversionEstimates(line);
    List<String> warnings = new ArrayList<>();
    if (hurst < 0.005 || hurst > 0.995) {
      warnings.add("the estimate of H lies at the edge of its range, (0, 1), so noise and path may"
          + " have been confused: this model takes the levels, not their changes or running sums");
    }
    warnings.addAll(estimates.warnings());
    warnings.addAll(doubts);
    return new FouFit(
        Parameter.hurst(hurst, hurstError),
        estimates.rate(rule, dt),
        estimates.mean(),
        sigma,
        warnings);
  }

  /** Returns ln(sigma dt^H). */
  private static double logNoise(FixedHurstFit trial, StepRule rule) {
    return Math.log(trial.regression().noise()) - rule.logDamping(trial.line().pull());
  }
}
