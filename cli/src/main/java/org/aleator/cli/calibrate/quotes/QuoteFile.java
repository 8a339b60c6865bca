package org.aleator.cli.calibrate.quotes;

import static org.aleator.cli.calibrate.quotes.QuoteField.DAYS;
import static org.aleator.cli.calibrate.quotes.QuoteField.DISCOUNT;
import static org.aleator.cli.calibrate.quotes.QuoteField.DIVIDEND;
import static org.aleator.cli.calibrate.quotes.QuoteField.FORWARD;
import static org.aleator.cli.calibrate.quotes.QuoteField.MATURITY;
import static org.aleator.cli.calibrate.quotes.QuoteField.RATE;
import static org.aleator.cli.calibrate.quotes.QuoteField.SPOT;
import static org.aleator.cli.calibrate.quotes.QuoteField.STRIKE;
import static org.aleator.cli.calibrate.quotes.QuoteField.TYPE;
import static org.aleator.cli.calibrate.quotes.QuoteField.VALUATION_DATE;
import static org.aleator.cli.calibrate.quotes.QuoteField.WEIGHT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.cli.calibrate.quotes.QuoteOptions.Unit;
import org.aleator.cli.terminal.Failure;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.series.RecordTable;
import org.jspecify.annotations.Nullable;

/** The quotes of a file, with a warning for each assumption made and each quote left out. */
public final class QuoteFile {
  private final List<String> warnings;
  private final List<QuoteRow> rows = new ArrayList<>();
  private final QuoteColumns columns;
  private final Maturities maturities;
  private final Unit valueUnit;
  private final Unit rateUnit;
  private final Unit strikeUnit;
  private final boolean strikesAreShares;
  private final String sha256;
  private final @Nullable QuoteCell spot;
  private final List<String> leftOut = new ArrayList<>();

  QuoteFile(RecordTable table, QuoteOptions options, boolean normal) {
    sha256 = table.sha256();
    warnings = new ArrayList<>(table.warnings());
    QuoteLayout layout = new QuoteLayout(table, options.cells());
    List<QuoteCells> quotes = layout.quotes();
    columns = QuoteColumns.choose(layout, quotes, options.unit);
    requireTerms(layout);
    maturities = new Maturities(quotes, options.maturityUnit);
    spot = onlySpot(QuoteCells.column(quotes, SPOT));
    strikeUnit = Objects.requireNonNullElse(options.strikeUnit, Unit.PRICE);
    // Beside a forward of 3%, a strike of 2.5% is an interest rate too.
    strikesAreShares = options.strikeUnit != null
        ? options.strikeUnit != Unit.PRICE
        : anyPerCent(quotes, STRIKE) && !anyPerCent(quotes, SPOT, FORWARD);
    rateUnit = options.rateUnit != null
        ? options.rateUnit
        : QuoteUnits.ofRates(QuoteCells.column(quotes, RATE, DIVIDEND));
    if (options.unit != null || columns.prices()) {
      valueUnit = Objects.requireNonNullElse(options.unit, Unit.PRICE);
    } else {
      List<QuoteCell> values = QuoteCells.column(quotes, columns.fields());
      valueUnit = normal
          ? QuoteUnits.ofNormalVolatilities(values)
          : QuoteUnits.ofVolatilities(values, warnings);
    }
    noteAssumptions(layout, quotes, options.cells());
    rows.addAll(keep(quotes, QuoteCells::label, quote -> row(quote, layout)));
    if (options.strikeUnit == null) {
      QuoteUnits.checkStrikes(rows);
    }
    if (!columns.stated()) {
      QuoteUnits.checkGridIsNotPrices(rows);
    }
  }

  /** Returns the quotes as Black volatilities, without those that are crossed or impossible. */
  public QuoteSet quoteSet() {
    return quoteSet(quote -> {});
  }

  /** The same, and without those for which a check throws an {@link IllegalArgumentException}. */
  public QuoteSet quoteSet(Consumer<OptionQuote> check) {
    List<OptionQuote> quotes = convert(row -> {
      OptionQuote quote = row.toQuote();
      check.accept(quote);
      return quote;
    });
    return spot == null ? QuoteSet.of(quotes) : new QuoteSet(spot.number(), quotes);
  }

  /** Converts each quote, and leaves out with a warning those that the conversion refuses. */
  public <T> List<T> convert(Function<QuoteRow, T> conversion) {
    return keep(rows, QuoteRow::label, conversion);
  }

