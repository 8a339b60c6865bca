package org.aleator.cli.calibrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.cli.calibrate.quotes.QuoteFile;
import org.aleator.cli.calibrate.quotes.QuoteOptions;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.calibration.Calibration;
import org.aleator.pricing.calibration.CalibrationResult;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surfaces.VolatilitySurface;
import org.aleator.pricing.surrogates.SurfaceNetwork;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code aleator calibrate MODEL}: fits a price model of the catalogue. */
final class ModelCommand extends FitCommand {
  private static final String MISSED_FORWARDS = "the fit uses each quote's own forward";

  private final String name;

  @Mixin
  private QuoteOptions input;

  @Mixin
  private SearchOptions search;

  @Mixin
  private LossOption loss;

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "For a model that is priced by simulation: how many paths.")
  private @Nullable Integer paths;

  @Option(
      names = "--seed",
      converter = Seed.class,
      paramLabel = "S",
      description = "The seed of those paths; default 0.")
  private @Nullable Long seed;

  @Option(
      names = "--surrogate",
      description = "Price with the built-in neural network, which exists for heston, bergomi and"
          + " rough-bergomi.")
  private boolean surrogate;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "Price by a network from 'aleator surrogate train'.")
  private @Nullable Path networkFile;

  ModelCommand(Terminal terminal, String name) {
    super(terminal);
    this.name = name;
  }

  @Override
  CalibrationReport fit() throws IOException {
    Optional<SurfaceNetwork> network = network();
    Calibration<StochasticProcess> calibration = network
        .map(Calibration::of)
        .orElseGet(this::calibration)
        .withFixed(search.fixed())
        .withStart(search.starts())
        .withLoss(loss.loss());
    QuoteFile file = input.read(terminal, /* normal= */ false);
    QuoteSet quotes =
        file.quoteSet(quote -> network.ifPresent(trained -> requireCovered(trained, quote)));
    CalibrationResult<StochasticProcess> fit = calibration.fit(quotes);

    var report = new CalibrationReport(
        file.sha256(), FittedQuote.of(quotes, fit.errors()), warnings(file, quotes));
    report.setting("loss", loss.name());
    if (network.isPresent()) {
      report.setting("surrogate", networkFile == null ? "shipped" : networkFile.toString());
    } else if (paths() > 0) {
      report.setting("paths", paths());
      report.setting("seed", Long.toString(seed()));
    }
    // The process in the report follows the forwards, which the library's own does not.
    boolean followsForwards = fit.model() instanceof PriceModel;
    report.add(
        fit.parameters(),
        fit.converged(),
        fit.onBound(),
        fit.warnings().stream()
            .filter(warning -> !(followsForwards && warning.startsWith(MISSED_FORWARDS)))
            .toList());
    Map<String, Object> process = process(name, fit.parameters());
    process.put("forwards", forwards(quotes));
    report.process(process);
    VolatilitySurface market = VolatilitySurface.of(quotes);
    report.smiles((maturity, strikes) ->
        calibration.volatilities(fit.parameters(), maturity, market.forward(maturity), strikes));
    return report;
  }

  private Calibration<StochasticProcess> calibration() {
    return paths == null && seed == null
        ? Calibration.of(name)
        : Calibration.ofSimulated(name, paths(), seed());
  }

  private Optional<SurfaceNetwork> network() throws IOException {
    if (!surrogate && networkFile == null) {
      return Optional.empty();
    } else if (paths != null || seed != null) {
      throw Failure.badInput("a surrogate simulates nothing; leave out --paths and --seed");
    }
    SurfaceNetwork network =
        networkFile == null ? SurfaceNetwork.shipped(name) : SurfaceNetwork.read(networkFile);
    if (!network.training().model().equals(name)) {
      throw Failure.badInput(
          networkFile + " was trained for " + network.training().model() + ", not for " + name);
    }
    return Optional.of(network);
  }

  private static void requireCovered(SurfaceNetwork network, OptionQuote quote) {
    if (!network.covers(quote)) {
      throw new IllegalArgumentException(
          "its maturity or strike lies outside the surrogate's grid");
    }
  }

  private int paths() {
    return Objects.requireNonNullElse(paths, Calibration.usualPaths(name));
  }

  private long seed() {
    return Objects.requireNonNullElse(seed, 0L);
  }
}
