package org.aleator.cli.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.cli.price.products.PricingRun;
import org.aleator.cli.price.terms.TableFile;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.TermSheet;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.calibration.CalibrationResult;
import org.aleator.pricing.calibration.HullWhiteCalibration;
import org.aleator.pricing.calibration.SwaptionQuote;
import org.aleator.pricing.calibration.SwaptionQuote.Unit;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.rates.Swaption;
import org.aleator.processes.diffusion.HullWhite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** {@code aleator calibrate hull-white}: fits the short rate to swaptions, one a row. */
@Command(
    name = "hull-white",
    description = "Hull and White's short rate, fitted to swaptions or caplets.")
final class HullWhiteCommand extends FitCommand {
  /** A Black volatility of a rate that is below this is rather a normal one. */
  private static final double LEAST_BLACK = 0.03;

  private static final double MOST_BLACK = 3;
  private static final double MOST_NORMAL = 0.05;
  private static final double MOST_RATE = 0.25;

  private static final List<Term> TERMS = Stream.concat(
          Stream.of(
              new Term("expiry", "T", "When the holder decides, in years."),
              new Term("tenor", "T", "How long the swap lasts, from expiry."),
              new Term("payments-a-year", "N", "The number of fixed payments a year; default 1."),
              Term.number("fixed-rate", "The swap's fixed rate. Default: the forward swap rate."),
              Term.hidden("strike"),
              new Term(
                  "kind",
                  "payer|receiver",
                  "Needed when a row gives both a price and a fixed rate."),
              Term.number("price", "The swaption's price, for a notional of 1."),
              Term.number("volatility", "Instead: the swap rate's Black volatility."),
              Term.number(
                  "normal-volatility",
                  "Instead: its normal volatility; 0.0085 is 85 basis points."),
              Term.number("weight", "What the fit multiplies the squared error by; default 1."),
              Term.number("rate", "A flat interest rate.")),
          PricingRun.CURVE_TERMS.stream())
      .toList();

  private record Row(String label, SwaptionQuote quote, double tenor) {}

  @Mixin
  private TableFile file;

  @Mixin
  private SearchOptions search;

  @Mixin
  private LossOption loss;

  HullWhiteCommand(Terminal terminal) {
    super(terminal);
  }

