package org.aleator.benchmarks.distributions;

import org.aleator.benchmarks.Row;
import org.aleator.processes.distributions.Distributions;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.statistics.distribution.TDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Student's t. Our method changes at 2 degrees of freedom. */
@Row(work = "`Variate.fill(double[4096])`, Student's t", target = 2)
@Fork(value = 1, jvmArgsAppend = VariateWork.VECTORS)
@Warmup(iterations = 3, time = 1)
public class FillStudentT extends VariateWork {
  @Param({"1.5", "4", "100"})
  public double degreesOfFreedom;

  private Variate variate;
  private ContinuousSampler sampler;

  @Setup
  public void prepare() {
    variate = Distributions.of(TDistribution.of(degreesOfFreedom));
    sampler = TSampler.of(commons, degreesOfFreedom);
  }

  @Benchmark
  public double[] aleator() {
    return filledBy(variate);
  }

  @Benchmark
  public double[] commonsRng() {
    return valuesFrom(sampler);
  }
}
