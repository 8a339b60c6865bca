package org.aleator.cli.price.terms;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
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

  static Given option(String name, String text) {
    return new Given("--" + name, text.strip(), parse(text), DecimalMark.POINT);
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

  private static OptionalDouble parse(String text) {
    try {
      double value = OptionNumbers.decimal(text);
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (TypeConversionException e) {
      return OptionalDouble.empty();
    }
  }
}
