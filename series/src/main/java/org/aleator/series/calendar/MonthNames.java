package org.aleator.series.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The months' names and their abbreviations. The table has a line for each language, and where an
 * abbreviation fits two months, the earlier entry wins. The JDK's own names take a second to load,
 * change between releases and may be left out of a runtime.
 */
final class MonthNames {
  private static final int SHORTEST = 3;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Map<String, Integer> MONTHS = load();

  private MonthNames() {}

  /** Returns the month from 1, or 0 if this lower-case word names none. */
  static int number(String word) {
    Integer month = MONTHS.get(word);
    return month != null ? month : MONTHS.getOrDefault(withoutAccents(word), 0);
  }

  private static Map<String, Integer> load() {
    Map<String, Integer> months = new HashMap<>();
    try (InputStream in = requireNonNull(MonthNames.class.getResourceAsStream("months.txt"))) {
      for (String language : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] names = withoutAccents(language).split(" ", -1);
        for (int month = 1; month <= names.length; month++) {
          for (String name : names[month - 1].split("/", -1)) {
            for (int length = SHORTEST; length <= name.length(); length++) {
              months.putIfAbsent(name.substring(0, length), month);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return months;
  }

  private static String withoutAccents(String text) {
    return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
  }
}
