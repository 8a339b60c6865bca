package org.aleator.benchmarks.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.benchmarks.Row;
import org.aleator.pricing.calibration.Calibration;
import org.aleator.pricing.calibration.CalibrationResult;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surrogates.SurfaceNetwork;
import org.aleator.processes.StochasticProcess;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The peer is our own calibration by simulation, with its usual paths. */
@Row(
    work = "Rough Bergomi fitted to 88 quotes through its surrogate, reading the network included",
    target = 100)
@State(Scope.Thread)
public class RoughBergomiFit {
  private static final Map<String, Double> TRUTH =
      Map.of("variance", 0.04, "volOfVol", 2.3, "hurst", 0.12, "correlation", -0.8);
  private static final double[] MATURITIES = {0.1, 0.3, 0.6, 0.9, 1.2, 1.5, 1.8, 2};
  private static final double[] STRIKES = {50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150};

  private QuoteSet quotes;

  @Setup
  public void simulateQuotes() {
    Calibration<StochasticProcess> market = Calibration.ofSimulated("rough-bergomi", 32_768, 99);
    List<OptionQuote> all = new ArrayList<>();
    for (double maturity : MATURITIES) {
      double[] volatilities = market.volatilities(TRUTH, maturity, 100, STRIKES);
      for (int i = 0; i < STRIKES.length; i++) {
        all.add(OptionQuote.ofVolatility(maturity, STRIKES[i], 100, 1, volatilities[i]));
      }
    }
    quotes = new QuoteSet(100, all);
  }

  @Benchmark
  public CalibrationResult<StochasticProcess> aleator() {
    return Calibration.of(SurfaceNetwork.shipped("rough-bergomi")).fit(quotes);
  }

  @Benchmark
  public CalibrationResult<StochasticProcess> simulation() {
    return Calibration.of("rough-bergomi").fit(quotes);
  }
}
