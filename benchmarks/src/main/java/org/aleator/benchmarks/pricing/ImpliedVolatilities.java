package org.aleator.benchmarks.pricing;

import java.util.ArrayList;
import java.util.List;
import net.finmath.functions.AnalyticFormulas;
import org.aleator.benchmarks.Row;
import org.aleator.pricing.formulas.Black76;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * A skewed surface from a week to five years, with strikes up to 2.5 deviations from the forward.
 * The quotes are calls, which are all that finmath-lib inverts.
 */
@Row(work = "Implied volatilities of 168 calls, from a week to five years", target = 3)
@State(Scope.Thread)
public class ImpliedVolatilities {
  private static final double FORWARD = 100;
  private static final double RATE = 0.03;

  private record Quote(double strike, double maturity, double discount, double price) {}

  private final List<Quote> quotes = surface();

  @Benchmark
  public double aleator() {
    double sum = 0;
    for (Quote quote : quotes) {
      sum += Black76.impliedVolatility(
          Right.CALL, FORWARD, quote.strike(), quote.maturity(), RATE, quote.price());
    }
    return sum;
  }

  @Benchmark
  public double finmath() {
    double sum = 0;
    for (Quote quote : quotes) {
      sum += AnalyticFormulas.blackScholesOptionImpliedVolatility(
          FORWARD, quote.maturity(), quote.strike(), quote.discount(), quote.price());
    }
    return sum;
  }

  private static List<Quote> surface() {
    List<Quote> quotes = new ArrayList<>();
    for (double maturity : new double[] {1.0 / 52, 1.0 / 12, 1.0 / 6, 0.25, 0.5, 1, 2, 5}) {
      for (int i = -10; i <= 10; i++) {
        double deviations = i / 4.0;
        double volatility = 0.2 - 0.03 * deviations + 0.008 * deviations * deviations;
        double strike = FORWARD * Math.exp(deviations * volatility * Math.sqrt(maturity));
        double price = Black76.price(Right.CALL, FORWARD, strike, maturity, RATE, volatility);
        quotes.add(new Quote(strike, maturity, Math.exp(-RATE * maturity), price));
      }
    }
    return quotes;
  }
}
