package org.aleator.series;

import java.util.Arrays;

/**
 * Every cell of one column, with its line. The cells share one text, since an object for each would
 * take several times the memory and keep the collector busy.
 */
final class ColumnText {
  private final StringBuilder text = new StringBuilder();
  private int[] ends = new int[64];
  private int[] lines = new int[64];
  private int size;

  void add(int line, String cell) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
      lines = Arrays.copyOf(lines, 2 * size);
    }
    ends[size] = text.append(cell).length();
    lines[size++] = line;
  }

  int size() {
    return size;
  }

  String cell(int index) {
    return text.substring(start(index), ends[index]);
  }

  /** Returns the number in a cell, or NaN if it holds none that is written with this mark. */
  double number(int index, DecimalMark mark) {
    double value = mark.parseShort(text, start(index), ends[index]);
    return Double.isNaN(value) ? mark.parse(cell(index)) : value;
  }

  private int start(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  int line(int index) {
    return lines[index];
  }

  /** Returns the cell and its line, for a message. */
  String locate(int index) {
    return CellKinds.quote(cell(index)) + " on line " + line(index);
  }
}
