package org.aleator.series;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.series.calendar.DateCells;
import org.aleator.series.calendar.DateOrder;

/**
 * A column, as the first rows show it.
 *
 * @param index its place, from 0
 * @param labels what the header rows call it, from the top
 * @param cells its first cells, without the missing ones
 * @param holdsDates whether most of them are dates or times of day
 */
record SampledColumn(int index, List<String> labels, List<String> cells, boolean holdsDates) {
  private static final String CALENDAR_NAME = "(time|date|datetime|timestamp|epoch"
      + "|year|yr|quarter|month|week|day|hour|minute|second|zeit|datum|jahr|monat|temps|ann\u00e9e"
      + "|fecha|a\u00f1o)s?([ _]?(\\(.*\\)|\\[.*]|s|ms|sec|utc))?";

  /** Names that a measurement could have too, such as "response time". */
  private static final String LIKELY_NAME = ".*(date|time|stamp|epoch|unix|period|datum|fecha).*"
      + "|ts|dt|ds|t|data|tag|jour|mois|mes|dia|tarih|\u0434\u0430\u0442\u0430|\u65e5\u671f|\u65e5\u4ed8|\ub0a0\uc9dc";

  /** A year, or three groups of digits as in a date. */
  private static final Pattern TIME_LIKE = Pattern.compile(
      "(?<![\\d.,])(1[6-9]|20)\\d\\d(?!\\d)|\\d[-/.]\\d\\d?[-/.]\\d|\\d:\\d\\d|\\d\\.(19|20)\\d\\d\\D");

  private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d(?!.*\\d{4}).*");
  private static final int FEWEST_NUMERIC_DATES = 13;

  static SampledColumn of(int index, List<String> labels, List<String> cells) {
    boolean dates = 2 * cells.stream().filter(CellKinds::isDate).count() > cells.size();
    return new SampledColumn(index, labels, cells, dates || areNumericDates(cells));
  }

  /** 20240131 and 01.2024 are dates only if the whole column reads so, and runs one way. */
  private static boolean areNumericDates(List<String> cells) {
    boolean compact = cells.stream().allMatch(cell -> cell.length() == 6 || cell.length() == 8)
        && cells.stream().noneMatch(cell -> cell.contains("."));
    if (cells.size() < (compact ? 3 : FEWEST_NUMERIC_DATES)
        || !cells.stream().allMatch(DateCells::isReadable)) {
      return false;
    }
    return Arrays.stream(DateOrder.values()).anyMatch(order -> {
      double[] times =
          cells.stream().mapToDouble(cell -> DateCells.seconds(cell, order)).toArray();
      // Several rows may share a day, but a number that never moves is more likely a code.
      return runsOneWay(differences(times)) && times[0] != times[times.length - 1];
    });
  }

  boolean holdsTimesOfDay() {
    return holdsDates && all(TIME_OF_DAY);
  }

  boolean holdsNumbers() {
    return mostly(CellKinds::isNumberLike) && !holdsDates && !holdsUnreadTimes();
  }

  boolean holdsPlainNumbers() {
    return mostly(CellKinds::isNumber);
  }

  /** Returns whether its cells look like times, in a form that cannot be read. */
  private boolean holdsUnreadTimes() {
    return !holdsDates
        && !holdsPlainNumbers()
        && cells.stream().distinct().count() > 1
        && (mostly(cell -> TIME_LIKE.matcher(cell).find() || DateCells.isReadable(cell + "/2000"))
            || (hasLabel(LIKELY_NAME) && mostly(cell -> cell.matches(".*\\d\\D+\\d.*"))));
  }

  /** Returns whether it holds dates or epoch times, or is named for a unit of time. */
  boolean isCalendar() {
    return holdsDates
        || hasLabel(CALENDAR_NAME)
        || holdsEpochTimes()
        || holdsUnreadTimes()
        || countsDown();
  }

  /** A likely name is enough where taking no notice would turn the series round. */
  private boolean countsDown() {
    return hasLabel(LIKELY_NAME)
        && cells.size() >= FEWEST_NUMERIC_DATES
        && isMonotonic()
        && steps(cells)[0] < 0;
  }

  private boolean holdsEpochTimes() {
    if (cells.isEmpty()
        || Double.isNaN(TimeAxis.epochUnit(CellKinds.number(cells.get(cells.size() / 2))))) {
      return false;
    }
    return isMonotonic()
        && ((hasLabel(LIKELY_NAME) && regularShare() > 0.2) || (regularShare() > 0.5 && !counts()));
  }

  boolean hasLabel(String pattern) {
    return labels.stream()
        .anyMatch(label -> label.toLowerCase(Locale.ROOT).replaceAll("[<>]", "").matches(pattern));
  }

  boolean all(Pattern form) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> form.matcher(cell).matches());
  }

  private boolean mostly(Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  boolean repeats() {
    return IntStream.range(1, cells.size()).anyMatch(i -> cells.get(i).equals(cells.get(i - 1)));
  }

  long moves() {
    return Arrays.stream(steps(cells)).filter(step -> step != 0).count();
  }

  /** Returns whether it never turns, though it may stand still. */
  boolean runsOneWay() {
    return runsOneWay(steps(cells));
  }

  private static boolean runsOneWay(double[] steps) {
    return Arrays.stream(steps).allMatch(step -> step >= 0)
        || Arrays.stream(steps).allMatch(step -> step <= 0);
  }

  /** Returns whether it moves one way but for restarts, as a month or an hour does. */
  boolean cycles() {
    double[] steps = steps(cells);
    long up = Arrays.stream(steps).filter(step -> step > 0).count();
    long down = Arrays.stream(steps).filter(step -> step < 0).count();
    return 3 * Math.min(up, down) <= Math.max(up, down);
  }

  boolean isMonotonic() {
    return isMonotonic(cells);
  }

  /** Returns whether the cells are numbers that only rise or only fall. */
  static boolean isMonotonic(List<String> cells) {
    double[] steps = steps(cells);
    return steps.length > 1 && Arrays.stream(steps).allMatch(step -> step * steps[0] > 0);
  }

  /** Returns whether it moves by one step throughout, or does so but for a few gaps or restarts. */
  boolean counts() {
    return regularShare() > 0.9;
  }

  /** Returns the share of its steps that equal the median one. */
  double regularShare() {
    double[] steps = steps(cells);
    Arrays.sort(steps);
    double usual = steps.length > 1 ? steps[steps.length / 2] : 0;
    long regular = Arrays.stream(steps)
        .filter(step -> Math.abs(step - usual) < 1e-3 * Math.abs(usual))
        .count();
    return (double) regular / Math.max(1, steps.length);
  }

  boolean numbersRows() {
    return cells.size() > 1 && CellKinds.number(cells.get(1)) - CellKinds.number(cells.get(0)) == 1;
  }

  boolean isCalled(String name) {
    return labels.stream().anyMatch(name::equalsIgnoreCase) || name.equalsIgnoreCase(name());
  }

  /** Returns its header, or its number if it has none. */
  String name() {
    return labels.isEmpty() ? Integer.toString(index + 1) : String.join(" ", labels);
  }

  @Override
  public String toString() {
    return labels.isEmpty() ? name() : CellKinds.quote(name());
  }

  private static double[] steps(List<String> cells) {
    return differences(
        cells.stream().mapToDouble(CellKinds::number).filter(Double::isFinite).toArray());
  }

  private static double[] differences(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> values[i] - values[i - 1])
        .toArray();
  }
}
