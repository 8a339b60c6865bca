package org.aleator.cli.price.terms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.DecimalMark;
import org.aleator.series.RecordTable;
import org.aleator.series.output.TableWriter;
import org.jspecify.annotations.Nullable;

/** Each contract's result beside its row, as text, CSV or JSON. */
final class ResultTable {
  private static final int FORMAT_VERSION = 1;

  private record Report(int formatVersion, List<Map<String, ?>> results, List<String> warnings) {}

  private final TermSheet sheet;
  private final @Nullable RecordTable input;
  private final List<Result> results;
  private final List<String> resultNames;
  private final List<Integer> unread;

  ResultTable(TermSheet sheet, List<Result> results) {
    this.sheet = sheet;
    this.results = results;
    input = sheet.table().orElse(null);
    unread = sheet.unreadColumns();
    resultNames = results.stream()
        .flatMap(result -> result.flat().keySet().stream())
        .distinct()
        .toList();
  }

  void writeText(OutputStream out) throws IOException {
    List<String> headings = inputHeadings(List.of());
    for (int row = 0; row < results.size(); row++) {
      if (input != null) {
        writeLine(out, (row == 0 ? "" : "\n") + "line " + input.line(row));
        for (int column : unread) {
          writeLine(out, labelled("input " + headings.get(column), input.text(row, column)));
        }
      }
      for (Map.Entry<String, Object> value : results.get(row).flat().entrySet()) {
        writeLine(
            out, labelled(Spelling.dashed(value.getKey()).replace('-', ' '), value.getValue()));
      }
    }
  }

  private static String labelled(String name, Object value) {
    return Terminal.printable(name + " ".repeat(Math.max(2, 18 - name.length())) + value);
  }

  void writeCsv(OutputStream out) throws IOException {
    List<String> names = resultNames.stream()
        .map(name -> Spelling.dashed(name).replace('-', '_'))
        .toList();
    List<String> header = inputHeadings(names);
    header.addAll(names);
    writeLine(out, TableWriter.csvLine(header));
    for (int row = 0; row < results.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; input != null && column < input.columns().size(); column++) {
        cells.add(inputCell(input, row, column));
      }
      Map<String, Object> values = results.get(row).flat();
      resultNames.forEach(name -> cells.add(values.getOrDefault(name, "").toString()));
      writeLine(out, TableWriter.csvLine(cells));
    }
  }

  /**
   * The output has decimal points, so a term that was read in another form is written as it was
   * understood.
   */
  private String inputCell(RecordTable table, int row, int column) {
    String text = table.text(row, column);
    if (unread.contains(column)
        || (table.decimalMark() == DecimalMark.POINT && text.matches("[-+\\d.eE]*+"))) {
      return text;
    }
    OptionalDouble number = table.number(row, column);
    if (number.isPresent()) {
      return Double.toString(number.getAsDouble()).replaceFirst("\\.0$", "");
    }
    return table.decimalMark() == DecimalMark.COMMA ? text.replace(',', '.') : text;
  }

  /** Returns the input's headings, made distinct from each other and from these names. */
  private List<String> inputHeadings(List<String> taken) {
    Set<String> keys = new HashSet<>(taken.stream().map(Term::key).toList());
    List<String> headings = new ArrayList<>();
    for (int column = 0; input != null && column < input.columns().size(); column++) {
      String name = sheet.heading(column);
      String heading = name;
      for (int tries = 0; !keys.add(Term.key(heading)); tries++) {
        heading = "input_" + name + (tries == 0 ? "" : "_" + (column + tries));
      }
      headings.add(heading);
    }
    return headings;
  }

  Object json(List<String> warnings) {
    List<String> headings = inputHeadings(List.of());
    // Made as they are written, since a long table's would not fit in memory together.
    List<Map<String, ?>> entries = new AbstractList<>() {
      @Override
      public int size() {
        return results.size();
      }

      @Override
      public Map<String, ?> get(int row) {
        Map<String, @Nullable Object> entry =
            new LinkedHashMap<>(results.get(row).values());
        entry.put("warnings", results.get(row).warnings());
        if (input != null) {
          Map<String, String> passed = new LinkedHashMap<>();
          for (int column : unread) {
            passed.put(headings.get(column), input.text(row, column));
          }
          entry.put("line", input.line(row));
          entry.put("passedThrough", passed);
        }
        return entry;
      }
    };
    return new Report(FORMAT_VERSION, entries, warnings);
  }

  private static void writeLine(OutputStream out, String line) throws IOException {
    out.write((line + "\n").getBytes(UTF_8));
  }
}
