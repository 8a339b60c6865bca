package org.aleator.benchmarks.estimation;

import java.util.SplittableRandom;
import org.aleator.benchmarks.Row;
import org.aleator.series.inference.TestResult;
import org.aleator.series.stationarity.Trend;
import org.aleator.series.stationarity.UnitRoot;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The ADF test of a random walk, with a constant and a trend as in R's tseries, whose default here
 * is 46 lags. No JVM library offers the test, so the yardstick is its regression by Hipparchus.
 */
@Row(work = "The ADF test of 100,000 points, beside its regression by QR")
@State(Scope.Thread)
public class UnitRootTests {
  private static final int POINTS = 100_000;

  @Param({"1", "12", "46"})
  public int lags;

  private double[] walk;

  @Setup
  public void simulate() {
    SplittableRandom random = new SplittableRandom(1);
    walk = new double[POINTS];
    for (int t = 1; t < POINTS; t++) {
      walk[t] = walk[t - 1] + random.nextGaussian();
    }
  }

  @Benchmark
  public TestResult aleator() {
    return UnitRoot.adf(walk, Trend.LINEAR, lags);
  }

  @Benchmark
  public double hipparchus() {
    double[][] rows = new double[POINTS - 1 - lags][3 + lags];
    double[] changes = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int t = i + lags;
      changes[i] = walk[t + 1] - walk[t];
      rows[i][0] = walk[t];
      rows[i][1] = 1;
      rows[i][2] = t;
      for (int lag = 1; lag <= lags; lag++) {
        rows[i][2 + lag] = walk[t + 1 - lag] - walk[t - lag];
      }
    }
    return new QRDecomposition(new Array2DRowRealMatrix(rows, false))
        .getSolver()
        .solve(new ArrayRealVector(changes, false))
        .getEntry(0);
  }
}
