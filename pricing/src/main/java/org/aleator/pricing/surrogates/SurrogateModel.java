package org.aleator.pricing.surrogates;

import static org.aleator.pricing.surrogates.TrainingRange.linear;
import static org.aleator.pricing.surrogates.TrainingRange.rooted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.generators.Generator;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.fourier.FourierSlice;
import org.aleator.pricing.mixing.BergomiPricer;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.RoughBergomi;

/**
 * A model that has a surrogate: its ranges and its true volatilities. Arrays of values follow its
 * record, without the start and the drift. Stored networks depend on the ranges.
 */
enum SurrogateModel {
  HESTON(
      "heston",
      rooted("variance", 0.005, 0.25),
      rooted("reversion", 0.1, 10),
      rooted("meanVariance", 0.01, 0.25),
      rooted("volOfVol", 0.1, 2),
      linear("correlation", -0.95, 0.5)),
  BERGOMI(
      "bergomi",
      rooted("variance", 0.01, 0.25),
      linear("volOfVol", 0.3, 4),
      rooted("reversion", 0, 10),
      linear("correlation", -0.95, 0)),
  ROUGH_BERGOMI(
      "rough-bergomi",
      rooted("variance", 0.01, 0.25),
      linear("volOfVol", 0.3, 4),
      rooted("hurst", 0.025, 0.5),
      linear("correlation", -0.95, 0));

  private static final int STEPS = 64;

  final String catalogueName;

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  final List<TrainingRange> ranges;

  SurrogateModel(String catalogueName, TrainingRange... ranges) {
    this.catalogueName = catalogueName;
    this.ranges = List.of(ranges);
  }

  static List<String> names() {
    return Arrays.stream(values()).map(model -> model.catalogueName).toList();
  }

  static SurrogateModel named(String name) {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "there is no surrogate for " + name + "; choose from " + String.join(", ", names()));
    }
    return values()[index];
  }

  StochasticProcess process(double[] values, double start, double drift) {
    return switch (this) {
      case HESTON ->
        new Heston(start, drift, values[0], values[1], values[2], values[3], values[4]);
      case BERGOMI -> new Bergomi(start, drift, values[0], values[1], values[2], values[3]);
      case ROUGH_BERGOMI ->
        new RoughBergomi(start, drift, values[0], values[1], values[2], values[3]);
    };
  }

  double[] valuesOf(StochasticProcess process) {
    if (this == HESTON && process instanceof Heston p) {
      return new double[] {
        p.variance(), p.reversion(), p.meanVariance(), p.volOfVol(), p.correlation()
      };
    } else if (this == BERGOMI && process instanceof Bergomi p) {
      return new double[] {p.variance(), p.volOfVol(), p.reversion(), p.correlation()};
    } else if (this == ROUGH_BERGOMI && process instanceof RoughBergomi p) {
      return new double[] {p.variance(), p.volOfVol(), p.hurst(), p.correlation()};
    }
    throw new IllegalArgumentException(
        "this surrogate is for " + catalogueName + ", but the process was " + process);
  }

  /** Returns values whose inputs are uniform within ±reach, and then clipped to the ranges. */
  double[] draw(Generator random, double reach) {
    return ranges.stream()
        .mapToDouble(range -> range.value(random.nextDouble(-reach, reach)))
        .toArray();
  }

  /** Refuses values outside the ranges. */
  void check(double[] values) {
    Require.check(
        values.length == ranges.size(),
        "the number of values",
        "be " + ranges.size(),
        values.length);
    for (int i = 0; i < values.length; i++) {
      ranges.get(i).check(values[i]);
    }
  }

  /** Checks the values, and returns a network's inputs for them. */
  double[] inputs(double[] values) {
    check(values);
    return IntStream.range(0, values.length)
        .mapToDouble(i -> ranges.get(i).input(values[i]))
        .toArray();
  }

  /**
   * Returns true volatilities. Heston's come from Fourier prices, so they ignore seed and paths.
   */
  double[] volatilities(
      double[] values, double[] maturities, double[] logMoneyness, long seed, int paths) {
    StochasticProcess process = process(values, 1, 0);
    return process instanceof Heston heston
        ? fourierVolatilities(heston, maturities, logMoneyness)
        : new BergomiPricer(seed, paths, STEPS).volatilities(process, maturities, logMoneyness);
  }

  private static double[] fourierVolatilities(
      Heston heston, double[] maturities, double[] logMoneyness) {
    double[] volatilities = new double[maturities.length];
    FourierSlice slice = null;
    for (int i = 0; i < maturities.length; i++) {
      if (slice == null || maturities[i] != maturities[i - 1]) {
        slice = FourierSlice.of(heston, maturities[i], 0);
      }
      double strike = Exp.of(logMoneyness[i]);
      Right right = strike < 1 ? Right.PUT : Right.CALL;
      volatilities[i] =
          Black76.impliedVolatility(right, 1, strike, maturities[i], 0, slice.price(right, strike));
    }
    return volatilities;
  }
}
