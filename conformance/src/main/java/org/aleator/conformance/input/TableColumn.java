package org.aleator.conformance.input;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The column of a table that holds the samples, as in a logic analyser's CSV. */
final class TableColumn {
  private static final String DELIMITERS = "\t;,| ";
  private static final int FEWEST_ROWS = 4;
  private static final int MOST_NAMES_SHOWN = 12;

  private final char delimiter;
  private final List<String> lines;
  private final List<TableCells> columns;
  private int firstRow;
  private List<String> names = List.of();
  private int chosen;

  private TableColumn(char delimiter, List<String> lines, List<List<String>> late) {
    this.delimiter = delimiter;
    this.lines = lines;
    columns = IntStream.range(0, late.get(0).size())
        .mapToObj(i -> new TableCells(late.stream().map(row -> row.get(i)).toList()))
        .toList();
    while (firstRow < lines.size() && !isRow(lines.get(firstRow))) {
      List<String> cells = TableCells.split(lines.get(firstRow++), delimiter);
      if (cells.size() == columns.size() && !new TableCells(cells).isEmpty()) {
        names = cells;
      }
    }
  }

  /** Finds the column, if the text is a table. Rows that hold nothing but samples are not one. */
  static Optional<TableColumn> find(TextHead head, @Nullable String choice)
      throws CharConversionException {
    List<String> lines = head.wholeLines();
    List<String> late =
        lines.stream().skip(head.lateLine()).filter(line -> !line.isBlank()).toList();
    boolean single = choice != null || late.stream().allMatch(line -> line.startsWith("\""));
    for (int i = 0; late.size() >= FEWEST_ROWS && i <= DELIMITERS.length(); i++) {
      char delimiter = i < DELIMITERS.length() ? DELIMITERS.charAt(i) : '\n';
      List<List<String>> rows =
          late.stream().map(row -> TableCells.split(row, delimiter)).toList();
      int width = rows.get(rows.size() / 2).size();
      List<List<String>> even = rows.stream().filter(row -> row.size() == width).toList();
      if (4 * even.size() >= 3 * rows.size() && (width > 1 || (single && delimiter == '\n'))) {
        TableColumn table = new TableColumn(delimiter, lines, even);
        if (choice != null || width == 1 || table.hasMoreThanSamples()) {
          table.choose(choice);
          return Optional.of(table);
        }
        break;
      }
    }
    if (choice != null) {
      throw Unreadable.because("the data is not a table; drop --column");
    }
    return Optional.empty();
  }

