package org.aleator.conformance.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One layout of a {@link BatteryReport}. The cells come from users' files, and stay text.
 *
 * @since 0.2.0
 */
public final class ResultTable {
  /** The first is the header. */
  private final List<List<String>> rows;

  ResultTable(List<List<String>> rows) {
    this.rows = rows;
  }

  /** Returns it in aligned columns, safe to show on a terminal. */
  public String text() {
    int[] widths = IntStream.range(0, rows.get(0).size())
        .map(column -> rows.stream()
            .mapToInt(row -> printable(row.get(column)).length())
            .max()
            .orElse(0))
        .toArray();
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = printable(row.get(column));
        line.append(cell).append(" ".repeat(widths[column] - cell.length() + 2));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  /** Returns it as a Markdown table. */
  public String markdown() {
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, Collections.nCopies(rows.get(0).size(), "---"));
    return lines.stream()
        .map(row ->
            row.stream().map(ResultTable::escaped).collect(Collectors.joining(" | ", "| ", " |")))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** An underscore inside a word marks nothing, and names are full of them. */
  private static String escaped(String cell) {
    return printable(cell)
        .replaceAll("[\\\\|`*\\[\\]<>&~$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
  }

  /** Returns it as CSV in which no cell runs as a formula. */
  public String csv() {
    return rows.stream()
        .map(row -> row.stream().map(ResultTable::field).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private static String field(String cell) {
    String text = printable(cell);
    // A spreadsheet would run a cell that starts like a formula.
    if (text.matches("\\s*[-+=@].*") && !text.matches("-\\d*")) {
      text = "'" + text;
    }
    return text.matches("[^\",;]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Puts a cell on one line, without control characters. */
  private static String printable(String cell) {
    // Without the look behind, a long run of spaces would take quadratic time.
    return cell.replaceAll("(?<!\\s)\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
  }
}
