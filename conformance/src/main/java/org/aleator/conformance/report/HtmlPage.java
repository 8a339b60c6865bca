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
      svg { display: block; width: 100%; height: 9em; fill: var(--bar) }
      figure svg { height: 4.5em; margin-top: .4em }
      .fail svg { fill: var(--bad) }
      line { stroke: currentColor; stroke-dasharray: 4 3; vector-effect: non-scaling-stroke }
      img { width: 512px; max-width: 100%; image-rendering: pixelated; outline: 1px solid var(--rule) }
      </style>
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  HtmlPage(String title, boolean passed, String summary, String account) {
    element("title", "Aleator: " + title);
    element("h1", title);
    html.append(passed ? "<p class=\"verdict\">" : "<p class=\"verdict fail\">")
        .append(escape(summary))
        .append("</p>\n");
    element("p", account);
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

  void chart(String heading, List<Long> counts) {
    element("h2", heading);
    element(
        "p",
        String.format(
            Locale.ROOT,
            "The counts run from %,d to %,d. The dashed line is their mean.",
            Collections.min(counts),
            Collections.max(counts)));
    bars(heading, counts);
  }

  void beginCards(String heading, String explanation) {
    element("h2", heading);
    element("p", explanation);
    html.append("<div class=\"cards\">\n");
  }

  void card(String name, String caption, List<Long> counts, boolean failed) {
    html.append(failed ? "<figure class=\"fail\">" : "<figure>");
    element("b", name);
    element("small", failed ? FAIL + ": " + caption : caption);
    bars(name, counts);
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

  private void bars(String name, List<Long> counts) {
    double tallest = Collections.max(counts).doubleValue();
    if (tallest == 0) {
      return;
    }
    html.append(String.format(
        Locale.ROOT,
        "<svg role=\"img\" aria-label=\"%s\" viewBox=\"0 -2 %d 102\" preserveAspectRatio=\"none\">",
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
