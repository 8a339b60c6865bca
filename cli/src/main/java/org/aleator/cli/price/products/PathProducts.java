package org.aleator.cli.price.products;

import static org.aleator.cli.price.products.CommonTerms.MATURITY;
import static org.aleator.cli.price.products.CommonTerms.STRIKE;
import static org.aleator.cli.price.products.CommonTerms.TYPE;
import static org.aleator.cli.price.products.CommonTerms.right;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.DoubleBarrierOption;
import org.aleator.pricing.contracts.FixedLookbackOption;
import org.aleator.pricing.contracts.FloatingLookbackOption;
import org.aleator.pricing.contracts.VarianceSwap;
import org.aleator.pricing.contracts.VolatilitySwap;
import org.aleator.pricing.formulas.AsianFormulas;
import org.aleator.pricing.formulas.BarrierFormulas;
import org.aleator.pricing.formulas.DifferenceGreeks;
import org.aleator.pricing.formulas.LookbackFormulas;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.volatility.FairStrikes;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The contracts that watch one asset's path. */
final class PathProducts {
  static final List<Product> ALL = List.of(
      new Product(
          "barrier",
          "A European option that is knocked in or out when the price touches a barrier",
          PathProducts::barrier,
          Asset.TERMS,
          new Term("kind", "NAME", "down-in, down-out, up-in or up-out."),
          TYPE,
          STRIKE,
          Term.number("barrier", "The barrier's level, monitored continuously."),
          Term.number(
              "rebate",
              "Paid at once if the option is knocked out, or at maturity if it is never"
                  + " knocked in; default 0."),
          MATURITY,
          Asset.GRID_TOLERANCE),
      new Product(
          "double-barrier",
          "A European option that is knocked in or out at either of two barriers",
          PathProducts::doubleBarrier,
          Asset.TERMS,
          new Term("kind", "in|out", "Whether touching a barrier knocks the option in or out."),
          TYPE,
          STRIKE,
          Term.number("lower", "The lower barrier."),
          Term.number("upper", "The upper barrier."),
          MATURITY),
      new Product(
          "lookback",
          "An option on the highest or lowest price",
          PathProducts::lookback,
          Asset.TERMS,
          new Term("kind", "fixed|floating", "Default: fixed if there is a strike."),
          TYPE,
          STRIKE,
          Term.number(
              "extreme",
              "The highest or lowest price so far, whichever the payoff uses; default the spot."),
          MATURITY),
      new Product(
          "asian",
          "An option on the average price",
          PathProducts::asian,
          Asset.TERMS,
          TYPE,
          STRIKE,
          MATURITY,
          CommonTerms.AVERAGE,
          new Term(
              "fixings",
              "N",
              "The number of equally spaced fixings, the last at maturity. Default 0: a"
                  + " continuous average."),
          new Term("fixing-times", "T,...", "Instead of their number: the dates of the fixings.")),
      new Product(
          "variance-swap",
          "Realised variance or volatility, less a strike",
          PathProducts::swap,
          Asset.TERMS,
          new Term("kind", "variance|volatility", "Default: variance."),
          Term.number(
              "strike", "The strike. Without one, the result is the fair strike, not discounted."),
          MATURITY,
          new Term("returns", "N", "How many equal periods are sampled. Default 0: continuously."),
          Term.number("drift", "Instead of the dividend: the rate less the dividend.")));

  private PathProducts() {}

  private static void barrier(Methods methods) {
    Terms terms = methods.terms();
    var option = new BarrierOption(
        terms.choice("kind", BarrierOption.Kind.class),
        right(terms),
        terms.number("strike"),
        terms.number("barrier"),
        terms.numberOr(0, "rebate"),
        terms.number("maturity"));
    Asset asset = Asset.onPath(methods);
    noteIfTouched(methods, option.isTouchedAt(asset.spot()));
    methods.formula(
        asset,
        market -> BarrierFormulas.price(option, market),
        market -> BarrierFormulas.greeks(option, market));
    methods.grid(
        asset,
        (grid, market) -> grid.price(option, market),
        (grid, heston) -> grid.price(option, heston, asset.rate()));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
  }

  private static void doubleBarrier(Methods methods) {
    Terms terms = methods.terms();
    var option = new DoubleBarrierOption(
        terms.choice("kind", DoubleBarrierOption.Kind.class),
        right(terms),
        terms.number("strike"),
        terms.number("lower"),
        terms.number("upper"),
        terms.number("maturity"));
    Asset asset = Asset.onPath(methods);
    noteIfTouched(methods, option.isTouchedAt(asset.spot()));
    methods.formula(
        asset,
        market -> BarrierFormulas.price(option, market),
        market -> BarrierFormulas.greeks(option, market));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
  }

