package org.aleator.benchmarks.estimation;

import java.util.SplittableRandom;
import org.aleator.benchmarks.Row;
import org.aleator.series.inference.TestResult;
import org.aleator.series.stationarity.Trend;
import org.aleator.series.stationarity.UnitRoot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The ADF test of a random walk, with a constant and a trend as R's tseries always has. Its default
 * at 100,000 points is 46 lags. The peers are in Python and R, so they are timed outside JMH.
 */
@Row(work = "The ADF test of a random walk")
@State(Scope.Thread)
public class UnitRootTests {
  @Param({"100000", "1000000"})
  public int points;

  @Param({"1", "12", "46", "automatic"})
  public String lags;

  private double[] walk;

  @Setup
  public void simulate() {
    SplittableRandom random = new SplittableRandom(1);
    walk = new double[points];
    for (int t = 1; t < points; t++) {
      walk[t] = walk[t - 1] + random.nextGaussian();
    }
  }

  @Benchmark
  public TestResult aleator() {
    return lags.equals("automatic")
        ? UnitRoot.adf(walk, Trend.LINEAR)
        : UnitRoot.adf(walk, Trend.LINEAR, Integer.parseInt(lags));
  }
}