  /** Returns the SHA-256 of the file. */
  public String sha256() {
    return sha256;
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), leftOut.stream()).toList();
  }

  private <S, T> List<T> keep(List<S> all, Function<S, String> label, Function<S, T> conversion) {
    List<T> kept = new ArrayList<>();
    for (S quote : all) {
      try {
        kept.add(conversion.apply(quote));
      } catch (IllegalArgumentException e) {
        leftOut.add(label.apply(quote) + " was left out: " + e.getMessage());
      }
    }
    if (kept.isEmpty()) {
      throw Failure.badInput(
          "the file has no usable quote" + (leftOut.isEmpty() ? "" : "; " + leftOut.get(0)));
    }
    return kept;
  }

  private static boolean anyPerCent(List<QuoteCells> quotes, QuoteField... fields) {
    return QuoteCells.column(quotes, fields).stream().anyMatch(QuoteCell::perCent);
  }

  private static void requireTerms(QuoteLayout layout) {
    if (!layout.has(STRIKE)) {
      throw Failure.badInput("strike is missing; give the file a column strike");
    } else if (!layout.has(MATURITY) && !layout.has(DAYS)) {
      throw Failure.badInput("maturity is missing; give --maturity or a column maturity");
    } else if (!layout.has(SPOT) && !layout.has(FORWARD)) {
      throw Failure.badInput("spot is missing; give --spot, or a column spot or forward");
    }
  }

  private static @Nullable QuoteCell onlySpot(List<QuoteCell> cells) {
    for (QuoteCell cell : cells) {
      if (cell.number() != cells.get(0).number()) {
        throw cell.refusal(
            "differs from " + cells.get(0) + "; keep the quotes of one asset at one moment");
      }
    }
    return cells.isEmpty() ? null : cells.get(0);
  }

  private void noteAssumptions(
      QuoteLayout layout, List<QuoteCells> quotes, Map<QuoteField, QuoteCell> options) {
    Set<QuoteField> used = EnumSet.of(STRIKE, MATURITY, SPOT, FORWARD, DISCOUNT, TYPE, WEIGHT);
    used.addAll(List.of(columns.fields()));
    used.add(layout.has(MATURITY) ? MATURITY : DAYS);
    used.add(maturities.usesDates() ? VALUATION_DATE : MATURITY);
    used.add(layout.has(DISCOUNT) ? DISCOUNT : RATE);
    used.add(layout.has(FORWARD) ? FORWARD : DIVIDEND);
    List<String> unused = layout.columnsOutside(used);
    if (!unused.isEmpty()) {
      warnings.add(
          "not used: the column" + (unused.size() == 1 ? " " : "s ") + String.join(", ", unused));
    }
    options.forEach((field, option) -> {
      if (!used.contains(field) || !QuoteCells.column(quotes, field).contains(option)) {
        warnings.add(option.place() + " has no effect, since the file's columns take precedence");
      }
    });
    if (!layout.has(RATE) && !layout.has(DISCOUNT) && (columns.prices() || !layout.has(FORWARD))) {
      warnings.add("the interest rate was taken as 0; give --rate or a column rate to change that");
    }
    if (strikesAreShares) {
      warnings.add(
          "the strikes were read as proportions of the " + (layout.has(SPOT) ? "spot" : "forward"));
    }
  }

  /** A gap in a column that other rows fill is never taken for zero: the quote is left out. */
  private QuoteRow row(QuoteCells quote, QuoteLayout layout) {
    double maturity = maturities.years(quote);
    if (!(maturity > 0)) {
      throw new IllegalArgumentException("it has expired");
    }
    double discount = layout.has(DISCOUNT)
        ? quote.get(DISCOUNT).number()
        : StrictMath.exp(-rate(quote, layout, RATE) * maturity);
    double forward = layout.has(FORWARD)
        ? quote.get(FORWARD).number()
        : quote.get(SPOT).number()
            * StrictMath.exp(-rate(quote, layout, DIVIDEND) * maturity)
            / discount;
    QuoteCell strike = quote.get(STRIKE);
    if (strikesAreShares && strikeUnit == Unit.PRICE && !strike.perCent()) {
      throw strike.refusal("has no per cent sign, though other strikes have; write them all alike");
    }
    double level = spot == null ? forward : spot.number();
    boolean spread = quote.has(columns.bid()) && quote.has(columns.ask());
    if (!spread && !quote.has(columns.mid())) {
      throw new IllegalArgumentException("it has no " + (columns.prices() ? "price" : "volatility")
          + (layout.has(columns.bid()) ? ", or lacks its bid or its ask" : ""));
    }
    double bid = QuoteUnits.value(quote.get(spread ? columns.bid() : columns.mid()), valueUnit);
    double ask = QuoteUnits.value(quote.get(spread ? columns.ask() : columns.mid()), valueUnit);
    boolean ownMid = quote.has(columns.mid()) && !columns.prices();
    return new QuoteRow(
        quote.label(),
        maturity,
        QuoteUnits.value(strike, strikeUnit) * (strikesAreShares ? level : 1),
        forward,
        discount,
        columns.prices() ? right(quote.get(TYPE)) : null,
        ownMid ? QuoteUnits.value(quote.get(columns.mid()), valueUnit) : (bid + ask) / 2,
        bid,
        ask,
        layout.has(WEIGHT) ? quote.get(WEIGHT).number() : 1);
  }

  private double rate(QuoteCells quote, QuoteLayout layout, QuoteField field) {
    return layout.has(field) ? QuoteUnits.value(quote.get(field), rateUnit) : 0;
  }

  private static Right right(QuoteCell cell) {
    return switch (cell.text().toLowerCase(Locale.ROOT)) {
      case "call", "calls", "c" -> Right.CALL;
      case "put", "puts", "p" -> Right.PUT;
      default -> throw cell.refusal("is neither call nor put");
    };
  }
}
