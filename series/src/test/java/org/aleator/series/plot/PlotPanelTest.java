package org.aleator.series.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reads back what a panel shows on hover, and where it draws it. */
class PlotPanelTest {
  private static final PlotAxis X = PlotAxis.linear("x");
  private static final PlotAxis Y = PlotAxis.linear("y");

  private static List<String> found(String pattern, String html) {
    return Pattern.compile(pattern).matcher(html).results().map(m -> m.group(1)).toList();
  }

  private static List<String> shown(String attribute, String html) {
    return found("data-" + attribute + "=\"([^\"]*)\"", html);
  }

  private static double[] numbers(String joined) {
    return Arrays.stream(joined.replace(",", "").split("\\|"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static double[] counting(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  private static String line(double... y) {
    return PlotPanel.of("", X, Y, List.of(PlotLayer.line("a", counting(y.length), y)))
        .html();
  }

  private static String histogram(double... values) {
    return PlotPanel.histogram("", "v", values).html();
  }

  @Test
  void pointsLieWhereTheTicksSayAndGapsBreakTheLine() {
    String html = line(0, 10, Double.NaN, 5, Double.POSITIVE_INFINITY, 10);
    // The margins are 2% across and 4% up, and SVG's y runs down.
    assertThat(html)
        .contains("d=\"m20 960h0l192-920m384 460h0m384-460h0\"")
        .contains("bottom:4.0%\">0<", "bottom:96.0%\">10<", "left:59.6%\">3<")
        .contains("data-x=\"0|1|3|5\" data-y=\"0|10|5|10\"")
        .contains("data-x=\"3|5\" data-y=\"5|10\"")
        .contains("Left out as NaN or infinite: 2 values.");
  }

  @Test
  void aLongLineStaysSmallAndKeepsItsSpikesAndWideGaps() {
    checkThinning(30_000);
  }

  @Test
  @Tag("slow")
  void aMillionPointsTakeNoMoreRoom() {
    checkThinning(1_000_000);
  }

  private static void checkThinning(int count) {
    double[] y = new SplittableRandom(1)
        .doubles(count)
        .map(value -> value < 0.1 ? Double.NaN : value)
        .toArray();
    y[12_345] = 7;
    y[12_346] = -3;
    Arrays.fill(y, count / 2, count / 2 + count / 50, Double.NaN);
    String html = line(y);
    assertThat(html).hasSizeLessThan(80_000).contains("|12345|12346|", "|7|-3|", "thinned");
    assertThat(found("(h0)", html)).as("pieces of the line").hasSize(2);
  }

  @Test
  void overlappingDotsAreDrawnOnceAndOutliersStay() {
    double[] x = new SplittableRandom(1).doubles(5000).toArray();
    double[] y = new SplittableRandom(2).doubles(5000).toArray();
    y[4000] = 50;
    y[4001] = 25;
    String html = PlotPanel.of("", X, Y, List.of(PlotLayer.points("a", x, y))).html();
    assertThat(numbers(shown("y", html).get(0))).hasSizeLessThan(500).contains(50, 25);
    assertThat(html).contains("does not show their density");
  }

  /** NumPy 1.24: quantile(values, [.95, .75, .5, .25, .05], method="inverted_cdf"). */
  @Test
  void fanHasNumPysQuantilesAndAFarPathLeavesTheFrame() {
    double[][] paths = new double[30][];
    Arrays.setAll(paths, i -> new double[] {1, i * i % 37 + 0.5});
    String html = PlotPanel.paths("", "v", counting(2), paths).html();
    assertThat(shown("y", html))
        .endsWith("1|34.5", "1|28.5", "1|21.5", "1|9.5", "1|1.5")
        .hasSize(10);
    assertThat(html).contains("rests on 30 paths").doesNotContain("Cut off");
    paths[0][1] = 1e300;
    assertThat(PlotPanel.paths("", "v", counting(2), paths).html())
        .contains("Cut off", "from 1 to 1e300", "%\">100<");
  }

  /** NumPy 1.24: histogram(values, arange(14)). */
  @Test
  void histogramHasNumPysCounts() {
    String html =
        histogram(IntStream.range(0, 50).mapToDouble(i -> i * i % 101 / 8.0).toArray());
    assertThat(shown("y", html)).containsExactly("5|3|7|4|3|3|3|2|5|3|6|3|3");
    assertThat(shown("x", html).get(0)).startsWith("0 to 1|1 to 2|");
    assertThat(shown("x", histogram(3, 3, 5))).containsExactly("3|4|5");
    assertThat(shown("x", histogram(0.3, 0.4, 0.7)).get(0)).startsWith("0.3 to 0.35|");
  }

  @Test
  void histogramCountsTheTailsThatItLeavesOut() {
    double[] values = counting(1000);
    values[0] = -1e9;
    values[1] = 1e12;
    values[2] = 1e200;
    values[3] = Double.NaN;
    String html = histogram(values);
    assertThat(DoubleStream.of(numbers(shown("y", html).get(0))).sum()).isEqualTo(996);
    assertThat(html).contains("1 below and 2 above", "-1e9 to 1e200", "infinite: 1 value.");
  }

  /** statsmodels 0.13: acf(digits, nlags=4). */
  @Test
  void autocorrelationIsTheUsualOneAtAnyScale() {
    for (double scale : new double[] {1, 1e300, 1e-300}) {
      double[] digits = DoubleStream.of(3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3)
          .map(digit -> scale * digit)
          .toArray();
      assertThat(shown("y", PlotPanel.autocorrelation("", digits).html()))
          .containsExactly("0.181|0.138|0.155|-0.276");
    }
  }

  /**
   * An MA(1) series with coefficient 1 has 1/2 at lag 1 and then 0. By Bartlett's formula the
   * standard errors are at most sqrt(1.5 / 14,000) = 0.0104. Averaging each short series' own
   * estimate would give about 0.25.
   */
  @Test
  void manyShortSeriesPoolWithoutBias() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] series = new double[2000][8];
    for (double[] one : series) {
      double[] shocks = random.doubles(9).toArray();
      Arrays.setAll(one, t -> shocks[t] + shocks[t + 1]);
    }
    assertThat(numbers(shown("y", PlotPanel.autocorrelation("", series).html()).get(0)))
        .containsExactly(new double[] {0.5, 0}, within(4 * 0.0104));
  }

  @Test
  void heatMapKeepsRowsAndColumnsApartAndSaysWhatItChanged() {
    double[][] values = {{0, 1, 1}, {Double.NaN, 2, 4}};
    String html = PlotPanel.heatMap("", "x", new double[] {1, 2, 10}, "y", counting(2), "v", values)
        .html();
    assertThat(html)
        .contains("data-cells=\"0|1|1||2|4\"", "x (not to scale)", "infinite: 1 value.")
        .doesNotContain("y (not");
    assertThat(found(" d=\"([^\"]*)\"", html))
        .containsExactly("M0 0.5h1", "M1 0.5h2", "M1 1.5h1", "M2 1.5h1");

    double[][] wide = {counting(256)};
    assertThat(PlotPanel.heatMap("", "x", counting(256), "y", counting(1), "v", wide)
            .html())
        .contains("data-cells=\"0.5|2.5|", "\"0 to 1|2 to 3|", "up to 2 columns and 1 row")
        .contains("run from 0 to 255");
  }

  @Test
  void closeValuesAreToldApart() {
    assertThat(line(1e9 + 0.001, 1e9 + 0.004))
        .contains("y − 1e9", ">0.002<", "1000000000.001|1000000000.004");
    assertThat(histogram(2.5, 2.5)).contains("Every finite value is 2.5.");
    assertThat(PlotPanel.autocorrelation("", new double[20]).html()).contains("do not vary");
  }

  @Test
  void logarithmicAxisLeavesOutWhatIsNotPositive() {
    PlotLayer layer = PlotLayer.points("a", counting(4), new double[] {1, 0, 100, 1e4});
    assertThat(PlotPanel.of("", X, PlotAxis.logarithmic("y"), List.of(layer)).html())
        .contains("bottom:50.0%\">100<", "not above 0: 1 value.");
  }

  @Test
  void extremeValuesGiveFinitePlacesDistinctLabelsAndEveryCount() {
    checkPairs(1, Math.nextUp(1.0), Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE);
  }

  @Test
  @Tag("slow")
  void soDoManyOtherPairs() {
    checkPairs(
        0,
        -0.0,
        1,
        Math.nextUp(1.0),
        -1,
        0.3,
        1e15,
        1e15 + 1,
        1e22,
        1e-300,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Math.nextDown(Double.MAX_VALUE),
        Double.NaN,
        Double.NEGATIVE_INFINITY);
  }

  private static void checkPairs(double... awkward) {
    for (double a : awkward) {
      for (double b : awkward) {
        double[] values = {a, b, a, a};
        List<PlotLayer> layers = List.of(PlotLayer.lineAndPoints("a", values, values));
        String histogram = histogram(values);
        String html = histogram
            + PlotPanel.of("", X, PlotAxis.logarithmic("y"), layers).html()
            + PlotPanel.autocorrelation("", values).html()
            + PlotPanel.heatMap(
                    "", "x", counting(4), "y", counting(1), "v", new double[][] {values})
                .html();
        assertThat(html.replace("as NaN", "")).as("%s, %s", a, b).doesNotContain("NaN", "Infinity");
        assertThat(found("left:[^>]*>([^<]*)", line(values))).doesNotHaveDuplicates();
        assertThat(found("bottom:[^>]*>([^<]*)", line(values))).doesNotHaveDuplicates();
        assertThat(shown("y", histogram).stream()
                .flatMapToDouble(y -> DoubleStream.of(numbers(y)))
                .sum())
            .as("%s, %s", a, b)
            .isEqualTo((double) DoubleStream.of(values).filter(Double::isFinite).count());
      }
    }
  }

  @Test
  void mismatchedArraysAreRefused() {
    assertThatThrownBy(() -> PlotLayer.line("fit", counting(3), counting(2)))
        .hasMessage("fit must have a value for each of the 3 places along the x axis, but has 2");
    assertThatThrownBy(() -> PlotLayer.fan(counting(2), new double[19][2]))
        .hasMessageContaining("at least 20");
    assertThatThrownBy(
            () -> PlotPanel.heatMap("", "x", counting(2), "y", counting(3), "v", new double[2][3]))
        .hasMessageContaining("a row for each of the 3 values of y");
  }
}
