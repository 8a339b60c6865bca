package org.aleator.benchmarks.distributions;

import org.aleator.benchmarks.Row;
import org.aleator.processes.distributions.Distributions;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Poisson counts beside Commons' fastest sampler, a table with 30-bit probabilities that takes
 * means up to 1,024.
 */
@Row(work = "`Variate.fill(double[4096])`, Poisson", target = 2)
@Fork(value = 1, jvmArgsAppend = VariateWork.VECTORS)
@Warmup(iterations = 3, time = 1)
public class FillPoisson extends VariateWork {
  @Param({"0.5", "4", "40", "1000"})
  public double mean;

  private Variate variate;
  private DiscreteSampler table;

  @Setup
  public void prepare() {
    variate = Distributions.of(PoissonDistribution.of(mean));
    table = MarsagliaTsangWangDiscreteSampler.Poisson.of(commons, mean);
  }

  @Benchmark
  public double[] aleator() {
    return filledBy(variate);
  }

  @Benchmark
  public int[] commonsRngTable() {
    return countsFrom(table);
  }
}
