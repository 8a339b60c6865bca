package org.aleator.cli.estimate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Terminal;
import org.aleator.processes.estimation.regimes.HiddenMarkovFit;
import org.aleator.processes.timeseries.HiddenMarkov;
import org.aleator.series.ObservedSeries;
import org.aleator.series.output.TableWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "hidden-markov",
    aliases = "hmm",
    description = "Regimes: normal values whose mean and volatility follow a hidden Markov chain.")
final class HiddenMarkovCommand extends FitCommand.Discrete {
  @Option(
      names = "--states",
      paramLabel = "N",
      description = "The number of regimes, from 2 (the default) to 6.")
  private int states = 2;

  @Option(
      names = "--regimes",
      paramLabel = "FILE.csv",
      description = "Write each value with its state in the most likely sequence, and the"
          + " probability of each state.")
  private @Nullable Path regimes;

  HiddenMarkovCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkOptions() {
    if (regimes != null) {
      AtomicFile.checkWritable(regimes);
    }
  }

  @Override
  Outcome fit(ObservedSeries series, double dt, EstimateReport report) throws IOException {
    double[] values = series.values();
    HiddenMarkovFit fit = HiddenMarkovFit.of(values, states);
    report.setting("states", states);
    report.addAll(fit);
    report.process("hidden-markov", fit);
    if (regimes != null) {
      write(fit, values, regimes);
    }
    return new Outcome(fit.warnings(), () -> {
      HiddenMarkov model = fit.process(0);
      double[] levels = Arrays.stream(fit.likeliestStates(values))
          .mapToDouble(state -> model.means().get(state) + model.volatilities().get(state))
          .toArray();
      return PlotCurves.evenlySpaced(
          dt,
          values,
          levels,
          "the likeliest state's mean plus its volatility",
          fit.residuals(values));
    });
  }

  private void write(HiddenMarkovFit fit, double[] values, Path file) throws IOException {
    int[] path = fit.likeliestStates(values);
    double[][] chances = fit.stateChances(values);
    List<String> headings = new ArrayList<>(List.of("value", "state"));
    IntStream.range(0, states).forEach(state -> headings.add("chance" + state));
    AtomicFile.write(file, out -> {
      TableWriter table = TableWriter.csv(out, headings);
      double[] row = new double[headings.size()];
      for (int t = 0; t < values.length; t++) {
        row[0] = values[t];
        row[1] = path[t];
        for (int state = 0; state < states; state++) {
          row[2 + state] = chances[state][t];
        }
        table.row(row);
      }
      table.finish();
    });
  }
}
