package org.aleator.conformance.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one column holds in the rows from which a table's form is told. */
record TableCells(List<String> cells) {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++(\\.0*+)?");
  private static final Pattern HEX = Pattern.compile("(0[xX])?\\p{XDigit}++");
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("\\W*+\\d.*");

  /** Splits a row. A space as the delimiter stands for any run of spaces. */
  static List<String> split(String row, char delimiter) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    String text = delimiter == ' ' ? row.strip() : row;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '"') {
        quoted = !quoted;
      } else if (character != delimiter || quoted) {
        cell.append(character);
      } else if (delimiter != ' ' || !cell.isEmpty()) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }

  boolean isWholeNumbers() {
    return mostly(INTEGER) || mostly(HEX);
  }

  boolean isEmpty() {
    return cells.stream().allMatch(String::isEmpty);
  }

  /** Returns whether it could be samples: whole numbers that vary, and do not count the rows. */
  boolean isData() {
    return isWholeNumbers() && filled().distinct().count() > 1 && !rises();
  }

  boolean isBits() {
    return !isEmpty() && filled().allMatch(cell -> cell.equals("0") || cell.equals("1"));
  }

  /** Returns whether it holds times, row numbers or labels. */
  boolean isAnnotation() {
    return !isEmpty() && (!isWholeNumbers() || rises());
  }

  /** Returns whether a cell is like these, and so no heading. */
  boolean admits(String cell) {
    if (cell.isEmpty()) {
      return cells.contains("") || !isWholeNumbers();
    }
    if (isWholeNumbers()) {
      return (mostly(INTEGER) ? INTEGER : HEX).matcher(cell).matches();
    }
    return !mostly(STARTS_AS_NUMBER) || STARTS_AS_NUMBER.matcher(cell).matches();
  }

  private boolean rises() {
    List<String> numbers = filled().toList();
    for (int i = 1; i < numbers.size(); i++) {
      int longer = numbers.get(i).length() - numbers.get(i - 1).length();
      if (longer < 0 || (longer == 0 && numbers.get(i).compareTo(numbers.get(i - 1)) < 0)) {
        return false;
      }
    }
    return filled().distinct().count() > 2 && numbers.size() >= 12;
  }

  private boolean mostly(Pattern form) {
    return 4 * filled().filter(form.asMatchPredicate()).count() > 3 * filled().count();
  }

  private Stream<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }
}
