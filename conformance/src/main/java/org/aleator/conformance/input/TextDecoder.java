package org.aleator.conformance.input;

import java.io.CharConversionException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Turns digits into bytes. If the encoding was only guessed, it also refuses a layout in which
 * digits may be missing or may not be data: offsets, titles, numbers without their leading zeros.
 */
final class TextDecoder extends DecodedStream {
  private final TextCursor text;
  private final Encoding encoding;
  private final boolean guessed;
  private final int[] digitValues = new int[128];

  // A group is digits with nothing between them. A series is the groups that should be equally
  // wide, but for the last: a line of hex, or base64 up to its padding.
  private long width;
  private long previousWidth;
  private long previousLine;
  private boolean seriesShortened;
  private boolean prefixed;
  private boolean everPadded;
  private boolean justPadded;
  private boolean usualAlphabet;
  private boolean urlAlphabet;

  TextDecoder(TextCursor text, Encoding encoding, boolean guessed) {
    this.text = text;
    this.encoding = encoding;
    this.guessed = guessed;
    Arrays.setAll(digitValues, encoding::digit);
  }

  @Override
  boolean decodeMore() throws IOException {
    int character = text.next();
    if (character < 0) {
      finish();
      return false;
    }
    int digit = character < 128 ? digitValues[character] : -1;
    if (digit >= 0) {
      digit(character, digit);
    } else if (character == '=' && encoding == Encoding.BASE64) {
      pad();
    } else if (encoding.separates(character)) {
      endGroup();
    } else if (character == '*' && text.column() == 1) {
      throw Unreadable.atLine(encoding.title, text.line(), DumpDecoder.BARE_STAR);
    } else {
      throw flaw(
          character > ' ' && character < 127
              ? String.format(Locale.ROOT, "has '%c' in column %d", character, text.column())
              : String.format(Locale.ROOT, "has U+%04X in column %d", character, text.column()));
    }
    return true;
  }

  private void digit(int character, int digit) throws IOException {
    if (encoding == Encoding.HEX
        && digit == 0
        && width == 0
        && !prefixed
        && (text.peek() == 'x' || text.peek() == 'X')) {
      text.next();
      prefixed = true;
      return;
    }
    if (digit >= 62) {
      usualAlphabet |= character == '+' || character == '/';
      urlAlphabet |= character == '-' || character == '_';
      doubt(usualAlphabet && urlAlphabet, "mixes the usual and the URL-safe alphabet");
    }
    emit(digit, encoding.bitsPerDigit);
    width++;
    justPadded = false;
  }

  private void pad() throws CharConversionException {
    if (!justPadded && spareBits() != 2 && spareBits() != 4) {
      throw flaw(
          "has padding out of place in column " + text.column() + ", so a digit is lost or added");
    }
    endGroup();
    takeSpare();
    previousWidth = 0;
    seriesShortened = false;
    justPadded = true;
    everPadded = true;
  }

  private void endGroup() throws CharConversionException {
    if (width == 0) {
      return;
    }
    long line = text.line();
    if (encoding == Encoding.HEX) {
      if (width % 2 == 1 && (guessed || prefixed)) {
        throw flaw("has an odd number of digits in a group");
      }
      if (line != previousLine) {
        previousWidth = 0;
        seriesShortened = false;
      }
      doubt(isUneven(), "has groups of unequal width, as a dump with offsets does");
    } else if (encoding == Encoding.BASE64) {
      doubt(previousWidth > 0 && line == previousLine, "has a space inside it");
      doubt(isUneven() || previousWidth % 4 != 0, "does not continue the line before it");
    }
    seriesShortened = width < previousWidth;
    previousWidth = width;
    previousLine = line;
    width = 0;
    prefixed = false;
  }

  private boolean isUneven() {
    return previousWidth > 0 && (width > previousWidth || seriesShortened);
  }

  private void finish() throws CharConversionException {
    endGroup();
    if (encoding == Encoding.BASE64) {
      if (guessed && (spareBits() == 6 || (spareBits() > 0 && everPadded))) {
        throw Unreadable.atLine(
            encoding.title, previousLine, "ends in the middle of a byte; fix that line");
      }
      takeSpare();
    }
  }

  private void doubt(boolean found, String problem) throws CharConversionException {
    if (found && guessed) {
      throw flaw(problem);
    }
  }

  private CharConversionException flaw(String problem) {
    return Unreadable.atLine(encoding.title, text.line(), problem + "; fix that line");
  }
}
