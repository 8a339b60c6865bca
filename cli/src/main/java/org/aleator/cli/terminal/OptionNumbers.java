package org.aleator.cli.terminal;

import java.math.BigInteger;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers that options take, with errors in a user's words rather than Java's. */
public final class OptionNumbers {
  /** NaN and Infinity pass, so that the check of the range can name the parameter. */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?((\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?|NaN|Infinity)");

  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

  private OptionNumbers() {}

  /** Reads a decimal number. Java alone would take 30d, meant as days, for 30. */
  public static double decimal(String text) {
    if (!DECIMAL.matcher(text.strip()).matches()) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.5 or 1e-3");
    }
    return Double.parseDouble(text.strip());
  }

  static int toInt(String text) {
    return whole(text, Integer.SIZE).intValue();
  }

  static long toLong(String text) {
    return whole(text, Long.SIZE).longValue();
  }

  private static BigInteger whole(String text, int bits) {
    if (!WHOLE.matcher(text.strip()).matches()) {
      throw new TypeConversionException("'" + text + "' is not a whole number in plain digits");
    }
    BigInteger value = new BigInteger(text.strip());
    if (value.bitLength() >= bits) {
      throw new TypeConversionException(text + " is far out of range");
    }
    return value;
  }
}
