package org.aleator.benchmarks.processes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.aleator.benchmarks.Row;
import org.aleator.generators.Generators;
import org.aleator.processes.Sampler;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The peer is Davies-Harte as an expert would build it: both halves of each complex FFT are used.
 * The warm-up leaves time for the trials that bring in the vector loops.
 */
@Row(work = "A path of fractional Gaussian noise, H = 0.7, one thread, Vector API on", target = 2.7)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 5, time = 1)
@State(Scope.Thread)
public class FractionalNoisePaths {
  @Param({"4096", "65536"})
  public int length;

  @Param({"Xoshiro256ppSimd", "Xoshiro256pp"})
  public String generator;

  private final FractionalGaussianNoise noise = new FractionalGaussianNoise(0.7, 1);

  private final ContinuousSampler ziggurat =
      ZigguratSampler.NormalizedGaussian.of(RandomSource.XO_SHI_RO_256_PP.create(1L));
  private RandomGenerator random;
  private Sampler sampler;
  private DoubleFFT_1D fft;
  private double[] deviations;
  private double[] work;
  private double[][] paths;

  @Setup
  public void prepare() {
    random = Generators.of(generator, 1);
    sampler = new Sampler(noise, TimeGrid.uniform(length - 1, length - 1));
    ConcurrencyUtils.setNumberOfThreads(1);
    int size = 2 * length;
    fft = new DoubleFFT_1D(size);
    work = new double[2 * size];
    for (int i = 0; i < size; i++) {
      work[2 * i] = noise.autocorrelation(Math.min(i, size - i));
    }
    fft.complexForward(work);
    deviations = new double[size];
    Arrays.setAll(deviations, i -> Math.sqrt(work[2 * i] / size));
    paths = new double[2][length];
  }

  @Benchmark
  public double[] aleator() {
    return sampler.next(random).values();
  }

  @Benchmark
  @OperationsPerInvocation(2)
  public double[][] commonsRngAndJTransforms() {
    for (int i = 0; i < deviations.length; i++) {
      work[2 * i] = deviations[i] * ziggurat.sample();
      work[2 * i + 1] = deviations[i] * ziggurat.sample();
    }
    fft.complexForward(work);
    for (int i = 0; i < length; i++) {
      paths[0][i] = work[2 * i];
      paths[1][i] = work[2 * i + 1];
    }
    return paths;
  }
}
