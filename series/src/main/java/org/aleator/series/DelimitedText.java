package org.aleator.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A text split by one separator, where a space stands for any run of spaces. */
final class DelimitedText {
  /** The separator of a file that has one column. */
  static final char NONE = '\0';

  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CELLS = 100_000;
  private static final int FEWEST_SAMPLE_ROWS = 20;

  private final String text;
  private final char separator;
  private @Nullable List<TextRow> firstRows;

  DelimitedText(String text, char separator) {
    this.text = text;
    this.separator = separator;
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
    parse(
        /* lenient= */ true, text.length(), row -> {
          if (!row.isBlank()) {
            sample.add(row);
          }
          return sample.size() < FEWEST_SAMPLE_ROWS
              || (sample.size() < SAMPLE_ROWS
                  && (long) sample.size() * row.cells().size() < SAMPLE_CELLS);
        });
    return sample;
  }

  /** Shows the rows to a visitor for as long as it returns true. */
  void visit(Predicate<TextRow> visitor) {
    parse(/* lenient= */ false, text.lastIndexOf('"'), visitor);
  }

  /** The CSV parser reads the rows that start up to {@code lastParsed}. No later one has quotes. */
  void parse(boolean lenient, int lastParsed, Predicate<TextRow> visitor) {
    CSVFormat format = CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .setLenientEof(lenient)
        .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        if (record.getCharacterPosition() > lastParsed) {
          split((int) record.getCharacterPosition(), line, visitor);
          return;
        } else if (!visitor.test(new TextRow(line, cells(record)))) {
          return;
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new SeriesFormatException(
          "line " + line + " opens a quote that is never closed; mend it");
    }
  }

  /** Does the parser's work on text with no quotes, sooner and with less garbage. */
  private void split(int from, int firstLine, Predicate<TextRow> visitor) {
    int line = firstLine;
    int width = 1;
    for (int start = from; start < text.length(); line++) {
      List<String> cells = new ArrayList<>(width);
      int end;
      do {
        end = endOfCell(start);
        add(cells, text.substring(start, end));
        start = end + (text.startsWith("\r\n", end) ? 2 : 1);
      } while (end < text.length() && text.charAt(end) == separator);
      width = cells.size();
      if (!visitor.test(new TextRow(line, cells))) {
        return;
      }
    }
  }

  private int endOfCell(int start) {
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == separator || c == '\n' || c == '\r') {
        return i;
      }
    }
    return text.length();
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
