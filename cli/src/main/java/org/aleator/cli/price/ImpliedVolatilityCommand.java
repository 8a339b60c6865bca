package org.aleator.cli.price;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.aleator.cli.price.products.CommonTerms;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.ResultOutput;
import org.aleator.cli.price.terms.TableFile;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.TermSheet;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.formulas.Bachelier;
import org.aleator.pricing.formulas.Black76;
import org.aleator.processes.pricing.EuropeanOption.Right;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code aleator implied-volatility}: the volatility behind each price of a European option. */
@Command(
    name = "implied-volatility",
    description = "Find the volatility that gives a European option's price.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ImpliedVolatilityCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec
  private CommandSpec command;

  @Mixin
  private TableFile file;

  @Mixin
  private ResultOutput output;

  ImpliedVolatilityCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Gives the command an option for each term of a quote. */
  public static void addTerms(CommandSpec command) {
    TermSheet.addOptions(command, terms());
  }

  private static List<Term> terms() {
    return List.of(
        CommonTerms.TYPE,
        CommonTerms.STRIKE,
        CommonTerms.MATURITY,
        Term.number("price", "The option's present value."),
        Term.number("undiscounted-price", "Instead of the price: its value at maturity."),
        Term.number("forward", "The forward price for the maturity."),
        Term.number("spot", "Instead of the forward: the price today."),
        CommonTerms.RATE,
        CommonTerms.DIVIDEND,
        CommonTerms.SHIFT,
        new Term(
            "model", "NAME", "black-scholes (the default), or bachelier for a normal volatility."));
  }

  @Override
  public Integer call() throws IOException {
    output.run(
        terminal, TermSheet.read(terminal, command, terms(), file), ImpliedVolatilityCommand::read);
    return 0;
  }

  private static Supplier<Result> read(Terms terms) {
    String model = terms.wordOrFirst("model", List.of("black-scholes", "black76", "bachelier"));
    Right right = terms.choice("type", Right.class);
    double strike = terms.number("strike");
    double maturity = terms.number("maturity");
    double forward = CommonTerms.forward(terms, maturity);
    boolean discounted = terms.has("price") || !terms.has("undiscounted-price");
    double price = terms.number(discounted ? "price" : "undiscounted-price");
    double rate = discounted ? terms.numberOr(0, "rate") : 0;
    if (model.equals("bachelier")) {
      return () ->
          result(Bachelier.impliedVolatility(right, forward, strike, maturity, rate, price));
    }
    double shift = terms.numberOr(0, "shift");
    return () -> result(
        Black76.impliedVolatility(right, forward + shift, strike + shift, maturity, rate, price));
  }

  private static Result result(double volatility) {
    if (Double.isInfinite(volatility)) {
      throw Failure.badInput("the price is at its upper bound, the discounted forward for a call or"
          + " strike for a put, which no finite volatility gives");
    }
    return new Result().with("volatility", volatility);
  }
}
