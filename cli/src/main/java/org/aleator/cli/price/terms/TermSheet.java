package org.aleator.cli.price.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.RecordTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The terms of every contract in a run. It notes which options and columns are read, so that none
 * is ignored in silence.
 */
public final class TermSheet {
  private final Map<String, String> options;
  private final @Nullable RecordTable table;
  private final Map<String, List<Integer>> columns = new HashMap<>();
  private final Set<String> readOptions = new HashSet<>();
  private final Map<String, String> overridden = new HashMap<>();
  private final BitSet readColumns = new BitSet();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, String> gaps = new LinkedHashMap<>();

  private TermSheet(Map<String, String> options, @Nullable RecordTable table) {
    this.options = options;
    this.table = table;
    for (int i = 0; table != null && i < table.columns().size(); i++) {
      columns
          .computeIfAbsent(Term.key(table.columns().get(i)), key -> new ArrayList<>())
          .add(i);
    }
  }

  /** Gives a command an option for each term. Of terms with one name, the first counts. */
  public static void addOptions(CommandSpec command, List<Term> terms) {
    Set<String> names = new HashSet<>();
    terms.stream()
        .filter(term -> names.add(term.name()))
        .map(Term::option)
        .forEach(command::addOption);
  }

  /** Returns the terms that a parsed command and its file give. */
  public static TermSheet read(
      Terminal terminal, CommandSpec command, List<Term> terms, TableFile file) throws IOException {
    Map<String, String> options = new LinkedHashMap<>();
    for (Term term : terms) {
      Object value = command.findOption("--" + term.name()).getValue();
      if (value != null) {
        options.put(term.name(), value.toString());
      }
    }
    List<String> names = terms.stream().map(Term::name).toList();
    return new TermSheet(options, file.read(terminal, names).orElse(null));
  }

  static TermSheet of(RecordTable table) {
    return new TermSheet(Map.of(), table);
  }

  /** Returns each contract's terms: one for each row, or one from the options alone. */
  public List<Terms> rows() {
    return IntStream.range(0, table == null ? 1 : table.size())
        .mapToObj(row -> new Terms(this, row))
        .toList();
  }

  /** Returns the SHA-256 of the file, if there is one. */
  public Optional<String> sha256() {
    return table().map(RecordTable::sha256);
  }

  /** Adds a sentence for the user about the whole run. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /**
   * Returns the warnings for the user, once every row has been read.
   *
   * @throws Failure if no row had a use for one of the options
   */
  public List<String> finish() {
    Set<String> warnings = new LinkedHashSet<>(table == null ? List.of() : table.warnings());
    List<String> unused = new ArrayList<>();
    for (String option : options.keySet()) {
      if (overridden.containsKey(option) && !readOptions.contains(option)) {
        warnings.add("--" + option + " has no effect, since the column " + overridden.get(option)
            + " gives every row's value");
      } else if (!readOptions.contains(option)) {
        unused.add("--" + option);
      }
    }
    if (!unused.isEmpty()) {
      throw Failure.badInput("this contract, model and method have no use for "
          + String.join(", ", unused) + "; leave " + (unused.size() == 1 ? "it" : "them")
          + " out, or choose another --model or --method");
    }
    if (table != null && !unreadColumns().isEmpty()) {
      List<String> names = unreadColumns().stream().map(this::heading).toList();
      warnings.add("passed through and not used: the "
          + (names.size() == 1 ? "column " : "columns ") + String.join(", ", names));
    }
    warnings.addAll(gaps.values());
    warnings.addAll(notes);
    return List.copyOf(warnings);
  }

  List<Integer> unreadColumns() {
    return IntStream.range(0, table == null ? 0 : table.columns().size())
        .filter(column -> !readColumns.get(column))
        .boxed()
        .toList();
  }

  /** Returns a column's name, or its number from 1 if it has none. */
  String heading(int column) {
    String name = table().orElseThrow().columns().get(column);
    return name.isEmpty() ? Integer.toString(column + 1) : name;
  }

  Optional<RecordTable> table() {
    return Optional.ofNullable(table);
  }

  boolean has(int row, String name) {
    return options.containsKey(name)
        || columnsCalled(name).stream()
            .anyMatch(i -> !table().orElseThrow().text(row, i).isEmpty());
  }

  /** Returns the value that goes by one of these names: a cell, or else an option. */
  Optional<Given> read(int row, List<String> names) {
    List<Given> cells = new ArrayList<>();
    List<Given> flags = new ArrayList<>();
    String emptyColumn = null;
    for (String name : names) {
      for (int column : columnsCalled(name)) {
        readColumns.set(column);
        Given cell = Given.cell(table().orElseThrow(), row, column);
        if (cell.text().isEmpty()) {
          emptyColumn = cell.source();
        } else {
          cells.add(cell);
        }
      }
      if (options.containsKey(name)) {
        flags.add(Given.option(name, options.get(name)));
      }
    }
    requireOne(cells);
    requireOne(flags);
    for (Given flag : flags) {
      if (cells.isEmpty()) {
        readOptions.add(flag.source().substring(2));
      } else {
        overridden.put(flag.source().substring(2), cells.get(0).source());
      }
    }
    if (emptyColumn != null && cells.isEmpty() && flags.isEmpty()) {
      gaps.putIfAbsent(
          emptyColumn,
          "the column " + emptyColumn + " has empty cells, first on line "
              + table().orElseThrow().line(row) + "; the default was used for them");
    }
    return (cells.isEmpty() ? flags : cells).stream().findFirst();
  }

  Optional<String> option(String name) {
    readOptions.add(name);
    return Optional.ofNullable(options.get(name));
  }

  private List<Integer> columnsCalled(String name) {
    return columns.getOrDefault(Term.key(name), List.of());
  }

  private static void requireOne(List<Given> values) {
    if (values.size() > 1) {
      throw Failure.badInput(values.get(0).source() + " and " + values.get(1).source()
          + " name the same term; give only one");
    }
  }
}
