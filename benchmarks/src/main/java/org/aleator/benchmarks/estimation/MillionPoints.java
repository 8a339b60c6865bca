package org.aleator.benchmarks.estimation;

import java.util.Arrays;
import java.util.Locale;
import org.aleator.benchmarks.Row;
import org.aleator.generators.Generators;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.estimation.CirFit;
import org.aleator.processes.estimation.FouFit;
import org.aleator.processes.estimation.GbmFit;
import org.aleator.processes.estimation.HurstFit;
import org.aleator.processes.estimation.HurstMethod;
import org.aleator.processes.estimation.OuFit;
import org.aleator.processes.estimation.SeriesKind;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Each estimator should take under 2 s. No JVM library offers them, so the yardstick is one Fourier
 * transform by JTransforms, on one thread, planned beforehand, of the points padded to a power of
 * two. The number of steps is prime, which is the slowest case for the estimators.
 */
@Row(
    work =
        "Estimating from a million points (the aim is 2 s), beside a planned FFT of 2^20 of them")
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 5)
@Measurement(iterations = 5)
public class MillionPoints {
  private static final int STEPS = 1_000_003;
  private static final int PADDED = 1 << 20;
  private static final double DT = 0.01;

  @Param({"whittle", "dfa", "rescaled_range", "ou", "gbm", "cir", "fou"})
  public String estimator;

  private final DoubleFFT_1D fft = new DoubleFFT_1D(PADDED);
  private final double[] transform = new double[PADDED];
  private double[] path;

  @Setup
  public void simulate() {
    ConcurrencyUtils.setNumberOfThreads(1);
    path = new CoxIngersollRoss(1, 2, 1, 0.3)
        .sample(TimeGrid.uniform(STEPS * DT, STEPS), Generators.of("Xoshiro256PlusPlus", 1));
  }

  @Benchmark
  public Object aleator() {
    return switch (estimator) {
      case "ou" -> OuFit.of(path, DT);
      case "gbm" -> GbmFit.of(path, DT);
      case "cir" -> CirFit.of(path, DT);
      case "fou" -> FouFit.of(path, DT);
      default ->
        HurstFit.of(path, SeriesKind.PATH, HurstMethod.valueOf(estimator.toUpperCase(Locale.ROOT)));
    };
  }

  @Benchmark
  public double[] oneFft() {
    System.arraycopy(path, 0, transform, 0, path.length);
    Arrays.fill(transform, path.length, PADDED, 0);
    fft.realForward(transform);
    return transform;
  }
}