  /** Under a heading, one cell of data makes a row, so that a flawed row is no second heading. */
  private boolean isRow(String line) {
    List<String> cells = TableCells.split(line, delimiter);
    if (line.isBlank() || cells.size() != columns.size()) {
      return false;
    }
    boolean headed = names.stream().filter(name -> !name.isEmpty()).count() > 1;
    IntPredicate admitted = i -> columns.get(i).admits(cells.get(i));
    return IntStream.range(0, cells.size()).allMatch(admitted)
        || (headed
            && delimiter != ' '
            && IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).matches("-?\\d\\S*+"))
                .anyMatch(admitted));
  }

  private boolean hasMoreThanSamples() {
    boolean headed =
        delimiter != ' ' && !names.isEmpty() && !new TableCells(names).isWholeNumbers();
    // Hex bytes in rows stay data, even if a faulty source counts in one of them.
    boolean uniform = columns.stream().allMatch(TableCells::isWholeNumbers)
        && columns.stream()
                .flatMap(column -> column.cells().stream())
                .map(String::length)
                .distinct()
                .count()
            == 1;
    return headed
        ? columns.stream().anyMatch(TableCells::isWholeNumbers)
        : !uniform
            && columns.stream().anyMatch(TableCells::isData)
            && columns.stream().anyMatch(TableCells::isAnnotation);
  }

  private void choose(@Nullable String choice) throws CharConversionException {
    if (listsEdges()) {
      throw Unreadable.because("each row of the table marks a change of level, so its rows are not"
          + " samples; export the decoded bytes, or one row for each clock");
    }
    if (choice == null) {
      int[] data = IntStream.range(0, columns.size())
          .filter(i -> columns.size() == 1 || columns.get(i).isData())
          .toArray();
      if (data.length != 1) {
        throw Unreadable.because(
            "the data is a table; choose among " + choices() + " with --column");
      }
      chosen = data[0];
      return;
    }
    String name = choice.replaceFirst("^name:", "");
    String number = choice.replaceFirst("^number:", "");
    int[] named = IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .toArray();
    int position = number.matches("\\d{1,6}") ? Integer.parseInt(number) - 1 : -1;
    boolean placed = position >= 0 && position < columns.size();
    if (named.length == 1 && placed && named[0] != position) {
      throw Unreadable.because(
          "--column " + choice + " is one column's name and another's position;" + " write name:"
              + choice + " or number:" + choice);
    }
    if (!placed && named.length != 1) {
      throw Unreadable.because((named.length == 0 ? "no column is " : "several columns are ")
          + Unreadable.quote(choice) + "; choose among " + choices());
    }
    chosen = placed ? position : named[0];
  }

  /** Returns whether the rows hold only times and levels, of which one always changes. */
  private boolean listsEdges() {
    List<TableCells> levels = columns.stream().filter(TableCells::isBits).toList();
    int rows = columns.get(0).cells().size();
    return rows >= 32
        && !levels.isEmpty()
        && columns.stream().allMatch(column -> column.isBits() || !column.isData())
        && IntStream.range(1, rows)
            .allMatch(row -> levels.stream()
                .anyMatch(level -> !level.cells().get(row).equals(level.cells().get(row - 1))));
  }

  private String choices() {
    int[] usable =
        IntStream.range(0, columns.size()).filter(i -> columns.get(i).isData()).toArray();
    return (usable.length > 0 ? Arrays.stream(usable) : IntStream.range(0, columns.size()))
        .limit(MOST_NAMES_SHOWN)
        .mapToObj(this::title)
        .collect(Collectors.joining(", "));
  }

  private String title(int column) {
    return (column + 1) + (names.isEmpty() ? "" : " (" + Unreadable.quote(names.get(column)) + ")");
  }

  int firstRow() {
    return firstRow;
  }

  /** Returns the column's first cells, one on each line. */
  String sample() {
    return lines.stream()
        .skip(firstRow)
        .map(line -> TableCells.split(line, delimiter))
        .filter(cells -> cells.size() > chosen)
        .map(cells -> cells.get(chosen))
        .collect(Collectors.joining("\n"));
  }

  /** Returns the column as text in which each cell keeps its line. */
  Reader cells(TextCursor rows) {
    return new Reader() {
      private String cell = "";
      private int next;

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        if (next == cell.length()) {
          String row = rows.nextLine();
          if (row == null) {
            return -1;
          }
          cell = cell(row, rows.line()) + "\n";
          next = 0;
        }
        int count = Math.min(length, cell.length() - next);
        cell.getChars(next, next + count, into, offset);
        next += count;
        return count;
      }

      @Override
      public void close() {}
    };
  }

  private String cell(String row, long line) throws CharConversionException {
    List<String> cells = TableCells.split(row, delimiter);
    if (new TableCells(cells).isEmpty()) {
      return "";
    }
    if (cells.size() != columns.size()) {
      throw Unreadable.atLine(
          "a table",
          line,
          "has " + cells.size() + " cells, not " + columns.size() + "; fix that line");
    }
    String cell = cells.get(chosen);
    if (TextCursor.isComment(cell) || cell.contains(",")) {
      throw Unreadable.atLine(
          "a table",
          line,
          "has " + Unreadable.quote(cell) + ", which is not a plain whole number; fix that line");
    }
    return cell;
  }

  @Override
  public String toString() {
    return "column " + title(chosen);
  }
}
