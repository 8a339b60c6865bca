package org.aleator.cli.price.products;

import static org.aleator.cli.price.products.CommonTerms.MATURITY;
import static org.aleator.cli.price.products.CommonTerms.STRIKE;
import static org.aleator.cli.price.products.CommonTerms.TYPE;
import static org.aleator.cli.price.products.CommonTerms.right;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.contracts.Supershare;
import org.aleator.pricing.formulas.Bachelier;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.formulas.DigitalFormulas;
import org.aleator.pricing.fourier.FourierSlice;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.volatility.SabrSmile;
import org.aleator.processes.PriceModel;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Sabr;

/** The options that look at one asset on one date. */
final class OneDateProducts {
  static final List<Product> ALL = List.of(
      new Product(
          "european",
          "A call or a put, exercised at maturity",
          OneDateProducts::european,
          Asset.TERMS,
          TYPE,
          STRIKE,
          MATURITY,
          CommonTerms.SHIFT,
          Term.number("normal-volatility", "For --model bachelier, in the forward's unit."),
          Asset.GRID_TOLERANCE),
      new Product(
          "digital",
          "An option whose payoff jumps at the strike",
          OneDateProducts::digital,
          Asset.TERMS,
          new Term(
              "kind",
              "NAME",
              "In the money, cash (the default) pays the amount, asset pays the asset's"
                  + " price, and gap pays the difference between that price and the amount."
                  + " supershare pays price / lower between lower and upper."),
          TYPE,
          STRIKE,
          Term.number("amount", "The cash, default 1; or a gap option's second strike."),
          Term.number("lower", "A supershare's lower strike."),
          Term.number("upper", "A supershare's upper strike."),
          MATURITY));

  private OneDateProducts() {}

  private static void european(Methods methods) {
    Terms terms = methods.terms();
    String model = Asset.modelName(terms, "bachelier");
    double strike = terms.number("strike");
    double maturity = terms.number("maturity");
    boolean atLimit = strike == 0 || maturity == 0;
    if (model.equals("bachelier")
        || (model.equals("black-scholes") && (atLimit || terms.has("shift")))) {
      onAnyForward(methods, model.equals("bachelier"));
      return;
    }
    var option = new EuropeanOption(right(terms), strike, maturity);
    Asset asset = Asset.onDate(methods, maturity);
    methods.formula(
        asset,
        market -> BlackScholes.price(option, market),
        market -> BlackScholes.greeks(option, market));
    if (asset.process() instanceof PriceModel price) {
      methods.offerWithSettings("fourier", () -> {
        Supplier<Result> work = () -> Methods.result(option.fourierPrice(price, asset.rate()));
        return terms.flag("greeks")
            ? () -> GreekValues.add(work.get(), () -> fourierGreeks(option, price, asset.rate()))
            : work;
      });
    }
    methods.grid(
        asset,
        (grid, market) -> grid.price(option, market),
        (grid, heston) -> grid.price(option, heston, asset.rate()));
    methods.tree(asset, (tree, market) -> tree.price(option, market));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
    if (asset.process() instanceof Sabr sabr) {
      methods.offerResult("hagan", () -> hagan(option, sabr, asset.rate()));
    }
  }

  /** Offers the formulas that allow a forward and a strike of either sign, and a maturity of 0. */
  private static void onAnyForward(Methods methods, boolean normal) {
    Terms terms = methods.terms();
    Right right = right(terms);
    double maturity = terms.number("maturity");
    double shift = normal ? 0 : terms.numberOr(0, "shift");
    double forward = CommonTerms.forward(terms, maturity) + shift;
    double strike = terms.number("strike") + shift;
    double rate = terms.numberOr(0, "rate");
    // A table may well have both, and then the plain one is lognormal.
    double volatility = terms.number(
        normal && (terms.has("normal-volatility") || !terms.has("volatility"))
            ? "normal-volatility"
            : "volatility");
    // These Greeks hold the forward fixed, so they are not those of a spot.
    boolean hasGreeks = terms.has("forward");
    if (hasGreeks) {
      terms.flag("greeks");
    }
    methods.offerResult("formula", () -> {
      Greeks greeks = normal
          ? Bachelier.greeks(right, forward, strike, maturity, rate, volatility)
          : Black76.greeks(right, forward, strike, maturity, rate, volatility);
      Result result = Methods.result(greeks.price());
      return hasGreeks ? GreekValues.add(result, () -> GreekValues.inForward(greeks)) : result;
    });
  }

  private static Map<String, Double> fourierGreeks(
      EuropeanOption option, PriceModel model, double rate) {
    FourierSlice slice = FourierSlice.of(model, option.maturity(), rate);
    return new TreeMap<>(Map.of(
        "delta",
        slice.delta(option.right(), option.strike()),
        "gamma",
        slice.gamma(option.strike())));
  }

  private static Result hagan(EuropeanOption option, Sabr sabr, double rate) {
    double volatility = new SabrSmile(
            sabr.volatility(), sabr.elasticity(), sabr.volOfVol(), sabr.correlation())
        .blackVolatility(sabr.start(), option.strike(), option.maturity());
    return Methods.result(Black76.price(
            option.right(), sabr.start(), option.strike(), option.maturity(), rate, volatility))
        .with("blackVolatility", volatility);
  }

  private static void digital(Methods methods) {
    Terms terms = methods.terms();
    String name = terms.wordOrFirst("kind", List.of("cash", "asset", "gap", "supershare"));
    double maturity = terms.number("maturity");
    Asset asset = Asset.onDate(methods, maturity);
    if (name.equals("supershare")) {
      var share = new Supershare(terms.number("lower"), terms.number("upper"), maturity);
      methods.formula(asset, maturity, market -> DigitalFormulas.price(share, market));
      methods.simulation(asset, maturity, () -> Payoffs.of(share));
      return;
    }
    var kind = DigitalOption.Kind.valueOf(name.toUpperCase(Locale.ROOT));
    double amount = switch (kind) {
      case CASH -> terms.numberOr(1, "amount");
      case GAP -> terms.number("amount");
      case ASSET -> 0;
    };
    var option = new DigitalOption(kind, right(terms), terms.number("strike"), amount, maturity);
    methods.formula(
        asset,
        market -> DigitalFormulas.price(option, market),
        market -> DigitalFormulas.greeks(option, market));
    if (asset.process() instanceof PriceModel model) {
      methods.offer(
          "fourier", () -> fourierPrice(option, FourierSlice.of(model, maturity, asset.rate())));
    }
    methods.simulation(asset, maturity, () -> Payoffs.of(option));
  }

  private static double fourierPrice(DigitalOption option, FourierSlice slice) {
    double cash = option.amount() * slice.cashOrNothing(option.right(), option.strike());
    return switch (option.kind()) {
      case CASH -> cash;
      case ASSET -> slice.assetOrNothing(option.right(), option.strike());
      case GAP ->
        (option.right() == Right.CALL ? 1 : -1)
            * (slice.assetOrNothing(option.right(), option.strike()) - cash);
    };
  }
}
