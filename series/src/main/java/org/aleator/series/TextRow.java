package org.aleator.series;

import java.util.List;

/**
 * One record of a table.
 *
 * @param line the line on which it starts, from 1
 * @param cells its cells, trimmed
 */
record TextRow(int line, List<String> cells) {
  /** Returns a cell, which is empty beyond the end of the row. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the number of cells up to the last that holds anything. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isBlank() {
    return width() == 0;
  }

  /** A spreadsheet's #N/A is no comment. */
  boolean isComment() {
    return cell(0).startsWith("#") && !CellKinds.isMissing(cell(0));
  }
}
