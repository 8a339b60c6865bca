package org.aleator.conformance.report;

import java.io.IOException;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** An HTML report that needs no other file and runs no script. All text given to it is escaped. */
final class HtmlPage {
  /** A table's cell with this text is coloured. */
  static final String FAIL = "FAIL";

  private static final String HEAD = """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="aleator-format-version" content="1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      :root { color-scheme: light dark; --good: #1a8a44; --bad: #d9382e; --bar: #4a7fc1; --rule: #8884 }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em }
      h2 { font-size: 1.15em; margin: 1.8em 0 .4em }
      p { overflow-wrap: anywhere }
      .verdict { border-left: 5px solid var(--good); background: #8881; padding: .6em 1em; white-space: pre-wrap }
      .verdict::first-line { font-weight: 600 }
      .verdict.fail { border-color: var(--bad) }
      .scroll { overflow-x: auto }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums }
      th, td { padding: .25em .9em; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap }
      th:first-child, td:first-child { text-align: left; padding-left: 0 }
      td.fail, .fail b { color: var(--bad); font-weight: 600 }
      summary { margin: 1.5em 0 .5em; cursor: pointer }
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(14em, 1fr)); gap: .8em }
      figure { margin: 0; padding: .6em; border: 1px solid var(--rule); border-radius: 4px }
      figure b { font-size: .88em; overflow-wrap: anywhere }
      figure small { display: block }
      .chart { display: grid; grid-template-columns: auto auto 1fr; gap: 0 .35em; margin-top: .8em; font-size: .78em }
      .chart > i { font-style: normal; text-align: center; opacity: .75 }
      .chart > i:first-child { writing-mode: vertical-rl; rotate: 180deg }
      .chart > i:last-child, .across { grid-column: 3 }
      .up, .across { position: relative }
      .across { height: 1.7em }
      .up span, .across span { position: absolute; white-space: nowrap }
      .up span { right: 0; translate: 0 50% }
      .up span:first-child { position: static; visibility: hidden }
      .across span { translate: -50%; padding-top: .3em; background: linear-gradient(currentColor 0 0) top / 1px .3em no-repeat }
      svg { display: block; width: 100%; height: 13em; fill: var(--bar); border: solid; border-width: 0 0 1px 1px; box-sizing: border-box }
      figure svg { height: 6em }
      .fail svg { fill: var(--bad) }
      line { stroke: currentColor; stroke-dasharray: 4 3; vector-effect: non-scaling-stroke }
      img { width: 512px; max-width: 100%; image-rendering: pixelated; outline: 1px solid var(--rule) }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  HtmlPage(String title, boolean passed, String summary, List<String> account) {
    element("title", "Aleator: " + title);
    element("h1", title);
    html.append(passed ? "<p class=\"verdict\">" : "<p class=\"verdict fail\">")
        .append(escape(summary))
        .append("</p>\n");
    account.forEach(line -> element("p", line));
  }

  void table(String heading, List<String> heads, List<List<String>> rows) {
    element("h2", heading);
    table(heads, rows);
  }

  private void table(List<String> heads, List<List<String>> rows) {
    html.append("<div class=\"scroll\"><table>\n<tr>");
    heads.forEach(head -> element("th", head));
    for (List<String> row : rows) {
      html.append("<tr>");
      for (String cell : row) {
        html.append(cell.equals(FAIL) ? "<td class=\"fail\">" : "<td>").append(escape(cell));
      }
      html.append('\n');
    }
    html.append("</table></div>\n");
  }

  /** Adds a table that opens on a click. */
  void foldedTable(String heading, List<String> heads, List<List<String>> rows) {
    html.append("<details>");
    element("summary", heading);
    table(heads, rows);
    html.append("</details>\n");
  }

  /** Adds a histogram of the values from 0 up. */
  void chart(String heading, String valueName, List<Long> counts) {
    element("h2", heading);
    element(
        "p",
        String.format(
            Locale.ROOT,
            "The counts run from %,d to %,d. The dashed line is their mean.",
            Collections.min(counts),
            Collections.max(counts)));
    int values = counts.size();
    StringBuilder ticks = new StringBuilder();
    for (int value = 0; value < values; value += Math.max(1, values / 8)) {
      ticks.append(tick("left", (value + 0.5) / values, Integer.toString(value)));
    }
    histogram(heading, valueName, ticks.toString(), counts);
  }

  void beginCards(String heading, String explanation) {
    element("h2", heading);
    element("p", explanation);
    html.append("<div class=\"cards\">\n");
  }

  /** Adds a histogram of p-values. */
  void card(String name, String caption, List<Long> counts, boolean failed) {
    html.append(failed ? "<figure class=\"fail\">" : "<figure>");
    element("b", name);
    element("small", failed ? FAIL + ": " + caption : caption);
    histogram(
        name,
        "p-value",
        tick("left", 0, "0") + tick("left", 0.5, "0.5") + tick("left", 1, "1"),
        counts);
    html.append("</figure>\n");
  }

  void endCards() {
    html.append("</div>\n");
  }

  /** Draws bytes as a square of bits, or as near to one as their number allows. */
  void bitmap(byte[] bytes) throws IOException {
    int width = Math.max(8, Integer.highestOneBit((int) Math.sqrt(16.0 * bytes.length)));
    int height = 8 * bytes.length / width;
    element("h2", "The data");
    element(
        "p",
        String.format(
            Locale.ROOT,
            "Its first %,d bits, %d to a row. Ones are white.",
            width * height,
            width));
    html.append("<img alt=\"Bitmap of the data\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(BitmapPng.encode(bytes, width, height)))
        .append("\">\n");
  }

  String finish() {
    return html + "</html>\n";
  }

  /** The axes are text beside the drawing, since the drawing stretches to the page's width. */
  private void histogram(String name, String valueName, String valueTicks, List<Long> counts) {
    long tallest = Collections.max(counts);
    if (tallest == 0) {
      return;
    }
    // The first label is hidden, and gives the axis its width.
    html.append("<div class=\"chart\"><i>Count</i><div class=\"up\">");
    for (long count : new long[] {tallest, tallest, tallest / 2, 0}) {
      html.append(
          tick("bottom", (double) count / tallest, String.format(Locale.ROOT, "%,d", count)));
    }
    html.append("</div>");
    bars(name, counts, (double) tallest);
    html.append(
        "<div class=\"across\">" + valueTicks + "</div><i>" + escape(valueName) + "</i></div>\n");
  }

  private static String tick(String side, double share, String label) {
    return String.format(
        Locale.ROOT, "<span style=\"%s: %.1f%%\">%s</span>", side, 100 * share, label);
  }

  private void bars(String name, List<Long> counts, double tallest) {
    html.append(String.format(
        Locale.ROOT,
        "<svg role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %d 100\" preserveAspectRatio=\"none\">",
        escape(name),
        counts.size()));
    double sum = 0;
    for (int i = 0; i < counts.size(); i++) {
      double height = 100 * counts.get(i).doubleValue() / tallest;
      sum += height;
      html.append(String.format(
          Locale.ROOT,
          "<rect x=\"%d.05\" y=\"%.1f\" width=\".9\" height=\"%.1f\"><title>%,d</title></rect>",
          i,
          100 - height,
          height,
          counts.get(i)));
    }
    html.append(String.format(
        Locale.ROOT,
        "<line x2=\"%d\" y1=\"%2$.1f\" y2=\"%2$.1f\"/></svg>\n",
        counts.size(),
        100 - sum / counts.size()));
  }

  private void element(String tag, String text) {
    html.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
