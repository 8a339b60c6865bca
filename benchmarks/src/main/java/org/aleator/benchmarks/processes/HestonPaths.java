package org.aleator.benchmarks.processes;

import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.assetderivativevaluation.models.HestonModel;
import org.aleator.benchmarks.Row;
import org.aleator.processes.volatility.Heston;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** SSJ has no Heston model. finmath-lib takes Euler steps, which are cheaper and more biased. */
@Row(work = "2,000 Heston paths of 252 steps, one thread", target = 9)
@Fork(value = 1, jvmArgsAppend = DailyPaths.FINMATH_ON_ONE_THREAD)
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class HestonPaths {
  @Benchmark
  public double aleator() {
    return DailyPaths.aleator(
        new Heston(100, 0.05, 0.04, 1.5, 0.04, 0.5, -0.7), DailyPaths.PATHS, 1);
  }

  @Benchmark
  public double finmath() throws CalculationException {
    return DailyPaths.finmath(
        new HestonModel(100, 0.05, 0.2, 0.04, 1.5, 0.5, -0.7, HestonModel.Scheme.FULL_TRUNCATION));
  }
}
