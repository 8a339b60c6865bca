package org.aleator.series;

/**
 * Watches a file's rows for the end of a table: text with a blank line, two lines of text or a
 * header, and then data again. One stray word among the values is no such break.
 */
final class TableBreaks {
  /** Fewer rows of numbers than this, above a header, are a preamble. */
  static final int FEWEST_ROWS = 8;

  private int dataRows;
  private int lastLine;
  private int textRows;
  private boolean blank;
  private boolean header;

  /** Takes the next row, and returns whether it is the first data of another table. */
  boolean startsAnotherTable(TextRow row) {
    if (row.isBlank()) {
      blank = true;
    } else if (continuesTheData(row) || isData(row)) {
      if (dataRows >= FEWEST_ROWS && textRows > 0 && (blank || header || textRows > 1)) {
        return true;
      }
      dataRows = textRows > 0 ? 1 : dataRows + 1;
      lastLine = row.line();
      textRows = 0;
      blank = false;
      header = false;
    } else if (!row.isComment() && row.cells().stream().noneMatch(CellKinds::isValue)) {
      long words = row.cells().stream().filter(CellKinds::isWords).count();
      textRows += words > 0 ? 1 : 0;
      header = words > 1;
    }
    return false;
  }

  /** Returns the line of the last row of data before the break. */
  int lastLine() {
    return lastLine;
  }

  /** Settles nearly every row of a long file by the ends of its first cell. */
  private boolean continuesTheData(TextRow row) {
    String cell = row.cell(0);
    boolean unbroken = dataRows > 0 && row.line() == lastLine + 1;
    return unbroken
        && !cell.isEmpty()
        && Character.isDigit(cell.charAt(cell.length() - 1))
        && (cell.charAt(0) == '-' || Character.isDigit(cell.charAt(0)));
  }

  /** A name and one number, such as "Samples,1000", may be a setting above the table. */
  private static boolean isData(TextRow row) {
    return CellKinds.looksNumeric(row.cell(0))
        || CellKinds.isValue(row.cell(0))
        || (CellKinds.isNumberLike(row.cell(0)) && CellKinds.isValue(row.cell(1)))
        || (!row.isComment()
            && row.cells().stream().filter(CellKinds::isValue).limit(2).count() == 2);
  }
}
