package org.aleator.series;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column, as the first rows show it.
 *
 * @param index its place, from 0
 * @param labels what the header rows call it, from the top
 * @param cells its first cells, without the missing ones
 */
record SampledColumn(int index, List<String> labels, List<String> cells) {
  private static final Pattern CALENDAR_NAME = Pattern.compile("(time|date|datetime|timestamp|epoch"
      + "|year|yr|quarter|month|week|day|hour|minute|second|zeit|datum|jahr|monat|temps|ann\u00e9e"
      + "|fecha|a\u00f1o)s?([ _]?(\\(.*\\)|\\[.*]|s|ms|sec|utc))?");

  boolean holdsDates() {
    boolean compact = cells.stream().allMatch(DateCells::isCompact) && isMonotonic(cells);
    return !cells.isEmpty()
        && (compact || 2 * cells.stream().filter(DateCells::isDate).count() > cells.size());
  }

  boolean holdsNumbers() {
    return 2 * cells.stream().filter(CellKinds::isNumberLike).count() > cells.size()
        && !holdsDates();
  }

  /** Returns whether it holds dates, or is named for a unit of time. */
  boolean isCalendar() {
    return holdsDates()
        || labels.stream()
            .anyMatch(
                label -> CALENDAR_NAME.matcher(label.toLowerCase(Locale.ROOT)).matches());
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
    double[] steps = steps(cells);
    Arrays.sort(steps);
    double usual = steps.length > 1 ? steps[steps.length / 2] : 0;
    long regular = Arrays.stream(steps)
        .filter(step -> Math.abs(step - usual) < 1e-3 * Math.abs(usual))
        .count();
    return regular > 0.9 * steps.length;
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
    double[] values =
        cells.stream().mapToDouble(CellKinds::number).filter(Double::isFinite).toArray();
    return IntStream.range(1, values.length)
        .mapToDouble(i -> values[i] - values[i - 1])
        .toArray();
  }
}
