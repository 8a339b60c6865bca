package org.aleator.series.calendar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times of day, well enough to check their order and spacing. */
public final class DateCells {
  public static final double DAY = 86_400;

  /** The form of most long files' times, for which the patterns are too slow. */
  private static final String STAMP = "0000-00-00 00:00:00";

  private static final int LONGEST = 64;
  private static final String YEAR = "((?:1[6-9]|20)\\d\\d)";
  private static final String MONTH = "(0[1-9]|1[0-2])";

  /** The signs for year, month and day in Chinese, Japanese and Korean. */
  private static final String UNITS = "\u5e74\u6708\u65e5\ub144\uc6d4\uc77c";

  private static final Pattern TIME = Pattern.compile("(?:^|,? +|(?<=\\d)[t_:])(\\d\\d?):(\\d\\d)"
      + "(?::(\\d\\d(?:[.,]\\d+)?))? ?(?:([ap])\\.?m\\.?)? ?(?:z|utc|gmt|[a-z]{1,3}t)?"
      + " ?(?:([-+])(\\d\\d):?(\\d\\d)?)?( \\d{4})?$");
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})(?: ?[-/m" + UNITS
      + "]|\\.(?= ?\\d+\\.)) ?(\\d\\d?)(?: ?[-/." + UNITS + "] ?(\\d\\d?))?[." + UNITS + "]?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)\\.?");
  private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d\\d?)[-/.](\\d{4})");
  private static final Pattern YEAR_AND_PERIOD =
      Pattern.compile("(\\d{4})[-/: ]?([qtkhswd])(\\d{1,3})");
  private static final Pattern QUARTER_AND_YEAR =
      Pattern.compile("(?:[qtk]([1-4])[-/ ]|([1-4])[qt][-/ ]?)(\\d{4}|\\d\\d)");

  /** 202401, 20240131, and the latter with hours, minutes and seconds. */
  private static final Pattern COMPACT = Pattern.compile(
      YEAR + MONTH + "(?:([0-3]\\d)(?:[ t_]?([01]\\d|2[0-3])([0-5]\\d)?([0-5]\\d)?z?)?)?");

  private static final Pattern COMPACT_YEAR_LAST = Pattern.compile("([0-3]?\\d)([0-3]\\d)" + YEAR);

  /** A spreadsheet saves October, 2024.10, as 2024.1. */
  private static final Pattern YEAR_POINT_MONTH = Pattern.compile(YEAR + "\\.(0[1-9]|1[0-2]?)");

  /** A number, a month's name and one or two numbers. */
  private static final Pattern NAMED_MONTH = Pattern.compile(
      "(?:(\\d{4}|\\d\\d?)[-./ ]*)?(\\p{L}{3,})[-.,/' ]*(?:(\\d\\d?)[-.,/ ]+)?(\\d{4}|\\d\\d?)?\\.?");

  private static final Pattern WEEKDAY = Pattern.compile(
      "^(?:[\\p{L}-]+\\.?,|\\p{L}{2,4}\\.?|\\p{L}+(?:day|tag|dag|woch|di|d\u00ec|che)) ");

  /** Ordinal endings, "of", and the Slavic abbreviations of "year". */
  private static final Pattern FILLER = Pattern.compile(
      "(?<=\\d)(?:st|nd|rd|th|er|\u00ba)(?!\\p{L})| (?:of|de|del)(?= )| ?[r\u0433\u0440]\\.$");

  private DateCells() {}

  /** Returns whether a cell is a date or a time of day in any order. Some numbers are. */
  public static boolean isReadable(String cell) {
    for (DateOrder order : DateOrder.values()) {
      if (!Double.isNaN(seconds(cell, order))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the seconds since 1970, or since midnight for a time alone, or NaN. */
  public static double seconds(String cell, DateOrder order) {
    if (cell.length() > LONGEST) {
      return Double.NaN;
    } else if (isStamp(cell)) {
      double day = of(cell.substring(0, 4), twoDigits(cell, 5), twoDigits(cell, 8));
      return cell.length() < STAMP.length()
          ? day
          : day + (3600 * twoDigits(cell, 11) + 60 * twoDigits(cell, 14) + twoDigits(cell, 17));
    }
    String text = cell.toLowerCase(Locale.ROOT).replace('\u202f', ' ');
    Matcher time = TIME.matcher(text);
    if (text.indexOf(':') < 0 || !time.find()) {
      return date(text, order);
    }
    int hour = whole(time.group(1), 0);
    if (time.group(4) != null) {
      hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
    }
    int zone = 60 * whole(time.group(6), 0) + whole(time.group(7), 0);
    int minutes = 60 * hour + whole(time.group(2), 0) - ("-".equals(time.group(5)) ? -zone : zone);
    double seconds = 60.0 * minutes
        + (time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.')));
    // C's ctime writes the year after the time.
    String day = text.substring(0, time.start()) + (time.group(8) == null ? "" : time.group(8));
    return seconds + (day.isEmpty() ? 0 : date(day, order));
  }

  private static boolean isStamp(String cell) {
    int length = cell.length() - (cell.endsWith("Z") ? 1 : 0);
    boolean fits = length == STAMP.length() || cell.length() == STAMP.indexOf(' ');
    for (int i = 0; fits && i < length; i++) {
      char c = cell.charAt(i);
      fits = (c >= '0' && c <= '9' ? '0' : c == 'T' ? ' ' : c) == STAMP.charAt(i);
    }
    return fits && (length == STAMP.length() || length == cell.length());
  }

  private static int twoDigits(String cell, int at) {
    return Integer.parseInt(cell, at, at + 2, 10);
  }

  private static double date(String text, DateOrder order) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return of(date.group(1), whole(date.group(2), 1), whole(date.group(3), 1));
    } else if (date.usePattern(COMPACT).matches()) {
      return of(date.group(1), whole(date.group(2), 1), whole(date.group(3), 1))
          + (3600 * whole(date.group(4), 0)
              + 60 * whole(date.group(5), 0)
              + whole(date.group(6), 0));
    } else if (date.usePattern(YEAR_LAST).matches()
        || date.usePattern(COMPACT_YEAR_LAST).matches()) {
      int first = whole(date.group(1), 1);
      int second = whole(date.group(2), 1);
      return switch (order) {
        case DAY_FIRST -> of(date.group(3), second, first);
        case MONTH_FIRST -> of(date.group(3), first, second);
        case YEAR_FIRST -> of(date.group(1), second, whole(date.group(3), 1));
      };
    } else if (date.usePattern(MONTH_AND_YEAR).matches()) {
      return of(date.group(2), whole(date.group(1), 1), 1);
    } else if (date.usePattern(YEAR_POINT_MONTH).matches()) {
      return of(date.group(1), date.group(2).equals("1") ? 10 : whole(date.group(2), 1), 1);
    } else if (date.usePattern(YEAR_AND_PERIOD).matches()) {
      return period(date.group(1), date.group(2), whole(date.group(3), 1));
    } else if (date.usePattern(QUARTER_AND_YEAR).matches()) {
      return period(date.group(3), "q", whole(date.group(1), whole(date.group(2), 1)));
    }
    String bare = FILLER.matcher(text).replaceAll("");
    double named = withMonthName(bare, order);
    Matcher weekday = WEEKDAY.matcher(bare);
    return Double.isNaN(named) && weekday.lookingAt()
        ? date(bare.substring(weekday.end()), order)
        : named;
  }

  /** Reads a day, an ISO week, a half or a quarter of a year. */
  private static double period(String year, String unit, int count) {
    return switch (unit) {
      case "d" -> count > 366 ? Double.NaN : of(year, 1, 1) + DAY * (count - 1);
      case "w" -> {
        LocalDate first = LocalDate.of(whole(year, 0), 1, 4).with(ChronoField.DAY_OF_WEEK, 1);
        yield count > 53 ? Double.NaN : DAY * first.plusWeeks(count - 1L).toEpochDay();
      }
      case "h", "s" -> of(year, 6 * count, 1);
      default -> of(year, 3 * count, 1);
    };
  }

  private static double withMonthName(String text, DateOrder order) {
    Matcher date = NAMED_MONTH.matcher(text);
    if (!date.matches() || (date.group(1) == null && date.group(4) == null)) {
      return Double.NaN;
    }
    int month = MonthNames.number(date.group(2));
    String before = date.group(1);
    String last = date.group(4);
    if (before != null
        && (before.length() == 4 || (last != null && order == DateOrder.YEAR_FIRST))) {
      return of(before, month, whole(last, 1));
    }
    return last == null || last.length() == 1
        ? Double.NaN
        : of(last, month, whole(before, whole(date.group(3), 1)));
  }

  private static double of(String year, int month, int day) {
    if (month < 1 || month > 12 || day > 31) {
      return Double.NaN;
    }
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
