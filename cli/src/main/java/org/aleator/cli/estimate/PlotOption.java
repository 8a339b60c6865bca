package org.aleator.cli.estimate;

import java.nio.file.Path;
import java.util.Optional;
import org.aleator.cli.plot.PlotFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --plot} option of every estimate. */
final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = PlotFile.LABEL,
      description = "Draw the series, the fit and its residuals.")
  private @Nullable Path file;

  /** Returns the file to draw, if any, and refuses one that cannot be written. */
  Optional<Path> checked() {
    if (file != null) {
      PlotFile.check(file, null);
    }
    return Optional.ofNullable(file);
  }
}
