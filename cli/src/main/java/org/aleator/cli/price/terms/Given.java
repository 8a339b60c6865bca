package org.aleator.cli.price.terms;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.OptionNumbers;
import org.aleator.series.DecimalMark;
import org.aleator.series.RecordTable;
import picocli.CommandLine.TypeConversionException;

/**
 * A term's value as the user wrote it.
 *
 * @param source the option, or the column's name
 * @param value the number that the text stands for, if any
 */
record Given(String source, String text, OptionalDouble value, DecimalMark mark) {
  private static final int LONGEST_QUOTE = 40;

  /** The options that take a per cent sign. A strike of 90% would be mistaken for 0.9. */
  private static final Pattern RATES = Pattern.compile("(\\w+-)?(rate|dividend|volatility)\\d?");

  static Given option(String name, String text) {
    String given = text.strip();
    OptionalDouble value =
        given.endsWith("%") && RATES.matcher(name).matches() ? parsePerCent(given) : parse(text);
    return new Given("--" + name, given, value, DecimalMark.POINT);
  }

  static Given cell(RecordTable table, int row, int column) {
    return new Given(
        table.columns().get(column),
        table.text(row, column),
        table.number(row, column),
        table.decimalMark());
  }

  double number() {
    return value.orElseThrow(
        () -> refusal("a number such as " + (mark == DecimalMark.COMMA ? "0,5" : "0.5")));
  }

  /** Spaces and semicolons separate numbers, and so do commas unless they are the decimal mark. */
  List<Double> numbers() {
    String plain = mark == DecimalMark.COMMA ? text.replace(',', '.') : text;
    return Arrays.stream(plain.split("\\s*+[,;]\\s*+|\\s++", -1))
        .map(part ->
            parse(part).orElseThrow(() -> refusal("a list of numbers, such as 1,2.5 or 1 2.5")))
        .toList();
  }

  List<List<Double>> rows() {
    return Arrays.stream(text.split(";", -1))
        .map(row -> new Given(source, row.strip(), value, mark).numbers())
        .toList();
  }

  Failure refusal(String wanted) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return Failure.badInput(source + " must be " + wanted + ", but was '" + shown + "'");
  }

  /** Moves the decimal point, so that 20.1% is the very number 0.201. */
  private static OptionalDouble parsePerCent(String text) {
    return parse(text.substring(0, text.length() - 1)).stream()
        .map(value -> BigDecimal.valueOf(value).movePointLeft(2).doubleValue())
        .findFirst();
  }

  private static OptionalDouble parse(String text) {
    try {
      double value = OptionNumbers.decimal(text);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (TypeConversionException e) {
      return OptionalDouble.empty();
    }
  }
}
