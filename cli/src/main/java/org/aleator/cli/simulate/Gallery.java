package org.aleator.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.cli.plot.PathPanels;
import org.aleator.cli.plot.PathSample;
import org.aleator.cli.plot.PlotFile;
import org.aleator.cli.plot.RunCaption;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.generators.Sfc64;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.fields.FractionalField;
import org.aleator.series.plot.PlotPage;
import org.aleator.series.plot.PlotPanel;

/**
 * One page with every process of the catalogue at its defaults, and the command that repeats it.
 */
final class Gallery {
  private static final int STEPS = 200;
  private static final int PATHS = 200;
  private static final long SEED = 1;
  private static final int FIELD_SIDE = 65;
  private static final double FIELD_SPACING = 1.0 / (FIELD_SIDE - 1);
  private static final List<Double> FIELD_HURSTS = List.of(0.2, 0.5, 0.8);

  private Gallery() {}

  static void write(Path file, Terminal terminal) throws IOException {
    if (!PlotFile.isPage(file)) {
      throw Failure.badInput("the gallery's name must end in .html, but was " + file);
    }
    PlotFile.check(file, null);
    List<ProcessType> types = Processes.all();
    PlotPage page = new PlotPage("Aleator's processes\n" + types.size()
        + " processes with their default parameters: " + PATHS + " paths of " + STEPS
        + " steps to time 1, seed " + SEED);
    try (Progress progress = new Progress(terminal, "drawing", types.size())) {
      for (ProcessType type : types) {
        add(page, type);
        progress.advance(1);
      }
    }
    addFields(page);
    PlotFile.write(page, file);
  }

  private static void add(PlotPage page, ProcessType type) {
    Simulation simulation = Simulation.of(type.with(Map.of()), TimeGrid.uniform(1, STEPS), SEED);
    RunCaption run = new RunCaption(type.name(), type.summary(), Map.of(), simulation, PATHS);
    PathTable table =
        new PathTable(simulation, PathSource.of(simulation), PATHS, "all", Precision.DOUBLE);
    PathSample sample = new PathSample(run, table.components());
    PlotOption.fill(sample, table, () -> {});
    String parameters = type.typedParameters().stream()
        .map(parameter -> " " + ProcessOptions.withDefault(parameter))
        .collect(Collectors.joining());
    page.addHeading(type.name())
        .addText(type.summary() + ".")
        .addCode("aleator simulate " + type.name() + parameters + " --steps " + STEPS + " --paths "
            + PATHS + " --seed " + SEED + " --plot " + type.name() + ".html");
    new PathPanels(run, sample).addTo(page);
  }

  /** A field is no function of time, so it is not in the catalogue and has no command. */
  private static void addFields(PlotPage page) {
    page.addHeading("FractionalField")
        .addText("A fractional Brownian surface, which is drawn from Java.")
        .addCode("new FractionalField(hurst, 1).sample(" + FIELD_SIDE + ", " + FIELD_SIDE + ", "
            + FIELD_SPACING + ", new Sfc64(" + SEED + "))");
    double[] places =
        IntStream.range(0, FIELD_SIDE).mapToDouble(i -> i * FIELD_SPACING).toArray();
    for (double hurst : FIELD_HURSTS) {
      double[][] heights = new FractionalField(hurst, 1)
          .sample(FIELD_SIDE, FIELD_SIDE, FIELD_SPACING, new Sfc64(SEED))
          .toArray();
      page.add(PlotPanel.heatMap("hurst " + hurst, "x", places, "y", places, "height", heights));
    }
  }
}
