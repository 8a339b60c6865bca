package org.aleator.cli.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.aleator.cli.Run;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up series in the layouts of real downloads. Each has a twin that holds its values alone. */
class RealFilesTest {
  private static final Path CASES =
      Project.root().resolve("cli/src/test/resources/org/aleator/cli/estimate/cases");

  private static Run estimate(String line) {
    return Run.aleator(Arrays.stream(("estimate " + line + " --format json").split(" ", -1))
        .map(word -> word.endsWith(".csv") ? CASES.resolve(word) : word)
        .toArray());
  }

  private static double number(String line, String key) {
    return estimate(line).json().get(key).getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "gbm, 02-newest-first.csv --column Price --ignore-times, prices, backwards",
    "gbm, 02-newest-first.csv --column Price, prices, holiday",
    "gbm, 03-unread-dates.csv --column 2, prices, backwards",
    "gbm, 03-unread-months.csv --column 2, prices, backwards",
    "gbm, 03-ymd-columns.csv --column 4, prices, backwards",
    "gbm, 07-yfinance.csv --column Close, prices, header",
    "gbm, 08-weekends-as-numbers.csv --dt 1, prices, weekends",
    "gbm, 08-other-week.csv, prices, 6 to a week",
    "gbm, 09-month-names.csv --column 2 --ignore-times, prices, ''",
    "gbm, 09-month-names.csv, prices, ''",
    "hurst, 10-two-tables.csv --column Lo, returns, --table 2",
    "hurst, 11-per-cent.csv, returns, per cent"
  })
  void givesItsTwinsResult(String model, String arguments, String twin, String notice) {
    Run run = estimate(model + " " + arguments);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).contains(notice);
    String key = model.equals("gbm") ? "mu" : "hurst";
    assertThat(run.json().get(key).getAsDouble())
        .isEqualTo(number(model + " " + twin + ".clean.csv", key));
  }

  @Test
  void pricesAsAPathAreSentToTheirLogarithms() {
    assertThat(estimate("hurst 04-prices.csv --series path").err()).contains("level", "--log");
    double twin = number("hurst 04-log-prices.clean.csv --series path", "hurst");
    for (String cure : new String[] {"--series path --log", "--returns"}) {
      Run run = estimate("hurst 04-prices.csv " + cure);
      assertThat(run.err()).isEmpty();
      // The prices are rounded to cents, and the twin to six places.
      assertThat(run.json().get("hurst").getAsDouble()).isCloseTo(twin, within(1e-3));
    }
    assertThat(estimate("hurst 04-prices.csv --series path --returns").exit()).isEqualTo(2);
  }

  @Test
  void monthlyDatesGiveYearlyUnits() {
    assertThat(number("gbm 09-month-names.csv --per-year", "mu"))
        .isCloseTo(12 * number("gbm prices.clean.csv", "mu"), within(1e-12));
    assertThat(estimate("gbm prices.clean.csv --per-year").err()).contains("--dt");
  }

  @Test
  void reportSaysWhenAndFromWhat() {
    JsonObject json = estimate("gbm prices.clean.csv --rows 11:60").json();
    assertThat(json.get("count").getAsInt()).isEqualTo(50);
    assertThat(Instant.parse(json.get("created").getAsString())).isBeforeOrEqualTo(Instant.now());
    // From sha256sum.
    assertThat(json.getAsJsonObject("input").get("sha256").getAsString())
        .isEqualTo("1d76834b746eac257bd8797847fb1a65bf0bfddb9f809100bf8841dc6f240de0");
  }

  @Test
  void arrayFromSimulateGivesWhatItsCsvGives() {
    String[] sigmas = new String[2];
    for (int i = 0; i < 2; i++) {
      Run path = Run.aleator("simulate", "ou", "--seed", 1, "--format", i == 0 ? "csv" : "npy");
      sigmas[i] = Run.piping(path.bytes(), "estimate", "ou", "-", "--format", "json")
          .json()
          .get("sigma")
          .toString();
    }
    assertThat(sigmas[1]).isEqualTo(sigmas[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hurst --returns --method rs", "ou --log", "gbm", "cir", "fou --log"})
  void plotShowsDataAndFit(String model, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("fit.png");
    Run run = estimate(model + " 04-prices.csv --rows :300 --plot " + file);
    assertThat(run.exit()).as(run.err()).isZero();
    BufferedImage image = ImageIO.read(file.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels).distinct().toArray()).contains(0xff0072b2, 0xffd55e00);
  }
}
