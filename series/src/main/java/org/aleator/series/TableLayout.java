package org.aleator.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a file's data starts and what its columns are, judged from its first rows. */
final class TableLayout {
  private static final int MOST_HEADER_ROWS = 3;
  static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub)?total|sum|summe|gesamt|mean|average|count):?");

  /** The places of the columns that hold numbers or dates. */
  private final int[] typed;

  /** The form of the dates in the first of those columns, if it has any. */
  private final String dateShape;

  private final boolean stackedHeader;
  private final int firstLine;
  private final boolean followsBlank;
  private final Optional<TextRow> rowAbove;
  private final int width;
  private final List<SampledColumn> columns;

  TableLayout(DelimitedText rows) {
    List<TextRow> sample = rows.sample();
    List<TextRow> body = body(sample);
    int usualWidth = usual(body.stream().map(TextRow::width).toList());
    typed = IntStream.range(0, usualWidth).filter(i -> isTyped(body, i)).toArray();
    dateShape = typed.length < 2
        ? ""
        : body.stream()
            .map(row -> row.cell(typed[0]))
            .filter(CellKinds::isDate)
            .findFirst()
            .map(TableLayout::shape)
            .orElse("");
    int start = start(sample);
    firstLine = sample.get(start).line();
    followsBlank = firstLine == (start == 0 ? 0 : sample.get(start - 1).line()) + 2
        && sample.size() > start + 1
        && sample.get(start + 1).line() == firstLine + 1;
    rowAbove = start == 0 ? Optional.empty() : Optional.of(sample.get(start - 1));
    List<TextRow> data = sample.subList(start, sample.size()).stream()
        .filter(row -> !row.isComment() && !isText(row))
        .toList();
    if (data.size() < 3 && usualWidth >= 32) {
      throw new SeriesFormatException("the values run along a row; save the series as a column");
    }
    List<TextRow> headers = headers(sample.subList(0, start), rows.separator(), usualWidth, data);
    stackedHeader =
        headers.size() > 1 && usualWidth > 1 && headers.get(headers.size() - 1).width() == 1;
    int named = headers.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int filled = usual(body.stream().map(row -> row.cells().size()).toList());
    width = named > 1 ? named : filled;
    columns = IntStream.range(0, width)
        .mapToObj(i -> SampledColumn.of(
            i,
            headers.stream()
                .map(row -> row.cell(i))
                .filter(label -> !label.isEmpty() && !label.equals("-"))
                .toList(),
            data.stream()
                .map(row -> row.cell(i))
                .filter(cell -> !CellKinds.isMissing(cell))
                .toList()))
        .toList();
  }

  /** Returns the later half of a sample's rows that hold a digit, which is past any title. */
  static List<TextRow> body(List<TextRow> sample) {
    List<TextRow> rows = sample.stream()
        .filter(row -> !row.isComment() && row.cells().stream().anyMatch(CellKinds::isNumberLike))
        .toList();
    return rows.subList(rows.size() / 2, rows.size());
  }

  /** Returns whether the header has the levels of a data frame, with the index's name last. */
  boolean hasStackedHeader() {
    return stackedHeader;
  }

  int firstLine() {
    return firstLine;
  }

  /** Returns whether a blank line stands where the first value could have been. */
  boolean followsBlank() {
    return followsBlank;
  }

  /** Returns the header, if it could as well be a first row of data whose time is damaged. */
  Optional<TextRow> doubtfulHeader(SampledColumn data) {
    return rowAbove.filter(
        row -> !row.isComment() && !isNumbered(row) && CellKinds.isNumber(row.cell(data.index())));
  }

  int width() {
    return width;
  }

  List<SampledColumn> columns() {
    return columns;
  }

  /** Returns whether a row is a title, a header or a footer. One with a damaged value is not. */
  boolean isText(TextRow row) {
    if (typed[0] > 0 && SUMMARY.matcher(row.cell(0)).matches()) {
      return true;
    }
    for (int i : typed) {
      if (!row.cell(i).isEmpty()) {
        return CellKinds.isWords(row.cell(i)) && !hasUnreadDate(row);
      }
    }
    return row.cells().size() == 1;
  }

  /** A month whose name is unknown does not make text of its row. */
  private boolean hasUnreadDate(TextRow row) {
    String cell = row.cell(typed[0]);
    return !dateShape.isEmpty()
        && shape(cell).equals(dateShape)
        && !SUMMARY.matcher(cell).lookingAt()
        && CellKinds.isNumber(row.cell(typed[1]));
  }

  private static String shape(String cell) {
    return cell.replaceAll("\\p{L}+\\.?", "a").replaceAll("\\d+", "0");
  }

  private static boolean isTyped(List<TextRow> body, int i) {
    return 2 * body.stream().filter(row -> CellKinds.isValue(row.cell(i))).count() > body.size();
  }

  /** Finds the first full row of values, and steps back over any with a value missing. */
  private int start(List<TextRow> sample) {
    int start = IntStream.range(0, typed.length == 0 ? 0 : sample.size())
        .filter(r -> isFull(sample.get(r)))
        .findFirst()
        .orElseThrow(() -> new SeriesFormatException(whyNoData(sample)));
    while (start > 0 && !isHeading(sample.get(start - 1))) {
      start--;
    }
    return start;
  }

  private static String whyNoData(List<TextRow> sample) {
    if (sample.isEmpty()) {
      return "the file is empty";
    }
    TextRow row = sample.get(sample.size() / 2);
    String example = "line " + row.line() + " starts with " + CellKinds.quote(row.cell(0));
    return sample.size() == 1
        ? example + " and is the only line; give a file with rows of values"
        : "no column holds plain numbers: " + example + "; save the series as CSV, without units";
  }

  private boolean isFull(TextRow row) {
    long values =
        IntStream.of(typed).filter(i -> CellKinds.isValue(row.cell(i))).count();
    return values >= Math.min(2, typed.length) && !isHeading(row);
  }

  /** A data frame without names numbers its columns from 0, after a blank for its index. */
  private static boolean isNumbered(TextRow row) {
    int first = row.cell(0).isEmpty() ? 1 : 0;
    return row.line() == 1
        && row.width() > 2 - first
        && IntStream.range(first, row.width())
            .allMatch(i -> row.cell(i).equals(Integer.toString(i - first)));
  }

  private boolean isHeading(TextRow row) {
    boolean rule = row.cell(0).matches("[-=+| ]{4,}");
    boolean noUnits = row.width() > 1 && row.cells().stream().allMatch(cell -> cell.matches("-?"));
    boolean datedTitle = typed.length > 1
        && row.cells().size() == 1
        && Character.isLetter(row.cell(0).charAt(0))
        && !CellKinds.isMissing(row.cell(0));
    return datedTitle || isNumbered(row) || rule || noUnits || row.isComment() || isText(row);
  }

  /** Returns the rows of names and units just above the data, lined up with it. */
  private static List<TextRow> headers(
      List<TextRow> above, char separator, int width, List<TextRow> data) {
    List<TextRow> headers = new ArrayList<>();
    for (int r = above.size() - 1;
        r >= 0 && headers.size() < (width > 1 ? MOST_HEADER_ROWS : 1);
        r--) {
      TextRow row = above.get(r);
      List<String> cells = new ArrayList<>(row.cells());
      cells.set(0, cells.get(0).replaceFirst("^#\\s*", ""));
      if (separator == ' ') {
        cells.remove("");
      }
      // R writes no name over its row numbers.
      if (separator != ','
          && cells.size() == width - 1
          && !data.isEmpty()
          && data.get(0).cell(0).equals("1")) {
        cells.add(0, "");
      }
      // Under a header of several levels, a data frame gives its index's name a row of its own.
      boolean namesIndex = headers.isEmpty()
          && r > 0
          && cells.size() >= width
          && above.get(r - 1).line() + 1 == row.line()
          && above.get(r - 1).width() > 1;
      boolean fits =
          separator == ' ' ? cells.size() == width : width == 1 || row.width() > 1 || namesIndex;
      boolean continues = headers.isEmpty()
          || (row.line() + 1 == above.get(r + 1).line()
              && row.cells().size() == headers.get(0).cells().size()
              && row.cells().stream().noneMatch(CellKinds::isValue));
      if (!fits || !continues) {
        break;
      }
      headers.add(0, new TextRow(row.line(), cells));
    }
    return headers;
  }

  private static int usual(List<Integer> values) {
    return values.isEmpty()
        ? 0
        : Collections.max(
                values.stream()
                    .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
  }
}
