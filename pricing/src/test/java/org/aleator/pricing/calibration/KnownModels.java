package org.aleator.pricing.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;

/** Random parameters from the ranges that markets give, and the quotes that they price. */
final class KnownModels {
  static final double[] MATURITIES = {0.1, 0.25, 0.5, 1, 2};

  private static final String HESTON =
      "variance 0.01 0.16 reversion 0.5 5 meanVariance 0.01 0.16 volOfVol 0.2 1.2 correlation -0.9 0";
  private static final String ROUGH_HESTON = "variance 0.01 0.16 reversion 0.1 2"
      + " meanVariance 0.01 0.16 volOfVol 0.1 0.6 correlation -0.9 0 hurst 0.05 0.4";
  private static final String JUMP_SIZES = " jumpMean -0.25 0.05 jumpDeviation 0.05 0.3";
  private static final String NORMAL_JUMPS = " intensity 0.1 2" + JUMP_SIZES;
  private static final String KOU_JUMPS =
      " intensity 0.5 5 upChance 0.1 0.6 upRate 8 40 downRate 4 20";
  private static final String CLOCKED = "volatility 0.1 0.4 skew -0.4 0.1 clockVariance 0.05 0.6";
  private static final String CGMY =
      "upWeight 0.1 1.5 upRate 8 30 downWeight 0.1 1.5 downRate 3 12 alpha 0.2 1.2";

  /** Each parameter's name, and the ends of its uniform law. */
  private static final Map<String, String> RANGES = Map.ofEntries(
      Map.entry("gbm", "volatility 0.05 0.8"),
      Map.entry("sabr", "alpha 0.02 0.09 nu 0.1 1 rho -0.8 0.6"),
      Map.entry("hull-white", "reversion 0.01 0.3 volatility 0.004 0.02"),
      Map.entry("heston", HESTON),
      Map.entry(
          "multifactor-heston",
          "variances[0] 0.005 0.08 variances[1] 0.005 0.08 reversions[0] 2 8 reversions[1] 0.2 1"
              + " meanVariances[0] 0.005 0.08 meanVariances[1] 0.005 0.08 volOfVols[0] 0.3 1.2"
              + " volOfVols[1] 0.1 0.5 correlations[0] -0.9 0 correlations[1] -0.9 0"),
      Map.entry("bates", HESTON + NORMAL_JUMPS),
      Map.entry("heston-kou", HESTON + KOU_JUMPS),
      Map.entry("merton", "volatility 0.1 0.4" + NORMAL_JUMPS),
      Map.entry("kou", "volatility 0.1 0.4" + KOU_JUMPS),
      Map.entry("variance-gamma", CLOCKED),
      Map.entry("nig", CLOCKED),
      Map.entry("cgmy", CGMY),
      Map.entry(
          "cgmy-sv", CGMY + " reversion 0.5 5 meanActivity 0.5 2 volOfVol 0.5 2 leverage -0.2 0"),
      Map.entry(
          "bns",
          "variance 0.01 0.16 reversion 0.5 5 leverage -4 -0.5 intensity 0.5 5 jumpsShape 0.5 2"
              + " jumpsScale 0.01 0.05"),
      Map.entry(
          "hawkes-jump-diffusion",
          "volatility 0.1 0.4 baseline 0.3 2 excitation 0.5 3 decay 4 10" + JUMP_SIZES),
      Map.entry(
          "regime-switching",
          "volatilities[0] 0.08 0.25 volatilities[1] 0.3 0.6 rates[0][1] 0.3 3 rates[1][0] 1 8"),
      Map.entry("rough-heston", ROUGH_HESTON),
      Map.entry("rough-bates", ROUGH_HESTON + NORMAL_JUMPS),
      Map.entry(
          "heston-stochastic-correlation",
          HESTON
              + " correlationReversion 0.5 4 meanCorrelation -0.8 0 correlationVolatility 0.2 1"),
      Map.entry(
          "bergomi", "variance 0.01 0.16 volOfVol 0.5 3 reversion 0.5 5 correlation -0.9 -0.1"),
      Map.entry(
          "rough-bergomi",
          "variance 0.01 0.16 volOfVol 0.5 3 hurst 0.05 0.4 correlation -0.9 -0.1"));

  private KnownModels() {}

  static Map<String, Double> draw(String model, RandomGenerator random) {
    String[] words = RANGES.getOrDefault(model, "").split(" ", -1);
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < words.length; i += 3) {
      double low = Double.parseDouble(words[i + 1]);
      values.put(words[i], low + (Double.parseDouble(words[i + 2]) - low) * random.nextDouble());
    }
    return values;
  }

  /** Returns 7 strikes a maturity, up to 0.45 √maturity from the forward in their logarithm. */
  static QuoteSet quotes(Calibration<?> calibration, Map<String, ?> values, double... maturities) {
    List<OptionQuote> quotes = new ArrayList<>();
    for (double maturity : maturities) {
      double forward = 100 * Math.exp(0.02 * maturity);
      double[] strikes = new double[7];
      for (int i = 0; i < strikes.length; i++) {
        strikes[i] = forward * Math.exp(0.125 * (i - 3.6) * Math.sqrt(maturity));
      }
      double[] volatilities = calibration.volatilities(values, maturity, forward, strikes);
      for (int i = 0; i < strikes.length; i++) {
        quotes.add(OptionQuote.ofVolatility(
            maturity, strikes[i], forward, Math.exp(-0.03 * maturity), volatilities[i]));
      }
    }
    return new QuoteSet(100, quotes);
  }
}
