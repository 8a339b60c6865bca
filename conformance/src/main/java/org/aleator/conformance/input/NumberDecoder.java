package org.aleator.conformance.input;

import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Turns separate whole numbers into big-endian words of eight bytes. */
final class NumberDecoder extends DecodedStream {
  /** NumPy's {@code savetxt} writes even whole numbers with a point and an exponent. */
  static final String DECIMAL = "[+-]?\\d++(\\.\\d*+)?([eE][+-]\\d\\d?)?";

  private static final Pattern DECIMAL_NUMBER = Pattern.compile(DECIMAL);
  private static final int LONGEST = 80;

  private final TextCursor text;
  private final Notation notation;
  private final boolean array;
  private final StringBuilder word = new StringBuilder();

  /** With {@code array}, the numbers end at a closing brace, as in C. */
  NumberDecoder(TextCursor text, Notation notation, boolean array) {
    this.text = text;
    this.notation = notation;
    this.array = array;
  }

  @Override
  boolean decodeMore() throws IOException {
    word.setLength(0);
    int character = text.next();
    while (character >= 0 && !Encoding.HEX.separates(character) && !(array && character == '}')) {
      if (word.append((char) character).length() > LONGEST) {
        throw notANumber();
      }
      character = text.next();
    }
    if (!word.isEmpty()) {
      emit(parse(word.toString()), 64);
    }
    if (character == '}') {
      endArray();
    }
    return character >= 0 && character != '}';
  }

  private void endArray() throws IOException {
    for (int character; (character = text.next()) >= 0; ) {
      if (character == '{') {
        throw Unreadable.atLine(notation.title(), text.line(), "starts a second array; keep one");
      }
    }
  }

  private long parse(String number) throws CharConversionException {
    int radix = notation.radix();
    boolean prefixed = radix != 10 && number.regionMatches(true, 0, radix == 2 ? "0b" : "0x", 0, 2);
    try {
      if (radix == 10 && number.contains(".") && DECIMAL_NUMBER.matcher(number).matches()) {
        return new BigDecimal(number).longValueExact();
      }
      return number.startsWith("-")
          ? Long.parseLong(number, radix)
          : Long.parseUnsignedLong(number.substring(prefixed ? 2 : 0), radix);
    } catch (NumberFormatException | ArithmeticException e) {
      throw notANumber();
    }
  }

  private CharConversionException notANumber() {
    String found = word.toString();
    return Unreadable.atLine(
        notation.title(),
        text.line(),
        found.equals("*")
            ? DumpDecoder.BARE_STAR
            : "has " + Unreadable.quote(found) + ", which is not a whole number of up to 64 bits; "
                + (found.matches(".*\\d\\.\\d.*")
                    ? "capture the source's own integers"
                    : "fix that line"));
  }
}
