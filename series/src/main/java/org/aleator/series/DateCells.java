package org.aleator.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times of day, well enough to check their order and spacing. */
final class DateCells {
  static final double DAY = 86_400;

  /** The form of most long files' times, for which the patterns are too slow. */
  private static final String STAMP = "0000-00-00 00:00:00";

  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final Pattern TIME = Pattern.compile("(?:^|[ t])(\\d\\d?):(\\d\\d)"
      + "(?::(\\d\\d(?:[.,]\\d+)?))? ?(am|pm)? ?(?:z|utc|gmt)?(?:([-+])(\\d\\d):?(\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST = Pattern.compile(
      "(\\d{4})(?:[-/m\u5e74]|\\.(?=\\d+\\.))(\\d\\d?)(?:[-/.\u6708](\\d\\d?))?[\u6708\u65e5]?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)");
  private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d\\d?)[-/](\\d{4})");
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?q([1-4])");
  private static final Pattern MONTH_NAME =
      Pattern.compile("(?:[a-z]{3,9},? )?(?:(\\d\\d?)[-. ]*)?(" + MONTHS
          + ")[a-z]*[-. ]*(?:(\\d\\d?)[-, ]+)?(\\d{4}|\\d\\d)");
  private static final Pattern COMPACT =
      Pattern.compile("((?:1[6-9]|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)?");

  private DateCells() {}

  static boolean isDate(String cell) {
    return !CellKinds.isNumber(cell)
        && !(Double.isNaN(seconds(cell, true)) && Double.isNaN(seconds(cell, false)));
  }

  /** Returns whether a number could be a date such as 20240131 or 202401. */
  static boolean isCompact(String cell) {
    return COMPACT.matcher(cell).matches();
  }

  /** Returns the seconds since 1970, or NaN. {@code dayFirst} decides what 01/02/2024 means. */
  static double seconds(String cell, boolean dayFirst) {
    if (cell.length() > 64) {
      return Double.NaN;
    } else if (isStamp(cell)) {
      return of(cell.substring(0, 4), twoDigits(cell, 5), twoDigits(cell, 8))
          + (3600 * twoDigits(cell, 11) + 60 * twoDigits(cell, 14) + twoDigits(cell, 17));
    }
    String text = cell.toLowerCase(Locale.ROOT);
    Matcher time = TIME.matcher(text);
    if (text.indexOf(':') < 0 || !time.find()) {
      return midnight(text, dayFirst);
    }
    int hour = whole(time.group(1), 0);
    if (time.group(4) != null) {
      hour = hour % 12 + (time.group(4).equals("pm") ? 12 : 0);
    }
    int zone = 60 * whole(time.group(6), 0) + whole(time.group(7), 0);
    int minutes = 60 * hour + whole(time.group(2), 0) - ("-".equals(time.group(5)) ? -zone : zone);
    double seconds = 60.0 * minutes
        + (time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.')));
    return seconds + (time.start() == 0 ? 0 : midnight(text.substring(0, time.start()), dayFirst));
  }

  static boolean isWeekend(double seconds) {
    // Day 0 was a Thursday.
    return Math.floorMod(Math.round(seconds / DAY) + 3, 7) >= 5;
  }

  private static boolean isStamp(String cell) {
    boolean fits = cell.length() == STAMP.length() + (cell.endsWith("Z") ? 1 : 0);
    for (int i = 0; fits && i < STAMP.length(); i++) {
      char c = cell.charAt(i);
      fits = (c >= '0' && c <= '9' ? '0' : c == 'T' ? ' ' : c) == STAMP.charAt(i);
    }
    return fits;
  }

  private static int twoDigits(String cell, int at) {
    return Integer.parseInt(cell, at, at + 2, 10);
  }

  private static double midnight(String text, boolean dayFirst) {
    for (Pattern pattern : List.of(YEAR_FIRST, COMPACT)) {
      Matcher date = pattern.matcher(text);
      if (date.matches()) {
        return of(date.group(1), whole(date.group(2), 1), whole(date.group(3), 1));
      }
    }
    Matcher date = YEAR_LAST.matcher(text);
    if (date.matches()) {
      int first = whole(date.group(1), 1);
      int second = whole(date.group(2), 1);
      return dayFirst ? of(date.group(3), second, first) : of(date.group(3), first, second);
    } else if (date.usePattern(MONTH_AND_YEAR).matches()) {
      return of(date.group(2), whole(date.group(1), 1), 1);
    } else if (date.usePattern(QUARTER).matches()) {
      return of(date.group(1), 3 * whole(date.group(2), 1), 1);
    } else if (date.usePattern(MONTH_NAME).matches()) {
      int day = whole(date.group(1), whole(date.group(3), 1));
      return of(date.group(4), MONTHS.indexOf(date.group(2)) / 4 + 1, day);
    }
    return Double.NaN;
  }

  private static double of(String year, int month, int day) {
    int written = Integer.parseInt(year);
    int century = year.length() > 2 ? 0 : written < 50 ? 2000 : 1900;
    try {
      return DAY * LocalDate.of(century + written, month, day).toEpochDay();
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static int whole(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
