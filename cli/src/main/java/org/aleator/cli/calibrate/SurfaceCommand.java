package org.aleator.cli.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.aleator.cli.calibrate.quotes.QuoteFile;
import org.aleator.cli.calibrate.quotes.QuoteOptions;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surfaces.Ssvi;
import org.aleator.pricing.surfaces.SurfaceFit;
import org.aleator.pricing.volatility.SviSmile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aleator calibrate svi} and {@code ssvi}: fit a surface that assumes no process. */
abstract class SurfaceCommand<P> extends FitCommand {
  @Mixin
  private QuoteOptions input;

  SurfaceCommand(Terminal terminal) {
    super(terminal);
  }

  abstract SurfaceFit<P> fit(QuoteSet quotes);

  /** Adds the parameters to the report, and returns them as {@code simulate} reads them. */
  abstract Map<String, Object> describe(P parameters, CalibrationReport report);

  @Override
  CalibrationReport fit() throws IOException {
    QuoteFile file = input.read(terminal, /* normal= */ false);
    QuoteSet quotes = file.quoteSet();
    SurfaceFit<P> fit = fit(quotes);
    var report = new CalibrationReport(
        file.sha256(), FittedQuote.of(quotes, fit.errors()), warnings(file, quotes));
    Map<String, Object> parameters = new LinkedHashMap<>(Map.of("start", quotes.spot()));
    parameters.putAll(describe(fit.parameters(), report));
    report.add(Map.of(), fit.converged(), List.of(), fit.warnings());
    Map<String, Object> process = process(command.name(), parameters);
    process.put("forwards", forwards(quotes));
    report.process(process);
    report.smiles((maturity, strikes) -> DoubleStream.of(strikes)
        .map(strike -> fit.surface().volatility(maturity, strike))
        .toArray());
    return report;
  }

  @Command(name = "svi", description = "An SVI smile for each maturity.")
  static final class Slices extends SurfaceCommand<SortedMap<Double, SviSmile>> {
    @Option(
        names = "--arbitrage-free",
        description = "Allow no arbitrage within or between the smiles, as local volatility needs.")
    private boolean arbitrageFree;

    Slices(Terminal terminal) {
      super(terminal);
    }

    @Override
    SurfaceFit<SortedMap<Double, SviSmile>> fit(QuoteSet quotes) {
      return arbitrageFree ? SurfaceFit.arbitrageFreeSvi(quotes) : SurfaceFit.svi(quotes);
    }

    @Override
    Map<String, Object> describe(SortedMap<Double, SviSmile> smiles, CalibrationReport report) {
      report.setting("arbitrageFree", arbitrageFree);
      List<List<Double>> rows = new ArrayList<>();
      smiles.forEach((maturity, smile) -> {
        List<Double> row = List.of(smile.a(), smile.b(), smile.rho(), smile.m(), smile.sigma());
        rows.add(row);
        report.addSmile(maturity, named(List.of("a", "b", "rho", "m", "sigma"), row));
      });
      return named(List.of("maturities", "smiles"), List.of(List.copyOf(smiles.keySet()), rows));
    }
  }

  @Command(name = "ssvi", description = "One SSVI surface, which is free of arbitrage.")
  static final class Whole extends SurfaceCommand<Ssvi> {
    Whole(Terminal terminal) {
      super(terminal);
    }

    @Override
    SurfaceFit<Ssvi> fit(QuoteSet quotes) {
      return SurfaceFit.ssvi(quotes);
    }

    @Override
    Map<String, Object> describe(Ssvi ssvi, CalibrationReport report) {
      Map<String, Object> parameters = named(
          List.of("rho", "eta", "gamma", "maturities", "thetas"),
          List.of(ssvi.rho(), ssvi.eta(), ssvi.gamma(), ssvi.maturities(), ssvi.thetas()));
      report.add(parameters, /* ended= */ true, List.of(), List.of());
      return parameters;
    }
  }

  private static Map<String, Object> named(List<String> names, List<?> values) {
    Map<String, Object> named = new LinkedHashMap<>();
    names.forEach(name -> named.put(name, values.get(named.size())));
    return named;
  }
}
