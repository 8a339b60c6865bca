package org.aleator.cli.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.aleator.cli.calibrate.quotes.QuoteFile;
import org.aleator.cli.calibrate.quotes.QuoteOptions;
import org.aleator.cli.calibrate.quotes.QuoteRow;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Rounding;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.calibration.CalibrationResult;
import org.aleator.pricing.calibration.SabrCalibration;
import org.aleator.pricing.calibration.SmileQuote;
import org.aleator.pricing.volatility.SabrSmile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aleator calibrate sabr}: fits a smile to each maturity. */
@Command(name = "sabr", description = "A SABR smile for each maturity, by Hagan's formulas.")
final class SabrCommand extends FitCommand {
  private static final double FORWARD_AGREEMENT = 1e-6;

  private record Point(QuoteRow row, SmileQuote quote) {}

  @Mixin
  private QuoteOptions input;

  @Mixin
  private SearchOptions search;

  @Option(
      names = "--beta",
      paramLabel = "X",
      description = "The elasticity, which is not fitted; default 1, or 0 with --normal.")
  private @Nullable Double beta;

  @Option(
      names = "--shift",
      paramLabel = "X",
      description = "Added to the forward and the strikes; default 0.")
  private double shift;

  @Option(names = "--normal", description = "The volatilities are normal ones, not Black's.")
  private boolean normal;

  SabrCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  CalibrationReport fit() throws IOException {
    SabrCalibration calibration = calibration();
    QuoteFile file = input.read(terminal, normal);
    SortedMap<Double, List<Point>> slices =
        file.convert(row -> new Point(row, row.toSmileQuote(normal, shift))).stream()
            .collect(Collectors.groupingBy(
                point -> point.row.maturity(), TreeMap::new, Collectors.toList()));
    slices.values().removeIf(slice -> slice.stream().allMatch(point -> point.quote.weight() == 0));
    if (slices.isEmpty()) {
      throw Failure.badInput("every quote has weight 0; give some a positive weight");
    }
    SortedMap<Double, CalibrationResult<SabrSmile>> fits = new TreeMap<>();
    List<FittedQuote> fitted = new ArrayList<>();
    slices.forEach((maturity, slice) -> {
      var fit = calibration.fit(
          forward(slice), maturity, slice.stream().map(Point::quote).toList());
      fits.put(maturity, fit);
      for (int i = 0; i < slice.size(); i++) {
        SmileQuote quote = slice.get(i).quote;
        fitted.add(FittedQuote.of(
            slice.get(i).row.label(),
            maturity,
            quote.strike(),
            quote.weight(),
            quote.volatility(),
            fit.errors().get(i)));
      }
    });

    var report = new CalibrationReport(file.sha256(), fitted, file.warnings());
    report.setting("volatilities", normal ? "normal" : "black");
    fits.forEach((maturity, fit) -> {
      String where = fits.size() == 1 ? "" : " at maturity " + Rounding.significant(maturity, 5);
      report.addSmile(maturity, fit.parameters());
      report.add(
          Map.of(),
          fit.converged(),
          fit.onBound().stream().map(name -> name + where).toList(),
          fit.warnings().stream()
              .map(warning -> where.isEmpty() ? warning : where.strip() + ", " + warning)
              .toList());
    });
    if (fits.size() == 1) {
      report.process(process(
          fits.values().iterator().next().model(),
          forward(slices.values().iterator().next())));
    }
    report.smiles((maturity, strikes) -> {
      SabrSmile smile = Objects.requireNonNull(fits.get(maturity)).model();
      double forward = forward(Objects.requireNonNull(slices.get(maturity)));
      return DoubleStream.of(strikes)
          .map(strike -> normal
              ? smile.normalVolatility(forward, strike, maturity)
              : smile.blackVolatility(forward, strike, maturity))
          .toArray();
    });
    return report;
  }

  private SabrCalibration calibration() {
    for (String name : List.of("beta", "shift")) {
      if (search.fixed().containsKey(name) || search.starts().containsKey(name)) {
        throw Failure.badInput(name + " is not fitted; give it with --" + name);
      }
    }
    SabrCalibration calibration = normal
        ? SabrCalibration.normal(Objects.requireNonNullElse(beta, 0.0), shift)
        : SabrCalibration.shifted(Objects.requireNonNullElse(beta, 1.0), shift);
    return calibration.withFixed(search.fixed()).withStart(search.starts());
  }

  private static double forward(List<Point> slice) {
    QuoteRow first = slice.get(0).row;
    for (Point point : slice) {
      if (Math.abs(point.row.forward() - first.forward())
          > FORWARD_AGREEMENT * Math.abs(first.forward())) {
        throw Failure.badInput(
            "quotes of one expiry must have the same forward, but " + first.label() + " has "
                + first.forward() + " and " + point.row.label() + " has " + point.row.forward());
      }
    }
    return first.forward();
  }

  /** With normal volatilities and a beta of 0, the forward is free to change its sign. */
  private Map<String, Object> process(SabrSmile smile, double forward) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("start", forward);
    parameters.put("volatility", smile.alpha());
    parameters.put("volOfVol", smile.nu());
    parameters.put("correlation", smile.rho());
    if (normal && smile.beta() == 0) {
      return process("normal-sabr", parameters);
    }
    parameters.put("elasticity", smile.beta());
    parameters.put("shift", smile.shift());
    return process("shifted-sabr", parameters);
  }
}
