package org.aleator.series.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * An HTML page with a grid of plots, which works offline and shows values on hover or a tap.
 *
 * <pre>{@code
 * new PlotPage("Daily returns")
 *     .add(PlotPanel.histogram("Distribution", "return", returns))
 *     .add(PlotPanel.autocorrelation("Autocorrelation", returns))
 *     .write(Path.of("returns.html"));
 * }</pre>
 *
 * <p>Things appear in the order in which they are added. All text is shown as it is given, never as
 * markup. The same calls give the same bytes. A page is built by one thread at a time.
 *
 * @since 0.2.0
 */
public final class PlotPage {
  /** A page with more headings than this opens with links to them. */
  private static final int MOST_WITHOUT_LINKS = 10;

  private final String title;
  private final List<String> headings = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();
  private int firstHeading;
  private boolean inGrid;

  /** Starts an empty page. Any lines of the title after the first are set in smaller type. */
  public PlotPage(String title) {
    this.title = Objects.requireNonNull(title, "title");
  }

  /** Starts a section, and returns this page. */
  public PlotPage addHeading(String heading) {
    String escaped = PlotText.escape(heading);
    leaveGrid();
    firstHeading = headings.isEmpty() ? body.length() : firstHeading;
    headings.add(escaped);
    body.append("<h2 id=\"s" + headings.size() + "\">" + escaped + "</h2>\n");
    return this;
  }

  /** Adds a paragraph, and returns this page. */
  public PlotPage addText(String text) {
    return addBlock(PlotText.element("p", text));
  }

  /** Adds a command or some code in a fixed-width font, and returns this page. */
  public PlotPage addCode(String code) {
    return addBlock(PlotText.element("pre", code));
  }

  /** Adds a panel to the grid, which has from one to three columns, and returns this page. */
  public PlotPage add(PlotPanel panel) {
    String figure = panel.html();
    body.append(inGrid ? "" : "<div class=\"cards\">\n").append(figure);
    inGrid = true;
    return this;
  }

  /** Returns the whole document, which declares itself to be in UTF-8. */
  public String html() {
    return PageShell.HEAD
        + PlotText.element("title", title)
        + heading()
        + body.substring(0, firstHeading)
        + links()
        + body.substring(firstHeading)
        + (inGrid ? "</div>\n" : "")
        + PageShell.FOOT;
  }

  /**
   * Writes the page through a temporary file beside it, so that a failure leaves what was there.
   */
  public void write(Path file) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException(file + " is a folder or a device; name an ordinary file");
    } else if (!Files.isDirectory(target.resolveSibling(""))) {
      throw new IOException("the folder of " + file + " does not exist; create it first");
    }
    Path temporary = target.resolveSibling(
        ".aleator-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    try {
      Files.write(temporary, html().getBytes(UTF_8), CREATE_NEW, WRITE, SYNC);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private PlotPage addBlock(String html) {
    leaveGrid();
    body.append(html).append('\n');
    return this;
  }

  private void leaveGrid() {
    body.append(inGrid ? "</div>\n" : "");
    inGrid = false;
  }

  private String heading() {
    String[] lines = title.split("\n", 2);
    return "<h1>" + PlotText.escape(lines[0])
        + (lines.length == 1 ? "" : " " + PlotText.element("small", lines[1])) + "</h1>\n";
  }

  private String links() {
    if (headings.size() <= MOST_WITHOUT_LINKS) {
      return "";
    }
    StringBuilder links = new StringBuilder("<nav>");
    for (int i = 0; i < headings.size(); i++) {
      links.append("<a href=\"#s" + (i + 1) + "\">" + headings.get(i) + "</a>");
    }
    return links + "</nav>\n";
  }
}
