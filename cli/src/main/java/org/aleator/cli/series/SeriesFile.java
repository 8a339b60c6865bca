package org.aleator.cli.series;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file argument of a command that reads a series, with the options that settle doubts. */
public final class SeriesFile {
  @Parameters(paramLabel = "FILE", description = "A CSV or text file, or - for standard input.")
  private Path file;

  @Option(
      names = "--column",
      paramLabel = "C",
      description = "The series' column: its name, or its number from 1.")
  private @Nullable String column;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where the file leaves it open.")
  private @Nullable DecimalMark decimal;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
  private int skip;

  @Option(names = "--skip-missing", description = "Close up the gaps that missing values leave.")
  private boolean skipMissing;

  @Option(
      names = "--ignore-times",
      description = "Take the rows as even steps in their order, whatever their times.")
  private boolean ignoreTimes;

  /** Reads the series, or fails with the line, the cause and the cure. */
  public Series read(Terminal terminal) throws IOException {
    Bounds.check("--skip", skip, 0, Long.MAX_VALUE);
    String text;
    try (InputStream in = terminal.open(file)) {
      text = blankOut(Decoding.read(in, file.toFile().length()));
    }
    Rows rows = Separator.split(text, decimal);
    Table table = new Table(rows);
    Choice choice = Choice.of(table.columns(), column);
    List<String> notes = new ArrayList<>();
    Entries entries = Entries.read(rows, table, choice, notes);
    ColumnText cells = entries.values();
    DecimalMark mark = mark(cells, rows, notes);
    noteDoubtsAtTheTop(table, choice.data(), cells, notes);

    OptionalDouble step = OptionalDouble.empty();
    boolean backwards = false;
    if (choice.clock().isPresent() && !ignoreTimes) {
      Column times = choice.clock().get();
      Clock clock = times.holdsDates()
          ? Clock.ofDates(entries.times(), times)
          : Clock.ofNumbers(entries.times(), times, mark(entries.times(), rows, notes));
      step = clock.check(choice.sharedClock(), notes);
      backwards = clock.runsBackwards();
    }
    Values values = new Values(cells, choice.data(), mark, backwards);
    values.gaps().ifPresent(gaps -> {
      if (!skipMissing) {
        throw Failure.badInput(gaps + "; fill it in, or pass --skip-missing to close up the gap");
      }
      notes.add(gaps + ", and closing up gaps biases the estimates");
    });
    Oddities.note(values.numbers(), values.lines(), notes);
    return new Series(choice.data(), values.numbers(), values.lines(), step, notes);
  }

  private void noteDoubtsAtTheTop(Table table, Column data, ColumnText cells, List<String> notes) {
    if (data.labels().isEmpty() && table.width() == 1 && isBareZero(cells)) {
      notes.add("the 0 on line 1 was read as a value; if it is a header, pass --skip 1");
    }
    if (table.width() == 1 && table.followsBlank() && table.firstLine() > skip + 1) {
      notes.add(
          "line " + (table.firstLine() - 1) + " is blank, and the series was read from below it");
    }
    table
        .doubtfulHeader(data)
        .ifPresent(row ->
            notes.add("line " + row.line() + " was taken for a header, though it holds the number "
                + Cells.quote(row.cell(data.index())) + "; if it is data, mend it"));
  }

  private DecimalMark mark(ColumnText cells, Rows rows, List<String> notes) {
    return decimal != null ? decimal : Notation.of(cells, rows.separator(), notes);
  }

  /** A data frame calls its one column 0, and a path may well start at 0. */
  private static boolean isBareZero(ColumnText cells) {
    return cells.size() > 1
        && cells.line(0) == 1
        && cells.cell(0).equals("0")
        && cells.cell(1).contains(".");
  }

  /** Empties the skipped lines, so that the others keep their numbers. */
  private String blankOut(String text) {
    return skip == 0
        ? text
        : "\n".repeat((int) Math.min(skip, text.lines().count()))
            + text.lines().skip(skip).collect(Collectors.joining("\n"));
  }
}
