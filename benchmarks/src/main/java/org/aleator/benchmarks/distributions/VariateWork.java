package org.aleator.benchmarks.distributions;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.processes.distributions.Variate;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** xoshiro256++ from each library, and the loops that fill an array. Samplers are built untimed. */
@State(Scope.Thread)
public abstract class VariateWork {
  static final String VECTORS = "--add-modules=jdk.incubator.vector";

  final UniformRandomProvider commons = RandomSource.XO_SHI_RO_256_PP.create(1L);
  private final Generator lanes = Generators.of("Xoshiro256ppSimd", 1);
  private final double[] doubles = new double[4096];
  private final int[] ints = new int[doubles.length];

  VariateWork() {}

  double[] filledBy(Variate variate) {
    variate.fill(doubles, lanes);
    return doubles;
  }

  @CompilerControl(DONT_INLINE)
  double[] valuesFrom(ContinuousSampler sampler) {
    double[] values = doubles;
    for (int i = 0; i < values.length; i++) {
      values[i] = sampler.sample();
    }
    return values;
  }

  @CompilerControl(DONT_INLINE)
  int[] countsFrom(DiscreteSampler sampler) {
    int[] values = ints;
    for (int i = 0; i < values.length; i++) {
      values[i] = sampler.sample();
    }
    return values;
  }
}
