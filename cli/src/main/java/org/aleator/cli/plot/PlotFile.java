package org.aleator.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.aleator.cli.terminal.AtomicFile;
import org.aleator.cli.terminal.Failure;
import org.aleator.series.plot.PlotPage;
import org.jspecify.annotations.Nullable;

/** The file that a plot goes to, whose name chooses the format. */
public final class PlotFile {
  /** How the help names it. */
  public static final String LABEL = "FILE.png|FILE.html";

  private PlotFile() {}

  /** Tells whether the name is that of an HTML page. */
  public static boolean isPage(Path file) {
    return endsWith(file, ".html") || endsWith(file, ".htm");
  }

  /** Refuses, before any work, a plot that could not be written beside the command's output. */
  public static void check(Path file, @Nullable Path output) {
    if (!isPage(file) && !endsWith(file, ".png")) {
      throw Failure.badInput("a plot's name must end in .png or .html, but was " + file);
    }
    AtomicFile.checkWritable(file);
    if (output != null
        && output.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
      throw Failure.badInput("--output and --plot both name " + file + "; choose two files");
    }
    if (!isPage(file)) {
      PngCharts.checkFonts();
    }
  }

  public static void write(PlotPage page, Path file) throws IOException {
    AtomicFile.write(file, out -> out.write(page.html().getBytes(UTF_8)));
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
