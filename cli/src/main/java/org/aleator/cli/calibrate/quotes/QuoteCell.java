package org.aleator.cli.calibrate.quotes;

import java.math.BigDecimal;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.OptionNumbers;
import org.aleator.series.RecordTable;
import picocli.CommandLine.TypeConversionException;

/**
 * One cell of a quote file, or an option that stands in for a column.
 *
 * @param place where it is, for messages
 * @param value its number, as a fraction if it is marked as per cent, or NaN
 * @param perCent whether the cell or its heading has a per cent sign
 */
record QuoteCell(String place, String text, double value, boolean perCent) {
  private static final int LONGEST_SHOWN = 40;

  static QuoteCell of(RecordTable table, String place, String text, boolean underPerCent) {
    double value = table.number(text).orElse(Double.NaN);
    boolean signed = text.contains("%");
    return new QuoteCell(
        place, text, underPerCent && !signed ? fraction(value) : value, underPerCent || signed);
  }

  static QuoteCell option(QuoteField field, String text) {
    String bare = text.strip().replaceFirst("%$", "");
    boolean perCent = !bare.equals(text.strip());
    double value;
    try {
      value = OptionNumbers.decimal(bare);
    } catch (TypeConversionException e) {
      value = Double.NaN;
    }
    return new QuoteCell(
        "--" + field.label(), text.strip(), perCent ? fraction(value) : value, perCent);
  }

  /** Moves the decimal point, so that 20.1% is the very number 0.201. */
  static double fraction(double perCent) {
    return Double.isFinite(perCent)
        ? BigDecimal.valueOf(perCent).movePointLeft(2).doubleValue()
        : perCent;
  }

  double number() {
    if (!Double.isFinite(value)) {
      throw refusal("is not a number");
    }
    return value;
  }

  Failure refusal(String reason) {
    return Failure.badInput(this + " " + reason);
  }

  @Override
  public String toString() {
    return place + ": '"
        + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text) + "'";
  }
}
