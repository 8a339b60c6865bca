package org.aleator.benchmarks.processes;

import net.finmath.montecarlo.BrownianMotion;
import net.finmath.montecarlo.RandomVariableFromDoubleArray;
import net.finmath.stochastic.RandomVariable;
import net.finmath.time.TimeDiscretization;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * The fastest noise that we can give finmath-lib: increments are drawn when asked for and never
 * stored. Its own motions invert the normal distribution on a Mersenne Twister.
 */
record ZigguratMotion(TimeDiscretization times, int factors, int paths, ContinuousSampler normal)
    implements BrownianMotion {
  @Override
  public RandomVariable getBrownianIncrement(int timeIndex, int factor) {
    double deviation = Math.sqrt(times.getTimeStep(timeIndex));
    double[] increments = new double[paths];
    for (int path = 0; path < paths; path++) {
      increments[path] = deviation * normal.sample();
    }
    return new RandomVariableFromDoubleArray(times.getTime(timeIndex + 1), increments);
  }

  @Override
  public TimeDiscretization getTimeDiscretization() {
    return times;
  }

  @Override
  public int getNumberOfFactors() {
    return factors;
  }

  @Override
  public int getNumberOfPaths() {
    return paths;
  }

  @Override
  public RandomVariable getRandomVariableForConstant(double value) {
    return new RandomVariableFromDoubleArray(value);
  }

  @Override
  public BrownianMotion getCloneWithModifiedSeed(int seed) {
    return new ZigguratMotion(times, factors, paths, DailyPaths.ziggurat(seed));
  }

  @Override
  public BrownianMotion getCloneWithModifiedTimeDiscretization(TimeDiscretization other) {
    return new ZigguratMotion(other, factors, paths, normal);
  }
}
