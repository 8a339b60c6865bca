package org.aleator.cli.price.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Spelling;

/** One contract's terms. Where a method takes several names, they are those of one term. */
public final class Terms {
  /** A name in the libraries' messages, which here is an option's, with dashes. */
  private static final Pattern CAMEL_CASE =
      Pattern.compile("(?<![\\w'-])[a-z]++([A-Z][a-z]*+)++\\b");

  /** The terms that are compared with the asset's price. */
  private static final Pattern LEVELS =
      Pattern.compile("([a-z-]+-)?(strike|barrier)|lower|upper|extreme|reference");

  private final TermSheet sheet;
  private final int row;

  Terms(TermSheet sheet, int row) {
    this.sheet = sheet;
    this.row = row;
  }

  /** Returns whether a term is given. Asking does not count as a use of it. */
  public boolean has(String... names) {
    return Arrays.stream(names).anyMatch(name -> sheet.has(row, name));
  }

  /** Returns a number that must be given. */
  public double number(String... names) {
    return level(names[0], required(names));
  }

  /** Returns a number, or the default. */
  public double numberOr(double fallback, String... names) {
    return find(names).map(given -> level(names[0], given)).orElse(fallback);
  }

  /** Returns a whole number that must be given. */
  public int count(String name) {
    return whole(required(name));
  }

  /** Returns a whole number, or the default. */
  public int countOr(int fallback, String name) {
    return find(name).map(Terms::whole).orElse(fallback);
  }

  /** Returns a list of numbers that must be given. */
  public List<Double> numbers(String... names) {
    return required(names).numbers();
  }

  /** Returns rows of numbers, with semicolons between them, that must be given. */
  public List<List<Double>> matrix(String... names) {
    return required(names).rows();
  }

  /** Returns a term as it is written. */
  public Optional<String> text(String name) {
    return find(name).map(Given::text);
  }

  /** Returns an option that no column can give, such as the name of a file to read. */
  public Optional<String> option(String name) {
    return sheet.option(name);
  }

  /** Returns whether a flag is set. */
  public boolean flag(String name) {
    return wordOrFirst(name, List.of("false", "true")).equals("true");
  }

  /** Returns the word that is given, which must be one of these, spelt as it is here. */
  public String word(String name, List<String> words) {
    Given given = required(name);
    return words.stream()
        .filter(word -> Term.key(word).equals(Term.key(given.text())))
        .findFirst()
        .orElseThrow(
            () -> given.refusal((words.size() > 1 ? "one of " : "") + String.join(", ", words)));
  }

  /** Returns one of these words, where the first is the default. */
  public String wordOrFirst(String name, List<String> words) {
    return find(name).isPresent() ? word(name, words) : words.get(0);
  }

  /** Returns the constant that is named: {@code DOWN_IN} for {@code down-in}. */
  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    List<String> words =
        Arrays.stream(type.getEnumConstants()).map(Spelling::of).toList();
    return type.getEnumConstants()[words.indexOf(word(name, words))];
  }

  /** Returns the constant that is named, or the default. */
  public <E extends Enum<E>> E choiceOr(E fallback, String name) {
    return find(name).isPresent() ? choice(name, fallback.getDeclaringClass()) : fallback;
  }

  /** Returns the failure for a term that is needed and not given. */
  public Failure missing(String name, String hint) {
    return Failure.badInput(name + " is missing; give --" + name
        + (sheet.table().isPresent() ? " or a column " + name.replace('-', '_') : "") + hint);
  }

  /** Does work on this contract, and puts its line before any refusal. */
  public <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw Failure.badInput(
          located(CAMEL_CASE.matcher(message).replaceAll(name -> Spelling.dashed(name.group()))));
    } catch (Failure e) {
      throw Failure.badInput(located(String.valueOf(e.getMessage())));
    }
  }

  /** Returns the line of the file that has these terms, or 0 if options give them all. */
  public int line() {
    return sheet.table().map(table -> table.line(row)).orElse(0);
  }

  String located(String message) {
    return sheet.table().map(table -> "line " + table.line(row) + ": ").orElse("") + message;
  }

  int row() {
    return row;
  }

  /** A strike of 90% is 0.9, which suits a forward rate, but beside a price it means a share. */
  private double level(String name, Given given) {
    if (given.text().contains("%")
        && LEVELS.matcher(name).matches()
        && Stream.of("spot", "forward", "spot1", "forward1")
            .flatMap(price -> find(price).stream())
            .anyMatch(price -> price.number() > 1)) {
      throw given.refusal("a number with no per cent sign, which could mean a share of the spot");
    }
    return given.number();
  }

  private Optional<Given> find(String... names) {
    return sheet.read(row, List.of(names));
  }

  private Given required(String... names) {
    return find(names).orElseThrow(() -> missing(names[0], ""));
  }

  private static int whole(Given given) {
    double value = given.value().orElse(Double.NaN);
    if (value != (int) value) {
      throw given.refusal("a whole number up to 2147483647");
    }
    return (int) value;
  }
}
