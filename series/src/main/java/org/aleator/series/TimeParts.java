package org.aleator.series;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.series.calendar.DateCells;

/** Joins a time that is spread over columns, such as year, month and day, or date and hour. */
final class TimeParts {
  private enum Part {
    DATE("(?!)"),
    YEAR(
        "years?|yr|y|yy|yyyy|jahr|ann[e\u00e9]e|a\u00f1o|anno|ano|jaar|\u00e5r|rok|\u0433\u043e\u0434|\u5e74|\ub144"),
    QUARTER("quarter|qtr|q|quartal|trimestre"),
    MONTH(
        "months?|mo|mon|mn|m|mm|monat|mois|mes|mese|m\u00eas|maand|m\u00e5nad|\u043c\u0435\u0441\u044f\u0446|\u6708|\uc6d4"),
    WEEK("week|wk|woche|kw|semaine|semana"),
    DAY(
        "days?|dy|da|d|dd|doy|tag|jour|d[i\u00ed]a|giorno|dag|\u0434\u0435\u043d\u044c|\u65e5|\uc77c"),
    TIME_OF_DAY("(?!)"),
    HOUR("hours?|hr|h|hh|stunde|heure|hora|ora|uur"),
    MINUTE("minutes?|min|mi|mn|mm|minuto"),
    SECOND("seconds?|sec|ss|sekunde");

    private final String names;

    Part(String names) {
      this.names = names;
    }
  }

  private static final Pattern YEAR = Pattern.compile("1[6-9]\\d\\d|20\\d\\d");
  private static final Pattern MONTH = Pattern.compile("0?[1-9]|1[0-2]");
  private static final Pattern SMALL = Pattern.compile("\\d\\d?");

  private final Map<Part, SampledColumn> parts = new EnumMap<>(Part.class);
  private boolean inSeconds;

  private TimeParts() {}

  static boolean isYear(SampledColumn column) {
    return column.hasLabel(Part.YEAR.names) && column.all(YEAR);
  }

  /** Returns the joined clock, unless the best single column already tells every row apart. */
  static Optional<Clock> join(List<SampledColumn> columns, Optional<SampledColumn> best) {
    TimeParts time = new TimeParts();
    columns.forEach(time::place);
    if (time.parts.isEmpty()) {
      time.placeUnnamed(columns);
    }
    if (time.parts.containsKey(Part.DATE)) {
      time.parts.keySet().removeIf(part -> part != Part.DATE && part.compareTo(Part.DAY) <= 0);
    }
    SampledColumn coarsest = time.parts.getOrDefault(Part.DATE, time.parts.get(Part.YEAR));
    boolean needless = best.filter(column ->
            column.isCalendar() && column.isMonotonic() && !time.parts.containsValue(column))
        .isPresent();
    if (coarsest == null || time.parts.size() < 2 || needless || !coarsest.repeats()) {
      return Optional.empty();
    }
    List<SampledColumn> used = List.copyOf(time.parts.values());
    String[] first =
        new String[used.stream().mapToInt(SampledColumn::index).max().orElse(0) + 1];
    used.forEach(column -> first[column.index()] = column.cells().get(0));
    return DateCells.isReadable(time.text(new TextRow(0, Arrays.asList(first))))
        ? Optional.of(new Clock(used, Clock.Kind.DATES, time::text, true))
        : Optional.empty();
  }

  private void place(SampledColumn column) {
    if (column.holdsDates()) {
      parts.putIfAbsent(column.holdsTimesOfDay() ? Part.TIME_OF_DAY : Part.DATE, column);
      return;
    }
    for (Part part : Part.values()) {
      if (!parts.containsKey(part) && column.hasLabel(part.names) && fits(part, column)) {
        parts.put(part, column);
        return;
      }
    }
    // Terminals export the time of day as 930 or 093000.
    if (column.hasLabel("time") && column.all(Pattern.compile("\\d{1,6}"))) {
      parts.putIfAbsent(Part.TIME_OF_DAY, column);
      inSeconds = column.cells().stream().anyMatch(cell -> cell.length() > 4);
    }
  }

  private static boolean fits(Part part, SampledColumn column) {
    return column.all(Pattern.compile(
        switch (part) {
          case YEAR -> "\\d{4}|\\d\\d";
          case QUARTER -> "[QqTt]?[1-4]";
          case MONTH -> "\\d\\d?|\\p{L}{3,}\\.?|M\\d\\d";
          case DAY -> "\\d{1,3}";
          default -> "\\d\\d?";
        }));
  }

  /** Without names, goes by a column of years and the small numbers after it or before it. */
  private void placeUnnamed(List<SampledColumn> columns) {
    int year = IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).all(YEAR) && columns.get(i).runsOneWay())
        .findFirst()
        .orElse(-1);
    if (year < 0) {
      return;
    }
    parts.put(Part.YEAR, columns.get(year));
    int way = year + 1 < columns.size() && columns.get(year + 1).all(SMALL) ? 1 : -1;
    int at = year + way;
    for (Part part : List.of(Part.MONTH, Part.DAY, Part.HOUR, Part.MINUTE)) {
      if (at < 0
          || at >= columns.size()
          || !columns.get(at).all(SMALL)
          || !columns.get(at).cycles()) {
        break;
      }
      parts.put(part, columns.get(at));
      at += way;
    }
    SampledColumn month = parts.get(Part.MONTH);
    SampledColumn day = parts.get(Part.DAY);
    if (month != null && !month.all(MONTH)) {
      // The American order has the day next to the year.
      if (day != null && day.all(MONTH)) {
        parts.put(Part.MONTH, day);
        parts.put(Part.DAY, month);
      } else {
        parts.clear();
      }
    }
  }

  private String text(TextRow row) {
    String time = cell(row, Part.TIME_OF_DAY, "");
    if (time.isEmpty() && parts.containsKey(Part.HOUR)) {
      time = cell(row, Part.HOUR, "0") + ":" + padded(cell(row, Part.MINUTE, "0"), 2) + ":"
          + padded(cell(row, Part.SECOND, "0"), 2);
    } else if (!time.isEmpty() && time.indexOf(':') < 0) {
      String digits = padded(time, inSeconds ? 6 : 4);
      time = digits.substring(0, 2) + ":" + digits.substring(2, 4)
          + (inSeconds ? ":" + digits.substring(4) : "");
    }
    return time.isEmpty() ? date(row) : date(row) + " " + time;
  }

  private String date(TextRow row) {
    String year = cell(row, Part.YEAR, "");
    String day = cell(row, Part.DAY, "1");
    if (parts.containsKey(Part.DATE)) {
      return cell(row, Part.DATE, "");
    }
    year = year.length() == 2 ? (year.compareTo("50") < 0 ? "20" : "19") + year : year;
    if (parts.containsKey(Part.MONTH)
        && (parts.containsKey(Part.DAY) || !parts.containsKey(Part.WEEK))) {
      return year + "-" + cell(row, Part.MONTH, "").replaceFirst("^M(?=\\d)", "") + "-" + day;
    } else if (parts.containsKey(Part.WEEK)) {
      return year + "-W" + cell(row, Part.WEEK, "");
    }
    return parts.containsKey(Part.DAY)
        ? year + "-D" + day
        : year + "-Q" + cell(row, Part.QUARTER, "").replaceFirst("^\\D", "");
  }

  private String cell(TextRow row, Part part, String otherwise) {
    SampledColumn column = parts.get(part);
    return column == null ? otherwise : row.cell(column.index());
  }

  private static String padded(String digits, int length) {
    return "0".repeat(Math.max(0, length - digits.length())) + digits;
  }
}
