package org.aleator.benchmarks.processes;

import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.assetderivativevaluation.models.BlackScholesModel;
import org.aleator.benchmarks.Row;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import umontreal.ssj.randvar.NormalACRGen;
import umontreal.ssj.randvar.NormalGen;
import umontreal.ssj.rng.LFSR113;

/** SSJ runs both with its own quickest generator and normal sampler, and with Commons RNG's. */
@Row(work = "2,000 GBM paths of 252 steps, one thread", target = 10)
@Fork(value = 1, jvmArgsAppend = DailyPaths.FINMATH_ON_ONE_THREAD)
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class GbmPaths {
  private final ContinuousSampler sampler = DailyPaths.ziggurat(1);
  private final NormalGen ziggurat = new NormalGen(new LFSR113()) {
    @Override
    public double nextDouble() {
      return sampler.sample();
    }
  };
  private final NormalGen quick = new NormalACRGen(new LFSR113());

  @Benchmark
  public double aleator() {
    return DailyPaths.aleator(new GeometricBrownianMotion(100, 0.05, 0.2), DailyPaths.PATHS, 1);
  }

  @Benchmark
  public double ssjWithZiggurat() {
    return meanBySsj(ziggurat);
  }

  @Benchmark
  public double ssj() {
    return meanBySsj(quick);
  }

  @Benchmark
  public double finmath() throws CalculationException {
    return DailyPaths.finmath(new BlackScholesModel(100, 0.05, 0.2));
  }

  private static double meanBySsj(NormalGen normal) {
    var motion = new umontreal.ssj.stochprocess.BrownianMotion(0, 0, 1, normal);
    var process = new umontreal.ssj.stochprocess.GeometricBrownianMotion(100, 0.05, 0.2, motion);
    process.setObservationTimes(1.0 / DailyPaths.STEPS, DailyPaths.STEPS);
    double sum = 0;
    for (int i = 0; i < DailyPaths.PATHS; i++) {
      sum += process.generatePath()[DailyPaths.STEPS];
    }
    return sum / DailyPaths.PATHS;
  }
}
