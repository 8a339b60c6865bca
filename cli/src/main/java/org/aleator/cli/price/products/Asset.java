package org.aleator.cli.price.products;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Failure;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.CurveDriftModel;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.volatility.Heston;

/**
 * One asset's market, under the model that the terms name.
 *
 * @param curve discounts
 * @param rate the flat rate, or NaN if the process drifts along the curve
 * @param isForward whether the price is a forward or a future, which does not drift
 * @param hasCurve whether the rates come from a file
 */
record Asset(
    StochasticProcess process,
    DiscountCurve curve,
    double spot,
    double rate,
    double dividend,
    boolean isForward,
    boolean hasCurve) {
  /** Prices with no characteristic function, which are simulated. */
  private static final Set<String> OTHER_PRICES =
      Set.of("cev", "sabr", "bergomi", "rough-bergomi", "heston-stochastic-correlation");

  private static final List<ProcessType> MODELS = Processes.all().stream()
      .filter(
          type -> OTHER_PRICES.contains(type.name()) || type.with(Map.of()) instanceof PriceModel)
      .toList();

  static final List<String> MODEL_NAMES = MODELS.stream().map(ModelTerms::shown).toList();

  /** The terms of a market of one asset, and of the methods for it. */
  static final List<Term> TERMS = CommonTerms.joined(
      List.of(
          Term.number("spot", "The asset's price today."),
          Term.number(
              "forward", "Instead of spot and dividend: the price of a forward or a future."),
          CommonTerms.RATE,
          CommonTerms.DIVIDEND),
      PricingRun.CURVE_TERMS,
      List.of(new Term("model", "NAME", String.join(", ", MODEL_NAMES) + ". Default: the first.")),
      ModelTerms.terms(MODELS, Set.of("start", "drift")),
      List.of(CommonTerms.METHOD),
      SimulatedPrice.TERMS);

  static final Term GRID_TOLERANCE = Term.number(
      "grid-tolerance", "The error of finite-differences, as a share of the spot; default 1e-5.");

  /** Returns the model's name, which may also be one of these. */
  static String modelName(Terms terms, String... others) {
    List<String> names = Stream.of(MODEL_NAMES, List.of(others), List.of("gbm", "black76"))
        .flatMap(List::stream)
        .toList();
    String name = terms.wordOrFirst("model", names);
    return name.equals("gbm") || name.equals("black76") ? "black-scholes" : name;
  }

  /**
   * Reads the market of a contract that looks at one date, for which a curve is as good as flat.
   */
  static Asset onDate(Methods methods, double maturity) {
    Terms terms = methods.terms();
    Optional<DiscountCurve> curve = methods.run().curve(terms);
    double rate = curve.isPresent() ? curve.get().zeroRate(maturity) : terms.numberOr(0, "rate");
    return withFlatRate(methods, rate, curve.isPresent(), Double.NaN);
  }

  /** Reads the market of a contract that looks at several dates. */
  static Asset onPath(Methods methods) {
    return onPath(methods, Double.NaN);
  }

  /** Reads the same, with a spot for a contract that needs none, or NaN. */
  static Asset onPath(Methods methods, double defaultSpot) {
    Terms terms = methods.terms();
    Optional<DiscountCurve> given = methods.run().curve(terms);
    if (given.isEmpty()) {
      return withFlatRate(methods, terms.numberOr(0, "rate"), false, defaultSpot);
    }
    Asset flat = withFlatRate(methods, 0, true, defaultSpot);
    DiscountCurve curve = given.get();
    if (!(flat.process instanceof PriceModel model)) {
      throw Failure.badInput(
          "this model cannot take its drift from --curve; give a flat --rate instead");
    }
    var curved = new CurveDriftModel(
        model, curve, flat.isForward ? curve : DiscountCurve.flat(flat.dividend));
    return new Asset(curved, curve, flat.spot, Double.NaN, flat.dividend, flat.isForward, true);
  }

  private static Asset withFlatRate(
      Methods methods, double rate, boolean hasCurve, double defaultSpot) {
    Terms terms = methods.terms();
    ProcessType model = MODELS.get(MODEL_NAMES.indexOf(modelName(terms)));
    boolean isForward = terms.has("forward") && !terms.has("spot");
    double spot = terms.has("spot", "forward") || Double.isNaN(defaultSpot)
        ? terms.number(isForward ? "forward" : "spot")
        : defaultSpot;
    if (spot <= 0) {
      throw Failure.badInput(
          (isForward ? "forward" : "spot") + " must be positive, but was " + spot);
    }
    DiscountCurve curve = DiscountCurve.flat(rate);
    double dividend =
        isForward ? rate : dividend(terms, rate, !hasCurve && !Double.isNaN(defaultSpot));
    if (model.name().equals("sabr") && dividend != rate) {
      throw Failure.badInput(
          "sabr is a model of a forward, which has no drift; give forward in place of spot");
    }
    StochasticProcess process =
        ModelTerms.read(terms, model, Map.of("start", spot, "drift", rate - dividend));
    methods.doubtUnits(
        Math.max(rate, dividend),
        process instanceof GeometricBrownianMotion price ? price.volatility() : 0);
    return new Asset(process, curve, spot, rate, dividend, isForward, hasCurve);
  }

  private static double dividend(Terms terms, double rate, boolean takesDrift) {
    return takesDrift && terms.has("drift")
        ? rate - terms.number("drift")
        : terms.numberOr(0, "dividend");
  }

  Optional<BlackScholesMarket> lognormal() {
    return process instanceof GeometricBrownianMotion price
        ? Optional.of(new BlackScholesMarket(spot, rate, dividend, price.volatility()))
        : Optional.empty();
  }

  Optional<Heston> heston() {
    return process instanceof Heston heston ? Optional.of(heston) : Optional.empty();
  }

  /**
   * Returns the Greeks that hold in this market. On a curve, the flat rate's theta is not the true
   * one.
   */
  Map<String, Double> named(Greeks greeks) {
    Map<String, Double> named =
        isForward ? GreekValues.inForward(greeks) : GreekValues.named(greeks);
    if (hasCurve) {
      named.remove("theta");
    }
    return named;
  }
}
