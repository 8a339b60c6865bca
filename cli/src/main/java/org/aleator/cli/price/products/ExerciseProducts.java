package org.aleator.cli.price.products;

import static org.aleator.cli.price.products.CommonTerms.MATURITY;
import static org.aleator.cli.price.products.CommonTerms.STRIKE;
import static org.aleator.cli.price.products.CommonTerms.TYPE;
import static org.aleator.cli.price.products.CommonTerms.right;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.CompoundOption;
import org.aleator.pricing.formulas.CompoundFormulas;
import org.aleator.pricing.formulas.DifferenceGreeks;
import org.aleator.pricing.lattices.AmericanApproximations;
import org.aleator.pricing.lattices.EarlyExercise;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The options whose holder decides something before the last date. */
final class ExerciseProducts {
  static final List<Product> ALL = List.of(
      new Product(
          "american",
          "A call or a put, exercised at any time",
          ExerciseProducts::american,
          Asset.TERMS,
          TYPE,
          STRIKE,
          MATURITY,
          Asset.GRID_TOLERANCE),
      new Product(
          "bermudan",
          "A call or a put, exercised on one of several dates",
          ExerciseProducts::bermudan,
          Asset.TERMS,
          TYPE,
          STRIKE,
          MATURITY,
          new Term("exercises", "N", "How many equally spaced dates, the last at maturity."),
          new Term("exercise-times", "T,...", "Instead of maturity and exercises: the dates."),
          Asset.GRID_TOLERANCE),
      new Product(
          "chooser",
          "The right to choose between a call and a put",
          ExerciseProducts::chooser,
          Asset.TERMS,
          new Term("choice-time", "T", "When the holder chooses."),
          Term.number(
              "strike", "The strike of both the call and the put, unless each has its own."),
          new Term(
              "maturity",
              "T",
              "The maturity of both the call and the put, unless each has its own."),
          Term.number("call-strike", "The call's strike."),
          new Term("call-maturity", "T", "The call's maturity."),
          Term.number("put-strike", "The put's strike."),
          new Term("put-maturity", "T", "The put's maturity.")),
      new Product(
          "compound",
          "An option (the outer one) on a European option (the inner one)",
          ExerciseProducts::compound,
          Asset.TERMS,
          new Term("outer-type", "call|put", "The right to buy or to sell the inner option."),
          Term.number("outer-strike", "The price at which the inner option is bought or sold."),
          new Term("outer-maturity", "T", "When the outer option expires."),
          new Term("inner-type", "call|put", "The right to buy or to sell the asset."),
          Term.number("inner-strike", "The inner option's strike."),
          new Term("inner-maturity", "T", "Its maturity.")));

  private ExerciseProducts() {}

  private static void american(Methods methods) {
    Terms terms = methods.terms();
    var option = new AmericanOption(right(terms), terms.number("strike"), terms.number("maturity"));
    Asset asset = Asset.onPath(methods);
    methods.integral(
        asset,
        market -> EarlyExercise.price(option, market),
        market -> americanGreeks(option, market));
    methods.grid(
        asset,
        (grid, market) -> grid.price(option, market),
        (grid, heston) -> grid.price(option, heston, asset.rate()));
    methods.tree(asset, (tree, market) -> tree.price(option, market));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
    asset.lognormal().ifPresent(market -> {
      methods.offer(
          "barone-adesi-whaley", () -> AmericanApproximations.baroneAdesiWhaley(option, market));
      methods.offer(
          "bjerksund-stensland-1993",
          () -> AmericanApproximations.bjerksundStensland1993(option, market));
      methods.offer(
          "bjerksund-stensland-2002",
          () -> AmericanApproximations.bjerksundStensland2002(option, market));
    });
  }

  /**
   * The differences give the theta of an option that is held. It is positive only for one that
   * should be exercised, whose theta is 0.
   */
  private static Greeks americanGreeks(AmericanOption option, BlackScholesMarket market) {
    Greeks held =
        DifferenceGreeks.of(moved -> EarlyExercise.price(option, moved), market, option.maturity());
    return new Greeks(
        held.price(),
        held.delta(),
        held.gamma(),
        held.vega(),
        Math.min(0, held.theta()),
        held.rho(),
        held.dividendRho(),
        held.vanna(),
        held.volga());
  }

  private static void bermudan(Methods methods) {
    Terms terms = methods.terms();
    double strike = terms.number("strike");
    BermudanOption option = terms.has("exercise-times")
        ? new BermudanOption(right(terms), strike, terms.numbers("exercise-times"))
        : BermudanOption.equallySpaced(
            right(terms), strike, terms.number("maturity"), terms.count("exercises"));
    Asset asset = Asset.onPath(methods);
    ToDoubleFunction<BlackScholesMarket> price = market -> EarlyExercise.price(option, market);
    methods.integral(asset, price, market -> DifferenceGreeks.of(price, market, option.maturity()));
    methods.grid(
        asset,
        (grid, market) -> grid.price(option, market),
        (grid, heston) -> grid.price(option, heston, asset.rate()));
    methods.tree(asset, (tree, market) -> tree.price(option, market));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
  }

  private static void chooser(Methods methods) {
    Terms terms = methods.terms();
    var option = new ChooserOption(
        terms.number("choice-time"),
        ownOrShared(terms, "call-strike", "strike"),
        ownOrShared(terms, "call-maturity", "maturity"),
        ownOrShared(terms, "put-strike", "strike"),
        ownOrShared(terms, "put-maturity", "maturity"));
    Asset asset = Asset.onPath(methods);
    methods.formula(asset, option.maturity(), market -> CompoundFormulas.price(option, market));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
  }

  private static double ownOrShared(Terms terms, String own, String shared) {
    return terms.number(terms.has(own) ? own : shared);
  }

  private static void compound(Methods methods) {
    Terms terms = methods.terms();
    var inner = new EuropeanOption(
        terms.choice("inner-type", Right.class),
        terms.number("inner-strike"),
        terms.number("inner-maturity"));
    var option = new CompoundOption(
        terms.choice("outer-type", Right.class),
        terms.number("outer-strike"),
        terms.number("outer-maturity"),
        inner);
    Asset asset = Asset.onPath(methods);
    methods.formula(asset, inner.maturity(), market -> CompoundFormulas.price(option, market));
    methods.simulation(asset, inner.maturity(), () -> Payoffs.of(option));
  }
}
