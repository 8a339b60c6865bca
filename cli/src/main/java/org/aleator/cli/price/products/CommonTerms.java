package org.aleator.cli.price.products;

import java.util.ArrayList;
import java.util.List;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The terms that several products have. */
public final class CommonTerms {
  /** Call or put. */
  public static final Term TYPE = new Term("type", "call|put", "The right to buy or to sell.");

  /** The strike. */
  public static final Term STRIKE = Term.number("strike", "The strike price.");

  /** The maturity. */
  public static final Term MATURITY =
      new Term("maturity", "T", "The last date, in years from today.");

  /** The interest rate. */
  public static final Term RATE = Term.number("rate", "The interest rate; default 0.");

  /** The dividend yield. */
  public static final Term DIVIDEND =
      Term.number("dividend", "The dividend yield or foreign rate; default 0.");

  /** The shift of a lognormal forward. */
  public static final Term SHIFT =
      Term.number("shift", "Added to a lognormal forward and to the strike.");

  static final Term METHOD = new Term(
      "method",
      "NAME",
      "The pricing method. Default: the most accurate. An unknown name lists the"
          + " methods that apply.");

  static final Term AVERAGE = new Term("average", "arithmetic|geometric", "Default: arithmetic.");

  private CommonTerms() {}

  /** Returns the forward that is given, or else the one that the spot implies. */
  public static double forward(Terms terms, double maturity) {
    if (terms.has("forward")) {
      return terms.number("forward");
    } else if (!terms.has("spot")) {
      throw terms.missing("forward", ", or else spot and rate");
    }
    return new BlackScholesMarket(
            terms.number("spot"), terms.numberOr(0, "rate"), terms.numberOr(0, "dividend"), 0)
        .forward(maturity);
  }

  static Right right(Terms terms) {
    return terms.choice("type", Right.class);
  }

  @SafeVarargs
  static List<Term> joined(List<Term>... groups) {
    List<Term> all = new ArrayList<>();
    for (List<Term> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
