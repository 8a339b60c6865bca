package org.aleator.pricing.surrogates;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.generators.Generator;
import org.aleator.numerics.Require;

/**
 * A network's errors on fresh parameters, drawn across its ranges. Each is an absolute error in
 * volatility, so 0.001 is 0.1 volatility points.
 *
 * <pre>{@code
 * double meanError = SurrogateScore.of(network, 200, 42).atOptions().mean();
 * }</pre>
 *
 * <p>Each set of parameters has 16 random options, uniform in the strike and in ln(maturity). The
 * true volatilities come from Fourier prices for Heston, and otherwise from two runs of 8,192 paths
 * and 64 steps. The bias of those steps is not measured.
 *
 * @param atOptions the network's error at the random options, which includes those of interpolation
 *     and simulation
 * @param onGrid its error at the points of its grid, which includes the simulation's
 * @param interpolation the error at the random options of interpolating a grid of true volatilities
 * @param simulation the true volatilities' own sampling error at those options; 0 for Heston
 * @since 0.2.0
 */
public record SurrogateScore(
    Spread atOptions, Spread onGrid, Spread interpolation, Spread simulation) {
  private static final int OPTIONS = 16;
  private static final int PATHS = 8192;

  /**
   * The sizes of one kind of error.
   *
   * @param mean their mean
   * @param percentile99 the size that 99% of them do not exceed
   * @param worst the largest
   */
  public record Spread(double mean, double percentile99, double worst) {
    /** Checks the sizes. */
    public Spread {
      Require.nonNegative("mean", mean);
      Require.nonNegative("percentile99", percentile99);
      Require.nonNegative("worst", worst);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Errors(
      double[] atOptions, double[] onGrid, double[] interpolation, double[] simulation) {}

  /** Checks that each is given. */
  public SurrogateScore {
    Objects.requireNonNull(atOptions, "atOptions");
    Objects.requireNonNull(onGrid, "onGrid");
    Objects.requireNonNull(interpolation, "interpolation");
    Objects.requireNonNull(simulation, "simulation");
  }

  /** Scores a network on up to 100,000 sets of parameters. Any seed gives fresh ones. */
  public static SurrogateScore of(SurfaceNetwork network, int samples, long seed) {
    return of(network, samples, seed, 0, share -> {});
  }

  /**
   * The same, with a limit on the threads and a report of progress.
   *
   * @param threads the most, or 0 for one a processor
   * @param progress is told the share done, by one thread at a time
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static SurrogateScore of(
      SurfaceNetwork network, int samples, long seed, int threads, DoubleConsumer progress) {
    Require.count("samples", samples, 1, 100_000);
    Require.count("threads", threads, 0, 4096);
    List<Errors> errors =
        SeedUse.SCORING.run(seed, samples, threads, progress, random -> errors(network, random));
    return new SurrogateScore(
        spread(errors, Errors::atOptions),
        spread(errors, Errors::onGrid),
        spread(errors, Errors::interpolation),
        spread(errors, Errors::simulation));
  }

  private static Errors errors(SurfaceNetwork network, Generator random) {
    SurrogateModel model = SurrogateModel.named(network.training().model());
    double[] values = model.draw(random, 1);
    // The grid's points come first, and then the random options.
    int points = SurfaceGrid.POINTS;
    double[] maturities = Arrays.copyOf(SurfaceGrid.maturities(), points + OPTIONS);
    double[] logMoneyness = Arrays.copyOf(SurfaceGrid.logMoneyness(), points + OPTIONS);
    double[][] weights = new double[OPTIONS][];
    for (int i = 0; i < OPTIONS; i++) {
      double moneyness =
          random.nextDouble(SurfaceGrid.LEAST_MONEYNESS, SurfaceGrid.GREATEST_MONEYNESS);
      maturities[points + i] = SurfaceGrid.maturityAt(random.nextDouble());
      logMoneyness[points + i] = StrictMath.log(moneyness);
      weights[i] = SurfaceGrid.weights("an option", maturities[points + i], moneyness);
    }
    double[] first = model.volatilities(values, maturities, logMoneyness, random.nextLong(), PATHS);
    double[] second =
        model.volatilities(values, maturities, logMoneyness, random.nextLong(), PATHS);
    double[] truth = new double[first.length];
    Arrays.setAll(truth, i -> (first[i] + second[i]) / 2);
    double[] grid = network.grid(values);
    return new Errors(
        each(OPTIONS, i -> SurfaceGrid.interpolate(weights[i], grid) - truth[points + i]),
        each(points, i -> grid[i] - truth[i]),
        each(OPTIONS, i -> SurfaceGrid.interpolate(weights[i], truth) - truth[points + i]),
        // Half the difference of two runs varies as much as their mean.
        each(OPTIONS, i -> (first[points + i] - second[points + i]) / 2));
  }

  private static double[] each(int count, IntToDoubleFunction error) {
    return IntStream.range(0, count).mapToDouble(error).map(Math::abs).toArray();
  }

  private static Spread spread(List<Errors> errors, Function<Errors, double[]> kind) {
    double[] sizes =
        errors.stream().map(kind).flatMapToDouble(Arrays::stream).sorted().toArray();
    return new Spread(
        Arrays.stream(sizes).sum() / sizes.length,
        sizes[(int) Math.ceil(0.99 * sizes.length) - 1],
        sizes[sizes.length - 1]);
  }
}
