package org.aleator.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.processes.schemes.GivenNormals;

/** The covariances of values that are linear in normal draws, with no sampling error. */
public final class ImpulseResponses {
  private final List<double[]> responses = new ArrayList<>();
  private int taken;

  /** Sets each draw to 1 in turn, and all the others to 0. */
  public ImpulseResponses(Function<RandomGenerator, double[]> sampler) {
    double[] mean = sampler.apply(impulse(-1));
    for (int draws = taken, draw = 0; draw < draws; draw++) {
      double[] values = sampler.apply(impulse(draw));
      responses.add(
          IntStream.range(0, mean.length).mapToDouble(i -> values[i] - mean[i]).toArray());
    }
  }

  public static ImpulseResponses of(StochasticProcess process, TimeGrid grid) {
    Sampler sampler = new Sampler(process, grid);
    return new ImpulseResponses(random -> sampler.next(random).values().clone());
  }

  public double covariance(int first, int second) {
    return responses.stream()
        .mapToDouble(values -> values[first] * values[second])
        .sum();
  }

  public double varianceOfDifference(int first, int second) {
    return covariance(first, first) + covariance(second, second) - 2 * covariance(first, second);
  }

  private GivenNormals impulse(int draw) {
    taken = 0;
    return () -> taken++ == draw ? 1 : 0;
  }
}
