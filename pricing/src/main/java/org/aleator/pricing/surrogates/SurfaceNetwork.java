package org.aleator.pricing.surrogates;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.aleator.pricing.calibration.CalibrationModel;
import org.aleator.pricing.calibration.ParameterRange;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.StochasticProcess;

/**
 * A small neural network that gives a model's Black volatilities in microseconds, to calibrate the
 * model quickly. Immutable.
 *
 * <pre>{@code
 * SurfaceNetwork network = SurfaceNetwork.shipped("rough-bergomi");
 * StochasticProcess fitted = Calibration.of(network).fit(quotes).model();
 * double volatility = network.volatility(fitted, 0.5, 0.9); // maturity, strike / forward
 * }</pre>
 *
 * <p>It covers maturities from 0.1 to 2 years, strikes from 0.5 to 1.5 times the forward, and the
 * parameters within its {@link #ranges}. It refuses all others. {@link SurrogateTraining} makes a
 * network, and {@link SurrogateScore} measures its errors.
 *
 * @since 0.2.0
 */
public final class SurfaceNetwork implements CalibrationModel<StochasticProcess> {
  private final SurrogateTraining training;
  private final SurrogateModel model;
  private final Perceptron perceptron;

  SurfaceNetwork(SurrogateTraining training, Perceptron perceptron) {
    this.training = training;
    this.perceptron = perceptron;
    model = SurrogateModel.named(training.model());
  }

  /** Returns the catalogue's names of the processes that have a surrogate. */
  public static List<String> models() {
    return SurrogateModel.names();
  }

  /**
   * Returns the trained network that comes with the library.
   *
   * @throws IllegalArgumentException if the name is not among {@link #models}
   */
  public static SurfaceNetwork shipped(String model) {
    String resource = SurrogateModel.named(model).catalogueName + ".surrogate";
    try (InputStream in = SurfaceNetwork.class.getResourceAsStream(resource)) {
      return NetworkFile.read(resource, Objects.requireNonNull(in, "the jar lacks " + resource));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a file made by {@link #write}.
   *
   * @throws IllegalArgumentException if it is of another kind or a later version, damaged, or
   *     larger than 1 MiB
   */
  public static SurfaceNetwork read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name a surrogate's file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return NetworkFile.read(file.toString(), in);
    }
  }

  /** Writes the network with a version and a checksum. A failure leaves the file as it was. */
  public void write(Path file) throws IOException {
    NetworkFile.write(file, NetworkFile.encode(training, perceptron));
  }

  /** Returns the recipe that made this network, which names its model. */
  public SurrogateTraining training() {
    return training;
  }

  /** Returns each parameter's training range, in the order of the model's record. */
  public List<ParameterRange> ranges() {
    return model.ranges.stream()
        .map(
            range -> new ParameterRange(range.name(), range.lower(), range.value(0), range.upper()))
        .toList();
  }

  /** Returns whether the quote's maturity and strike lie within the network's grid. */
  public boolean covers(OptionQuote quote) {
    return SurfaceGrid.covers(quote.maturity(), quote.strike() / quote.forward());
  }

  /**
   * Returns a process's Black volatility. Its start and drift play no part.
   *
   * @param moneyness the strike divided by the forward
   * @throws IllegalArgumentException if the process is another model, or if a parameter, the
   *     maturity or the strike is not covered
   */
  public double volatility(StochasticProcess process, double maturity, double moneyness) {
    return interpolate(
        SurfaceGrid.weights("the option", maturity, moneyness), grid(model.valuesOf(process)));
  }

  /** Returns the {@link #ranges}, so a fit that ends on a bound has reached the end of a range. */
  @Override
  public List<ParameterRange> parameters(QuoteSet quotes) {
    return ranges();
  }

  /**
   * Returns the function from the parameters' values to the quotes' volatilities.
   *
   * @throws IllegalArgumentException if a quote is not {@linkplain #covers covered}
   */
  @Override
  public UnaryOperator<double[]> pricer(QuoteSet quotes) {
    List<double[]> weights = quotes.quotes().stream()
        .map(quote ->
            SurfaceGrid.weights(quote.label(), quote.maturity(), quote.strike() / quote.forward()))
        .toList();
    return values -> {
      double[] grid = grid(values);
      return weights.stream().mapToDouble(quote -> interpolate(quote, grid)).toArray();
    };
  }

  /** Returns the {@code Heston}, {@code Bergomi} or {@code RoughBergomi} with these values. */
  @Override
  public StochasticProcess model(double[] values, double spot, double drift) {
    model.check(values);
    return model.process(values, spot, drift);
  }

  /** Returns the volatility at each point of the grid. */
  double[] grid(double[] values) {
    return perceptron.outputs(model.inputs(values));
  }

  private static double interpolate(double[] weights, double[] grid) {
    double volatility = SurfaceGrid.interpolate(weights, grid);
    if (!(volatility > 0 && Double.isFinite(volatility))) {
      throw new IllegalArgumentException("the network gives a volatility of " + volatility
          + ", so it is badly trained; train it with more samples and steps");
    }
    return volatility;
  }

  @Override
  public String toString() {
    return "SurfaceNetwork[" + training + "]";
  }
}
