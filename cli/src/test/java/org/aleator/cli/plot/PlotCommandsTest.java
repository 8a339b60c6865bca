package org.aleator.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.aleator.cli.Run;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotCommandsTest {
  private static final String QUOTES = """
      maturity,80,90,100,110,120
      3M,29.8%,25.2%,20.3%,17.2%,17.0%
      1Y,25.4%,22.3%,19.4%,17.1%,15.9%
      """;

  @TempDir
  Path folder;

  private Path plot(String name, String input, String command) {
    Path file = folder.resolve(name);
    Object[] arguments =
        Stream.concat(Stream.of(command.split(" ")), Stream.of("--plot", file)).toArray();
    Run run = Run.piping(input.getBytes(UTF_8), arguments);
    assertThat(run.exit()).as(run.err()).isZero();
    return file;
  }

  private String page(String command) throws IOException {
    return Files.readString(plot("plot.html", "", command));
  }

  private static List<String> found(String pattern, String html) {
    return Pattern.compile(pattern).matcher(html).results().map(m -> m.group(1)).toList();
  }

  private static double[] shown(String name, String html) {
    String joined =
        found("data-name=\"" + name + "\"[^>]* data-y=\"([^\"]*)", html).get(0);
    return Arrays.stream(joined.split("\\|")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void pageHasEachComponentAndTheSameBytesOnAnyThreads() throws IOException {
    String command =
        "simulate heston --vol-of-vol 0.25 --steps 40 --paths 30 --seed 7 --antithetic";
    String html = page(command + " --threads 1");
    assertThat(found("<b>([^<]*)", html))
        .containsExactly(
            "price: paths",
            "price: final distribution",
            "price: autocorrelation of steps",
            "variance: paths",
            "variance: final distribution",
            "variance: autocorrelation of values");
    assertThat(found("<title>([^<]*)", html).get(0))
        .contains("vol-of-vol 0.25", "30 paths of 40 steps to time 1, seed 7, antithetic");
    assertThat(html).contains("less the mirrored").isEqualTo(page(command + " --threads 2"));
  }

  /** The run has more paths than a page takes, and those come in several batches. */
  @Test
  void pageShowsTheValuesThatTheRunWrites() throws IOException {
    String command = "simulate bm --steps 1 --paths 10500 --seed 3 --by-path";
    String html = page(command);
    double[] last = Run.aleator((Object[]) command.split(" "))
        .out()
        .lines()
        .skip(1)
        .limit(10_000)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
        .toArray();
    assertThat(shown("path 4", html)[1]).isCloseTo(last[4], within(1e-3));
    Arrays.sort(last);
    assertThat(shown("95%", html)[1]).isCloseTo(last[9499], within(1e-3));
    assertThat(html).contains("the first 10,000 of 10,500 paths");
  }

  /**
   * The steps of fBm have 2^(2H - 1) - 1 at lag 1, and its values nearly 1. For H = 1/4 Bartlett's
   * standard error is below 1 / sqrt(4,000).
   */
  @Test
  void autocorrelationIsOfAMotionsStepsAndANoisesValues() throws IOException {
    for (String process : List.of("fbm", "fgn")) {
      String html = page("simulate " + process + " --hurst 0.25 --steps 400 --paths 10 --seed 1");
      assertThat(shown("correlation", html)[0])
          .isCloseTo(Math.sqrt(0.5) - 1, within(4 / Math.sqrt(4000)));
      assertThat(html).contains("need at least 20 paths").doesNotContain("<polygon");
    }
    assertThat(Processes.all().stream().map(ProcessType::name))
        .containsAll(SteadyComponents.PROCESSES);
  }

  @Test
  void roundingErrorsGetNoAutocorrelation() throws IOException {
    assertThat(page("simulate bm --drift 0.3 --volatility 0 --steps 50")).contains("do not vary");
  }

  @Test
  void forwardCurveHasARowForEachRate() throws IOException {
    String html = page("simulate wu-zhang --accrual 0.5 --steps 2 --seed 1");
    assertThat(html).contains("data-rows=\"0.5|1|1.5\"", "data-cells=\"0.032|");
  }

  @Test
  void calibrationHasSmilesResidualsAndASurface() throws IOException {
    String command = "calibrate ssvi - --spot 100 --rate 3%";
    String html = Files.readString(plot("smiles.html", QUOTES, command));
    assertThat(shown("market", html)).containsExactly(29.8, 25.2, 20.3, 17.2, 17.0);
    double model = shown("model", html)[0];
    assertThat(shown("maturity 0.25", html)[0]).isCloseTo(model - 29.8, within(0.01));
    assertThat(Double.parseDouble(found("data-cells=\"([^|]*)", html).get(0)))
        .isCloseTo(model, within(0.01));
    assertThat(html).contains("data-rows=\"0.25|1\"");

    BufferedImage image = ImageIO.read(plot("smiles.png", QUOTES, command).toFile());
    assertThat(Arrays.stream(image.getRGB(0, 0, 900, 24, null, 0, 900)).filter(rgb -> rgb != -1))
        .as("the heading's pixels")
        .hasSizeGreaterThan(500);
  }

  @Test
  void estimateShowsTheColumnsNameAsText() throws IOException {
    String noise = Run.aleator("simulate", "fgn", "--steps", 200, "--seed", 1).out();
    String html = Files.readString(
        plot("fit.html", noise.replace("path0", "P&L<i>"), "estimate hurst - --series noise"));
    assertThat(found("data-name=\"([^\"]*)", html))
        .containsExactly("series", "periodogram", "fit", "residual");
    assertThat(html).contains("<i>P&amp;L&lt;i&gt;</i>");
  }

  @Test
  void galleryRefusesAnImageOrOneProcess() {
    Path file = folder.resolve("gallery.html");
    assertThat(Run.aleator("simulate", "--gallery", folder.resolve("a.png")).err())
        .contains("must end in .html");
    assertThat(Run.aleator("simulate", "--gallery", file, "bm").err()).contains("use --plot");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Tag("slow")
  void everyCommandOfTheGalleryRepeatsItsPanels() throws IOException {
    Path file = folder.resolve("gallery.html");
    assertThat(Run.aleator("simulate", "--gallery", file).exit()).isZero();
    String gallery = Files.readString(file);
    assertThat(file.toFile().length()).isLessThan(6_000_000);
    List<String> commands = found("<pre>aleator ([^<]*) --plot", gallery);
    assertThat(commands).hasSameSizeAs(Processes.all());
    for (String command : commands) {
      String html = page(command.replace("&quot;", ""));
      String panels = html.substring(html.indexOf("<figure"), html.lastIndexOf("</figure>"));
      assertThat(gallery.contains(panels)).as(command).isTrue();
    }
  }
}