  private static void noteIfTouched(Methods methods, boolean touched) {
    if (touched) {
      methods.warn("the spot is at or beyond a barrier, which therefore counts as touched today");
    }
  }

  private static void lookback(Methods methods) {
    Terms terms = methods.terms();
    List<String> kinds =
        terms.has("strike") ? List.of("fixed", "floating") : List.of("floating", "fixed");
    boolean fixed = terms.wordOrFirst("kind", kinds).equals("fixed");
    Right right = right(terms);
    double maturity = terms.number("maturity");
    Asset asset = Asset.onPath(methods);
    double extreme = terms.numberOr(asset.spot(), "extreme");
    boolean highest = fixed == (right == Right.CALL);
    if (highest ? extreme < asset.spot() : extreme > asset.spot()) {
      methods.warn("the extreme is the " + (highest ? "highest" : "lowest")
          + " price so far, but the spot is beyond it and takes its place");
    }
    if (fixed) {
      var option = new FixedLookbackOption(right, terms.number("strike"), extreme, maturity);
      methods.formula(
          asset,
          market -> LookbackFormulas.price(option, market),
          market -> LookbackFormulas.greeks(option, market));
      methods.simulation(asset, maturity, () -> Payoffs.of(option));
    } else {
      var option = new FloatingLookbackOption(right, extreme, maturity);
      methods.formula(
          asset,
          market -> LookbackFormulas.price(option, market),
          market -> LookbackFormulas.greeks(option, market));
      methods.simulation(asset, maturity, () -> Payoffs.of(option));
    }
  }

  private static void asian(Methods methods) {
    Terms terms = methods.terms();
    Average average = terms.choiceOr(Average.ARITHMETIC, "average");
    double strike = terms.number("strike");
    double maturity = terms.number("maturity");
    AsianOption option = terms.has("fixing-times")
        ? new AsianOption(average, right(terms), strike, maturity, terms.numbers("fixing-times"))
        : AsianOption.equallySpaced(
            average, right(terms), strike, maturity, terms.countOr(0, "fixings"));
    Asset asset = Asset.onPath(methods);
    ToDoubleFunction<BlackScholesMarket> price = market -> AsianFormulas.price(option, market);
    if (average == Average.GEOMETRIC) {
      methods.formula(asset, maturity, price);
    } else {
      methods.integral(asset, price, market -> DifferenceGreeks.of(price, market, maturity));
    }
    methods.simulation(asset, maturity, () -> Payoffs.of(option));
  }

  private static void swap(Methods methods) {
    Terms terms = methods.terms();
    boolean onVariance =
        terms.wordOrFirst("kind", List.of("variance", "volatility")).equals("variance");
    double strike = terms.numberOr(0, "strike");
    double maturity = terms.number("maturity");
    int returns = terms.countOr(0, "returns");
    var variance = new VarianceSwap(strike, maturity, returns);
    var volatility = new VolatilitySwap(strike, maturity, returns);
    Asset asset = Asset.onPath(methods, 1);
    DiscountCurve curve = terms.has("strike") ? asset.curve() : DiscountCurve.flat(0);
    DoubleFunction<Result> priced =
        fair -> Methods.result(curve.discount(maturity) * (fair - strike)).with("fairStrike", fair);
    asset
        .lognormal()
        .ifPresent(market -> methods.offerResult(
            "formula",
            () -> priced.apply(
                onVariance
                    ? FairStrikes.of(variance, market)
                    : FairStrikes.of(volatility, market))));
    asset
        .heston()
        .filter(heston -> onVariance || returns == 0)
        .ifPresent(heston -> methods.offerResult(
            "formula",
            () -> priced
                .apply(
                    onVariance
                        ? FairStrikes.of(variance, heston)
                        : FairStrikes.of(volatility, heston))
                .with(
                    "continuousVarianceStrike",
                    FairStrikes.of(new VarianceSwap(0, maturity, 0), heston))
                .with(
                    "continuousVolatilityStrike",
                    FairStrikes.of(new VolatilitySwap(0, maturity, 0), heston))));
    methods.simulation(
        asset.process(),
        curve,
        maturity,
        () -> onVariance ? Payoffs.of(variance) : Payoffs.of(volatility));
  }
}
