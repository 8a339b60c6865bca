package org.aleator.processes.pricing;

import java.util.function.DoubleUnaryOperator;
import org.aleator.processes.Estimate;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.RunningMean;
import org.aleator.processes.Simulation;
import org.apache.commons.numbers.complex.Complex;

/**
 * Prices a call by simulation. If paths too rare to be drawn carry the variance of its payoff, the
 * plain mean is usually too low and its standard error too small. The call is then the known
 * forward less min(price, strike), which is bounded: put-call parity.
 */
final class SimulatedCall {
  /** The step, in the order, of the cumulant's differences. */
  private static final double STEP = 1e-3;

  /** A simulated forward this many standard errors too low has missed the rare paths. */
  private static final double MISS = 4;

  /** With fewer paths than this, such a miss is too often chance. */
  private static final long LEAST_PATHS = 100;

  private SimulatedCall() {}

  static Estimate price(
      EuropeanOption call, PriceModel model, Simulation simulation, double discount, long paths) {
    double time = call.maturity();
    MomentRange range = model.momentRange(time);
    DoubleUnaryOperator logMoment =
        p -> model.cumulant(Complex.ofCartesian(p, 0), time).getReal();
    if (range.equals(MomentRange.UNSTATED)) {
      // Judge by the lognormal law with the same moment of order 1/2, and then by the sample.
      double variance = -8 * logMoment.applyAsDouble(0.5);
      if (suffice(paths, p -> variance * p * (p - 1) / 2)) {
        RunningMean[] means = payoffAndPrice(call, simulation, discount, paths);
        if (paths < LEAST_PATHS
            || looksSound(means[1].estimate(), discount * call.forward(model), variance)) {
          return means[0].estimate();
        }
      }
    } else if (range.contains(2 + STEP) && suffice(paths, logMoment)) {
      return simulation.estimate(paths, path -> discount * call.payoff(path.last()));
    }
    Estimate capped =
        simulation.estimate(paths, path -> discount * Math.min(path.last(), call.strike()));
    double value = discount * call.forward(model) - capped.value();
    return new Estimate(Math.max(0, value), capped.standardError(), paths);
  }

  /**
   * Returns whether so many paths can estimate E[S²]. Under the law weighted by S², the logarithm
   * of the count needed is the mean of the log weight plus about its standard deviation (Chatterjee
   * and Diaconis 2018, "The sample size required in importance sampling").
   */
  private static boolean suffice(long paths, DoubleUnaryOperator logMoment) {
    double below = logMoment.applyAsDouble(2 - STEP);
    double at = logMoment.applyAsDouble(2);
    double above = logMoment.applyAsDouble(2 + STEP);
    double mean = (above - below) / STEP - at;
    double deviation = 2 * Math.sqrt(Math.max(0, above - 2 * at + below)) / STEP;
    return mean + deviation <= Math.log((double) paths);
  }

  /**
   * Returns whether the simulated forward has neither missed the rare paths, which leaves it too
   * low, nor been swayed by a few, which leaves its error over twice that of the lognormal law.
   */
  private static boolean looksSound(Estimate simulated, double forward, double logVariance) {
    double usualError = forward * Math.sqrt(Math.expm1(Math.abs(logVariance)) / simulated.paths());
    double rounding = 1e-9 * forward;
    return forward - simulated.value() <= MISS * simulated.standardError() + rounding
        && simulated.standardError() <= 2 * usualError + rounding;
  }

  private static RunningMean[] payoffAndPrice(
      EuropeanOption call, Simulation simulation, double discount, long paths) {
    int group = simulation.antithetic() ? 2 : 1;
    new RunningMean(group).checkCount(paths);
    return simulation.reduce(
        paths,
        () -> new RunningMean[] {new RunningMean(group), new RunningMean(group)},
        (means, path) -> {
          means[0].add(discount * call.payoff(path.last()));
          means[1].add(discount * path.last());
        },
        (means, others) -> {
          means[0].merge(others[0]);
          means[1].merge(others[1]);
        });
  }
}
