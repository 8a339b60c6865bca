package org.aleator.benchmarks.processes;

import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.model.ProcessModel;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretizationFromArray;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** The work that the path benchmarks share: the mean final price of a year's daily paths. */
final class DailyPaths {
  static final int STEPS = 252;
  static final int PATHS = 2000;

  static final String FINMATH_ON_ONE_THREAD =
      "-Dnet.finmath.montecarlo.process.EulerSchemeFromProcessModel.isUseMultiThreadding=false";

  private DailyPaths() {}

  static double aleator(StochasticProcess process, int paths, int threads) {
    return Simulation.of(process, TimeGrid.uniform(1, STEPS), 1)
        .withThreads(threads)
        .estimate(paths, SamplePath::last)
        .value();
  }

  /** Returns the fastest normal sampler among the peers, which each of them is given. */
  static ContinuousSampler ziggurat(long seed) {
    return ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(seed));
  }

  /** It keeps every path, and steps them all at once. */
  static double finmath(ProcessModel model) throws CalculationException {
    var times = new TimeDiscretizationFromArray(0.0, STEPS, 1.0 / STEPS);
    // Its Heston model needs two factors, but reports one.
    int factors = model.getNumberOfComponents();
    var motion = new ZigguratMotion(times, factors, PATHS, ziggurat(1));
    return new EulerSchemeFromProcessModel(model, motion)
        .getProcessValue(STEPS, 0)
        .getAverage();
  }
}
