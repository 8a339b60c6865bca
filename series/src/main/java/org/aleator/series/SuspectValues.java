package org.aleator.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Points out numbers that are probably not measurements. Only the user can be sure. */
final class SuspectValues {
  private static final double[] MISSING_CODES = {
    -99, -99.9, -99.99, -999, -999.9, -999.99, -9999, -99999, 999, 999.9, 9999, 99999
  };

  private SuspectValues() {}

  static void note(double[] values, int[] lines, List<String> notes) {
    if (values.length < 20) {
      return;
    }
    DoubleSummaryStatistics plain =
        Arrays.stream(values).filter(value -> !isCode(value)).summaryStatistics();
    double range = plain.getMax() - plain.getMin();
    IntStream.range(0, values.length)
        .filter(i -> values[i] < plain.getMin() - range || values[i] > plain.getMax() + range)
        .findFirst()
        .ifPresent(i -> notes.add(values[i] + " on line " + lines[i] + " looks like a code for a"
            + " missing value, but was read as a number; if it is one, write NA in its place"));

    int last = values.length - 1;
    double largestStep = IntStream.range(2, last)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .max()
        .orElse(0);
    for (int[] end : new int[][] {{0, 1}, {last, last - 1}}) {
      if (Math.abs(values[end[0]] - values[end[1]]) > 3 * largestStep) {
        notes.add("the value on line " + lines[end[0]] + " is far from its neighbours; if it is a"
            + " header or a total, remove it");
      }
    }
  }

  private static boolean isCode(double value) {
    for (double code : MISSING_CODES) {
      if (value == code) {
        return true;
      }
    }
    return false;
  }
}
