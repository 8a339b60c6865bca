package org.aleator.cli.series;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Terminal;
import org.aleator.series.DecimalMark;
import org.aleator.series.ObservedSeries;
import org.aleator.series.SeriesOptions;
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
  public ObservedSeries read(Terminal terminal) throws IOException {
    Bounds.check("--skip", skip, 0, Long.MAX_VALUE);
    SeriesOptions options =
        SeriesOptions.DEFAULT.withSpelling(SeriesFile::asFlag).withSkippedLines(skip);
    options = column == null ? options : options.withColumn(column);
    options = decimal == null ? options : options.withDecimalMark(decimal);
    options = skipMissing ? options.withMissingSkipped() : options;
    options = ignoreTimes ? options.withTimesIgnored() : options;
    return file.toString().equals("-")
        ? ObservedSeries.read(terminal.in(), options)
        : ObservedSeries.read(file, options);
  }

  private static String asFlag(SeriesOptions.Name option, String value) {
    return switch (option) {
      case COLUMN -> "--column";
      case DECIMAL_MARK -> "--decimal " + value.toLowerCase(Locale.ROOT);
      case SKIPPED_LINES -> "--skip " + value;
      case MISSING_SKIPPED -> "--skip-missing";
      case TIMES_IGNORED -> "--ignore-times";
    };
  }
}
