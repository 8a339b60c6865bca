package org.aleator.series;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers in a column's cells, with their lines, and the gaps among them. */
final class ColumnValues {
  private double[] numbers;
  private int[] lines;
  private final Optional<String> gaps;

  /** Refuses a cell that is neither a number nor missing. */
  ColumnValues(ColumnText cells, SampledColumn column, DecimalMark mark, boolean backwards) {
    numbers = new double[cells.size()];
    lines = new int[cells.size()];
    int missing = 0;
    int firstGap = cells.size();
    for (int turn = 0; turn < cells.size(); turn++) {
      int i = backwards ? cells.size() - 1 - turn : turn;
      numbers[turn] = cells.number(i, mark);
      lines[turn] = cells.line(i);
      if (!Double.isFinite(numbers[turn]) && CellKinds.isMissing(cells.cell(i))) {
        firstGap = Math.min(firstGap, i);
        missing++;
      } else if (!Double.isFinite(numbers[turn])) {
        throw new SeriesFormatException(
            "line " + cells.line(i) + " has " + CellKinds.quote(cells.cell(i))
                + " in column " + column + ", which is not a plain number with a decimal "
                + mark.name().toLowerCase(Locale.ROOT) + "; fix it");
      }
    }
    gaps =
        missing == 0 ? Optional.empty() : Optional.of(describe(cells, column, firstGap, missing));
  }

  /** Takes from every column the rows in which any has a gap, so that they stay in line. */
  static void keepFullRows(List<ColumnValues> columns) {
    List<ColumnValues> gappy =
        columns.stream().filter(column -> column.gaps.isPresent()).toList();
    if (gappy.isEmpty()) {
      return;
    }
    int[] full = IntStream.range(0, gappy.get(0).numbers.length)
        .filter(row -> gappy.stream().allMatch(column -> Double.isFinite(column.numbers[row])))
        .toArray();
    for (ColumnValues column : columns) {
      column.numbers =
          Arrays.stream(full).mapToDouble(row -> column.numbers[row]).toArray();
      column.lines = Arrays.stream(full).map(row -> column.lines[row]).toArray();
    }
  }

  private static String describe(ColumnText cells, SampledColumn column, int first, int missing) {
    String cell = cells.cell(first);
    return "the value in column " + column + " is missing on line " + cells.line(first)
        + " (" + (cell.isEmpty() ? "blank" : CellKinds.quote(cell)) + ")"
        + (missing > 1 ? " and on " + (missing - 1) + " more" : "");
  }

  double[] numbers() {
    return numbers;
  }

  int[] lines() {
    return lines;
  }

  /** Says where values are missing, if any is. */
  Optional<String> gaps() {
    return gaps;
  }
}
