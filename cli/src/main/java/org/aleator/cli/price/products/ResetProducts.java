package org.aleator.cli.price.products;

import static org.aleator.cli.price.products.CommonTerms.MATURITY;
import static org.aleator.cli.price.products.CommonTerms.TYPE;
import static org.aleator.cli.price.products.CommonTerms.right;

import java.util.List;
import java.util.stream.LongStream;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Bounds;
import org.aleator.pricing.contracts.Autocallable;
import org.aleator.pricing.contracts.CliquetNote;
import org.aleator.pricing.contracts.CliquetOption;
import org.aleator.pricing.contracts.ForwardStartOption;
import org.aleator.pricing.formulas.ForwardStartFormulas;
import org.aleator.pricing.montecarlo.Payoffs;

/** The contracts that run in periods, or whose strike is set later. */
final class ResetProducts {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Term NOTIONAL = Term.number("notional", "The note's size; default 1.");

  private static final Term MONEYNESS =
      Term.number("moneyness", "The strike divided by the price at the reset; default 1.");

  static final List<Product> ALL = List.of(
      new Product(
          "forward-start",
          "A European option whose strike is set later",
          ResetProducts::forwardStart,
          Asset.TERMS,
          TYPE,
          MONEYNESS,
          new Term("reset-time", "T", "When the strike is set."),
          MATURITY),
      new Product(
          "cliquet",
          "A strip of forward-start options, or a note on the sum of their returns",
          ResetProducts::cliquet,
          Asset.TERMS,
          new Term(
              "kind",
              "option|note",
              "An option (the default) pays after each period, and a note at maturity."),
          TYPE,
          MONEYNESS,
          new Term("first-reset", "T", "When the first period starts; default 0."),
          MATURITY,
          new Term("periods", "N", "How many equal periods."),
          Term.number(
              "local-floor", "The least return of a period. Default: 0, or none for a note."),
          Term.number("local-cap", "The greatest return of a period."),
          Term.number("global-floor", "The least sum of a note's returns."),
          Term.number("global-cap", "The greatest sum of a note's returns."),
          NOTIONAL),
      new Product(
          "autocallable",
          "A note that pays coupons, and ends early if the price is high",
          ResetProducts::autocallable,
          Asset.TERMS,
          NOTIONAL,
          MATURITY,
          new Term("observations", "N", "How many equally spaced dates, the last at maturity."),
          new Term(
              "observation-times", "T,...", "Instead of maturity and observations: the dates."),
          Term.number("autocall-barrier", "The price at which the note ends early."),
          Term.number("coupon", "One date's coupon, as a share of the notional."),
          Term.number(
              "coupon-barrier",
              "The price at or above which a coupon is paid; default the autocall barrier."),
          Term.flag("memory", "Pay missed coupons with the next one."),
          Term.number(
              "knock-in-barrier", "If the final price is below this, the holder bears the loss."),
          Term.number("reference", "The price from which a loss is measured; default the spot.")));

  private ResetProducts() {}

  private static void forwardStart(Methods methods) {
    Terms terms = methods.terms();
    var option = new ForwardStartOption(
        right(terms),
        terms.numberOr(1, "moneyness"),
        terms.number("reset-time"),
        terms.number("maturity"));
    Asset asset = Asset.onPath(methods);
    methods.formula(asset, option.maturity(), market -> ForwardStartFormulas.price(option, market));
    methods.simulation(asset, option.maturity(), () -> Payoffs.of(option));
  }

  private static void cliquet(Methods methods) {
    Terms terms = methods.terms();
    double firstReset = terms.numberOr(0, "first-reset");
    double maturity = terms.number("maturity");
    int periods = terms.count("periods");
    double cap = terms.numberOr(NONE, "local-cap");
    Asset asset = Asset.onPath(methods);
    if (terms.wordOrFirst("kind", List.of("option", "note")).equals("option")) {
      var option = CliquetOption.equallySpaced(
              right(terms), terms.numberOr(1, "moneyness"), firstReset, maturity, periods)
          .withLocalLimits(terms.numberOr(0, "local-floor"), cap);
      methods.formula(asset, maturity, market -> ForwardStartFormulas.price(option, market));
      methods.simulation(asset, maturity, () -> Payoffs.of(option));
      return;
    }
    var note = CliquetNote.equallySpaced(
            terms.numberOr(1, "notional"), firstReset, maturity, periods)
        .withLocalLimits(terms.numberOr(-NONE, "local-floor"), cap)
        .withGlobalLimits(
            terms.numberOr(-NONE, "global-floor"), terms.numberOr(NONE, "global-cap"));
    if (!terms.has("global-floor", "global-cap")) {
      methods.formula(asset, maturity, market -> ForwardStartFormulas.price(note, market));
    }
    methods.simulation(asset, maturity, () -> Payoffs.of(note));
  }

  private static void autocallable(Methods methods) {
    Terms terms = methods.terms();
    Asset asset = Asset.onPath(methods);
    double autocall = terms.number("autocall-barrier");
    var note = new Autocallable(
        terms.numberOr(1, "notional"),
        terms.numberOr(asset.spot(), "reference"),
        terms.has("observation-times") ? terms.numbers("observation-times") : equallySpaced(terms),
        autocall,
        terms.numberOr(autocall, "coupon-barrier"),
        terms.number("coupon"),
        terms.flag("memory"),
        terms.number("knock-in-barrier"));
    methods.simulation(asset, note.maturity(), () -> Payoffs.of(note));
  }

  private static List<Double> equallySpaced(Terms terms) {
    double maturity = terms.number("maturity");
    long count = Bounds.check("observations", terms.count("observations"), 1, 100_000);
    return LongStream.rangeClosed(1, count)
        .mapToObj(i -> maturity * ((double) i / count))
        .toList();
  }
}
