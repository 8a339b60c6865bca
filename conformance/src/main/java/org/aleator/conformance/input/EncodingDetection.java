package org.aleator.conformance.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.CharConversionException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  private static final Pattern WORD = Pattern.compile("[^\\s,;:]++");
  private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*+\\.\\d++([eE][+-]?\\d++)?");

  /** The digits of the largest number of 64 bits, in octal. */
  private static final int LONGEST_NUMBER = 22;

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

  /**
   * Returns whether these are raw samples that happen to be characters: they keep to a few
   * neighbouring values or fill a range without a gap, and are alike at even and odd places. No
   * encoding's alphabet does that, but for the digits of bits and of a decimal expansion.
   */
  static boolean isNarrowNoise(String text) {
    int[] sorted = text.chars().sorted().toArray();
    if (sorted.length < 1024) {
      return false;
    }
    int low = sorted[sorted.length / 50];
    int high = sorted[sorted.length - 1 - sorted.length / 50];
    boolean expansion = low == '0' && high == '9' && share(text, c -> c == '0') > 0.07;
    boolean stuck = sorted[sorted.length / 500] == sorted[sorted.length - 1 - sorted.length / 500];
    return !stuck
        && !expansion
        && (text.indexOf('\n') < 0 || low <= '\n')
        && share(text, c -> c == '0' || c == '1' || c == ',') < 0.999
        && (high - low < 10
            || IntStream.rangeClosed(low, high).allMatch(c -> Arrays.binarySearch(sorted, c) >= 0))
        && ByteLanes.contrast(text.getBytes(ISO_8859_1), 2) < 0.01;
  }

  /** Returns BITS, HEX for all other numbers, BASE64, or RAW if the text is nothing like any. */
  static Encoding family(String text) {
    String bare = HEX_PREFIX.matcher(text).replaceAll("");
    String digits = String.join("", words(bare));
    if (bare.length() == text.length() && digitShare(digits, Encoding.BITS) >= 0.9) {
      return Encoding.BITS;
    }
    // A hex dump with its column of characters is about two thirds hex digits, and base64 a third.
    if (digitShare(digits, Encoding.HEX) >= 0.6) {
      return Encoding.HEX;
    }
    boolean words = 20 * INNER_SPACE.matcher(text).results().count() > digits.length();
    boolean oneCase =
        share(digits, Character::isUpperCase) == 0 || share(digits, Character::isLowerCase) == 0;
    double base64 = share(digits, c -> c == '=' || Encoding.BASE64.digit(c) >= 0);
    return base64 >= 0.9 && !words && !(digits.length() >= TELLING && oneCase)
        ? Encoding.BASE64
        : Encoding.RAW;
  }

  /** Returns how the text's digits make data, within the encoding if one is named. */
  static Notation notation(String text, @Nullable Encoding named) throws CharConversionException {
    boolean guessed = named == null || !named.isNotation();
    Encoding family = named == null || guessed ? family(text) : named;
    List<String> words = words(HEX_PREFIX.matcher(text).replaceAll(""));
    String digits = String.join("", words);
    boolean telling = digits.length() >= TELLING;
    boolean literals =
        telling && 2 * BINARY_LITERAL.matcher(text).replaceAll("").length() < text.length();
    if (family == Encoding.BINARY_NUMBERS
        || (literals && (guessed || family == Encoding.BITS))
        || (family == Encoding.BITS && lacksLeadingZeros(text))) {
      return new Notation(Encoding.BINARY_NUMBERS, 2, 0);
    }
    if (family == Encoding.DECIMAL
        || (guessed
            && 2 * words.stream().filter(FRACTION.asMatchPredicate()).count() > words.size())) {
      return new Notation(Encoding.DECIMAL, 10, 0);
    }
    if (family == Encoding.OCTAL) {
      return new Notation(family, 8, 0);
    }
    if (guessed
        && family == Encoding.BITS
        && telling
        && digits.contains("1")
        && digits.matches("(?:0[01])*+0?")) {
      throw Unreadable.because("the data could be bits, or the bytes 00 and 01 in hex; if each pair"
          + " of digits is one sample, give --encoding hex");
    }
    if (family != Encoding.HEX) {
      return Notation.digits(family);
    }
    boolean lettered = HEX_PREFIX.matcher(text).find()
        || share(digits, c -> Encoding.HEX.digit(c) >= 10) > 0.05
        || words.stream().anyMatch(word -> word.matches("\\d*+[a-fA-F]\\p{XDigit}*+"));
    return guessed && telling && !lettered ? plainNumbers(words) : hex(words, guessed);
  }

  /** Tells decimal numbers from octal ones, which od pads with zeros to the width of a word. */
  private static Notation plainNumbers(List<String> words) throws CharConversionException {
    List<Integer> widths = widths(words);
    if (words.get(0).length() > LONGEST_NUMBER) {
      throw Unreadable.because("the data is a run of decimal digits, which does not say where each"
          + " number ends; separate the numbers, or name the encoding if it is not decimal");
    }
    if (widths.equals(List.of(2))) {
      throw Unreadable.because("the data could be decimal numbers or hex without letters; say which"
          + " with --encoding");
    }
    boolean octal = widths.size() == 1
        && List.of(3, 6, 11, LONGEST_NUMBER).contains(widths.get(0))
        && words.stream().anyMatch(word -> word.startsWith("0"))
        && words.stream().allMatch(word -> word.matches("[0-7]++"));
    return octal ? new Notation(Encoding.OCTAL, 8, 0) : new Notation(Encoding.DECIMAL, 10, 0);
  }

  /** Tells separate hex numbers, whose leading zeros may be missing, from digits that run on. */
  private static Notation hex(List<String> words, boolean guessed) {
    List<Integer> widths = widths(words);
    int widest = widths.isEmpty() ? 0 : widths.get(widths.size() - 1);
    boolean padded = words.stream().anyMatch(word -> word.length() > 1 && word.startsWith("0"));
    boolean numbers = (padded || widths.size() == 1)
        ? guessed && widths.size() == 1 && (widest % 2 == 1 || (widest == 2 && !padded))
        : widths.stream().anyMatch(width -> width % 2 == 1);
    return numbers && widest <= 16 && words.size() >= TELLING
        ? new Notation(Encoding.HEX, 16, widest == 2 ? 8 : 0)
        : Notation.digits(Encoding.HEX);
  }

  /** Returns the lengths that occur, rising. The last word may be cut short, and is left out. */
  private static List<Integer> widths(List<String> words) {
    return words.stream()
        .limit(Math.max(0, words.size() - 1))
        .filter(word -> !word.equals("*"))
        .map(String::length)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns whether 0 has about the share, 1 in 31, of random bytes printed without padding. */
  static boolean lacksZeros(String hex) {
    String digits = String.join("", words(hex));
    double zeros = share(digits, c -> c == '0');
    return digits.length() >= 2000
        && zeros > 0.02
        && zeros < 0.042
        && IntStream.range(1, 16)
            .allMatch(value -> share(digits, c -> Encoding.HEX.digit(c) == value) > 0.045);
  }

  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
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

  private static double digitShare(String text, Encoding encoding) {
    return share(text, c -> encoding.digit(c) >= 0);
  }

  static double share(String text, IntPredicate kind) {
    return text.isEmpty() ? 0 : (double) text.chars().filter(kind).count() / text.length();
  }
}
