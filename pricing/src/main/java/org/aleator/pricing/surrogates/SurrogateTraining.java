package org.aleator.pricing.surrogates;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.aleator.generators.Generator;
import org.aleator.numerics.Require;

/**
 * The recipe of a {@link SurfaceNetwork}. It gives the same network on every JDK and thread count.
 *
 * <pre>{@code
 * SurrogateTraining.of("rough-bergomi", 7).train().write(Path.of("rough.surrogate"));
 * }</pre>
 *
 * <p>The network has three hidden layers of 30 exponential linear units, after Horvath, Muguruza
 * and Tomas (2021, Deep learning volatility), and is trained by SOAP, a preconditioned form of the
 * Adam optimiser. It gives the volatilities at 8 maturities by 11 strikes, which a polynomial
 * joins. Heston's prices come from Fourier inversion, and those of Bergomi's models from Black's
 * formula, averaged over 4,096 Sobol paths of the variance with importance sampling.
 *
 * <p>The prices' last digits can differ between platforms, so the volatilities are first rounded to
 * 0.006 volatility points. One that lies on a rounding boundary could still change the network.
 *
 * @param model one of {@link SurfaceNetwork#models}
 * @param seed chooses the samples, their simulated paths and the first weights
 * @param samples the number of parameter sets to price, at most 100,000
 * @param steps the number of the optimiser's steps, at most 10 million
 * @since 0.2.0
 */
public record SurrogateTraining(String model, long seed, int samples, int steps) {
  /** The samples of a shipped network. */
  public static final int USUAL_SAMPLES = 4096;

  /** The steps of a shipped network. */
  public static final int USUAL_STEPS = 32_000;

  /** Each sample has paths of its own, so the fit averages their errors away. */
  private static final int PATHS = 4096;

  /** Inputs are drawn this far and then clipped, so that some lie on each end of a range. */
  private static final double REACH = 1.05;

  /**
   * The prices' last digits depend on the platform's exp and log, and training would magnify that.
   * So volatilities are rounded to multiples of this, which is 0.006 volatility points.
   */
  private static final double RESOLUTION = 0x1p-14;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Sample(double[] inputs, double[] volatilities) {}

  /** Checks the name and the sizes. */
  public SurrogateTraining {
    SurrogateModel.named(model);
    Require.count("samples", samples, 1, 100_000);
    Require.count("steps", steps, 1, 10_000_000);
  }

  /** Returns the recipe with the usual samples and steps, which takes a few minutes. */
  public static SurrogateTraining of(String model, long seed) {
    return new SurrogateTraining(model, seed, USUAL_SAMPLES, USUAL_STEPS);
  }

  /** Prices the samples on every processor, and fits a network to them. */
  public SurfaceNetwork train() {
    return train(0, share -> {});
  }

  /**
   * Prices the samples and fits a network to them.
   *
   * @param threads the most that make prices, or 0 for one a processor
   * @param progress is told the share done, by one thread at a time; the prices count as half
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public SurfaceNetwork train(int threads, DoubleConsumer progress) {
    Require.count("threads", threads, 0, 4096);
    List<Sample> priced = SeedUse.TRAINING.run(
        seed, samples, threads, share -> progress.accept(share / 2), this::sample);
    Perceptron perceptron = NetworkFit.fit(
        priced.stream().map(Sample::inputs).toArray(double[][]::new),
        priced.stream().map(Sample::volatilities).toArray(double[][]::new),
        steps,
        SeedUse.FITTING.stream(seed, 0),
        share -> progress.accept((1 + share) / 2));
    // Files keep single precision, and this network must equal the one read from its file.
    return NetworkFile.decode("the trained network", NetworkFile.encode(this, perceptron));
  }

  private Sample sample(Generator random) {
    SurrogateModel priced = SurrogateModel.named(model);
    double[] values = priced.draw(random, REACH);
    double[] volatilities = priced.volatilities(
        values, SurfaceGrid.maturities(), SurfaceGrid.logMoneyness(), random.nextLong(), PATHS);
    Arrays.setAll(volatilities, i -> Math.rint(volatilities[i] / RESOLUTION) * RESOLUTION);
    return new Sample(priced.inputs(values), volatilities);
  }
}
