package org.aleator.benchmarks.distributions;

import org.aleator.benchmarks.Row;
import org.aleator.processes.distributions.Distributions;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.LargeMeanPoissonSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Poisson counts past the reach of Commons' table. Ours adds a rejection step from about 48,000.
 */
@Row(work = "`Variate.fill(double[4096])`, Poisson, large mean", target = 2)
@Fork(value = 1, jvmArgsAppend = VariateWork.VECTORS)
@Warmup(iterations = 3, time = 1)
public class FillLargePoisson extends VariateWork {
  @Param({"10000", "10000000"})
  public double mean;

  private Variate variate;
  private DiscreteSampler sampler;

  @Setup
  public void prepare() {
    variate = Distributions.of(PoissonDistribution.of(mean));
    sampler = LargeMeanPoissonSampler.of(commons, mean);
  }

  @Benchmark
  public double[] aleator() {
    return filledBy(variate);
  }

  @Benchmark
  public int[] commonsRng() {
    return countsFrom(sampler);
  }
}
