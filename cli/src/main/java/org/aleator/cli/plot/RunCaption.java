package org.aleator.cli.plot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Rounding;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;

/**
 * What a plot says about the run that it shows.
 *
 * @param name the process's name in the catalogue, or the form of a fitted surface
 * @param title what the process is, in a few words
 * @param parameters each value as it would be typed, by its option's name without dashes, in order
 * @param paths how many paths the whole run has
 */
public record RunCaption(
    String name, String title, Map<String, String> parameters, Simulation simulation, long paths) {
  private static final int LONGEST_VALUE = 80;

  /** Returns a title of several lines, with any other settings that the paths depend on. */
  public String heading(List<String> settings) {
    TimeGrid grid = simulation.grid();
    String values = parameters.entrySet().stream()
        .map(entry -> entry.getKey() + " " + shortened(entry.getValue()))
        .collect(Collectors.joining(", "));
    String size = count(paths, "path") + " of "
        + count(grid.steps(), grid.isUniform() ? "step" : "uneven step") + " to time "
        + Rounding.significant(grid.horizon(), 6);
    return title + "\n" + name + (values.isEmpty() ? "" : ": " + values) + "\n"
        + Stream.concat(Stream.of(size, "seed " + simulation.seed()), settings.stream())
            .collect(Collectors.joining(", "));
  }

  /** Returns "all 20 paths" or "the first 5 of 20 paths". */
  String share(long used) {
    if (used == paths) {
      return (used == 1 ? "" : "all ") + count(paths, "path");
    }
    return String.format(Locale.ROOT, "the first %,d of %s", used, count(paths, "path"));
  }

  private static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Cuts a long list after a whole number. */
  private static String shortened(String value) {
    int cut = value.lastIndexOf(',', LONGEST_VALUE);
    return value.length() <= LONGEST_VALUE || cut < 0 ? value : value.substring(0, cut) + ",...";
  }
}
