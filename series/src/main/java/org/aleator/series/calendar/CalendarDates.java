package org.aleator.series.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads dates that need not be in order, such as expiries, in the forms that a series' times may
 * have.
 *
 * <pre>{@code
 * double[] days = CalendarDates.epochDays(List.of("05/07/2002", "19/07/2002")); // 14 apart
 * }</pre>
 */
public final class CalendarDates {
  /** Eight digits, three numbers, or two numbers and a month's name. */
  private static final Pattern HAS_DAY = Pattern.compile(
      "\\d{8}.*|\\D*\\d+[^\\d:]+\\d+[^\\d:]+\\d+(?![\\d:]).*|(?=.*\\p{L}{3})\\D*\\d+[^\\d:]+\\d+(?![\\d:]).*");

  private static final Pattern MONTH_NAME = Pattern.compile("\\p{L}{3}");

  private CalendarDates() {}

  /** Returns whether a cell names one day. A month, such as "Dec-26", does not. */
  public static boolean isDate(String cell) {
    return DateCells.isReadable(cell) && HAS_DAY.matcher(cell).matches();
  }

  /**
   * Returns each cell's days since 1970, with a fraction for any time of day. All the cells must
   * put day, month and year in one order.
   *
   * @throws IllegalArgumentException if a cell is no date, or if no order or several fit them all
   */
  public static double[] epochDays(List<String> cells) {
    for (String cell : cells) {
      if (!isDate(cell)) {
        throw new IllegalArgumentException(
            quote(cell) + " is not a date with a day; write it as in 2026-03-20");
      }
    }
    List<double[]> readings = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      double[] days = cells.stream().mapToDouble(cell -> days(cell, order)).toArray();
      if (Arrays.stream(days).noneMatch(Double::isNaN)) {
        readings.add(days);
      }
    }
    if (readings.isEmpty()) {
      throw new IllegalArgumentException(
          "some dates have the day first and others the month; write them as in 2026-03-20");
    }
    for (double[] other : readings) {
      int doubtful = Arrays.mismatch(readings.get(0), other);
      if (doubtful >= 0) {
        throw new IllegalArgumentException("the date " + quote(cells.get(doubtful))
            + " can be read in two ways; write the dates with the year first, as in 2026-03-20");
      }
    }
    return readings.get(0);
  }

  private static String quote(String cell) {
    return "'%.40s'".formatted(cell);
  }

  /** Spreadsheets write 19-Jul-02 with the day first in every country. */
  private static double days(String cell, DateOrder order) {
    boolean named = MONTH_NAME.matcher(cell).find() && order == DateOrder.YEAR_FIRST;
    return DateCells.seconds(cell, named ? DateOrder.DAY_FIRST : order) / DateCells.DAY;
  }
}
