package org.aleator.series.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotPageTest {
  private static PlotPage saying(String text) {
    double[] x = {0.5, 1234.5};
    PlotPage page = new PlotPage(text + "\n" + text).addText(text).addCode(text);
    for (int i = 0; i < 11; i++) {
      page.addHeading(text);
    }
    List<PlotLayer> layers = List.of(PlotLayer.line(text, x, x), PlotLayer.points(text, x, x));
    return page.add(PlotPanel.of(text, PlotAxis.linear(text), PlotAxis.logarithmic(text), layers))
        .add(PlotPanel.histogram(text, text, x).withNote(text))
        .add(PlotPanel.heatMap(text, text, x, text, x, text, new double[][] {x, x}));
  }

  @Test
  void textStaysTextEverywhere() {
    assertThat(saying("P&L <b class=\"é\">").html())
        .isEqualTo(
            saying("WORDS").html().replace("WORDS", "P&amp;L &lt;b class=&quot;é&quot;&gt;"));
  }

  @Test
  void policyAllowsThePagesOwnScriptAndNoRequest() throws NoSuchAlgorithmException {
    String html = saying("a").html();
    String script = html.substring(html.indexOf("<script>") + 8, html.indexOf("</script>"));
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
    assertThat(html)
        .contains("default-src 'none'")
        .contains("script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'\"")
        .doesNotContain("://", " src=", "url(");
  }

  @Test
  void localeChangesNothing() {
    String usual = saying("a").html();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(saying("a").html()).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void writingReplacesTheFileAndLeavesNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("page.html"), "old");
    PlotPage page = saying("é");
    page.write(file);
    assertThat(Files.readString(file)).isEqualTo(page.html());
    assertThatThrownBy(() -> page.write(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> page.write(folder.resolve("absent/page.html")))
        .hasMessageContaining("create it first");
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }
}
