package org.aleator.cli.estimate;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.aleator.cli.random.Seed;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.FreshSeed;
import org.aleator.cli.terminal.OptionNumbers;
import org.aleator.cli.terminal.Spelling;
import org.aleator.cli.terminal.Terminal;
import org.aleator.generators.Generators;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.ProcessFit;
import org.aleator.processes.estimation.diffusions.CirMoments;
import org.aleator.processes.estimation.diffusions.DiffusionCurves;
import org.aleator.processes.estimation.diffusions.DiffusionFit;
import org.aleator.processes.estimation.diffusions.DiffusionModel;
import org.aleator.processes.estimation.diffusions.DiffusionPosterior;
import org.aleator.processes.estimation.diffusions.QuasiLikelihood;
import org.aleator.processes.estimation.diffusions.TransitionDensity;
import org.aleator.processes.estimation.filters.Metropolis;
import org.aleator.series.ObservedSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "diffusion",
    description = "A one-dimensional diffusion chosen by name, such as ckls, cev or jacobi.")
final class DiffusionCommand extends ModelCommand.Transformable {
  private static final int DRAWS = 10_000;

  private enum Method {
    LIKELIHOOD,
    QUASI,
    MOMENTS,
    POSTERIOR
  }

  @Option(
      names = "--model",
      paramLabel = "NAME",
      required = true,
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String name = "";

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "likelihood (the default); quasi, for normal steps with exact moments; moments,"
          + " for cir alone; or posterior, by Metropolis under a flat prior.")
  private Method method = Method.LIKELIHOOD;

  @Option(
      names = "--density",
      paramLabel = "DENSITY",
      description = "exact, euler, ozaki, shoji-ozaki, elerian, kessler or ait-sahalia. By"
          + " default the most accurate one that applies.")
  private @Nullable String density;

  @Option(
      names = "--fix",
      paramLabel = "NAME=VALUE",
      description = "A known parameter, such as elasticity=1.5 or shape=tanh. It may be repeated.")
  private Map<String, String> fixed = new LinkedHashMap<>();

  @Option(
      names = "--guess",
      paramLabel = "NAME=VALUE",
      description = "Where to start the search for a parameter. It may be repeated.")
  private Map<String, Double> guesses = new LinkedHashMap<>();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "How many draws of the posterior to keep. Default: " + DRAWS + ".")
  private @Nullable Integer draws;

  @Option(
      names = "--seed",
      paramLabel = "S",
      converter = Seed.class,
      description = "The posterior's seed. Default: a fresh one, which the report gives.")
  private @Nullable Long seed;

  DiffusionCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkOptions() {
    super.checkOptions();
    if (method != Method.POSTERIOR && (draws != null || seed != null)) {
      throw Failure.badInput("--draws and --seed need --method posterior");
    }
    if (density != null && (method == Method.QUASI || method == Method.MOMENTS)) {
      throw Failure.badInput(
          "--method " + Spelling.of(method) + " uses no density; leave out --density");
    }
    if (method == Method.MOMENTS
        && !(name.equalsIgnoreCase("cir") && fixed.isEmpty() && guesses.isEmpty())) {
      throw Failure.badInput(
          "--method moments is for --model cir, without --fix or --guess; try --method quasi");
    }
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) {
    double[] values = series.values();
    DiffusionModel model = model();
    report.setting("diffusion", name.toLowerCase(Locale.ROOT));
    report.setting("method", Spelling.of(method));
    if (!fixed.isEmpty()) {
      report.setting("fixed", fixed);
    }
    ProcessFit<?> fit = switch (method) {
      case LIKELIHOOD -> likelihood(values, dt, model, report);
      case QUASI -> QuasiLikelihood.of(values, dt, model);
      case MOMENTS -> CirMoments.of(values, dt);
      case POSTERIOR -> posterior(likelihood(values, dt, model, report), report);
    };
    report.addAll(fit);
    report.process(name, fit);
    List<String> warnings = fit.warnings().stream()
        .map(warning -> warning.replaceFirst("; choose (?=[A-Z])", "; try --density "))
        .map(DiffusionCommand::withDensitiesAsTyped)
        .toList();
    return new Outcome(warnings, () -> curves(fit.process(values[0]), values, dt));
  }

  private DiffusionModel model() {
    DiffusionModel model = DiffusionModel.named(name);
    for (var entry : fixed.entrySet()) {
      String value = entry.getValue();
      model = value.matches("\\p{Alpha}+")
          ? model.choosing(Spelling.camelCase(entry.getKey()), value.toLowerCase(Locale.ROOT))
          : model.fixing(Spelling.camelCase(entry.getKey()), number(entry.getKey(), value));
    }
    for (var entry : guesses.entrySet()) {
      model = model.guessing(Spelling.camelCase(entry.getKey()), entry.getValue());
    }
    return model;
  }

  private DiffusionFit likelihood(
      double[] values, double dt, DiffusionModel model, EstimateReport report) {
    DiffusionFit fit = density == null
        ? DiffusionFit.of(values, dt, model)
        : DiffusionFit.of(values, dt, model, densityNamed(density));
    report.setting("density", Spelling.of(fit.density()));
    return fit;
  }

  private DiffusionPosterior posterior(DiffusionFit fit, EstimateReport report) {
    int count = draws == null ? DRAWS : draws;
    long chosen = seed == null ? FreshSeed.draw() : seed;
    DiffusionPosterior posterior = DiffusionPosterior.of(
        fit, new Metropolis(count, count / 4), Generators.of("Xoshiro256pp", chosen));
    report.setting("draws", count);
    // As text, since many readers of JSON round a number of 64 bits.
    report.setting("seed", Long.toString(chosen));
    report.figure("effectiveSize", "effective draws", Math.rint(posterior.effectiveSize()));
    return posterior;
  }

  private static PlotCurves curves(StochasticProcess process, double[] values, double dt) {
    DiffusionCurves curves = DiffusionCurves.of(process, values, dt);
    return PlotCurves.evenlySpaced(
        dt,
        values,
        curves.fitted(),
        "the path from its first value without noise",
        curves.residuals());
  }

  private static TransitionDensity densityNamed(String name) {
    List<TransitionDensity> all = List.of(TransitionDensity.values());
    return all.stream()
        .filter(density -> Spelling.of(density).equalsIgnoreCase(name.replace('_', '-')))
        .findFirst()
        .orElseThrow(() -> Failure.badInput("--density must be one of "
            + all.stream().map(Spelling::of).toList() + ", but was " + name));
  }

  private static double number(String name, String value) {
    try {
      return OptionNumbers.decimal(value);
    } catch (TypeConversionException e) {
      throw Failure.badInput("--fix " + name + ": " + e.getMessage());
    }
  }

  private static String withDensitiesAsTyped(String warning) {
    return Pattern.compile("\\b(EXACT|EULER|(SHOJI_)?OZAKI|ELERIAN|KESSLER|AIT_SAHALIA)\\b")
        .matcher(warning)
        .replaceAll(match -> Spelling.of(TransitionDensity.valueOf(match.group())));
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return DiffusionModel.names().iterator();
    }
  }
}
