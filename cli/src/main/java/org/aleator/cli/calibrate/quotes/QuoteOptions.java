package org.aleator.cli.calibrate.quotes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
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

/** The file of quotes, and the options that fill in for its columns or settle their units. */
public final class QuoteOptions {
  enum Unit {
    PRICE,
    FRACTION,
    PERCENT,
    BP
  }

  enum TimeUnit {
    YEARS(1),
    MONTHS(12),
    DAYS(365);

    final int inYear;

    TimeUnit(int inYear) {
      this.inYear = inYear;
    }
  }

  @Parameters(
      paramLabel = "FILE",
      description = "A CSV, text or .xlsx table, or - for standard input: one quote per row, or a"
          + " grid of strikes by maturities. At most 100,000 quotes.")
  private Path file;

  @Option(names = "--spot", paramLabel = "X", description = "The asset's price today.")
  private @Nullable String spot;

  @Option(names = "--forward", paramLabel = "X", description = "Its forward price.")
  private @Nullable String forward;

  @Option(names = "--rate", paramLabel = "X", description = "The interest rate: 0.03 or 3%%.")
  private @Nullable String rate;

  @Option(
      names = "--dividend",
      paramLabel = "X",
      description = "The dividend yield or foreign rate; default 0.")
  private @Nullable String dividend;

  @Option(
      names = "--maturity",
      paramLabel = "T",
      description = "Years, a period such as 3M, or a date.")
  private @Nullable String maturity;

  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description = "The day of the quotes, if expiries are dates.")
  private @Nullable String valuationDate;

  @Option(
      names = "--type",
      paramLabel = "call|put",
      description = "Whether the prices are those of calls or of puts.")
  private @Nullable String type;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The quotes' unit, if the file is ambiguous: price, or for volatilities"
          + " fraction, percent or bp (basis points).")
  @Nullable
  Unit unit;

  @Option(
      names = "--strike-unit",
      paramLabel = "UNIT",
      description = "The strikes' unit: price, or a fraction or percent of the spot.")
  @Nullable
  Unit strikeUnit;

  @Option(
      names = "--maturity-unit",
      paramLabel = "UNIT",
      description = "The maturities' unit: years, months or days.")
  @Nullable
  TimeUnit maturityUnit;

  @Option(
      names = "--rate-unit",
      paramLabel = "UNIT",
      description = "fraction or percent, for rates and dividend yields.")
  @Nullable
  Unit rateUnit;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark, point or comma, if the file is ambiguous.")
  private @Nullable DecimalMark decimal;

  @Option(names = "--skip", paramLabel = "N", description = "Skip the first N lines of FILE.")
  private int skip;

  @Option(
      names = "--sheet",
      paramLabel = "S",
      description = "A workbook's sheet: its name, or its number from 1.")
  private @Nullable String sheet;

  /**
   * Reads the file.
   *
   * @param normal whether its volatilities are normal ones, in the unit of the forward
   */
  public QuoteFile read(Terminal terminal, boolean normal) throws IOException {
    Bounds.check("--skip", skip, 0, Long.MAX_VALUE);
    if (rateUnit == Unit.PRICE) {
      throw Failure.badInput("--rate-unit must be fraction or percent");
    }
    SeriesOptions options =
        SeriesOptions.DEFAULT.withSpelling(SeriesFile::asFlag).withSkippedLines(skip);
    options = decimal == null ? options : options.withDecimalMark(decimal);
    options = sheet == null ? options : options.withSheet(sheet);
    try (InputStream in = terminal.open(file)) {
      return new QuoteFile(
          RecordTable.readRecordsOrGrid(
              in, options, name -> QuoteField.heading(name).isPresent()),
          this,
          normal);
    }
  }

  /** Returns the options that stand in for columns. */
  Map<QuoteField, QuoteCell> cells() {
    Map<QuoteField, QuoteCell> cells = new EnumMap<>(QuoteField.class);
    put(cells, QuoteField.SPOT, spot);
    put(cells, QuoteField.FORWARD, forward);
    put(cells, QuoteField.RATE, rate);
    put(cells, QuoteField.DIVIDEND, dividend);
    put(cells, QuoteField.MATURITY, maturity);
    put(cells, QuoteField.VALUATION_DATE, valuationDate);
    put(cells, QuoteField.TYPE, type);
    return cells;
  }

  private static void put(
      Map<QuoteField, QuoteCell> cells, QuoteField field, @Nullable String text) {
    if (text != null) {
      cells.put(field, QuoteCell.option(field, text));
    }
  }
}
