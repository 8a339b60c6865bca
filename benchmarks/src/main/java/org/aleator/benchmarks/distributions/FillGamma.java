package org.aleator.benchmarks.distributions;

import org.aleator.benchmarks.Row;
import org.aleator.processes.distributions.Distributions;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Gamma values. Both sides change method at shape 1, and reject most just above it. */
@Row(work = "`Variate.fill(double[4096])`, gamma", target = 2)
@Fork(value = 1, jvmArgsAppend = VariateWork.VECTORS)
@Warmup(iterations = 3, time = 1)
public class FillGamma extends VariateWork {
  @Param({"0.5", "1.1", "2.5", "50"})
  public double shape;

  private Variate variate;
  private ContinuousSampler sampler;

  @Setup
  public void prepare() {
    variate = Distributions.of(GammaDistribution.of(shape, 1));
    sampler = AhrensDieterMarsagliaTsangGammaSampler.of(commons, shape, 1);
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
