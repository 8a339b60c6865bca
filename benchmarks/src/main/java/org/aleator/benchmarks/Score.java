package org.aleator.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/**
 * One method's times for an operation, all threads together, under one combination of parameters.
 *
 * @param nanoseconds a time for each iteration, in rising order
 */
record Score(String method, String parameters, List<Double> nanoseconds) {
  Score {
    nanoseconds = nanoseconds.stream().sorted().toList();
  }

  static Score of(RunResult result) {
    BenchmarkParams run = result.getParams();
    return new Score(
        run.getBenchmark().substring(run.getBenchmark().lastIndexOf('.') + 1),
        run.getParamsKeys().stream()
            .map(key -> key + " " + run.getParam(key))
            .collect(Collectors.joining(", ")),
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .map(iteration -> iteration.getPrimaryResult().getScore())
            .map(score -> run.getMode() == Mode.Throughput ? 1 / score : score / run.getThreads())
            .toList());
  }

  /** Returns the iterations of this run and of another run of the same method together. */
  Score pooledWith(Score other) {
    List<Double> all = new ArrayList<>(nanoseconds);
    all.addAll(other.nanoseconds);
    return new Score(method, parameters, all);
  }

  double median() {
    return quantile(0.5);
  }

  /** Returns half the distance between the quartiles, as a share of the median. */
  double spread() {
    return (quantile(0.75) - quantile(0.25)) / 2 / median();
  }

  private double quantile(double share) {
    double rank = share * (nanoseconds.size() - 1);
    double below = nanoseconds.get((int) Math.floor(rank));
    return below + (rank % 1) * (nanoseconds.get((int) Math.ceil(rank)) - below);
  }
}
