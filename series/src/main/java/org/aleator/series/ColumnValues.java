package org.aleator.series;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The numbers in a column's cells, with their lines, and the gaps among them. */
final class ColumnValues {
  private final double[] numbers;
  private final int[] lines;
  private final Optional<String> gaps;

  /** Refuses a cell that is neither a number nor missing. */
  ColumnValues(ColumnText cells, SampledColumn column, DecimalMark mark, boolean backwards) {
    double[] read = new double[cells.size()];
    lines = new int[cells.size()];
    int count = 0;
    int firstGap = cells.size();
    for (int turn = 0; turn < cells.size(); turn++) {
      int i = backwards ? cells.size() - 1 - turn : turn;
      read[count] = cells.number(i, mark);
      if (Double.isFinite(read[count])) {
        lines[count++] = cells.line(i);
      } else if (CellKinds.isMissing(cells.cell(i))) {
        firstGap = Math.min(firstGap, i);
      } else {
        throw new SeriesFormatException(
            "line " + cells.line(i) + " has " + CellKinds.quote(cells.cell(i))
                + " in column " + column + ", which is not a plain number with a decimal "
                + mark.name().toLowerCase(Locale.ROOT) + "; fix it");
      }
    }
    int missing = cells.size() - count;
    numbers = missing == 0 ? read : Arrays.copyOf(read, count);
    gaps =
        missing == 0 ? Optional.empty() : Optional.of(describe(cells, column, firstGap, missing));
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
