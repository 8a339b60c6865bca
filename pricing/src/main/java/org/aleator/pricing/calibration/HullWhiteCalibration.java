package org.aleator.pricing.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aleator.numerics.Require;
import org.aleator.pricing.calibration.SwaptionQuote.Unit;
import org.aleator.pricing.calibration.search.FitProblem;
import org.aleator.pricing.calibration.search.FitTarget;
import org.aleator.pricing.calibration.search.ParameterChoices;
import org.aleator.pricing.calibration.search.SearchPricer;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.rates.ShortRatePricer;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.diffusion.HullWhite;

/**
 * Fits the reversion and volatility of {@link HullWhite}'s rate to swaptions, which it prices by
 * Jamshidian's decomposition. Immutable.
 *
 * <pre>{@code
 * HullWhite model = HullWhiteCalibration.of(curve).fit(quotes).model();
 * }</pre>
 *
 * <p>Errors are in Black volatility if every quote is one, and otherwise in normal volatility.
 *
 * @since 0.2.0
 */
public final class HullWhiteCalibration {
  private static final double USUAL_REVERSION = 0.05;

  private final DiscountCurve curve;
  private final ParameterChoices choices;
  private final CalibrationLoss loss;

  private HullWhiteCalibration(
      DiscountCurve curve, ParameterChoices choices, CalibrationLoss loss) {
    this.curve = Objects.requireNonNull(curve, "curve");
    this.choices = choices;
    this.loss = Objects.requireNonNull(loss, "loss");
  }

  /** Returns the calibration on a curve, which both discounts and sets the floating rates. */
  public static HullWhiteCalibration of(DiscountCurve curve) {
    return new HullWhiteCalibration(curve, ParameterChoices.NONE, CalibrationLoss.VOLATILITY);
  }

  /** Returns a calibration that searches only from this reversion or volatility, or both. */
  public HullWhiteCalibration withStart(Map<String, ?> values) {
    return new HullWhiteCalibration(curve, choices.withStart(values), loss);
  }

  /** Returns a calibration that holds the reversion or the volatility at a value. */
  public HullWhiteCalibration withFixed(Map<String, ?> values) {
    return new HullWhiteCalibration(curve, choices.withFixed(values), loss);
  }

  /** Returns a calibration that minimises another error than the volatility's. */
  public HullWhiteCalibration withLoss(CalibrationLoss loss) {
    return new HullWhiteCalibration(curve, choices, loss);
  }

  /**
   * Fits the model.
   *
   * @throws IllegalArgumentException if no volatility gives a quote's price, or a Black volatility
   *     is quoted for a rate that is not positive
   */
  public CalibrationResult<HullWhite> fit(List<SwaptionQuote> quotes) {
    Require.count("the number of quotes", quotes.size(), 1, FitProblem.MOST_QUOTES);
    boolean black = quotes.stream().allMatch(quote -> quote.unit() == Unit.BLACK_VOLATILITY);
    List<SwapRateOption> options = new ArrayList<>();
    List<FitTarget> targets = new ArrayList<>();
    double lowestNormal = Double.POSITIVE_INFINITY;
    for (SwaptionQuote quote : quotes) {
      SwapRateOption option = new SwapRateOption(quote.swaption(), curve);
      options.add(option);
      String label = "swaption " + options.size();
      double normal;
      try {
        normal = quote.normalVolatility(curve);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(label + ": " + e.getMessage(), e);
      }
      lowestNormal = quote.weight() > 0 ? Math.min(lowestNormal, normal) : lowestNormal;
      targets.add(FitTarget.of(
          label,
          black ? quote.value() : normal,
          quote.weight(),
          loss,
          volatility -> option.timeValue(black, volatility)));
    }
    // A start above the market's volatility could give a price that has no Black volatility.
    List<ParameterRange> ranges = List.of(
        new ParameterRange("reversion", 0, USUAL_REVERSION, Double.POSITIVE_INFINITY),
        new ParameterRange("volatility", 0, Math.min(1, lowestNormal), Double.POSITIVE_INFINITY));
    ForwardCurve forwards = curve.toForwardCurve();
    Function<double[], HullWhite> model = values -> new HullWhite(values[0], values[1], forwards);
    SearchPricer pricer = SearchPricer.of(values -> {
      ShortRatePricer prices = ShortRatePricer.of(model.apply(values));
      return options.stream()
          .mapToDouble(option -> option.volatility(black, prices.price(option.outOfTheMoney())))
          .toArray();
    });
    return new FitProblem(ranges, choices, targets, pricer).solve(model);
  }
}
