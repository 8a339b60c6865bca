package org.aleator.conformance.input;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the lines of greeting or title that come before a text's digits. */
final class Banner {
  private static final Pattern DECIMAL = Pattern.compile(NumberDecoder.DECIMAL);
  private static final Pattern HEX = Pattern.compile("(0[xX])?\\p{XDigit}++");
  private static final Pattern LONG_HEX = Pattern.compile("\\p{XDigit}{33}");
  private static final Pattern BASE64 = Pattern.compile("[\\w+/=-]++");
  private static final Pattern LONG_BASE64 = Pattern.compile("[\\p{Alnum}+/]{33}");

  /** A word alone above base64 is shorter than this, and than the line after it. */
  private static final int WORD = 16;

  private Banner() {}

  /** Returns how many lines to pass over. A line that is mostly data is left for the decoder. */
  static int lines(TextHead head, @Nullable Encoding named) {
    int late = head.lateLine();
    String body = head.from(late);
    Encoding family = named == null ? EncodingDetection.family(body) : named;
    if (family == Encoding.RAW) {
      return 0;
    }
    boolean letters =
        EncodingDetection.share(body, Character::isLetter) > 0.05 || named == Encoding.HEX;
    int banner = 0;
    for (int i = 0; i < late; i++) {
      String line = head.lines().get(i).strip();
      if (line.isEmpty()) {
        continue;
      }
      if (family == Encoding.BASE64
          ? isBase64(line, head.lines().get(late).strip())
          : isNumbers(line, letters)) {
        break;
      }
      banner = i + 1;
    }
    return banner;
  }

  private static boolean isBase64(String line, String later) {
    if (line.startsWith("-----BEGIN") || LONG_BASE64.matcher(line).find()) {
      return true;
    }
    return BASE64.matcher(line).matches()
        && line.chars().anyMatch(Character::isLetterOrDigit)
        && (line.endsWith("=") || line.length() >= Math.min(WORD, later.length()));
  }

  private static boolean isNumbers(String line, boolean letters) {
    List<String> words = EncodingDetection.words(line);
    long numbers = words.stream()
        .filter(word ->
            DECIMAL.matcher(word).matches() || (letters && HEX.matcher(word).matches()))
        .count();
    return 4 * numbers >= 3L * words.size() || LONG_HEX.matcher(line).find();
  }
}
