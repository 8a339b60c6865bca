package org.aleator.benchmarks.estimation;

import java.util.List;
import org.aleator.benchmarks.Row;
import org.aleator.generators.Generators;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.estimation.garch.GarchFit;
import org.aleator.processes.timeseries.Garch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * GARCH(1, 1) with its standard errors and checks. Its peers, R's tseries and fGarch, run outside
 * JMH, so the yardstick is one plain evaluation of the likelihood.
 */
@Row(work = "Fitting GARCH(1, 1), beside one evaluation of its likelihood")
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 15)
@Measurement(iterations = 15)
public class GarchFitting {
  @Param({"100000", "1000000"})
  public int points;

  private double[] returns;

  @Setup
  public void simulate() {
    returns = new Garch(5e-6, List.of(0.12), List.of(0.83))
        .sample(TimeGrid.uniform(1, points - 1), Generators.of("Pcg64", 1));
  }

  @Benchmark
  public Object aleator() {
    return GarchFit.of(returns);
  }

  @Benchmark
  public double oneLikelihood() {
    double variance = 1e-4;
    double sum = 0;
    for (double value : returns) {
      sum += Math.log(variance) + value * value / variance;
      variance = 5e-6 + 0.12 * value * value + 0.83 * variance;
    }
    return sum;
  }
}
