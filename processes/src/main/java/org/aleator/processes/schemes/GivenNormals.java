package org.aleator.processes.schemes;

import java.util.random.RandomGenerator;

/** Stands in for a generator, to feed a scheme normal values that were drawn elsewhere. */
@FunctionalInterface
public interface GivenNormals extends RandomGenerator {
  @Override
  double nextGaussian();

  @Override
  default long nextLong() {
    throw new IllegalStateException("only normal values can be given to a scheme");
  }
}
