package org.aleator.cli.plot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.aleator.series.plot.PlotPage;

/**
 * Charts under a title, which may have a second line. It is drawn the same way in either format.
 */
public record Figure(String title, List<Chart> charts) {
  private static final int MOST_WARNINGS = 30;

  /** Adds the last warnings to a page, since a fit's own come after those on its file. */
  public static void addWarnings(PlotPage page, List<String> warnings) {
    int skipped = Math.max(0, warnings.size() - MOST_WARNINGS);
    warnings.stream().skip(skipped).forEach(warning -> page.addText("Warning: " + warning));
    if (skipped > 0) {
      page.addText("The report in JSON lists " + skipped + " more.");
    }
  }

  /** Writes the figure, and lets a page go on with what an image has no room for. */
  public void write(Path file, Consumer<PlotPage> more) throws IOException {
    if (PlotFile.isPage(file)) {
      PlotPage page = new PlotPage(title);
      charts.forEach(chart -> page.add(chart.panel()));
      more.accept(page);
      PlotFile.write(page, file);
    } else {
      PngFigure.write(this, file);
    }
  }
}
