package org.aleator.cli.estimate;

import java.nio.file.Path;
import java.util.Optional;
import org.aleator.cli.terminal.Charts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --plot} option of every estimate. */
final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the series, the fit and its residuals.")
  private @Nullable Path file;

  /** Returns the file to draw, if any, and refuses one that cannot be written. */
  Optional<Path> checked() {
    if (file != null) {
      Charts.checkWritable(file);
    }
    return Optional.ofNullable(file);
  }
}
