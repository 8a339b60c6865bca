package org.aleator.cli.price.products;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;

/** A kind of contract, with the terms that describe one. */
public final class Product {
  private final String name;
  private final String summary;
  private final List<Term> terms;
  private final Consumer<Methods> reader;

  /**
   * @param reader reads a contract and its market, and offers the methods that price it
   * @param markets the terms of its markets and methods
   * @param own the contract's terms
   */
  Product(String name, String summary, Consumer<Methods> reader, List<Term> markets, Term... own) {
    this.name = name;
    this.summary = summary;
    this.reader = reader;
    terms = Stream.concat(Stream.of(own), markets.stream()).toList();
  }

  /** Returns every product. */
  public static List<Product> all() {
    return Stream.of(
            OneDateProducts.ALL,
            PathProducts.ALL,
            ExerciseProducts.ALL,
            ResetProducts.ALL,
            SeveralAssetProducts.ALL,
            RateProducts.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the subcommand's name. */
  public String name() {
    return name;
  }

  /** Returns one line that says what it is. */
  public String summary() {
    return summary;
  }

  /** Returns every term that a contract, its market or its method may have. */
  public List<Term> terms() {
    return terms;
  }

  /** Reads one contract, and returns the work of pricing it. */
  public Supplier<Result> read(Terms contract, PricingRun run) {
    Methods methods = new Methods(contract, run);
    reader.accept(methods);
    return methods.chosen();
  }
}
