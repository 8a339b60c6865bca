package org.aleator.cli.price.terms;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.aleator.cli.series.SeriesFile;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.DecimalMark;
import org.aleator.series.RecordTable;
import org.aleator.series.SeriesOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The file argument of a command that takes one contract a row, with the options for reading it.
 */
public final class TableFile {
  /** Every row's result is kept until the last is known. */
  private static final int MAX_ROWS = 250_000;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A CSV, text or .xlsx table with one contract per row, or - for standard"
          + " input. A column is named as an option, and options fill in for absent"
          + " columns. At most 250,000 rows and 5 million cells.")
  private @Nullable Path file;

  @Option(
      order = 1,
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark, point or comma, if the file is ambiguous.")
  private @Nullable DecimalMark decimal;

  @Option(
      order = 1,
      names = "--skip",
      paramLabel = "N",
      description = "Skip the first N lines of FILE.")
  private int skip;

  @Option(
      order = 1,
      names = "--sheet",
      paramLabel = "S",
      description = "A workbook's sheet: its name, or its number from 1.")
  private @Nullable String sheet;

  /** Reads FILE, if there is one. */
  Optional<RecordTable> read(Terminal terminal, Collection<String> names) throws IOException {
    if (file == null) {
      if (skip != 0 || sheet != null) {
        throw Failure.badInput("--skip and --sheet are for a FILE; name one, or leave them out");
      }
      return Optional.empty();
    }
    Bounds.check("--skip", skip, 0, Long.MAX_VALUE);
    SeriesOptions options = options().withSkippedLines(skip);
    return Optional.of(
        read(terminal, file, sheet == null ? options : options.withSheet(sheet), names));
  }

  /** Reads a second table, such as a curve, which has some of these columns. */
  public TermSheet readOther(Terminal terminal, Path other, Collection<String> names)
      throws IOException {
    return TermSheet.of(read(terminal, other, options(), names));
  }

  private SeriesOptions options() {
    SeriesOptions options = SeriesOptions.DEFAULT.withSpelling(SeriesFile::asFlag);
    return decimal == null ? options : options.withDecimalMark(decimal);
  }

  private static RecordTable read(
      Terminal terminal, Path file, SeriesOptions options, Collection<String> names)
      throws IOException {
    Set<String> keys = names.stream().map(Term::key).collect(Collectors.toSet());
    try (InputStream in = terminal.open(file)) {
      RecordTable table = RecordTable.read(in, options, column -> keys.contains(Term.key(column)));
      Bounds.check("the number of rows", table.size(), 1, MAX_ROWS);
      return table;
    }
  }
}
