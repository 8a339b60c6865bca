package org.aleator.conformance.input;

import java.io.CharConversionException;

/** Makes the one exception with which a capture is refused. */
final class Unreadable {
  private Unreadable() {}

  static CharConversionException because(String causeAndCure) {
    return new CharConversionException(causeAndCure);
  }

  /** Refuses text at one of its lines. */
  static CharConversionException atLine(String format, long line, String problem) {
    return because("the data is read as " + format + ", but line " + line + " " + problem);
  }

  /** Quotes a piece of the data, short and safe for a terminal. */
  static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }
}
