package org.aleator.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The header and the records of a {@link RecordTable}, without any title, comment or footer. */
record RecordRows(char separator, TextRow header, List<TextRow> rows) {
  private static final String SEPARATORS = ",;\t| ";
  private static final String NO_HEADER =
      "no line near the top names a known column; give the table a header";

  private record Header(DelimitedText text, TextRow row, long known) {}

  static RecordRows read(
      TextPieces text,
      SeriesOptions options,
      Predicate<String> isKnown,
      boolean mayBeGrid,
      List<String> notes) {
    Header header = findHeader(text, options, isKnown, mayBeGrid);
    List<String> names = new ArrayList<>(header.row.cells().subList(0, header.row.width()));
    List<TextRow> rows = new ArrayList<>();
    header.text.visit(row -> {
      // A record may well start with #1.
      boolean comment = row.isComment() && row.cells().stream().noneMatch(CellKinds::isNumber);
      boolean repeat = row.cells().equals(header.row.cells());
      if (row.line() > header.row.line() && !row.isBlank() && !comment && !repeat) {
        rows.add(row);
      }
      if ((long) rows.size() * Math.max(names.size(), row.cells().size()) > RecordTable.MAX_CELLS) {
        throw new SeriesFormatException(String.format(
            Locale.ROOT,
            "the table is over the limit of %,d cells; split it",
            RecordTable.MAX_CELLS));
      }
      return true;
    });
    while (!rows.isEmpty() && names.size() > 1 && isFooter(rows.get(rows.size() - 1))) {
      notes.add("line " + rows.remove(rows.size() - 1).line() + " was taken for a footer");
    }
    if (rows.isEmpty()) {
      throw new SeriesFormatException("the table has no rows below its header");
    }
    if (mayBeGrid && isLabel(names.get(0))) {
      // R, and any table that spaces separate, writes nothing for a grid's empty corner.
      if (rows.stream().anyMatch(row -> row.cells().size() != names.size() + 1)) {
        throw new SeriesFormatException("line " + header.row.line() + " starts with "
            + CellKinds.quote(names.get(0)) + ", which looks like a value and not a heading; give"
            + " the table a header. A grid's top left cell must be blank or a word, and not start"
            + " with #");
      }
      names.add(0, "");
    }
    rows.forEach(row -> checkWidth(row, names.size(), text.isConverted()));
    // It is kept, since a company may well be called Total.
    rows.stream()
        .filter(row -> TableLayout.SUMMARY.matcher(row.cell(0)).matches())
        .findFirst()
        .ifPresent(
            row -> notes.add("line " + row.line() + " starts with " + CellKinds.quote(row.cell(0))
                + ", and was read as a record; if it sums up the others, remove it"));
    return new RecordRows(header.text.separator(), new TextRow(header.row.line(), names), rows);
  }

  List<String> names() {
    return header.cells();
  }

  /** Returns whether a heading is a value on a grid's axis: 0.5, 90%, 3M or a date. */
  static boolean isLabel(String cell) {
    return CellKinds.isNumberLike(cell) || CellKinds.isDate(cell);
  }

  private static Header findHeader(
      TextPieces text, SeriesOptions options, Predicate<String> isKnown, boolean mayBeGrid) {
    Header best = null;
    Header grid = null;
    boolean empty = true;
    for (char separator : (text.isConverted() ? "," : SEPARATORS).toCharArray()) {
      DelimitedText split = new DelimitedText(text, separator, options.skippedLines());
      for (TextRow row : split.sample()) {
        empty = false;
        if (row.cells().stream().anyMatch(cell -> cell.indexOf('\0') >= 0)) {
          throw new SeriesFormatException(
              "line " + row.line() + " has a NUL byte, so the file is damaged or is not text");
        }
        long known = row.cells().stream().filter(isKnown).count();
        if (known > (best == null ? 0 : best.known)) {
          best = new Header(split, row, known);
        }
        if (mayBeGrid && isAxis(row, isKnown) && (grid == null || beats(row, separator, grid))) {
          grid = new Header(split, row, known);
        }
      }
    }
    // One known word above a grid, as in "Spot,4468", is a title.
    if (grid != null && (best == null || best.known < 2 || best.row.line() > grid.row.line())) {
      return grid;
    }
    if (best == null) {
      throw new SeriesFormatException(empty ? "the file is empty" : NO_HEADER);
    }
    // A single column has no separator, so that its decimal commas stay whole.
    return best.row.cells().size() == 1 && options.decimalMark() == DecimalMark.COMMA
        ? new Header(
            new DelimitedText(text, DelimitedText.NONE, options.skippedLines()), best.row, 1)
        : best;
  }

  /**
   * The highest axis wins. One with decimal commas, such as "K;0,25;0,5", also splits into labels
   * at its commas, so any other separator wins on the same line, unless it is spaces beside commas.
   */
  private static boolean beats(TextRow axis, char separator, Header grid) {
    if (axis.line() != grid.row.line() || grid.text.separator() != ',') {
      return axis.line() < grid.row.line();
    }
    return separator != ' '
        || axis.cells().stream()
            .filter(cell -> cell.contains(","))
            .allMatch(cell -> cell.matches("\\d+,\\d+%?"));
  }

  /** Returns whether a row has two labels or more after its corner, and else only known names. */
  private static boolean isAxis(TextRow row, Predicate<String> isKnown) {
    List<String> cells = row.cells().subList(Math.min(1, row.width()), row.width());
    return !row.isComment()
        && cells.stream().allMatch(isKnown.or(RecordRows::isLabel))
        && cells.stream().filter(RecordRows::isLabel).count() > 1;
  }

  /** One word, such as "call", is rather a record that was cut short. */
  private static boolean isFooter(TextRow row) {
    return row.width() == 1 && CellKinds.isWords(row.cell(0)) && row.cell(0).contains(" ");
  }

  /** A row of another width may have its values under the wrong names. */
  private static void checkWidth(TextRow row, int columns, boolean converted) {
    if (row.width() > columns || (row.cells().size() < columns && !converted)) {
      int cells = row.width() > columns ? row.width() : row.cells().size();
      throw new SeriesFormatException("line " + row.line() + " has " + cells
          + (cells == 1 ? " cell" : " cells") + ", but the header has " + columns
          + "; fix it, and quote any cell that holds the separator");
    }
  }
}
