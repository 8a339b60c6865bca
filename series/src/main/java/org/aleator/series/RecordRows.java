package org.aleator.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The header and the records of a {@link RecordTable}, without any title, comment or footer. */
record RecordRows(char separator, List<String> names, List<TextRow> rows) {
  private static final String SEPARATORS = ",;\t| ";

  private record Header(DelimitedText text, TextRow row, long known) {}

  static RecordRows read(
      TextPieces text, SeriesOptions options, Predicate<String> isKnown, List<String> notes) {
    Header header = findHeader(text, options, isKnown);
    List<String> names = header.row.cells().subList(0, header.row.width());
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
    rows.forEach(row -> checkWidth(row, names.size(), text.isConverted()));
    // It is kept, since a company may well be called Total.
    rows.stream()
        .filter(row -> TableLayout.SUMMARY.matcher(row.cell(0)).matches())
        .findFirst()
        .ifPresent(
            row -> notes.add("line " + row.line() + " starts with " + CellKinds.quote(row.cell(0))
                + ", and was read as a record; if it sums up the others, remove it"));
    return new RecordRows(header.text.separator(), names, rows);
  }

  private static Header findHeader(
      TextPieces text, SeriesOptions options, Predicate<String> isKnown) {
    Header best = null;
    boolean empty = true;
    for (char separator : (text.isConverted() ? "," : SEPARATORS).toCharArray()) {
      DelimitedText split = new DelimitedText(text, separator, options.skippedLines());
      for (TextRow row : split.sample()) {
        empty = false;
        long known = row.cells().stream().filter(isKnown).count();
        if (known > (best == null ? 0 : best.known)) {
          best = new Header(split, row, known);
        }
      }
    }
    if (best == null) {
      throw new SeriesFormatException(
          empty
              ? "the file is empty"
              : "no line near the top names a known column; give the table a header");
    }
    // A single column has no separator, so that its decimal commas stay whole.
    return best.row.cells().size() == 1 && options.decimalMark() == DecimalMark.COMMA
        ? new Header(
            new DelimitedText(text, DelimitedText.NONE, options.skippedLines()), best.row, 1)
        : best;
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