  static CommandSpec spec(Terminal terminal) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new HullWhiteCommand(terminal));
    TermSheet.addOptions(spec, TERMS);
    return spec;
  }

  @Override
  CalibrationReport fit() throws IOException {
    TermSheet sheet = TermSheet.read(terminal, command, TERMS, file);
    String sha256 =
        sheet.sha256().orElseThrow(() -> Failure.badInput("name a FILE with one swaption per row"));
    DiscountCurve curve = curve(sheet);
    List<Row> rows = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Terms terms : sheet.rows()) {
      terms.explaining(() -> row(terms, curve, leftOut)).ifPresent(rows::add);
    }
    List<String> warnings =
        Stream.concat(sheet.finish().stream(), leftOut.stream()).toList();
    if (rows.isEmpty()) {
      throw Failure.badInput("the file has no usable quote; " + leftOut.get(0));
    }
    CalibrationResult<HullWhite> fit = HullWhiteCalibration.of(curve)
        .withFixed(search.fixed())
        .withStart(search.starts())
        .withLoss(loss.loss())
        .fit(rows.stream().map(Row::quote).toList());

    List<FittedQuote> fitted = new ArrayList<>();
    for (Row row : rows) {
      double model = fit.volatilities().get(fitted.size());
      double error = fit.errors().get(fitted.size());
      Swaption swaption = row.quote.swaption();
      fitted.add(new FittedQuote(
          row.label,
          swaption.expiry(),
          row.tenor,
          swaption.fixedRate(),
          row.quote.weight(),
          model - error,
          model,
          error));
    }
    var report = new CalibrationReport(sha256, fitted, warnings);
    boolean black = rows.stream().allMatch(row -> row.quote.unit() == Unit.BLACK_VOLATILITY);
    report.setting("loss", loss.name());
    report.setting("volatilities", black ? "black" : "normal");
    report.add(fit);
    Map<String, Object> parameters = new LinkedHashMap<>(fit.parameters());
    parameters.put("maturities", fit.model().curve().maturities());
    parameters.put("forwards", fit.model().curve().forwards());
    report.process(process("hull-white", parameters));
    return report;
  }

  private DiscountCurve curve(TermSheet sheet) {
    Terms first = sheet.rows().get(0);
    return new PricingRun(terminal, sheet, file).curve(first).orElseGet(() -> {
      if (!first.has("rate")) {
        throw first.missing("rate", ", or else --curve");
      }
      double rate = first.explaining(() -> inRange(first, "rate", MOST_RATE, "3%"));
      for (Terms row : sheet.rows()) {
        if (row.explaining(() -> row.number("rate")) != rate) {
          throw Failure.badInput("line " + row.line() + " has another rate than line "
              + first.line() + "; give the rates as a --curve");
        }
      }
      return DiscountCurve.flat(rate);
    });
  }

  private static Optional<Row> row(Terms terms, DiscountCurve curve, List<String> leftOut) {
    double expiry = terms.number("expiry");
    double tenor = terms.number("tenor");
    int frequency = terms.countOr(1, "payments-a-year");
    boolean struck = terms.has("fixed-rate", "strike");
    double fixedRate =
        struck ? inRange(terms, terms.has("strike") ? "strike" : "fixed-rate", MOST_RATE, "3%") : 0;
    Unit unit = terms.has("price")
        ? Unit.PRICE
        : terms.has("volatility") ? Unit.BLACK_VOLATILITY : Unit.NORMAL_VOLATILITY;
    Swaption.Kind kind = struck && unit == Unit.PRICE
        ? terms.choice("kind", Swaption.Kind.class)
        : terms.choiceOr(Swaption.Kind.PAYER, "kind");
    double value = value(terms, unit);
    double weight = terms.numberOr(1, "weight");
    String label = "line " + terms.line();
    try {
      Swaption swaption = Swaption.equallySpaced(kind, fixedRate, expiry, tenor, frequency);
      if (!struck) {
        swaption = Swaption.equallySpaced(kind, swaption.swapRate(curve), expiry, tenor, frequency);
      }
      SwaptionQuote quote = new SwaptionQuote(swaption, unit, value, weight);
      var unused = quote.normalVolatility(curve);
      return Optional.of(new Row(label, quote, tenor));
    } catch (IllegalArgumentException e) {
      leftOut.add(label + " was left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static double value(Terms terms, Unit unit) {
    if (!terms.has("price", "volatility", "normal-volatility")) {
      throw terms.missing("price", ", volatility or normal_volatility");
    }
    return switch (unit) {
      case PRICE -> terms.number("price");
      case NORMAL_VOLATILITY ->
        inRange(terms, "normal-volatility", MOST_NORMAL, "0.85% or 0.0085 for 85 basis points");
      case BLACK_VOLATILITY -> {
        double volatility = inRange(terms, "volatility", MOST_BLACK, "30%");
        if (volatility > 0 && volatility < LEAST_BLACK) {
          throw Failure.badInput("a volatility of " + volatility
              + " is too low for a Black volatility; if it is a normal volatility, name the"
              + " column normal_volatility");
        }
        yield volatility;
      }
    };
  }

  /**
   * Refuses a number that is so large that it is probably not a fraction, unless a sign says so.
   */
  private static double inRange(Terms terms, String name, double most, String example) {
    double value = terms.number(name);
    if (Math.abs(value) > most && !terms.text(name).orElseThrow().contains("%")) {
      throw Failure.badInput("the unit of " + name + " " + value
          + " is unclear; write it as a fraction, or with a per cent sign, as in "
          + example);
    }
    return value;
  }
}
