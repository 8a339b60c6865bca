package org.aleator.conformance.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Tells from its first bytes what data is. Text that is nearly in an encoding is assigned to it, so
 * that the decoder stops at the flaw and the text is not quietly taken for something else.
 */
final class EncodingDetection {
  static final int HEAD_BYTES = 8192;

  private static final List<Charset> CHARSETS =
      List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"));
  private static final Pattern HEX_PREFIX = Pattern.compile("(?<![0-9A-Za-z+/_-])0[xX]");
  private static final Pattern INNER_SPACE = Pattern.compile("(?<=\\S)[ \\t]++(?=\\S)");

  private static final Pattern BINARY_NUMBER = Pattern.compile("[01]++");
  private static final Pattern BINARY_LITERAL = Pattern.compile("\\b0[bB][01]{2,}+\\b");

  /** With this many characters, the lack of a whole class of them is no accident. */
  private static final int TELLING = 48;

  private EncodingDetection() {}

  /** Returns the character set if this is text. A byte-order mark alone proves nothing. */
  static Optional<Charset> charset(byte[] head) {
    return CHARSETS.stream()
        .filter(charset ->
            share(new String(head, charset), c -> (c > ' ' && c < 127) || Encoding.HEX.separates(c))
                >= 0.9)
        .findFirst();
  }

  /** Returns the encoding of text, or {@link Encoding#RAW} if it is nothing like any. */
  static Encoding encoding(String text) throws CharConversionException {
    String bare = HEX_PREFIX.matcher(text).replaceAll("");
    boolean prefixed = bare.length() < text.length();
    String digits = bare.chars()
        .filter(c -> !Encoding.HEX.separates(c))
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
    boolean telling = digits.length() >= TELLING;
    // These could pass for hex.
    if (telling && 2 * BINARY_LITERAL.matcher(text).replaceAll("").length() < text.length()) {
      throw ambiguous("looks like binary numbers, whose 0b must be removed first");
    }
    if (!prefixed && digitShare(digits, Encoding.BITS) >= 0.9) {
      if (telling && digits.contains("1") && digits.matches("(?:0[01])*+0?")) {
        throw ambiguous("could be bits, or the bytes 00 and 01 in hex");
      }
      if (lacksLeadingZeros(text)) {
        throw ambiguous("looks like binary numbers that lack their leading zeros");
      }
      return Encoding.BITS;
    }
    // A hex dump with its column of characters is about two thirds hex digits, and base64 a third.
    if (digitShare(digits, Encoding.HEX) >= 0.6) {
      if (telling && !prefixed && share(digits, c -> Encoding.HEX.digit(c) >= 10) == 0) {
        throw ambiguous("looks like decimal numbers, which must be converted to bytes first");
      }
      return Encoding.HEX;
    }
    boolean words = 20 * INNER_SPACE.matcher(text).results().count() > digits.length();
    boolean oneCase =
        share(digits, Character::isUpperCase) == 0 || share(digits, Character::isLowerCase) == 0;
    double base64 = share(digits, c -> c == '=' || Encoding.BASE64.digit(c) >= 0);
    return base64 >= 0.9 && !words && !(telling && oneCase) ? Encoding.BASE64 : Encoding.RAW;
  }

  /** Whether there are many numbers, of several widths, and none is padded. */
  private static boolean lacksLeadingZeros(String text) {
    List<String> numbers = BINARY_NUMBER
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(number -> number.length() > 1)
        .toList();
    // The last may be cut short, and so make a second width by itself.
    return numbers.size() >= TELLING
        && numbers.stream().allMatch(number -> number.startsWith("1"))
        && numbers.stream()
                .limit(numbers.size() - 1)
                .map(String::length)
                .distinct()
                .count()
            > 1;
  }

  private static CharConversionException ambiguous(String problem) {
    return new CharConversionException(
        "the data " + problem + "; to read it as it is, name its encoding");
  }

  private static double digitShare(String text, Encoding encoding) {
    return share(text, c -> encoding.digit(c) >= 0);
  }

  private static double share(String text, IntPredicate kind) {
    return text.isEmpty() ? 0 : (double) text.chars().filter(kind).count() / text.length();
  }
}
