package org.aleator.benchmarks.pricing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import net.finmath.exception.CalculationException;
import net.finmath.fouriermethod.models.HestonModel;
import net.finmath.fouriermethod.products.smile.EuropeanOptionSmileByCarrMadan;
import net.finmath.functions.AnalyticFormulas;
import net.finmath.interpolation.RationalFunctionInterpolation.ExtrapolationMethod;
import net.finmath.interpolation.RationalFunctionInterpolation.InterpolationMethod;
import net.finmath.optimizer.Optimizer;
import net.finmath.optimizer.OptimizerFactoryLevenbergMarquardt;
import net.finmath.optimizer.SolverException;
import org.aleator.benchmarks.Row;
import org.aleator.pricing.calibration.Calibration;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.quotes.QuoteSlice;
import org.aleator.pricing.volatility.SabrSmile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Each side returns its sum of squared errors in volatility points, which is 177.2 at the minimum.
 * finmath runs its Carr-Madan pricer under its Levenberg-Marquardt optimiser, from the start of
 * QuantLib's test, on half its default grid, which still comes within 1 of that sum. The quotes are
 * other people's data; without the reference data's folder, made-up ones stand in.
 */
@Row(
    work = "Heston's model fitted to 104 volatilities, the DAX's if the reference data is present",
    target = 1)
@State(Scope.Thread)
public class HestonOnTheDax {
  private static final double SPOT = 4468.17;
  private static final int POINTS = 2048;
  private static final double SPACING = 0.1;
  private static final double TOLERANCE = 1e-4;

  private final List<OptionQuote> quotes = new ArrayList<>();

  @Setup
  public void readQuotes() throws IOException {
    Path file = Path.of(
        System.getProperty("aleator.referenceData", "../shared"),
        "vectors/pricing/dax_2002_07_05_surface.csv");
    if (!Files.exists(file)) {
      System.err.println(file + " is missing, so the quotes are made up");
      makeUpQuotes();
      return;
    }
    List<String> lines = Files.readAllLines(file);
    for (String line : lines.subList(1, lines.size())) {
      double[] row =
          Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      double discount = Math.exp(-row[3] * row[2]);
      quotes.add(OptionQuote.ofVolatility(row[2], row[1], SPOT / discount, discount, row[4]));
    }
  }

  private void makeUpQuotes() {
    for (double maturity : new double[] {0.04, 0.1, 0.2, 0.45, 0.7, 1, 1.5, 2}) {
      SabrSmile smile = new SabrSmile(0.3, 1, 0.7 / Math.sqrt(maturity), -0.5);
      for (int strike = 3300; strike <= 5700; strike += 200) {
        double volatility = smile.blackVolatility(SPOT, strike, maturity);
        quotes.add(OptionQuote.ofVolatility(maturity, strike, SPOT, 1, volatility));
      }
    }
  }

  @Benchmark
  public double aleator() {
    return sumOfSquares(Calibration.of("heston").fit(new QuoteSet(SPOT, quotes)).rmse());
  }

  @Benchmark
  public double finmath() throws SolverException {
    List<QuoteSlice> slices = new QuoteSet(SPOT, quotes).slices();
    Optimizer optimizer = new OptimizerFactoryLevenbergMarquardt(100, TOLERANCE, 1)
        .getOptimizer(
            (parameters, errors) -> finmathErrors(slices, parameters, errors),
            new double[] {Math.sqrt(0.1), 0.1, 1, 0.5, -0.5},
            new double[quotes.size()]);
    optimizer.run();
    return sumOfSquares(optimizer.getRootMeanSquaredError());
  }

  private static void finmathErrors(List<QuoteSlice> slices, double[] p, double[] errors)
      throws SolverException {
    int next = 0;
    for (QuoteSlice slice : slices) {
      double maturity = slice.maturity();
      double[] strikes =
          slice.quotes().stream().mapToDouble(q -> q.strike() / q.forward()).toArray();
      Function<Double, Double> calls;
      try {
        calls = new EuropeanOptionSmileByCarrMadan(
                "DAX",
                maturity,
                strikes,
                POINTS,
                SPACING,
                InterpolationMethod.AKIMA,
                ExtrapolationMethod.CONSTANT)
            .getValue(0, new HestonModel(1, 0, p[0], 0, p[1], p[2], p[3], p[4]))
            .get("valuePerStrike");
      } catch (CalculationException e) {
        throw new SolverException(e);
      }
      for (int i = 0; i < strikes.length; i++) {
        errors[next++] = AnalyticFormulas.blackScholesOptionImpliedVolatility(
                1, maturity, strikes[i], 1, Objects.requireNonNull(calls).apply(strikes[i]))
            - slice.quotes().get(i).volatility();
      }
    }
  }

  private double sumOfSquares(double rmse) {
    return quotes.size() * Math.pow(100 * rmse, 2);
  }
}
