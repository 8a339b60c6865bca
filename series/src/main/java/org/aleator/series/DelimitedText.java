package org.aleator.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A text split by one separator, where a space stands for any run of spaces. */
final class DelimitedText {
  /** The separator of a file that has one column. */
  static final char NONE = '\0';

  private static final int STOPPED = -1;
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CELLS = 100_000;
  private static final int FEWEST_SAMPLE_ROWS = 20;

  private final TextPieces text;
  private final char separator;
  private final int skipped;
  private @Nullable List<TextRow> firstRows;

  /** Passes over the first {@code skipped} lines; the others keep their numbers. */
  DelimitedText(TextPieces text, char separator, int skipped) {
    this.text = text;
    this.separator = separator;
    this.skipped = skipped;
  }

  char separator() {
    return separator;
  }

  /** Returns the first rows that are not blank, from which the layout is judged. */
  List<TextRow> sample() {
    if (firstRows == null) {
      firstRows = readSample();
    }
    return firstRows;
  }

  private List<TextRow> readSample() {
    List<TextRow> sample = new ArrayList<>();
    // A stray quote is reported later, once the separator is known.
    TableBreaks breaks = new TableBreaks();
    walk(
        /* last= */ false, row -> {
          if (breaks.startsAnotherTable(row)) {
            sample.removeIf(earlier -> earlier.line() > breaks.lastLine());
            return false;
          } else if (!row.isBlank()) {
            sample.add(row);
          }
          return sample.size() < FEWEST_SAMPLE_ROWS
              || (sample.size() < SAMPLE_ROWS
                  && (long) sample.size() * row.cells().size() < SAMPLE_CELLS);
        });
    return sample;
  }

  /** Returns the last line of the first table, if another follows it. */
  OptionalInt endOfFirstTable() {
    TableBreaks breaks = new TableBreaks();
    return walk(/* last= */ false, row -> !breaks.startsAnotherTable(row))
        ? OptionalInt.empty()
        : OptionalInt.of(breaks.lastLine());
  }

  /** Shows the rows to a visitor for as long as it returns true. The text is then used up. */
  void visit(Predicate<TextRow> visitor) {
    walk(/* last= */ true, visitor);
  }

  /** Returns whether the visitor saw every row. */
  private boolean walk(boolean last, Predicate<TextRow> visitor) {
    int line = 1;
    for (int i = 0; line != STOPPED && text.has(i); i++) {
      String piece = last ? text.take(i) : text.get(i);
      int start = 0;
      for (; line <= skipped && start < piece.length(); line++) {
        start = endOfCell(piece, start, '\n');
        start += piece.startsWith("\r\n", start) ? 2 : 1;
      }
      if (start < piece.length()) {
        piece = piece.substring(start);
        line = parse(piece, line, !last, piece.lastIndexOf('"'), visitor);
      }
    }
    return line != STOPPED;
  }

  /**
   * Returns the line after the piece. The CSV parser reads the rows that start up to
   * {@code lastParsed}. No later one has quotes.
   */
  int parse(
      String piece, int firstLine, boolean lenient, int lastParsed, Predicate<TextRow> visitor) {
    if (lastParsed < 0) {
      return split(piece, 0, firstLine, visitor);
    }
    CSVFormat format = CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .setLenientEof(lenient)
        .get();
    int line = firstLine;
    try (CSVParser parser = CSVParser.parse(piece, format)) {
      for (CSVRecord record : parser) {
        if (record.getCharacterPosition() > lastParsed) {
          return split(piece, (int) record.getCharacterPosition(), line, visitor);
        } else if (!visitor.test(new TextRow(line, cells(record)))) {
          return STOPPED;
        }
        line = firstLine + (int) parser.getCurrentLineNumber();
      }
      return line;
    } catch (IOException | UncheckedIOException e) {
      throw new SeriesFormatException(
          "line " + line + " opens a quote that is never closed; fix it");
    }
  }

  /** Does the parser's work on text with no quotes, sooner and with less garbage. */
  private int split(String piece, int from, int firstLine, Predicate<TextRow> visitor) {
    int line = firstLine;
    int width = 1;
    for (int start = from; start < piece.length(); line++) {
      List<String> cells = new ArrayList<>(width);
      int end;
      do {
        end = endOfCell(piece, start, separator);
        add(cells, piece.substring(start, end));
        start = end + (piece.startsWith("\r\n", end) ? 2 : 1);
      } while (end < piece.length() && piece.charAt(end) == separator);
      width = cells.size();
      if (!visitor.test(new TextRow(line, cells))) {
        return STOPPED;
      }
    }
    return line;
  }

  private static int endOfCell(String piece, int start, char separator) {
    for (int i = start; i < piece.length(); i++) {
      char c = piece.charAt(i);
      if (c == separator || c == '\n' || c == '\r') {
        return i;
      }
    }
    return piece.length();
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String value : record.values()) {
      add(cells, value);
    }
    return cells;
  }

  private void add(List<String> cells, String value) {
    String cell = value.replace('\u00a0', ' ').replace("\u200b", "").strip();
    if (separator != ' ' || !cell.isEmpty()) {
      cells.add(cell);
    }
  }
}
