package org.aleator.pricing.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aleator.numerics.Require;
import org.aleator.pricing.calibration.search.FitProblem;
import org.aleator.pricing.calibration.search.FitTarget;
import org.aleator.pricing.calibration.search.ParameterChoices;
import org.aleator.pricing.calibration.search.SearchPricer;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.quotes.QuoteSlice;
import org.aleator.pricing.volatility.SabrSmile;

/**
 * Fits a {@link SabrSmile}'s alpha, nu and rho to the volatilities of one maturity. Beta is given,
 * since one smile can hardly tell it from rho. Immutable.
 *
 * <pre>{@code
 * SabrSmile smile = SabrCalibration.lognormal(0.5).fit(0.03, 2, quotes).model(); // forward, maturity
 * }</pre>
 *
 * @since 0.2.0
 */
public final class SabrCalibration {
  private static final double GREATEST_CORRELATION = 1 - 1e-6;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final boolean normal;
  private final ParameterChoices choices;

  private SabrCalibration(boolean normal, ParameterChoices choices) {
    this.normal = normal;
    this.choices = choices;
  }

  /** Returns the calibration to Black volatilities. */
  public static SabrCalibration lognormal(double beta) {
    return shifted(beta, 0);
  }

  /** Returns the calibration to the Black volatilities of the forward plus a shift. */
  public static SabrCalibration shifted(double beta, double shift) {
    return of(false, beta, shift);
  }

  /**
   * Returns the calibration to normal volatilities. Unless beta is 0, the shift must make the
   * forward and every strike positive.
   */
  public static SabrCalibration normal(double beta, double shift) {
    return of(true, beta, shift);
  }

  private static SabrCalibration of(boolean normal, double beta, double shift) {
    Require.within("beta", beta, 0, 1);
    Require.finite("shift", shift);
    return new SabrCalibration(
        normal, ParameterChoices.NONE.withFixed(Map.of("beta", beta, "shift", shift)));
  }

  /**
   * Returns a calibration that searches only from these values. The map may be an earlier result's
   * parameters: its beta and shift give way to this calibration's.
   */
  public SabrCalibration withStart(Map<String, ?> values) {
    return new SabrCalibration(
        normal,
        choices
            .withStart(values)
            .withFixed(Map.of("beta", given("beta"), "shift", given("shift"))));
  }

  /** Returns a calibration that holds some of alpha, nu and rho at these values. */
  public SabrCalibration withFixed(Map<String, ?> values) {
    return new SabrCalibration(normal, choices.withFixed(values));
  }

  /**
   * Fits one smile. The result's volatilities and errors are in the quotes' convention.
   *
   * @throws IllegalArgumentException if the forward or a strike needs a larger shift
   */
  public CalibrationResult<SabrSmile> fit(
      double forward, double maturity, List<SmileQuote> quotes) {
    Require.positive("maturity", maturity);
    Require.count("the number of quotes", quotes.size(), 1, FitProblem.MOST_QUOTES);
    requireAboveShift("forward", forward);
    quotes.forEach(quote -> requireAboveShift("strike", quote.strike()));
    double atTheMoney = Collections.min(
            quotes,
            Comparator.comparing((SmileQuote quote) -> quote.weight() == 0)
                .thenComparingDouble(quote -> Math.abs(quote.strike() - forward)))
        .volatility();
    double alpha =
        atTheMoney * Math.pow(forward + given("shift"), (normal ? 0 : 1) - given("beta"));
    List<ParameterRange> ranges = List.of(
        new ParameterRange("alpha", 1e-6 * alpha, alpha, INFINITY),
        new ParameterRange("beta", 0, 0, 1),
        new ParameterRange("nu", 0, 0.5 / Math.sqrt(maturity), INFINITY),
        new ParameterRange("rho", -GREATEST_CORRELATION, 0, GREATEST_CORRELATION),
        new ParameterRange("shift", -INFINITY, 0, INFINITY));
    List<FitTarget> targets = quotes.stream()
        .map(q -> FitTarget.of("strike " + Require.plain(q.strike()), q.volatility(), q.weight()))
        .toList();
    SearchPricer pricer = SearchPricer.of(values -> {
      SabrSmile smile = smile(values);
      return quotes.stream()
          .mapToDouble(quote -> normal
              ? smile.normalVolatility(forward, quote.strike(), maturity)
              : smile.blackVolatility(forward, quote.strike(), maturity))
          .toArray();
    });
    return new FitProblem(ranges, choices, targets, pricer).solve(SabrCalibration::smile);
  }

  /**
   * Fits one smile for each maturity. Each result lists its quotes as {@link QuoteSet#slices} does,
   * by strike. A maturity whose weights are all 0 is left out.
   *
   * @throws IllegalArgumentException unless this calibration is {@link #lognormal}, as the quotes
   *     are
   */
  public SortedMap<Double, CalibrationResult<SabrSmile>> fit(QuoteSet quotes) {
    if (normal || given("shift") != 0) {
      throw new IllegalArgumentException("a QuoteSet holds Black volatilities with no shift; use"
          + " SabrCalibration.lognormal, or give SmileQuotes");
    }
    SortedMap<Double, CalibrationResult<SabrSmile>> smiles = new TreeMap<>();
    for (QuoteSlice slice : quotes.slices()) {
      List<SmileQuote> smile = slice.quotes().stream()
          .map(quote -> new SmileQuote(quote.strike(), quote.volatility(), quote.weight()))
          .toList();
      if (smile.stream().anyMatch(quote -> quote.weight() > 0)) {
        smiles.put(slice.maturity(), fit(slice.forward(), slice.maturity(), smile));
      }
    }
    return Collections.unmodifiableSortedMap(smiles);
  }

  private double given(String name) {
    return choices.fixed().getOrDefault(name, 0.0);
  }

  private void requireAboveShift(String name, double value) {
    Require.finite(name, value);
    Require.check(
        value + given("shift") > 0 || (normal && given("beta") == 0),
        name + " + shift",
        "be positive, unless the volatilities are normal and beta is 0",
        value + given("shift"));
  }

  private static SabrSmile smile(double[] values) {
    return new SabrSmile(values[0], values[1], values[2], values[3], values[4]);
  }
}
